import { createRegistry, defineOperation, fileArguments, KnotworkError, z } from "@knotwork/core";
import { expect, test } from "vitest";
import { Builder } from "./builder.ts";
import { partOf, registry as toys } from "./testing/toys.ts";

const HASH = "ab".repeat(32);
const lump = (volume) => ({ kind: "lump", volume, colors: [] });

const weigh = defineOperation({
  id: "toy.weigh",
  title: "Weigh",
  doc: "",
  args: z.strictObject(fileArguments()),
  run: (args, context) =>
    new Map([["file", { body: lump(context.read(args).length), name: "Pump", color: "#102030" }]]),
});

const builderOf = (operation, loader) =>
  new Builder(createRegistry({ name: "files", operations: [operation], kinds: [...toys.kinds.values()] }), { loader });
const using = (operation, args = {}) => partOf([{ id: "file", op: operation.id, args }]);
const codes = (build) => build.errors.map(({ code }) => code);

test("a blob is fetched once, and its body keeps the file's name and colour", async () => {
  const asked = [];
  const builder = builderOf(weigh, { blob: async (hash) => new Uint8Array(7 * asked.push(hash)) });
  const part = using(weigh, { blob: HASH.toUpperCase() });
  expect((await builder.buildAsync(part)).bodies).toMatchObject([{ name: "Pump", color: "#102030", item: lump(7) }]);
  expect((await builder.buildAsync(part)).rerun).toEqual([]);
  expect(asked).toEqual([HASH]);
});

test("a blob that was missing or unreachable is asked for again", async () => {
  const answers = [() => undefined, () => Promise.reject(new Error("offline")), () => new Uint8Array(1)];
  const builder = builderOf(weigh, { blob: async () => answers.shift()() });
  for (const expected of [["missing-file"], ["not-loaded"], []]) {
    expect(codes(await builder.buildAsync(using(weigh, { blob: HASH })))).toEqual(expected);
  }
});

test("a path is refused by a host that reads none, and a file needs exactly one source", async () => {
  const builder = builderOf(weigh, { blob: async () => new Uint8Array(1) });
  expect(codes(await builder.buildAsync(using(weigh, { file: "pump.stl" })))).toEqual(["file-not-allowed"]);
  expect(codes(await builder.buildAsync(using(weigh)))).toEqual(["invalid-argument"]);
});

test("only a build that can wait prepares an operation", async () => {
  let loaded = false;
  const heavy = defineOperation({
    ...weigh,
    prepare: async () => {
      loaded = await Promise.resolve(true);
    },
    run() {
      if (!loaded) throw new KnotworkError("not-loaded", "Not yet.");
      return lump(1);
    },
  });
  const builder = builderOf(heavy);
  expect(codes(builder.build(using(heavy)))).toEqual(["not-loaded"]);
  expect(codes(await builder.buildAsync(using(heavy)))).toEqual([]);
});
