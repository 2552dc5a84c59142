// Photographs every screen at two widths and in both themes, to be looked over. Arguments choose among the tours.
import { mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { makeBracket } from "./bracket.ts";
import { Designer, THUMBNAILS } from "./designer.ts";
import { partFile } from "./files.ts";
import { Server } from "./server.ts";

const FOLDER = process.env.KNOTWORK_SCREENSHOTS ?? join(tmpdir(), "knotwork-screenshots");
const LAPTOP = { width: 1280, height: 720 };
const DESKTOP = { width: 1920, height: 1080 };

async function shoot({ page }: Designer, name: string): Promise<void> {
  await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
  for (const size of [LAPTOP, DESKTOP]) {
    await page.setViewportSize(size);
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      await page.screenshot({ path: join(FOLDER, `${name}-${size.width}-${colorScheme}.png`) });
    }
  }
  await page.setViewportSize(LAPTOP);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  console.log(name);
}

async function shootOpened(designer: Designer, button: string, name: string): Promise<void> {
  await designer.button(button).click();
  await shoot(designer, name);
  await designer.page.keyboard.press("Escape");
}

async function openExample(designer: Designer, name: string): Promise<void> {
  await designer.page.goto(new URL("/", designer.page.url()).href);
  await designer.drop(name, readFileSync(join(import.meta.dirname, "../../../examples", name)));
  await designer.panel("Bodies").getByRole("status").getByText("mm").first().waitFor();
}

async function home(owner: Designer): Promise<void> {
  const { page } = owner;
  await page.unroute(THUMBNAILS);
  await page.reload();
  await page.getByRole("listitem").locator("img").nth(4).waitFor();
  await shoot(owner, "home");
  await page.route(THUMBNAILS, (route) => route.abort());
  await shootOpened(owner, "Examples", "home-examples");
  await owner.choose("Actions for Spring", "Move to the bin");
  await owner.button("Bin").click();
  await owner.button("Restore Spring").waitFor();
  await shoot(owner, "bin");
  await page.getByRole("link", { name: "owner", exact: true }).click();
  await owner.type("The new user's name", "Second designer");
  const invitation = await owner.field("Invitation for Second designer").inputValue();
  await shoot(owner, "account");
  await page.goto(invitation);
  await owner.field("New password").waitFor();
  await shoot(owner, "join");
  await owner.type("New password", "a long enough password");
  await owner.button("Sign out").click();
  await owner.field("Password").waitFor();
  await shoot(owner, "sign-in");
  await page.goto(new URL("/p/none", page.url()).href);
  await page.getByRole("heading", { name: "You can't open this part" }).waitFor();
  await shoot(owner, "no-access");
}

async function sketching(owner: Designer): Promise<void> {
  await owner.button("New part").click();
  await owner.built();
  await shoot(owner, "empty-part");
  await owner.button("Sketch").click();
  await owner.draw("Rectangle", [0, 0], [70, 40]);
  await shoot(owner, "sketch-drawing");
  await owner.size({ Width: 70, Height: 40 });
  await owner.draw("Spline", [10, -8], [22, 14], [42, 20], [60, -8], [60, -8]);
  await owner.page.keyboard.press("Escape");
  await shoot(owner, "sketch-spline");
  await owner.dimension(55, [70, 30], [80, 30]);
  await owner.panel("Conflict").waitFor();
  await shoot(owner, "sketch-conflict");
}

async function profiles(owner: Designer): Promise<void> {
  await owner.button("New part").click();
  await owner.button("Sketch").click();
  await owner.draw("Spline", [10, 10], [40, 0], [70, 15], [55, 40], [20, 35], [10, 10]);
  await owner.draw("Offset", [40, 0], [40, -5]);
  await owner.size({ Distance: 4 });
  await owner.draw("Circle", [40, 20], [48, 20]);
  await owner.draw("Line", [-5, -10], [-5, 45]);
  await owner.page.keyboard.press("Escape");
  await shoot(owner, "sketch-offset");
  await owner.confirm();
  await owner.look("Trimetric");
  await owner.pick([40, -2, 0], [40, 20, 0]);
  await shoot(owner, "regions");
  await owner.run("Extrude");
  await shoot(owner, "extrude-regions");
  await owner.button("Cancel").click();
  await owner.run("Revolve");
  await owner.pick([-5, 20, 0], [40, 20, 0]);
  await shoot(owner, "revolve-line");
}

async function modelling(owner: Designer): Promise<void> {
  await makeBracket(
    owner,
    async (stage) => ["outline", "holes", "fillet"].includes(stage) && shoot(owner, `bracket-${stage}`),
  );
  await owner.pick([20, -20, 8], [80, -20, 4]);
  await owner.field("Distance").waitFor();
  await shoot(owner, "measure");
  await owner.panel("Bodies").getByRole("button", { name: "Extrude 1", exact: true }).click();
  await owner.button("Section view").click();
  await shoot(owner, "mass-and-section");
  await owner.button("Section view").click();
  await owner.page.keyboard.press("Escape");
  await shootOpened(owner, "Solid", "tool-menu");
  await shootOpened(owner, "More", "more-menu");
  await shootOpened(owner, "Search tools", "search");
  await shootOpened(owner, "Actions for Fillet 1", "feature-menu");
  await shootOpened(owner, "Preferences", "preferences");
  await shootOpened(owner, "Export", "export-menu");
  await owner.choose("Export", "With options…");
  await shoot(owner, "export-options");
  await owner.button("Cancel").click();
  await owner.pick([55, -20, 8]);
  await owner.run("Hole");
  await shoot(owner, "hole-form");
  await owner.button("Cancel").click();
  await owner.button("Fillet 2").dblclick();
  await owner.fill({ Radius: 30 });
  await shoot(owner, "form-error");
}

