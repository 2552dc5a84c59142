import { expect, test } from "vitest";
import { parsePart, readPart, stringifyPart } from "./index.ts";
import { make, partOf } from "./testing/toys.ts";

const part = {
  ...partOf([{ id: "g", op: "gear.spur", args: { teeth: [1, "n"] }, note: "kept" }], { n: 2 }),
  name: "Träger",
};
const text = stringifyPart(part);

test.each([
  ["text", text],
  ["UTF-8 with a mark and CRLF", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(text, "latin1")],
])("a part survives saving as %s", (_, source) => {
  expect(parsePart(source)).toEqual(part);
});

test.each([
  ['{\r\n  "a": 1\r\n  "b": 2\r\n}', "line 3, column 3: expected a comma"],
  ['{ "a": [1, ] }', "line 1, column 12"],
  ['{ "a": 1', "the end of the file"],
  ["// note\n{}", "no comments"],
  ["[".repeat(100_000), "Malformed JSON"],
  [" ", "empty"],
])("malformed JSON %# names the place", (source, message) => {
  expect(() => parsePart(source)).toThrow(message);
});

test.each([
  [{ format: "other" }, "isn't a part file"],
  [{ version: 2 }, "newer"],
  [{ features: {} }, "features must be a list"],
  [{ parameters: { a: null } }, 'Parameter "a" must be a number or an expression, not null'],
  [{ features: [make("a", 1), { id: "b" }] }, "features[1].op is missing"],
  [{ features: [make("a", 1), make("a", 2)] }, 'features[0] and features[1] both have the id "a"'],
  [{ features: [make("a", 1, { supressed: true })] }, 'Did you mean "suppressed"?'],
  [{ features: [make("a", JSON.parse("[".repeat(99) + "]".repeat(99)))] }, "nests deeper"],
])("outline fault %# is named", (change, message) => {
  expect(() => readPart({ ...part, ...change })).toThrow(message);
});
