import { describe, expect, test } from "vitest";
import {
  bodyRef,
  cancelled,
  createRegistry,
  decodeText,
  defineOperation,
  direction,
  facePicks,
  fileArguments,
  isKnotworkError,
  KnotworkError,
  length,
  readerFor,
  z,
} from "./index.ts";

const bytesOf = (text) => new TextEncoder().encode(text);

describe("a registry", () => {
  const drill = defineOperation({
    id: "shop.drill",
    title: "Drill",
    doc: "Drills.",
    args: z.strictObject({ target: bodyRef("solid"), depth: length().default(5), ...fileArguments() }),
    run: () => ({ kind: "solid" }),
  });
  const shop = { name: "shop", operations: [drill] };

  test("flattens lists, and counts a plugin once", () => {
    const registry = createRegistry([[shop], shop, [[{ name: "empty" }]]]);
    expect([...registry.operations.keys()]).toEqual(["shop.drill"]);
    expect(registry.pluginOf("shop.drill")).toBe(shop);
    expect(registry.describe("shop.saw")).toBeUndefined();
  });

  test.each([
    ["operation", { operations: [drill] }],
    ["kind", { kinds: [{ kind: "lump" }] }],
    ["format", { formats: [{ id: "stl" }] }],
  ])("refuses two plugins that define one %s", (noun, content) => {
    const plugins = ["first", "second"].map((name) => ({ name, ...content }));
    expect(() => createRegistry(plugins)).toThrow(`"first" and "second" both define the ${noun}`);
  });

  test("describes an operation as JSON that carries units, roles and defaults", () => {
    const [info] = JSON.parse(JSON.stringify(createRegistry(shop).describeAll()));
    expect(info).toMatchObject({ id: "shop.drill", version: 1, plugin: "shop", schema: { required: ["target"] } });
    expect(info.schema.properties).toMatchObject({
      target: { "x-role": "body", "x-kinds": ["solid"] },
      depth: { "x-unit": "mm", default: 5 },
      file: { "x-role": "file" },
      blob: { "x-role": "blob" },
    });
  });
});

test.each([
  [length(), 1e6, 1e6 + 1],
  [direction(), [0, 0, 1e-9], [0, 0, 0]],
  [facePicks(), [{ near: [0, 0, 0] }, { name: "top" }], [{ name: "top", near: [0, 0, 0] }]],
  [fileArguments().blob, "0f".repeat(32), "../secret"],
])("argument schema %# takes the good value and refuses the bad", (schema, good, bad) => {
  expect([schema.safeParse(good).success, schema.safeParse(bad).success]).toEqual([true, false]);
});

test("an error from another copy of the package is recognised, and a system's is not", () => {
  const foreign = Object.assign(new Error("No."), { name: "KnotworkError", code: "no" });
  const system = Object.assign(new Error("No."), { code: "ENOENT" });
  const errors = [new KnotworkError("no", "No."), cancelled(), foreign, system, "no"];
  expect(errors.map(isKnotworkError)).toEqual([true, true, true, false, false]);
});

test("a file's content picks its reader, and its name only where the content says nothing", () => {
  const format = (id, read) => ({ id, extensions: [id], read, recognize: (bytes) => decodeText(bytes).includes(id) });
  const formats = [format("out"), format("one", () => []), format("two", () => [])];
  const pick = (text, name) => readerFor(formats, bytesOf(text), name)?.id;
  expect([pick("two", "a.one"), pick("one two", "a.two"), pick("?", "A.TWO")]).toEqual(["two", "two", "two"]);
  expect([pick("?"), pick("out", "a.out")]).toEqual([undefined, undefined]);
});

test.each([
  ["UTF-8", Buffer.from("aé")],
  ["UTF-8 with a mark", Buffer.from("\uFEFFaé")],
  ["UTF-16", Buffer.from("aé", "utf16le")],
  ["big-endian UTF-16 with a mark", Buffer.from("\uFEFFaé", "utf16le").swap16()],
  ["Windows-1252", Buffer.from("aé", "latin1")],
])("text is decoded from %s", (_, bytes) => {
  expect(decodeText(bytes)).toBe("aé");
});