async function repairing(owner: Designer): Promise<void> {
  const edges = [{ name: "gone|too", hint: [60, 0, 5] }];
  const block = { id: "block", name: "Block", op: "solid.box", args: { size: [60, 40, 10] } };
  const round = { id: "round", name: "Round", op: "blend.fillet", args: { target: "block", edges, radius: 2 } };
  await owner.drop("a.json", partFile(block, round));
  await owner.button("Repair Round").waitFor();
  await shoot(owner, "lost-pick");
  await owner.button("Repair Round").click();
  await shoot(owner, "repair");
  await owner.button("Cancel").click();
  await owner.run("NURBS surface");
  await shoot(owner, "control-points");
}

async function surfaces(owner: Designer): Promise<void> {
  await openExample(owner, "shoe-last.json");
  await shoot(owner, "scan");
  await owner.panel("Features").getByRole("listitem").first().getByRole("button").first().dblclick();
  await shoot(owner, "scan-form");
  await openExample(owner, "fan-blade.json");
  await owner.choose("Surface analysis", "Zebra stripes");
  await shoot(owner, "scan-zebra");
  await openExample(owner, "panel.json");
  for (const view of ["Zebra stripes", "Reflection lines", "Curvature map", "Curvature combs", "Joins", "Movement"]) {
    await owner.choose("Surface analysis", view);
    await shoot(owner, `analysis-${view.toLowerCase().replace(" ", "-")}`);
  }
}

async function together(owner: Designer, server: Server): Promise<void> {
  await openExample(owner, "flange.json");
  await owner.button("Versions").click();
  await owner.type("Name of the version", "First draft");
  await owner.button("Compare with First draft").waitFor();
  await shoot(owner, "versions");
  await owner.button("Compare with First draft").click();
  await owner.add("Box", { Origin: [0, -10, 0], Size: [90, 20, 30] });
  await owner.field("Added material").getByText("54,000").waitFor();
  await shoot(owner, "comparison");
  await owner.page.getByRole("button", { name: /^Close/ }).click();
  await owner.page
    .getByRole("button", { name: /^Play / })
    .first()
    .click();
  await shoot(owner, "player");
  await owner.page.getByRole("button", { name: /^Close/ }).click();
  const link = await owner.share("view");
  await shootOpened(owner, "Share", "share");
  await owner.button("Comments").click();
  await owner.clickView(0, 0);
  await owner.type("Comment on this face", "Can this be 2 mm thinner?");
  const guest = await Designer.at(link);
  try {
    await guest.type("Your name", "Colleague");
    await guest.button("Follow owner").click();
    await shoot(guest, "viewer-following");
    await guest.clickView(-60, 30);
    await owner.field("Colleague's pointer").waitFor();
    await shoot(owner, "comments-and-colleague");
  } finally {
    await guest.close();
  }
  await server.kill();
  await owner.addParameter("spare", "1");
  await shoot(owner, "offline");
}

async function losses(owner: Designer): Promise<void> {
  await owner.button("New part").click();
  for (const tool of ["Box", "Cylinder"]) await owner.add(tool);
  const link = await owner.share("edit");
  const guest = await Designer.at(link);
  try {
    await guest.panel("Features").getByRole("button", { name: "Cylinder 1", exact: true }).dblclick();
    await guest.button("OK").waitFor();
    await owner.choose("Actions for Cylinder 1", "Delete");
    await guest.field("Overridden work").waitFor();
    await shoot(guest, "overridden-work");
    await guest.button("Cancel").click();
    await guest.page.context().setOffline(true);
    await guest.addParameter("spare", "1");
    guest.page.once("dialog", (warning) => warning.accept());
    await guest.page.goto("about:blank");
    await owner.button("Share").click();
    await owner.button("Revoke").click();
    await owner.button("Revoke").waitFor({ state: "detached" });
    await guest.page.context().setOffline(false);
    await guest.page.goto(link);
    await guest.button("Discard my unsaved edits").waitFor();
    await shoot(guest, "unsaved-edits");
  } finally {
    await guest.close();
  }
}

const TOURS = { home, sketching, profiles, modelling, repairing, surfaces, together, losses };
const chosen = process.argv.slice(2);

mkdirSync(FOLDER, { recursive: true });
for (const [name, tour] of Object.entries(TOURS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const server = new Server();
  const owner = await Designer.at(await server.start(), LAPTOP);
  try {
    await tour(owner, server);
  } catch (error) {
    console.error(`The tour "${name}" stopped.`, error);
    await owner.page.screenshot({ path: join(FOLDER, `${name}-stopped.png`) });
    process.exitCode = 1;
  } finally {
    await Promise.all([owner.close(), server.dispose()]);
  }
}
console.log(`The pictures are in ${FOLDER}.`);
