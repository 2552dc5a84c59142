import { expect, test } from "vitest";
import { readStl } from "./stl-read.ts";
import { writeStl } from "./stl-write.ts";

const mesh = (positions, triangles) => ({
  positions: Float64Array.from(positions),
  triangles: Uint32Array.from(triangles),
});

test("a facet is its unit normal and its corners, after a header that can't pass for text", () => {
  const file = Buffer.from(writeStl([mesh([0, 0, 1, 2, 0, 1, 0, 3, 1], [0, 1, 2])], `solid ü\n${"x".repeat(200)}`));
  expect(file.toString("latin1", 0, 80)).toMatch(/^Knotwork[ -~]+$/);
  expect([file.length, file.readUInt32LE(80)]).toEqual([134, 1]);
  const facet = Array.from({ length: 12 }, (_, index) => file.readFloatLE(84 + 4 * index));
  expect(facet).toEqual([0, 0, 1, 0, 0, 1, 2, 0, 1, 0, 3, 1]);
});

test("a triangle that collapses in single precision is left out", () => {
  const file = Buffer.from(writeStl([mesh([1, 0, 0, 1 + 1e-12, 0, 0, 0, 1, 0], [0, 1, 2])]));
  expect([file.length, file.readUInt32LE(80)]).toEqual([84, 0]);
});

test("triangles beyond too low a count are read, and other trailing bytes are not", () => {
  const corner = (x) => mesh([x, 0, 0, x + 1, 0, 0, x, 1, 0, x, 0, 1], [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]);
  const file = Buffer.from(writeStl([corner(0), corner(5)]));
  const trianglesIn = (bytes) => readStl(bytes)[0].body.faceOf.length;
  expect(trianglesIn(Buffer.concat([file, Buffer.alloc(64, "trailer")]))).toBe(8);
  file.writeUInt32LE(4, 80);
  expect(trianglesIn(file)).toBe(8);
});
