import { readFileSync } from "node:fs";
import { readPart } from "@knotwork/part";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { hasNewerLayout, PartEditor, readDocument, seedDocument } from "./index.ts";
import { bracket, peers } from "./testing/peers.ts";

const key = fc.oneof(
  fc.constantFrom("__proto__", "constructor", "a/b", '"', "\\", "\ud800", "\ufeffx", "7", "name", "near", '["arg"]'),
  fc.string({ unit: "binary", minLength: 1, maxLength: 4 }),
);
const objectOf = (values, keys = key) => fc.array(fc.tuple(keys, values), { maxLength: 4 }).map(Object.fromEntries);
const pick = fc.oneof(fc.record({ name: key }), fc.constant({ near: [1, 2, 3] }));
const value = fc.oneof(
  fc.jsonValue({ maxDepth: 3 }),
  fc.array(pick, { maxLength: 5 }),
  objectOf(objectOf(fc.jsonValue({ maxDepth: 1 }))),
);
const feature = fc.record(
  {
    id: key,
    op: key,
    args: objectOf(value),
    name: key,
    suppressed: fc.boolean(),
    version: fc.integer({ min: 1 }),
    note: value,
  },
  { requiredKeys: ["id", "op", "args"] },
);

test("any part comes back from the wire as the same text", () => {
  const parameters = objectOf(fc.oneof(fc.integer(), fc.string()), fc.constantFrom("b", "a", "__proto__", "größe"));
  const features = fc.uniqueArray(feature, { selector: (it) => it.id, maxLength: 5 });
  fc.assert(
    fc.property(key, parameters, features, (name, parameters, features) => {
      const part = { ...bracket, name, parameters, features };
      expect(JSON.stringify(readDocument(peers(1, part).docs[0]))).toBe(JSON.stringify(part));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any arguments can be edited into any others, and undone", () => {
  const args = objectOf(value, fc.constantFrom("a", "b", "__proto__"));
  const plain = (it) => JSON.parse(JSON.stringify(it));
  fc.assert(
    fc.property(args, args, (first, second) => {
      const [editor] = peers(1, { ...bracket, features: [{ id: "f", op: "x", args: first }] }).editors;
      editor.setArguments("f", second);
      expect(editor.part().features[0].args).toEqual(plain(second));
      editor.undo();
      expect(editor.part().features[0].args).toEqual(plain(first));
    }),
    { seed: 2, numRuns: 500 },
  );
});

test("a document stored in layout 1 still reads", () => {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, readFileSync(new URL("./testing/layout-1.yjs", import.meta.url)));
  expect(readDocument(doc)).toStrictEqual(bracket);
});

test("a document is seeded once", () => {
  expect(() => seedDocument(peers(1).docs[0], bracket)).toThrow("already holds a part");
});

test("a newer layout is not edited", () => {
  const { docs, editors } = peers(1);
  docs[0].getMap("meta").set("layout", 2);
  expect(hasNewerLayout(docs[0])).toBe(true);
  expect(() => editors[0].rename("x")).toThrow("newer Knotwork");
});

test("whatever a client writes anywhere, every client reads the same valid part and can edit it", () => {
  const keys = fc.constantFrom(
    ...[
      "name",
      "width",
      "not a name",
      "",
      '"plate"',
      '"\\u0070late"',
      '""',
      "op",
      "order",
      "present",
      "version",
      "color",
    ],
    ...['["arg","size"]', '["pick","edges","k"]', '["entry","edges","k"]', '["arg"]', "[", '["arg", "size"]'],
  );
  const texts = [
    "true",
    '"a00"',
    '"zz"',
    '""',
    "[0,1e999]",
    "[0,{}]",
    "-1",
    "{",
    `[0,${"[".repeat(9999)}${"]".repeat(9999)}]`,
  ];
  const junk = fc.oneof(
    fc.constantFrom(...texts, Number.NaN, null, new Uint8Array(2), [1], { a: 1 }).map((it) => () => it),
    fc.constantFrom(
      () => new Y.Map(),
      () => new Y.Text("t"),
    ),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), keys, junk), { maxLength: 12 }), (writes) => {
      const { docs, sync } = peers(2);
      const roots = ["meta", "parameters", "parameterRanks", "features"].map((name) => docs[0].getMap(name));
      const maps = [...roots, ...roots[3].values()];
      for (const [map, key, make] of writes) maps[map].set(key, make());
      sync();
      const part = readDocument(docs[1]);
      expect(JSON.stringify(readDocument(docs[0]))).toBe(JSON.stringify(part));
      expect(readPart(JSON.parse(JSON.stringify(part))).features).toHaveLength(part.features.length);
      const editor = new PartEditor(docs[1]);
      const id = editor.addFeature({ op: "x", args: {} }, { before: "round" });
      expect(editor.part().features.map((it) => it.id)).toContain(id);
    }),
    { seed: 3, numRuns: 300 },
  );
});
