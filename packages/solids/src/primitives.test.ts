import { edgesOf, faceProperties, facesOf, massProperties } from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import { makeBox } from "./box.ts";
import { makePolyhedron } from "./polyhedron.ts";
import { makeCone, makeCylinder, makeEllipsoid, makeSphere, makeTorus } from "./round-primitives.ts";
import { expectSolid, faceNames, refusal, surfaceKinds } from "./testing/solids.ts";

const { PI } = Math;
const tilted = { origin: [3, -4, 5], axis: [1, 2, -2] };

test("a box names each face for where it lies", () => {
  const box = makeBox({ origin: [1, 1, 1], size: [2, 4, 6] }, "b");
  expectSolid(box, { volume: 48, area: 88 });
  const centres = facesOf(box).map((face) => [face.names[0], faceProperties(face).centroid.map(Math.round)]);
  expect(Object.fromEntries(centres)).toEqual({
    "b/left": [1, 3, 4],
    "b/right": [3, 3, 4],
    "b/front": [2, 1, 4],
    "b/back": [2, 5, 4],
    "b/bottom": [2, 3, 1],
    "b/top": [2, 3, 7],
  });
  expect(edgesOf(box)).toHaveLength(12);
});

test("a cylinder has two rings and no seam", () => {
  const cylinder = makeCylinder({ ...tilted, radius: 2, height: 5 }, "c");
  expectSolid(cylinder, { volume: 20 * PI, area: 28 * PI });
  expect(faceNames(cylinder)).toEqual(["c/bottom", "c/side", "c/top"]);
  expect(edgesOf(cylinder).map((edge) => edge.start)).toEqual([undefined, undefined]);
});

test.each([
  [3, 0],
  [0, 3],
  [3, 1],
  [1, 3],
  [2, 2],
  [2, 2.001],
])("a cone from radius %d to %d", (radius, topRadius) => {
  expectSolid(makeCone({ ...tilted, radius, topRadius, height: 4 }), {
    volume: (4 * PI * (radius ** 2 + radius * topRadius + topRadius ** 2)) / 3,
    area: PI * (radius ** 2 + topRadius ** 2 + (radius + topRadius) * Math.hypot(4, radius - topRadius)),
  });
});

test("a sphere is one face without edges", () => {
  const sphere = makeSphere({ origin: [1, 2, 3], radius: 3 });
  expectSolid(sphere, { volume: 36 * PI, area: 36 * PI });
  expect(edgesOf(sphere)).toEqual([]);
});

test.each([
  [[2, 2, 2], "sphere"],
  [[2, 2, 5], "revolution"],
  [[2, 5, 2], "revolution"],
  [[1, 5, 5], "revolution"],
  [[2, 3, 4], "nurbs"],
])("an ellipsoid of radii %j is a %s", (radii, kind) => {
  const ellipsoid = makeEllipsoid({ origin: [1, 2, 3], radii });
  expectSolid(ellipsoid, { volume: (4 / 3) * PI * radii[0] * radii[1] * radii[2] });
  expect(surfaceKinds(ellipsoid)).toEqual([kind]);
});

test.each([5, 2, 1])("a torus of major radius %d and minor radius 2", (major) => {
  // Pappus on the part of the disc that lies clear of the axis.
  const angle = Math.acos(Math.max(-1, -major / 2));
  const area = 4 * (angle - Math.sin(angle) * Math.cos(angle));
  const volume = 2 * PI * (major * area + (2 / 3) * (2 * Math.sin(angle)) ** 3);
  expectSolid(makeTorus({ ...tilted, majorRadius: major, minorRadius: 2 }), { volume });
});

test.each([0, -1, 1e-7, Number.NaN, Infinity])("a size of %d is refused by name", (size) => {
  expect(() => makeBox({ size: [1, size, 1] })).toThrow(refusal("bad-size", /size\[1\]/));
  expect(() => makeCone({ radius: size, height: 1 })).toThrow(refusal("bad-size", /radius/));
});

describe("a polyhedron", () => {
  const outline = [
    [0, 0],
    [2, 0],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ];
  const points = [0, 3].flatMap((z) => outline.map(([x, y]) => [x, y, z]));
  const walls = outline.map((_, i) => [i, (i + 1) % 6, 6 + ((i + 1) % 6), 6 + i]);
  const faces = [[5, 4, 3, 2, 1, 0], [8, 9, 10, 11, 6, 7], ...walls];

  test("may have concave faces", () => expectSolid(makePolyhedron({ points, faces }), { volume: 9, area: 30 }));

  test("is turned right side out", () =>
    expectSolid(makePolyhedron({ points, faces: faces.map((face) => face.toReversed()) }), { volume: 9 }));

  test("may repeat its points for each face", () => {
    let next = 0;
    const soup = {
      points: faces.flat().map((index) => points[index]),
      faces: faces.map((face) => face.map(() => next++)),
    };
    expectSolid(makePolyhedron(soup), { volume: 9 });
  });

  test("may hold a cavity", () => {
    const inner = points.map(([x, y, z]) => [0.2 + x / 4, 0.2 + y / 4, 1 + z / 4]);
    const cavity = faces.map((face) => face.map((index) => index + 12).reverse());
    expectSolid(makePolyhedron({ points: [...points, ...inner], faces: [...faces, ...cavity] }), {
      volume: 9 - 9 / 64,
    });
  });

  test("may come with coordinates rounded to six decimals", () => {
    const turned = points.map(([x, y, z]) => [x * Math.cos(1) - z * Math.sin(1), y, x * Math.sin(1) + z * Math.cos(1)]);
    const rounded = turned.map(([x, y, z]) =>
      [x * Math.cos(2) - y * Math.sin(2), x * Math.sin(2) + y * Math.cos(2), z].map((it) => Number(it.toFixed(6))),
    );
    const body = makePolyhedron({ points: rounded, faces });
    expect(massProperties(body).volume).toBeCloseTo(9, 4);
  });

  test("is refused when open, warped, inconsistent or crossing itself", () => {
    const moved = (index, point) => ({ points: points.with(index, point), faces });
    expect(() => makePolyhedron({ points, faces: faces.slice(0, -1) })).toThrow(refusal("open-polyhedron", /Face 0/));
    expect(() => makePolyhedron(moved(9, [1, 1, 3.1]))).toThrow(refusal("not-flat", /Face 1/));
    expect(() => makePolyhedron({ points, faces: faces.with(3, faces[3].toReversed()) })).toThrow(
      refusal("bad-face", /face 3/i),
    );
    expect(() => makePolyhedron({ points, faces: faces.with(2, [0, 1, 12]) })).toThrow(refusal("bad-face", /point 12/));
    const twice = {
      points: [...points, ...points.map(([x, y, z]) => [x + 0.3, y + 0.4, z + 1])],
      faces: [...faces, ...faces.map((face) => face.map((index) => index + 12))],
    };
    expect(() => makePolyhedron(twice)).toThrow(refusal("self-intersection", /face\/\d/));
  });
});
