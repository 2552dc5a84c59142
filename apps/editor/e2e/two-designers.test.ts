import { expect, test } from "vitest";
import { expectVolumes, signIn, visit } from "./fixtures.ts";
import { lineTo } from "./line.ts";

const rounded = (edges, radius) => 60 * 40 * 10 - edges * 10 * (1 - Math.PI / 4) * radius ** 2;
const SLOT = (20 * 6 + Math.PI * 3 ** 2) * 10;

async function plateForTwo() {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.add("Box", { Size: [60, 40, 10] });
  await owner.pick([60, 0, 5]);
  await owner.add("Fillet", { Radius: 3 });
  const line = await lineTo(await owner.share("edit"));
  const guest = await visit(line.link);
  await expectVolumes(guest, rounded(1, 3));
  return { owner, guest, line };
}

test("two designers share a fillet, merge work done offline, undo apart, and compare with a version", async () => {
  const { owner, guest, line } = await plateForTwo();
  await owner.button("Versions").click();
  await owner.type("Name of the version", "First draft");
  await owner.button("Compare with First draft").waitFor();
  await owner.button("Close").click();

  for (const designer of [owner, guest]) await designer.button("Fillet 1").dblclick();
  await owner.panel("Features").getByLabel("Guest (editing)").waitFor();
  await owner.fill({ Radius: 5 });
  await guest.pick([0, 0, 5], [60, 40, 5]);
  await Promise.all([owner.confirm(), guest.confirm()]);
  for (const designer of [owner, guest]) await expectVolumes(designer, rounded(3, 5));

  await guest.page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  await expect.poll(() => guest.saveStatus()).toBe("Saved");
  line.cut();
  await guest.pick([30, 20, 10]);
  await guest.button("Sketch").click();
  await guest.draw("Slot", [20, 20], [40, 20], [30, 24]);
  await guest.size({ Length: 20, Width: 6 });
  await guest.confirm();
  await guest.add("Extrude", { Distance: -10, Mode: { choose: "Cut" } });
  await expectVolumes(guest, rounded(3, 5) - SLOT);
  guest.page.once("dialog", (warning) => warning.accept());
  await guest.page.reload();
  await expectVolumes(guest, rounded(3, 5) - SLOT);
  expect(await guest.saveStatus()).toBe("Offline, with unsaved edits");
  await expectVolumes(owner, rounded(3, 5));
  line.mend();
  await expect.poll(() => guest.saveStatus()).toBe("Saved");
  await expectVolumes(owner, rounded(3, 5) - SLOT);

  await guest.choose("Actions for Extrude 1", "Suppress");
  await expectVolumes(owner, rounded(3, 5));
  await owner.button("Undo").click();
  await expectVolumes(guest, rounded(3, 3));
  await guest.button("Undo").click();
  for (const designer of [owner, guest]) await expectVolumes(designer, rounded(3, 3) - SLOT);

  await guest.button("Versions").click();
  await guest.button("Compare with First draft").click();
  const removed = async () => Number.parseFloat((await guest.field("Removed material").innerText()).replace(",", ""));
  await expect.poll(removed).toBeCloseTo(rounded(1, 3) - rounded(3, 3) + SLOT, 2);
  expect(await guest.field("Added material").innerText()).toBe("0 mm³");
  expect(await guest.field("Changes").innerText()).toMatch(/Fillet 1: edges\s1 item → 3 items.*Extrude 1\sadded/s);
  await owner.button("Versions").click();
  await owner.button("Restore First draft").click();
  await expectVolumes(guest, rounded(1, 3));
});

test("colleagues draw in one sketch, see each other's pointers, follow a view and comment on a face", async () => {
  const { owner, guest } = await plateForTwo();
  await owner.pick([30, 20, 10]);
  await guest.field("owner's pointer").waitFor();
  await owner.button("Sketch").click();
  await guest.button("Sketch 1").dblclick();
  await Promise.all([owner.draw("Circle", [15, 20], [20, 20]), guest.draw("Circle", [45, 20], [50, 20])]);
  await Promise.all([owner.size({ Diameter: 10 }), guest.size({ Diameter: 4 })]);
  await owner.button("Diameter 4: circle 1").or(owner.button("Diameter 4: circle 2")).waitFor();
  await Promise.all([owner.confirm(), guest.confirm()]);
  await owner.add("Extrude", { Distance: 1 });
  await expectVolumes(guest, rounded(1, 3) + Math.PI * (25 + 4));

  await guest.button("Follow owner").click();
  await owner.look("Right");
  await guest.button("Comments").click();
  await expect
    .poll(async () => {
      await guest.clickView(0, 10);
      return guest.selection();
    })
    .toBe("Plane face · Area 370 mm²");
  await guest.type("Comment on this face", "Is <b>this</b> the mating face?");
  await owner.button("Comment 1").click();
  await owner.page.getByText("Is <b>this</b> the mating face?").waitFor();
  await owner.type("Reply", "It is.");
  await guest.page.getByText("It is.").waitFor();
  await guest.button("Resolve").click();
  await owner.button("Reopen").waitFor();
});

