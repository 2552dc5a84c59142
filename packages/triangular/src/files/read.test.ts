import { expect, test } from "vitest";
import { readScan } from "./read.ts";

const POINTS = [1.5, -2, 0.25, 1204.5, 5, 6, 7, 8.125, 9];
const read = (text) => readScan(Buffer.from(text));

test.each([
  ["spaces and blank lines", "\n 1.5  -2 0.25\n\n1204.5\t5 6\r\n7 8.125 9"],
  [
    "a title, a count and remarks",
    "Scan 3 of 12\n3\n# raw\n1.5 -2 .25 # first\n1.2045E3 5 6\n+7 8.125 9\nEnd of scan\n",
  ],
  ["commas and extra columns", "1.5, -2, 0.25, 200, red\n1204.5, 5, 6, 17, red\n7, 8.125, 9, 17, blue"],
  ["semicolons and decimal commas", "\ufeffsep=;\nX;Y;Z\n1,5;-2;0,25\n;;\n1.204,5;5;6\n7;8,125;9"],
  ["spaces and decimal commas", "1,5 -2 0,25\n1204,5 5 6\n7 8,125 9"],
  ["quoted decimal commas", '"1,5","-2","0,25"\n"1204,5","5","6"\n"7","8,125","9"'],
  ["numbered points", "1\t1.5\t-2\t0.25\n2\t1,204.5\t5\t6\n3\t7\t8.125\t9"],
  ["named points", "P1 1.5 -2 0.25\nP2 1204.5 5 6\nP3 7 8.125 9"],
  [
    "named columns in another order, twice",
    "z,id,Position X,y\n0.25,9,1.5,-2\nz,id,Position X,y\n6,9,1204.5,5\n9,9,7,8.125",
  ],
  ["a unit", "//X (cm) Y (cm) Z (cm)\n.15 -.2 .025\n120.45 .5 .6\n.7 .8125 .9"],
  ["a row of units", "x,y,z\n[cm],[cm],[cm]\n.15,-.2,.025\n120.45,.5,.6\n.7,.8125,.9"],
  ["a unit in its title", "# Units in centimetres\n.15 -.2 .025\n120.45 .5 .6\n.7 .8125 .9"],
  ["a unit that is spelled out", "X (Centimeters);Y;Z\n.15;-.2;.025\n120.45;.5;.6\n.7;.8125;.9"],
  ["ParaView's header", '"T","Points:0","Points:1","Points:2"\n2.5,1.5,-2,0.25\n2.5,1204.5,5,6\n2.5,7,8.125,9'],
  ["a surveyor's header", "Northing,Easting,Elevation\n-2,1.5,0.25\n5,1204.5,6\n8.125,7,9"],
  ["an elevation beside z", "x,y,z,elevation\n1.5,-2,0.25,1\n1204.5,5,6,1\n7,8.125,9,1"],
  ["brackets", "[(1.5, -2, 0.25),\n {1204.5, 5, 6}\n [7, 8.125, 9]]"],
])("a table with %s", (_, text) => {
  expect(read(text)).toEqual({ points: Float64Array.from(POINTS) });
});

test("UTF-16, and columns of unit vectors are normals but colours are not", () => {
  const rows = (extra) => Buffer.from(`\ufeff0.5 0 0 ${extra}\n1 0 0 ${extra}\n0 1 0 ${extra}`, "utf16le");
  expect(readScan(rows("0 0.6 0.8")).normals.slice(6)).toEqual(Float64Array.of(0, 0.6, 0.8));
  expect(readScan(rows("200 10 10")).normals).toBeUndefined();
});

test.each([
  ["1,5,2,25,3,5\n2,5,3,75,1,25", "ambiguous-file", /commas/],
  ["x,y,z\n1,5,2,3\n2,3,1", "ambiguous-file", /commas/],
  ["1,234\t5\t6\n7\t8\t9", "ambiguous-file", /line 1.*decimals or thousands/],
  ["1.5 2 3\n4,25 5 6", "ambiguous-file", /line 2/],
  ["1 2 3\n4 five 6\n7 8 9\n1 1 1", "malformed-file", /Line 2/],
  ["1 2 3\n7 8 9\n4 5", "malformed-file", /Line 3/],
  ["x,y,z\n#DIV/0!,2,3\n4,5,6", "malformed-file", /Line 2/],
  ["x y\n1 2", "malformed-file", /three numbers/],
])("%j is refused", (text, code, message) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

const header = (format) =>
  `ply\nformat ${format} 1.0\ncomment größe\nelement vertex 3\nproperty float x\nproperty uchar red\nproperty float y\nproperty float64 z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n`;
const TRIANGLE = { points: Float64Array.from(POINTS), triangles: Uint32Array.of(0, 2, 1) };

test("PLY as text", () => {
  expect(
    read(`${header("ascii")}1.5 9 -2 0.25\n1204.5 9 5 6\n7 9 8.125 9\n3 0 2 1\n`.replaceAll("\n", "\r\n")),
  ).toEqual(TRIANGLE);
});

test.each([
  ["little", "LE"],
  ["big", "BE"],
])("PLY as %s-endian bytes, whole and cut short", (order, suffix) => {
  const body = Buffer.alloc(64, 3);
  for (const i of [0, 1, 2]) {
    body[`writeFloat${suffix}`](POINTS[3 * i], 17 * i);
    body[`writeFloat${suffix}`](POINTS[3 * i + 1], 17 * i + 5);
    body[`writeDouble${suffix}`](POINTS[3 * i + 2], 17 * i + 9);
    body[`writeInt32${suffix}`](TRIANGLE.triangles[i], 52 + 4 * i);
  }
  const bytes = Buffer.concat([Buffer.from(header(`binary_${order}_endian`)), body]);
  expect(readScan(bytes)).toEqual(TRIANGLE);
  expect(() => readScan(bytes.subarray(0, -2))).toThrow(/cut short/);
});

test("a file beyond the limit is refused before it is decoded", () => {
  expect(() => readScan(new Uint8Array(256 * 1024 * 1024 + 1))).toThrow(expect.objectContaining({ code: "too-large" }));
});
