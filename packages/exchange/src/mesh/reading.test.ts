import { createHash } from "node:crypto";
import { measureMesh } from "@knotwork/meshes";
import { describe, expect, test } from "vitest";
import { read3mf, readChu, readObj, readStl, writeStl } from "../index.ts";
import { bytesOf, CHU, CORNER_OBJECT, MODEL, modelOf, OBJ, packageOf, STL } from "../testing/samples.ts";

const figures = (bodies) => bodies.map(({ body, ...labels }) => ({ ...labels, ...measureMesh(body) }));
const sound = (volume, more) => ({ valid: true, pieces: 1, volume: expect.closeTo(volume, 9), ...more });

describe.each([
  ["STL", readStl, STL, sound(1, { name: "Eckstück 角" })],
  ["OBJ", readObj, OBJ, sound(4.5, { area: 18 })],
  ["Chu's format", readChu, CHU, sound(1, { name: "Corner" })],
])("%s reads alike", (_, read, text, expected) => {
  test.each([
    ["as it is", bytesOf(text)],
    ["with CRLF and a byte order mark", bytesOf(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["with CR alone and no last line end", bytesOf(text.trim().replaceAll("\n", "\r"))],
    ["as UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["with decimal commas", bytesOf(text.replaceAll(", ", "; ").replace(/(\d)\.(\d)/g, "$1,$2"))],
  ])("%s", (_how, bytes) => {
    expect(figures(read(bytes))).toMatchObject([expected]);
  });
});

test.each([
  [readStl, STL.slice(0, -19), /Line 28 .* cut short/],
  [readStl, STL.replace("1.5", "nan"), /Line 6 .*"nan" isn't a number/],
  [readStl, STL.replace(/.*vertex.*\n/, ""), /Line 7 .* has 2/],
  [readObj, `${OBJ}f 1 2 13`, /Line 28 .* vertex 13, but there are 12/],
  [readObj, `${OBJ}f 0 1 2`, /Line 28 .*"0" names no vertex/],
  [readObj, `${OBJ}surf 0 1 0 1 1 2 3 4`, /Line 28 .* free-form/],
  [readChu, CHU.replace("4, 4", "4, 5"), /Line 10 .* polygon 5 of 5/],
  [readChu, CHU.replace("1.5", "1,5"), /Line 4 .* decimals with a point/],
])("fault %# is refused with its line", (read, text, message) => {
  expect(() => read(bytesOf(text))).toThrow(message);
});

test("binary STL may start with solid, have padding or no count, but not be cut short", () => {
  const file = Buffer.from(writeStl([readStl(bytesOf(STL))[0].body]));
  file.write("solid facet normal COLOR=\x10\x20\x30", "latin1");
  const uncounted = Buffer.from(file).fill(0, 80, 84);
  for (const bytes of [file, Buffer.concat([file, Buffer.alloc(7)]), uncounted]) {
    expect(figures(readStl(bytes))).toMatchObject([sound(1, { color: "#102030" })]);
  }
  expect(() => readStl(file.subarray(0, 200))).toThrow("ends in triangle 3, of 4");
});

test("3MF places components in its unit, with their names and colours", () => {
  const bodies = read3mf(packageOf(MODEL));
  const labels = { name: "Pair & 对", color: "#ff0000" };
  expect(figures(bodies)).toMatchObject([
    sound(1000, {
      ...labels,
      bounds: [
        [-20, 0, 50],
        [0, 15, 70],
      ],
    }),
    sound(1000, {
      ...labels,
      bounds: [
        [-20, -25, 50],
        [0, -10, 70],
      ],
    }),
  ]);
  expect(bodies[1].body.faces).toEqual([{ name: "mesh/2/0000ff", color: "#0000ff" }, { name: "mesh/2" }]);
});

test("3MF finds objects in other parts, as slicers save them", () => {
  const root = modelOf("", '<item objectid="1" p:path="/3D/Objects/Pi%C3%A8ce.model"/>');
  const file = packageOf(root, { "3D/objects/pièce.model": modelOf(CORNER_OBJECT) });
  expect(figures(read3mf(file))).toMatchObject([sound(1000)]);
});

const assembly = (id, ...parts) =>
  `<object id="${id}"><components>${parts.map((it) => `<component objectid="${it}"/>`).join("")}</components></object>`;
const tower = (height, width) =>
  modelOf(
    CORNER_OBJECT +
      Array.from({ length: height }, (_, i) => assembly(i + 10, ...Array(width).fill(i ? i + 9 : 1))).join(""),
    `<item objectid="${height + 9}"/>`,
  );

test.each([
  [modelOf(assembly(1, 2) + assembly(2, 1), '<item objectid="1"/>'), /Line 2 .*"1" contains itself/],
  [modelOf("", '<item objectid="9"/>'), /"9" doesn't exist/],
  [MODEL.replace('v3="1"', 'v3="4"'), /Line 9 .* no vertex 4/],
  [MODEL.slice(0, 300), /XML is malformed/],
  [MODEL.replace("<model", '<!DOCTYPE model [<!ENTITY a "b">]><model a="&a;"'), /undefined entity/],
  [MODEL.replace("</mesh>", "<b:beam/></mesh>"), /"beam" aren't read/],
  [tower(40, 1), /nested deeper than 32/],
  [tower(30, 10), /more than 10000 bodies/],
])("3MF fault %# is refused", (model, message) => {
  expect(() => read3mf(packageOf(model))).toThrow(message);
});

test("a 3MF that would unzip past the limit is refused unopened", () => {
  const file = Buffer.from(packageOf(createHash("shake128", { outputLength: 400_000 }).digest()));
  file.writeUInt32LE(3e8, file.lastIndexOf("PK\x01\x02") + 24);
  expect(() => read3mf(file)).toThrow("Unzipped, the 3MF file is over the limit");
});

test("Chu's format takes vertices counted from 0, and whole numbers as spreadsheets write them", () => {
  const text = CHU.replace(/^3, (\d), (\d), (\d)$/gm, (_, a, b, c) => `3.0, ${a - 1}, ${b - 1}, ${c - 1}E+00,`);
  expect(figures(readChu(bytesOf(text)))).toMatchObject([sound(1)]);
});

test("OBJ objects of one name stay separate bodies", () => {
  const corner = (x) =>
    `o Screw\nv ${x} 0 0\nv ${x + 6} 0 0\nv ${x} 1 0\nv ${x} 0 1\nf -4 -2 -3\nf -4 -3 -1\nf -3 -2 -1\nf -4 -1 -2\n`;
  const screw = sound(1, { name: "Screw" });
  expect(figures(readObj(bytesOf(corner(0) + corner(9))))).toMatchObject([screw, screw]);
});
