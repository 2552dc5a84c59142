import { expect, test } from "vitest";
import { expectVolumes, signIn, visit } from "./fixtures.ts";

const plate = (width) => width * 50 * 8;
const HOLE = Math.PI * 5 ** 2 * 8;
const BOSS = 20 * 30 * 12;

test("two people make one part at once, undo apart, and lose nothing when the server is killed", async () => {
  const { server, owner } = await signIn();
  await owner.button("New part").click();
  await owner.addParameter("width", "80");
  const link = await owner.share("edit");
  const guest = await visit(link);
  await guest.type("Your name", "Second designer");
  await owner.field("Second designer (guest)").waitFor();

  // The owner draws the plate.
  await owner.button("Sketch").click();
  await owner.draw("Rectangle", [0, 0], [60, 50]);
  await owner.size({ Width: "width" });
  await owner.confirm();
  await owner.choose("Solid", "Extrude");
  await owner.fill({ Distance: 8 });
  await owner.confirm();
  await expectVolumes(guest, plate(80));

  // The owner drills it, while the guest widens it and adds a boss flush with its side.
  async function drill() {
    await owner.choose("Solid", "Cylinder");
    await owner.fill({ Origin: [20, 25, 0], Radius: 5, Height: 8 });
    await owner.confirm();
    await owner.choose("Boolean", "Subtract");
    await owner.field("Add to Tools").selectOption({ label: "Cylinder 1" });
  }
  async function addBoss() {
    await guest.type("width", "100");
    await guest.choose("Solid", "Box");
    await guest.fill({ Origin: ["width - 20", 10, 8], Size: [20, 30, 12] });
    await guest.confirm();
    await guest.choose("Boolean", "Union");
    await guest.field("Add to Tools").selectOption({ label: "Box 1" });
  }
  await Promise.all([drill(), addBoss()]);
  await Promise.all([owner.confirm(), guest.confirm()]);
  for (const designer of [owner, guest]) await expectVolumes(designer, plate(100) - HOLE + BOSS);
  expect((await owner.export(/STL/)).equals(await guest.export(/STL/))).toBe(true);

  // Six faces of the plate, one of the hole and four of the boss: its flush side is one face with the plate's.
  await guest.panel("Bodies").getByRole("button", { name: "Extrude 1", exact: true }).click();
  await expect.poll(() => guest.selection()).toContain("100 × 50 × 20 mm, 11 faces");

  // The newest step is the guest's, but the owner's undo takes back the owner's own.
  await guest.type("width", "120");
  await expectVolumes(owner, plate(120) - HOLE + BOSS);
  await owner.page.keyboard.press("Control+z");
  for (const designer of [owner, guest]) await expectVolumes(designer, plate(120) + BOSS, HOLE);
  await owner.button("Redo").click();
  for (const designer of [owner, guest]) await expectVolumes(designer, plate(120) - HOLE + BOSS);

  // With both browsers gone, only the killed server's store can have the part.
  for (const designer of [owner, guest]) await expect.poll(() => designer.saveStatus()).toBe("Saved");
  const features = await guest.features();
  expect(features).toHaveLength(6);
  await server.kill();
  await expect.poll(() => owner.saveStatus()).toBe("Offline");
  await Promise.all([owner.close(), guest.page.goto("about:blank")]);
  await server.start();
  await guest.page.goto(link);
  await expectVolumes(guest, plate(120) - HOLE + BOSS);
  expect(await guest.features()).toEqual(features);
});

test("an edit made while the server is down is called unsaved, guarded, and saved on its return", async () => {
  const { server, owner } = await signIn();
  await owner.button("New part").click();
  await expect.poll(() => owner.saveStatus()).toBe("Saved");
  // The toolbar comes from the kernel's worker, whose script the server must have handed over first.
  await owner.button("Solid").waitFor();
  await server.kill();
  await owner.addParameter("depth", "2 in");
  await expect.poll(() => owner.saveStatus()).toBe("Offline, with unsaved edits");

  const leaving = owner.page.getByRole("link", { name: "All parts" }).click({ noWaitAfter: true });
  const warning = await owner.page.waitForEvent("dialog");
  expect(warning.type()).toBe("beforeunload");
  await warning.dismiss();
  await leaving;

  await server.start();
  await expect.poll(() => owner.saveStatus()).toBe("Saved");
  await owner.page.reload();
  expect(await owner.field("Value of depth").innerText()).toBe("= 50.8 mm");
});

test("a viewer follows the part and points at it, can't change it, and is shut out by revoking", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.addParameter("side", "10");
  await owner.choose("Solid", "Box");
  await owner.fill({ Size: ["side", 20, 30] });
  await owner.confirm();

  const viewer = await visit(await owner.share("view"));
  await expectVolumes(viewer, 6000);
  expect(viewer.page.url()).not.toContain("token");
  for (const name of ["Sketch", "Undo", "Share", "Add parameter", "Actions for Box 1"]) {
    expect(await viewer.button(name).count(), name).toBe(0);
  }
  expect(await viewer.field("side").isEditable()).toBe(false);
  await viewer.panel("Features").getByRole("button", { name: "Box 1" }).click();
  await viewer.page.keyboard.press("Delete");
  await owner.panel("Features").getByLabel("Guest (selected)").waitFor();
  await owner.type("side", "15");
  await expectVolumes(viewer, 9000);

  await owner.button("Share").click();
  await owner.button("Revoke").click();
  await viewer.page.getByRole("heading", { name: "access to this part has changed" }).waitFor();
  await viewer.page.reload();
  await viewer.page.getByRole("heading", { name: "You can't open this part" }).waitFor();
});

test("the header says Offline while the socket is still open, and Saved only once the server answers", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.button("Solid").waitFor();
  await expect.poll(() => owner.saveStatus()).toBe("Saved");
  /** What the header says just after the browser reports that it has lost its network. */
  const onReport = (): Promise<string | null> =>
    owner.field("Save status").evaluate(async (status: HTMLElement) => {
      dispatchEvent(new Event("offline"));
      await Promise.resolve();
      return status.textContent;
    });

  // The server is on this machine, so it answers all the same.
  expect(await onReport()).toBe("Offline");
  await expect.poll(() => owner.saveStatus()).toBe("Saved");

  await owner.page.context().setOffline(true);
  await expect.poll(() => owner.saveStatus()).toBe("Offline");
  await owner.addParameter("depth", "3");
  expect(await owner.saveStatus()).toBe("Offline, with unsaved edits");
  await owner.page.context().setOffline(false);
  await expect.poll(() => owner.saveStatus()).toBe("Saved");
});

test("an edit that goes unanswered is called offline, and is saved over a new socket", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  const guest = await visit("about:blank");
  // Only the first socket goes dead, and the browser never hears of it.
  let [sockets, isDead] = [0, false];
  await guest.page.routeWebSocket(/\/sync\//, (near) => {
    const far = near.connectToServer();
    if (++sockets > 1) return;
    near.onMessage((message) => isDead || far.send(message));
    far.onMessage((message) => isDead || near.send(message));
  });
  await guest.page.goto(await owner.share("edit"));
  await guest.button("Solid").waitFor();
  await expect.poll(() => guest.saveStatus()).toBe("Saved");
  isDead = true;
  await guest.addParameter("depth", "3");
  await guest.field("Save status").getByText("Offline, with unsaved edits").waitFor();
  expect(sockets).toBe(1);
  await expect.poll(() => guest.saveStatus()).toBe("Saved");
  expect(await owner.field("depth").inputValue()).toBe("3");
});
