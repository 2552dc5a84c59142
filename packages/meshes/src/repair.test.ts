import fc from "fast-check";
import { expect, test } from "vitest";
import { facetsOf, measureMesh, mendMesh, repairMesh, separateLumps } from "./index.ts";
import { box, boxFacets, soup, together, turned } from "./testing/meshes.ts";

const block = boxFacets([0, 0, 0], [2, 3, 4]);
const cube = (from, side) => boxFacets([from, from, from], [side, side, side]);
const sound = (volume, pieces = 1) => ({ valid: true, pieces, volume: expect.closeTo(volume, 5) });

test("a box has its closed-form measures, twelve edge lines and flat normals", () => {
  const body = soup(block);
  const centroid = [1, 1.5, 2].map((it) => expect.closeTo(it));
  expect(measureMesh(body)).toMatchObject({ ...sound(24), area: 52, length: 36, edges: 12, centroid });
  expect(mendMesh(body)).toBe(body);
  const { normals } = facetsOf(body);
  expect([normals.length, normals.filter((it) => Math.abs(it) === 1).length]).toEqual([72, 24]);
});

test("however its triangles are turned or repeated, a box is mended", () => {
  const choices = fc.array(fc.constantFrom("keep", "turn", "repeat"), { minLength: 12, maxLength: 12 });
  const spoil = (facet, how) => (how === "turn" ? turned([facet]) : how === "repeat" ? [facet, facet] : [facet]);
  const mends = (hows) => {
    expect(measureMesh(mendMesh(soup(block.flatMap((it, i) => spoil(it, hows[i])))))).toMatchObject(sound(24));
  };
  fc.assert(fc.property(choices, mends), { seed: 1 });
});

test("a cavity is kept, and an inverted lump beside it or a wholly inverted mesh is turned", () => {
  const hollow = [...cube(0, 10), ...turned(cube(1, 8)), ...cube(4, 2)];
  expect(measureMesh(soup(hollow))).toMatchObject(sound(496, 2));
  expect(measureMesh(soup(turned(hollow))).valid).toBe(false);
  expect(measureMesh(mendMesh(soup(turned(hollow))))).toMatchObject(sound(496, 2));
  expect(measureMesh(mendMesh(soup([...hollow, ...turned(cube(20, 1))])))).toMatchObject(sound(497, 3));
  expect(measureMesh(repairMesh(soup(hollow.slice(1))))).toMatchObject(sound(496, 2));
});

test.each([
  ["a corner", [1, 1, 1]],
  ["an edge", [1, 1, 0]],
  ["a face", [0, 0, 1]],
])("cubes that touch at %s are two pieces", (_, origin) => {
  const body = mendMesh(together(box([0, 0, 0], [1, 1, 1]), box(origin, [1, 1, 1])));
  expect(measureMesh(body)).toMatchObject(sound(2, 2));
  expect(separateLumps(body).positions).toHaveLength(48);
});

test("cracks of rounding and T-junctions are closed without filling anything", () => {
  const jittered = block.map((facet, i) => facet.map((point) => point.map((it) => it + 1e-8 * i)));
  expect(measureMesh(mendMesh(soup(jittered)))).toMatchObject(sound(24));
  const [[a, b, c], ...rest] = block;
  const middle = a.map((it, axis) => (2 * it + b[axis]) / 3);
  expect(measureMesh(mendMesh(soup([[a, middle, c], [middle, b, c], ...rest])))).toMatchObject({
    ...sound(24),
    area: expect.closeTo(52),
  });
});

test("flat holes are filled only on request, and a tube gets rings for ends", () => {
  const tube = soup([...boxFacets([0, 0, 0], [4, 4, 5]).slice(4), ...turned(boxFacets([1, 1, 0], [2, 2, 5]).slice(4))]);
  expect(measureMesh(mendMesh(tube))).toMatchObject({ valid: false, volume: 0 });
  expect(measureMesh(repairMesh(tube))).toMatchObject({ ...sound(60), area: 144 });
});

test.each([
  ["isn't flat", block.filter((_, i) => ![2, 3, 4, 5].includes(i))],
  ["no thickness", block.slice(0, 2)],
  [
    "don't pair up|no thickness",
    [
      ...block,
      [
        [0, 0, 0],
        [2, 0, 0],
        [1, -5, -5],
      ],
    ],
  ],
])("a mesh is refused with the place: %s", (cause, facets) => {
  const refusal = { code: "open-mesh", message: expect.stringMatching(cause), place: { point: expect.any(Array) } };
  expect(() => repairMesh(soup(facets))).toThrow(expect.objectContaining(refusal));
});
