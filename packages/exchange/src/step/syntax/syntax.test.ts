import fc from "fast-check";
import { expect, test } from "vitest";
import { readStep } from "../read/read.ts";
import { bytesOf, Draft, partFile } from "../testing/drafts.ts";
import { FOREIGN_SOLIDS } from "../testing/foreign.ts";
import { refusal } from "../testing/verdicts.ts";
import { real } from "../write/records.ts";
import { isStep, StepFile } from "./file.ts";
import { decodeText, encodeText } from "./text.ts";

const plain = FOREIGN_SOLIDS["a cone in inches and degrees"].text;
const ball = partFile((d) => d.ball(1));

const entityOf = (attributes: string) =>
  new StepFile(bytesOf(`ISO-10303-21;DATA;#1=A(${attributes});ENDSEC;END-ISO-10303-21;`)).all("A")[0];

test.each([
  ["CRLF", bytesOf(plain.replaceAll("\n", "\r\n"))],
  ["a byte-order mark", bytesOf(`\ufeff${plain}`)],
  ["UTF-16", new Uint8Array(Buffer.from(`\ufeff${plain}`, "utf16le"))],
  ["comments", bytesOf(`/* it's (a; #9= */${plain.replace(/[,=]/g, "$& /*/ ') ;*/\t")}`)],
  ["lines broken anywhere", bytesOf(plain.replaceAll("\n", "").replace(/.{7}/g, "$&\n"))],
  ["lower case", bytesOf(plain.toLowerCase())],
  [
    "entities in reverse",
    bytesOf(plain.replace(/^#.*;(?=\nENDSEC)/ms, (data) => data.split("\n").reverse().join("\n"))),
  ],
  ["two data sections", bytesOf(plain.replace("#9 =", "ENDSEC;\nDATA('more',('X'));\n#9 ="))],
  ["padding after the end", bytesOf(`${plain}\0\0\x1a`)],
])("%s changes nothing", (_, bytes) => {
  expect(isStep(bytes)).toBe(true);
  expect(readStep(bytes)).toEqual(readStep(bytesOf(plain)));
});

test("every number comes back to the last bit", () => {
  const decimals = fc.integer().map((digits) => digits / 1e4);
  const numbers = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), decimals);
  const law = fc.property(numbers, (value) => {
    expect(real(value)).toMatch(/^-?\d+\.\d*(E[+-]\d+)?$/);
    expect(entityOf(real(value)).number(0) - value).toBe(0);
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});

test("every text comes back, and stays inside its quotes", () => {
  const marks = fc.string({
    unit: fc.constantFrom("'", "\\", "S", "X", "2", "0", ")", ",", ";", "\n", "/*", "é", "😀"),
  });
  const law = fc.property(fc.oneof(marks, fc.string({ unit: "binary" })), (text) => {
    expect(encodeText(text)).toMatch(/^[ -~]*$/);
    expect(entityOf(`${encodeText(text)},7`).map((it, i) => (i === 0 ? it.text(0) : it.number(i)))).toEqual([text, 7]);
  });
  fc.assert(law, { seed: 1, numRuns: 1000, examples: [["\\S\\"], ["\\S\\',"]] });
});

test.each([
  [bytesOf("Pi\\X\\E8ce \\X2\\96F64EF6\\X0\\"), "Pièce 零件"],
  [bytesOf("Gr\\S\\v\\S\\_e \\PE\\\\S\\4"), "Größe Д"],
  [bytesOf("Pièce 零件"), "Pièce 零件"],
  [Uint8Array.of(0x50, 0x69, 0xe8, 0x63, 0x65), "Pièce"],
  [Uint8Array.of(0x83, 0x7b, 0x83, 0x8b, 0x83, 0x67), "ボルト"],
  [bytesOf("C:\\parts\\a"), "C:\\parts\\a"],
])("text %# is decoded", (bytes, text) => {
  expect(decodeText(bytes)).toBe(text);
});

test("a file cut short anywhere is refused with a line", () => {
  for (let size = 0; size < ball.length - 3; size++) {
    expect(() => readStep(bytesOf(ball.slice(0, size)))).toThrow(refusal("malformed-file", /line \d+/i));
  }
});

test.each([
  ["a dangling reference", "#1,$,$", "#777,$,$", "malformed-file", /#2 \(AXIS2_PLACEMENT_3D, line 7\) refers to #777/],
  ["a circular reference", "#1,$,$", "#3,$,$", "malformed-file", /#2 .* refers to #3 in a circle/],
  ["a reference to the wrong thing", "#1,$,$", "#5,$,$", "malformed-file", /#5 to be a CARTESIAN_POINT/],
  ["a number used twice", "#4 =", "#2 =", "malformed-file", /#2 twice, on lines 7 and 9/],
  ["a missing bracket", "#2,1);", "#2,1;", "malformed-file", /Line 8 /],
  ["a decimal comma", "#2,1)", "#2,0,5)", "malformed-file", /#3 .* radius of 0/],
  ["an endless number", "#2,1)", "#2,1.E999)", "malformed-file", /Line 8 .* finite/],
  ["a huge radius", "#2,1)", "#2,1.E20)", "too-large", /#3 .* 100 km/],
  ["deep brackets", "#2,1)", `#2,${"(".repeat(1e5)}${")".repeat(1e5)})`, "too-large", /Line 8 .* 64 brackets/],
])("%s is refused, saying where", (_, sound, broken, code, message) => {
  expect(() => readStep(bytesOf(ball.replace(sound, broken)))).toThrow(refusal(code, message));
});

test("a shape representation is parsed once, however many instances refer to it", () => {
  const draft = new Draft();
  const id = Number(draft.product("assembly", [draft.axes()]).shape.slice(1));
  const file = new StepFile(bytesOf(draft.text));
  expect(file.entity(id, undefined).values).toBe(file.entity(id, undefined).values);
});
