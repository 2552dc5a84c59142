import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Builder, parsePart, reportOf } from "@knotwork/part";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { partOf } from "./files.ts";
import { newPlugin } from "./new-plugin.ts";
import { registryWith } from "./plugins.ts";

const folder = mkdtempSync(join(tmpdir(), "knotwork-plugins-"));
afterAll(() => rmSync(folder, { recursive: true }));

function load(...sources) {
  const plugin = sources.map((_, index) => join(folder, `plugin${index}.ts`));
  for (const [index, source] of sources.entries()) writeFileSync(plugin[index], source);
  return registryWith({ plugin });
}

const defining = (...operations) => `
  import { length, z } from "@knotwork/core";
  import { makeBox } from "@knotwork/solids";
  const plain = { title: "", doc: "", args: z.strictObject({}) };
  export default { name: "mine", operations: [${operations.map((it) => `{ ...plain, ${it} }`)}] };`;

const build = (registry, ...features) => reportOf(new Builder(registry).build(partOf("", features)));

test("a new plugin builds its example, with nothing installed", async () => {
  const home = join(folder, "rings");
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await newPlugin(home).finally(() => log.mockRestore());
  const part = parsePart(readFileSync(join(home, "example.json")));
  const { bodies } = reportOf(new Builder(await registryWith({ plugin: [home] })).build(part));
  expect(bodies[0].volume).toBeCloseTo(Math.PI * (100 - 16) * 2, 6);
  await expect(newPlugin(home)).rejects.toThrow("already holds files");
  await expect(newPlugin(join(folder, "My Rings"))).rejects.toThrow('called "My Rings"');
});

test("the gears load as any outsider's plugin does", async () => {
  const plugin = [fileURLToPath(import.meta.resolve("@knotwork/plugin-gear"))];
  const report = build(await registryWith({ plugin }), { id: "g", op: "gear.involute", args: { teeth: 12 } });
  expect(report.bodies).toMatchObject([{ valid: true, faces: 12 * 6 + 2 }]);
});

test.each([
  ['export default { name: "late", apiVersion: 2 };', '"late" is written for API version 2'],
  ['export default { name: "needy", requires: ["gear"] };', '"needy" needs the plugin "gear"'],
  [defining('id: "solid.box", run() {}'), 'and "mine" both define the operation "solid.box"'],
  [defining('id: "mine.idle"'), '"mine" has no "run" in operations[0]'],
  ["export const plugin = {};", "plugin0.ts must have a plugin"],
  ["", "plugin0.ts must have a plugin"],
  ['throw new Error("no licence");', "plugin0.ts failed as it loaded: Error: no licence"],
  ['import "node:fs";', "it can't use Node's own modules"],
  ['import { makeTeapot } from "@knotwork/solids"; makeTeapot();', 'for import "makeTeapot"'],
])("an unusable plugin is refused by name: %s", (source, message) => expect(load(source)).rejects.toThrow(message));

test("a plugin may need one that is loaded after it", async () => {
  const registry = await load('export default { name: "needy", requires: ["mine"] };', defining('id: "a", run() {}'));
  expect(registry.pluginOf("a").name).toBe("mine");
});

test("an operation that throws or loops fails its own feature only", async () => {
  vi.stubEnv("KNOTWORK_PLUGIN_SECONDS", "2");
  onTestFinished(() => vi.unstubAllEnvs());
  const registry = await load(defining('id: "loops", run() { for (;;); }', 'id: "throws", run() { throw "oh"; }'));
  const box = { id: "box", op: "solid.box", args: { size: [1, 2, 3] } };
  const { errors, bodies } = build(registry, { id: "a", op: "loops" }, { id: "b", op: "throws" }, box);
  expect(errors.map(({ code }) => code)).toEqual(["stopped", "internal-error"]);
  expect(bodies).toMatchObject([{ id: "box", valid: true }]);
});

test("arguments are migrated through every version between, expressions and all", async () => {
  const registry = await load(
    defining(`id: "cube", version: 4, args: z.strictObject({ edge: length() }),
      migrations: { 2: ({ half }) => ({ side: "2 * (" + half + ")" }), 3: ({ side }) => ({ edge: side }) },
      run: ({ edge }) => makeBox({ size: [edge, edge, edge] })`),
  );
  const cubes = [1, 2, 5].map((version) => ({ id: `v${version}`, op: "cube", version, args: { half: "1 + 1" } }));
  const { errors, bodies } = build(registry, ...cubes);
  expect(bodies).toMatchObject([{ id: "v2", volume: expect.closeTo(64) }]);
  expect(errors).toMatchObject(["v1", "v5"].map((feature) => ({ feature, code: "operation-version" })));
});
