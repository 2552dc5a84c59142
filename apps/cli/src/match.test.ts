import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyzeContinuity } from "@knotwork/continuity";
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, reportOf } from "@knotwork/part";
import { afterAll, expect, test, vi } from "vitest";
import { runCommand } from "./command.ts";
import { loaderBeside, openPart } from "./files.ts";

const folder = mkdtempSync(join(tmpdir(), "knotwork-match-"));
afterAll(() => rmSync(folder, { recursive: true }));

const panel = JSON.parse(readFileSync(new URL("../../../examples/panel.json", import.meta.url), "utf8"));
const sheets = panel.features.filter(({ op }) => op === "surface.nurbs");

async function run(...args) {
  const lines = [];
  for (const stream of ["log", "error"] as const)
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  const status = await runCommand(args).finally(() => vi.restoreAllMocks());
  return { text: lines.join("\n"), status };
}

async function stepOf(name, features) {
  const path = join(folder, name);
  writeFileSync(`${path}.json`, JSON.stringify({ ...panel, features }));
  expect((await run("build", `${path}.json`, "--out", `${path}.step`)).status).toBe(0);
  return `${path}.step`;
}

async function verdictsIn(file) {
  const registry = createRegistry(builtInPlugins);
  const build = await new Builder(registry, { loader: loaderBeside(file) }).buildAsync(
    (await openPart(file, registry)).part,
  );
  expect(reportOf(build, {}).bodies.filter(({ valid }) => !valid)).toEqual([]);
  return analyzeContinuity(new Map(build.bodies.map(({ id, item }) => [id, item]))).map(({ verdict }) => verdict);
}

const hole = [
  { id: "drill", op: "solid.cylinder", args: { origin: [0, 10, 0], radius: 15, height: 100 } },
  { id: "cut", op: "trim.cut", args: { target: "front", tool: "drill", keep: { near: [-60, 0, 45] } } },
];

test.each([
  ["loose", sheets, 1],
  ["notched", [...sheets, ...hole], 2],
])("a %s panel goes STEP in, match, STEP out, and is G2 when read again", async (name, features, count) => {
  const [input, output] = [await stepOf(name, features), join(folder, `${name}-matched.step`)];
  expect(await verdictsIn(input)).toEqual(Array(count).fill("G0"));
  const { text, status } = await run("match", input, "--out", output, "--max-deviation", "1");
  expect(text).toMatch(/° .* G0 .* G2\n.*within the limits/);
  expect(status).toBe(0);
  expect(await verdictsIn(output)).toEqual(Array(count).fill("G2"));
});

test("the table calls sheets by their names, and one that meets nothing is pointed out", async () => {
  const corners = [0, 10].map((x) => [0, 10].map((y) => [x, y, 900]));
  const stray = { id: "stray", op: "surface.bezier", args: { points: corners } };
  const { text, status } = await run("match", await stepOf("stray", [...sheets, stray]), "--max-deviation", "1");
  expect(text).toMatch(/Front sheet – Rear sheet/);
  expect(text).toMatch(/warning: "stray" meets no other face/);
  expect(status).toBe(0);
});

test("a file of solids is told that only sheets move", async () => {
  expect(await run("match", await stepOf("solid", [hole[0]]))).toMatchObject({
    status: 1,
    text: expect.stringContaining("only sheets move"),
  });
});

test("a match that falls short says by how much, and writes nothing", async () => {
  const [input, output] = [await stepOf("tight", sheets), join(folder, "never.step")];
  const { text, status } = await run(
    "match",
    input,
    "--out",
    output,
    "--max-deviation",
    "0.01",
    "--reference",
    "Front sheet",
  );
  expect(text).toMatch(/more than the 0.01 mm allowed.* The place is \[/);
  expect([status, existsSync(output)]).toEqual([1, false]);
  expect(await run("match", input, "--reference", "roof")).toMatchObject({
    status: 2,
    text: expect.stringContaining("Front sheet"),
  });
});
