import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Ajv2020 } from "ajv/dist/2020.js";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { FROM_SOURCE, run } from "./testing/run.ts";

const folder = mkdtempSync(join(tmpdir(), "knotwork-extras-"));
afterAll(() => rmSync(folder, { recursive: true }));

const box = { id: "block", op: "solid.box", args: { size: ["width", 3, 4] } };
const partWith = (width, ...features) => ({ format: "knotwork-part", version: 1, parameters: { width }, features });

function save(file, contents) {
  writeFileSync(join(folder, file), typeof contents === "string" ? contents : JSON.stringify(contents));
  return join(folder, file);
}
const part = save("box.json", partWith(2, box));

test.each([
  ["commas", 'variant,width\nsmall,1.5\nplain,\nlarge,"max(1, 5)"\n'],
  ["a spreadsheet's semicolons", "\ufeffwidth;variant\r\n1,5;small\r\n;plain\r\n5;large\r\n;\r\n"],
])("each row of a table with %s is built to its own file", async (name, text) => {
  const flags = ["--variants", save("sizes.csv", text), "--out", join(folder, name, "{name}-{variant}.stl")];
  const { out, status } = await run("build", part, "--json", ...flags);
  const reports = out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const volumes = Object.fromEntries(reports.map(({ variant, bodies }) => [variant, Math.round(bodies[0].volume)]));
  expect([status, volumes]).toEqual([0, { small: 18, plain: 24, large: 60 }]);
  expect(readdirSync(join(folder, name))).toEqual(["box-large.stl", "box-plain.stl", "box-small.stl"]);
});

test("a build that fails leaves an earlier export as it is", async () => {
  const [broken, earlier] = [save("broken.json", partWith(-1, box)), save("earlier.stl", "good")];
  const { err, status } = await run("build", broken, "--out", earlier);
  expect([status, readFileSync(earlier, "utf8")]).toEqual([1, "good"]);
  expect(err).toContain("left as it is");
});

test.each([
  ["width\n1\n2", "Put {variant} in --out"],
  ["widht\n1", 'Did you mean "width"?'],
  ["width,variant\n1", "isn't a CSV table"],
  ["variant\n../up", "can't name a file"],
  ['variant,width\nlong,"1,200"', "Write 1200 or 1.200"],
  ["width", "a row for each variant"],
])("a faulty table is refused: %j", async (text, message) => {
  const { err, status } = await run("build", part, "--variants", save("bad.csv", text), "--out", join(folder, "a.stl"));
  expect([status, err]).toEqual([2, expect.stringContaining(message)]);
});

test("a picture has the size asked for", async () => {
  await run("build", part, "--out", join(folder, "box.png"), "--with", "width=64", "--with", "height=48");
  const png = readFileSync(join(folder, "box.png"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 64, 48]);
});

test("a watched part is built again after each save, even a broken one", async () => {
  const file = save("watched.json", partWith(1, box));
  const child = spawn(process.execPath, [...FROM_SOURCE, "build", file, "--json", "--watch"]);
  onTestFinished(() => child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const next = async () => JSON.parse((await lines.next()).value);
  expect((await next()).bodies[0].volume).toBeCloseTo(12);
  renameSync(save("draft", "{"), file);
  expect((await next()).errors[0].code).toBe("malformed-json");
  renameSync(save("draft", partWith(5, box)), file);
  expect((await next()).bodies[0].volume).toBeCloseTo(60);
});

test("a diff names what was added, removed, changed and moved", async () => {
  const ball = (id) => ({ id, op: "solid.sphere", args: { radius: 1 } });
  const earlier = save("earlier.json", partWith(2, box, ball("kept"), ball("gone")));
  const taller = { ...box, hidden: true, args: { size: ["width", 3, 9] } };
  const { out, status } = await run(
    "diff",
    earlier,
    save("later.json", partWith(3, ball("kept"), taller, ball("new"))),
  );
  expect(out.trim().split("\n")).toEqual([
    "~ parameters.width: 2 → 3",
    "- gone: solid.sphere",
    '~ block.args.size: ["width",3,4] → ["width",3,9]',
    "+ block.hidden: true",
    '+ new: solid.sphere {"radius":1}',
    "~ order: block, kept → kept, block",
  ]);
  expect(status).toBe(1);
  expect(await run("diff", earlier, earlier)).toMatchObject({ out: "", status: 0 });
});

test("the schema takes every example, and no mistaken argument", async () => {
  const validate = new Ajv2020({ strict: false }).compile(JSON.parse((await run("schema")).out));
  const examples = fileURLToPath(new URL("../../../examples", import.meta.url));
  for (const file of readdirSync(examples).filter((name) => name.endsWith(".json"))) {
    validate(JSON.parse(readFileSync(join(examples, file), "utf8")));
    expect(validate.errors, file).toBeNull();
  }
  for (const args of [{ size: [1, 2] }, { size: [1, 2, true] }, { size: [1, 2, 3], seize: 1 }])
    expect(validate(partWith(1, { ...box, args }))).toBe(false);
});

test("the reference says what each argument takes, and a mistyped operation gets a suggestion", async () => {
  expect((await run("ops", "solid.sphere", "--markdown")).out).toContain("| `radius` | length | required |");
  expect((await run("ops", "solid.spere")).err).toContain('Did you mean "solid.sphere"?');
});

test("an export warns of the bodies that its format leaves out", async () => {
  const blob = { id: "blob", op: "mesh.fromSolid", args: { target: "other" } };
  const mixed = save("mixed.json", partWith(1, box, { ...box, id: "other" }, blob));
  expect((await run("build", mixed, "--out", join(folder, "mixed.step"))).err).toMatch(/mixed.step lacks .*other/);
});