test("edits made offline can be downloaded or discarded after their link is revoked", async () => {
  const { owner, guest, line } = await plateForTwo();
  await expect.poll(() => guest.saveStatus()).toBe("Saved");
  line.cut();
  await guest.addParameter("stranded", "7");
  await expect.poll(() => guest.saveStatus()).toBe("Offline, with unsaved edits");
  guest.page.once("dialog", (warning) => warning.accept());
  await guest.page.goto("about:blank");
  await owner.button("Share").click();
  await owner.button("Revoke").click();
  await owner.button("Revoke").waitFor({ state: "detached" });
  line.mend();

  await guest.page.goto(line.link);
  const [download] = await Promise.all([
    guest.page.waitForEvent("download"),
    guest.button("Download the part with your unsaved edits").click(),
  ]);
  const part = JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()).toString());
  expect([part.parameters, part.features.length]).toEqual([{ stranded: 7 }, 2]);
  await guest.button("Discard my unsaved edits").click();
  await guest.page.getByRole("heading", { name: "You can't open this part" }).waitFor();
});

test("a designer is told of work that a colleague deletes unseen, even after a reload, or restores over", async () => {
  const { owner, guest, line } = await plateForTwo();
  const notice = guest.page.getByRole("alert", { name: "Overridden work" });
  await owner.pick([30, 20, 10]);
  await owner.button("Sketch").click();
  await owner.draw("Circle", [15, 20], [20, 20]);
  await owner.confirm();
  await owner.button("Versions").click();
  await owner.type("Name of the version", "Rev A");
  await owner.button("Compare with Rev A").waitFor();
  await owner.button("Close").click();

  async function setRadius(radius: number): Promise<void> {
    await guest.button("Fillet 1").dblclick();
    await guest.fill({ Radius: radius });
    await guest.confirm();
  }
  async function deleteFillet(): Promise<void> {
    await owner.choose("Actions for Fillet 1", "Delete");
    await expect.poll(() => owner.saveStatus()).toBe("Saved");
  }
  await setRadius(4);
  await expectVolumes(owner, rounded(1, 4));
  await deleteFillet();
  await expectVolumes(guest, rounded(0, 0));
  expect(await notice.count()).toBe(0);
  await owner.button("Undo").click();
  await expectVolumes(guest, rounded(1, 4));

  await guest.page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  line.cut();
  await setRadius(5);
  await deleteFillet();
  guest.page.once("dialog", (warning) => warning.accept());
  await guest.page.reload();
  await expectVolumes(guest, rounded(1, 5));
  line.mend();
  await notice.getByText("Fillet 1 was deleted, and your changes with it: radius 5.").waitFor();

  await guest.button("Sketch 1").dblclick();
  await guest.draw("Circle", [45, 20], [50, 20]);
  await guest.size({ Diameter: 4 });
  await expect.poll(() => guest.saveStatus()).toBe("Saved");
  await owner.panel("Features").getByLabel("Guest (editing)").waitFor();
  await owner.button("Versions").click();
  await owner.button("Restore Rev A").click();
  await notice.getByText("Sketch 1 was replaced while you had it open: a colleague restored “Rev A”.").waitFor();
  await guest.button("Dismiss this notice").click();
  await notice.waitFor({ state: "detached" });

  // Now the one who deletes is offline, and the edit that is lost was saved long before.
  line.cut();
  await guest.button("Cancel").click();
  await guest.choose("Actions for Fillet 1", "Delete");
  await owner.button("Fillet 1").dblclick();
  await owner.fill({ Radius: 2 });
  await owner.confirm();
  await expect.poll(() => owner.saveStatus()).toBe("Saved");
  line.mend();
  await owner.page.getByText("Fillet 1 was deleted, and your changes with it: radius 2.").waitFor();
});

test("following shows the leader's section, and ends when a form or a sketch opens", async () => {
  const { owner, guest } = await plateForTwo();
  const following = guest.button("Following owner · Stop");
  await guest.button("Follow owner").click();
  await owner.button("Section view").click();
  await owner.button("Cut across Z").click();
  await expect.poll(() => guest.button("Cut across Z").getAttribute("aria-pressed")).toBe("true");
  await owner.button("Close Section view").click();
  await guest.panel("Section view").waitFor({ state: "detached" });
  expect(await following.count()).toBe(1);

  await guest.button("Fillet 1").dblclick();
  await following.waitFor({ state: "detached" });
  await guest.button("Cancel").click();
  for (const start of ["Section view", "Sketch"]) {
    await guest.button("Follow owner").click();
    await following.waitFor();
    await guest.button(start).click();
    await following.waitFor({ state: "detached" });
  }
});
