import { mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import type { Designer } from "./designer.ts";
import { visit } from "./fixtures.ts";
import { Server } from "./server.ts";

const SCREENSHOTS = process.env.KNOTWORK_SCREENSHOTS ?? join(tmpdir(), "knotwork-screenshots");
const panel = JSON.parse(readFileSync(new URL("../../../examples/panel.json", import.meta.url), "utf8"));

async function show(designer: Designer, view: string): Promise<void> {
  await designer.choose("Surface analysis", view);
  await settle(designer);
}

async function settle({ page }: Designer): Promise<void> {
  await page.locator('.analysis[aria-busy="false"]').waitFor();
  await page.mouse.move(0, 0);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

const photograph = (designer: Designer, name: string) =>
  designer.field("3D view").screenshot({ path: join(SCREENSHOTS, `${name}.png`) });

/** From the top, the join runs down the middle. Counts the stripes that reach it, and how often they differ across it. */
async function stripesAtJoin(designer: Designer, name: string): Promise<{ stripes: number; broken: number }> {
  const png = await photograph(designer, name);
  return designer.page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const [left, right] = [-3, 2].map((offset) => {
        const { data } = context.getImageData(
          Math.round(image.width / 2) + offset,
          image.height / 4,
          1,
          image.height / 2,
        );
        return [...data].filter((_, at) => at % 4 === 1).map((green) => green > 128);
      });
      return {
        stripes: left.filter((light, y) => light && left[y - 1] === false).length,
        broken: left.filter((light, y) => light !== right[y]).length / left.length,
      };
    },
    [...png],
  );
}

test("zebra stripes break at a join, and run through once it is matched", async () => {
  mkdirSync(SCREENSHOTS, { recursive: true });
  const server = new Server();
  onTestFinished(() => server.dispose());
  const owner = await visit(await server.start(), 1);
  const features = panel.features.filter(({ op }) => op === "surface.nurbs");
  const buffer = Buffer.from(JSON.stringify({ ...panel, features }));
  await owner.drop("panel.json", buffer);
  await owner.panel("Bodies").getByText("Rear sheet").waitFor();

  await show(owner, "Joins");
  expect(await owner.panel("Joins").getByRole("listitem").innerText()).toMatch(/G0$/);
  await owner.choose("Standard views", "Top");
  await show(owner, "Zebra stripes");
  // At this slant, the crease shifts the stripes by about half their period.
  await owner.field("Direction").fill("14");
  await owner.field("Direction").blur();
  await settle(owner);
  const before = await stripesAtJoin(owner, "zebra-before");
  expect(before.stripes).toBeGreaterThan(4);
  expect(before.broken).toBeGreaterThan(0.5);

  await owner.page.keyboard.press("s");
  await owner.page.keyboard.type("match surfaces\n");
  for (const sheet of ["Front sheet", "Rear sheet"]) await owner.panel("Bodies").getByText(sheet).click();
  await owner.fill({ "Max deviation": 1 });
  await owner.confirm();
  await owner.look("Top");
  await show(owner, "Joins");
  await expect.poll(() => owner.panel("Joins").innerText()).toMatch(/G2.*6\.44° → /s);
  await show(owner, "Zebra stripes");
  const after = await stripesAtJoin(owner, "zebra-after");
  expect(after.stripes).toBeGreaterThan(4);
  expect(after.broken).toBeLessThan(0.15);

  await owner.choose("Standard views", "Isometric");
  const pictures = new Set<string>();
  for (const view of ["Joins", "Reflection lines", "Curvature combs", "Curvature map", "Movement"]) {
    await show(owner, view);
    pictures.add((await photograph(owner, view.toLowerCase().replace(" ", "-"))).toString("base64"));
  }
  expect(pictures.size).toBe(5);
  expect(await owner.field("Legend").innerText()).toMatch(/^-0\.6\d*\s+0\s+0\.6/);
});
