import { circle, lineSegment, wholeCurve } from "@knotwork/curves";
import { frameOf, scale, scaling, TAU } from "@knotwork/math";
import { cone, cylinder, extrudedSurface, nurbsSurface, plane, sphere, torus } from "@knotwork/surfaces";
import {
  makeEdge,
  makeVertex,
  massProperties,
  sheetFromPatches,
  transformBody,
  wireFromSegments,
} from "@knotwork/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { meshBody, sampleSegment } from "./index.ts";
import { drawn, hole, polygon, rim, ring, sheet, WORLD } from "./testing/faces.ts";
import { inspect } from "./testing/inspect.ts";

const { PI, sin, cos, sqrt } = Math;
const TOLERANCE = 0.05;

function expectSound(body, area = massProperties(body).area, tolerance = TOLERANCE) {
  const found = inspect(body, meshBody(body, { tolerance }));
  expect(found).toMatchObject({ openSides: 0, foldedArea: 0 });
  expect(found.chordError).toBeLessThan(tolerance * 1.001);
  expect(found.turn).toBeLessThan(15.01);
  expect(Math.abs(found.area / area - 1)).toBeLessThan(0.025);
  return found;
}

describe("planes", () => {
  const flat = plane(WORLD);
  const square = () => polygon([-10, -10, 0], [10, -10, 0], [10, 10, 0], [-10, 10, 0]);

  test("a square is two triangles", () => {
    expect(expectSound(sheet(flat, square()), 400).triangles).toBe(2);
  });

  test("a hole may touch the sides with no vertex there", () => {
    expectSound(sheet(flat, square(), hole(rim([5, 5, 0], 5))), 400 - 25 * PI);
  });

  test("a slit stays in the mesh", () => {
    const [there] = polygon([-3, 1, 0], [4, 2, 0]);
    expect(expectSound(sheet(flat, square(), [there, ...hole([there])]), 400).triangles).toBe(6);
  });

  test.each([1e-2, 1e-5])("a wall of %d mm is far thinner than the chord error", (wall) => {
    const body = sheet(flat, rim([0, 0, 0], 10), hole(rim([0, 0, 0], 10 - wall, [0, 0, 1], [3, 1, 0])));
    expectSound(body, PI * wall * (20 - wall));
  });

  test("a pinhole between a chord and its arc is kept", () => {
    expectSound(sheet(flat, rim([0, 0, 0], 10), hole(rim([9.98 * cos(0.1), 9.98 * sin(0.1), 0], 0.005))), 100 * PI);
  });

  test("circles that touch inside leave two cusps, at any angle", () => {
    const law = fc.property(
      fc.double({ min: 0, max: TAU, noNaN: true }),
      fc.constantFrom(3, 9, 9.99),
      (angle, radius) => {
        const center = scale([cos(angle), sin(angle), 0], 10 - radius);
        expectSound(sheet(flat, rim([0, 0, 0], 10), hole(rim(center, radius))), PI * (100 - radius * radius));
      },
    );
    fc.assert(law, { seed: 1, numRuns: 30 });
  });

  test("a boundary that truly crosses itself still gives a closed mesh", () => {
    const body = sheet(flat, square(), hole(rim([9, 0, 0], 2)));
    expect(inspect(body, meshBody(body)).openSides).toBe(0);
  });
});

describe("cylinders and cones", () => {
  const wall = cylinder(WORLD, 10);

  test("a wall needs no points but those of its rims", () => {
    const body = sheet(wall, rim([0, 0, 0], 10), hole(rim([0, 0, 50], 10, [0, 0, 1], [3, 1, 0])));
    expect(expectSound(body, 1000 * PI).triangles).toBe(64);
  });

  test("a hole may lie anywhere round a wall", () => {
    for (const at of [0, 1, PI]) {
      const window = drawn(wall, (t) => [at + 0.8 * cos(t), 20 + 10 * sin(t)]);
      expectSound(sheet(wall, rim([0, 0, 0], 10), hole(rim([0, 0, 50], 10)), hole(window)), 920 * PI);
    }
  });

  const funnel = cone(WORLD, PI / 4);

  test("an apex inside a face is one fan", () => {
    expect(expectSound(sheet(funnel, hole(rim([0, 0, 10], 10))), 100 * PI * sqrt(2)).triangles).toBe(32);
    expectSound(sheet(funnel, hole(drawn(funnel, (t) => [t, 10 + 8 * sin(t)]))));
  });

  test.each([0.3, PI, TAU - 0.01, TAU])("a sector of %d radians ends at the apex", (sweep) => {
    const [apex, start] = [makeVertex([0, 0, 0]), makeVertex([10, 0, 10])];
    const end = sweep === TAU ? start : makeVertex([10 * cos(sweep), 10 * sin(sweep), 10]);
    const [first, last] = [start, end].map((vertex) => makeEdge(lineSegment(apex.point, vertex.point), apex, vertex));
    const arc = makeEdge({ curve: circle(frameOf([0, 0, 10], [0, 0, 1]), 10), from: 0, to: sweep }, start, end);
    const loop = [
      { edge: sweep === TAU ? first : last, forward: true },
      { edge: arc, forward: false },
      { edge: first, forward: false },
    ];
    expectSound(sheet(funnel, loop), 50 * sweep * sqrt(2));
  });
});

describe("spheres", () => {
  const ball = sphere(WORLD, 10);
  const cap = (tilt, halfAngle, turn = 0.4) => {
    const axis = [sin(tilt) * cos(turn), sin(tilt) * sin(turn), cos(tilt)];
    return rim(scale(axis, 10 * cos(halfAngle)), 10 * sin(halfAngle), axis, [1, 2, 3]);
  };

  test("a sphere has no loops", () => {
    expect(expectSound(sheet(ball), 400 * PI).volume).toBeCloseTo((4000 * PI) / 3, -2.1);
  });

  test.each([0, 1e-9, 1e-7, -3e-7, 1e-5, -1e-5, 1e-3, -0.02, 0.3])("a rim passes %d radians from a pole", (miss) => {
    for (const halfAngle of [0.2, 1, PI / 2]) {
      const area = 200 * PI * (1 - cos(halfAngle));
      expectSound(sheet(ball, cap(halfAngle + miss, halfAngle)), area);
      expectSound(sheet(ball, hole(cap(halfAngle + miss, halfAngle))), 400 * PI - area);
    }
  });

  test("two holes may touch at a pole", () => {
    expectSound(sheet(ball, hole(cap(0.5, 0.5, 0)), hole(cap(0.3, 0.3, PI))), 200 * PI * (cos(0.5) + cos(0.3)));
  });

  test("a band far thinner than the chord error may lie at a slant", () => {
    expectSound(sheet(ball, cap(0.7, 1.00001), hole(cap(0.7, 1))), 200 * PI * (cos(1) - cos(1.00001)));
  });

  test.each([0, 1e-4, 0.5])("stretched to NURBS, with a rim %d radians from a pole", (miss) => {
    expectSound(transformBody(sheet(ball, hole(cap(1 + miss, 1))), scaling([0, 0, 0], [2, 1, 0.5])));
  });
});

describe("tori", () => {
  const tyre = torus(WORLD, 10, 4);

  test.each([
    ["ring", 10, 4],
    ["horn", 5, 5],
    ["apple", 3, 5],
    ["lemon", -3, 5],
  ])("a whole %s", (_, major, minor) => {
    const end = major > minor ? PI : Math.acos(-major / minor);
    expectSound(sheet(torus(WORLD, major, minor)), 2 * TAU * minor * (major * end + minor * sin(end)));
  });

  test("a pinhole, and the pinhole's own face", () => {
    const loop = drawn(tyre, (t) => [PI + 0.001 * cos(t), PI + 0.001 * sin(t)], 16);
    expectSound(sheet(tyre, hole(loop)), 160 * PI * PI);
    expectSound(sheet(tyre, loop), 24e-6 * PI);
  });

  test.each([
    [1, 0],
    [0, 1],
    [1, 1],
    [2, -1],
  ])("a band winds %d times round the axis and %d round the tube", (turnsU, turnsV) => {
    const side = (shift) => drawn(tyre, (t) => [turnsU * t - shift * turnsV, turnsV * t + shift * turnsU]);
    expectSound(sheet(tyre, side(0), hole(side(0.6))));
    expectSound(sheet(tyre, hole(side(0)), side(0.6)));
  });
});

describe("free forms", () => {
  const patch = (surface, vTo = 1) =>
    sheetFromPatches([{ surface, box: { uFrom: 0, uTo: 1, vFrom: 0, vTo } }], "patch");
  const cubic = (pointAt) => {
    const knots = [0, 0, 0, 0, 1, 1, 1, 1];
    const points = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => pointAt(i, j)));
    return nurbsSurface({ degreeU: 3, degreeV: 3, knotsU: knots, knotsV: knots, points });
  };

  test.each([
    ["twisted", (i, j) => [10 * i, 10 * j, 2 * (i - 1.5) * (j - 1.5)]],
    ["wavy", (i, j) => [10 * i, 10 * j, [0, 8, -8, 0][i] + [0, -5, 5, 0][j]]],
    ["three-sided, with its pole in u", (i, j) => [10 * i, 3 * i * j, i * i * (j % 3 ? 1 : 0)]],
  ])("a %s patch", (_, pointAt) => {
    expectSound(patch(cubic(pointAt)));
  });

  test("an extruded oval", () => {
    const oval = (z) =>
      drawn(plane(frameOf([0, 0, z], [0, 0, 1])), (t) => [20 * cos(t), 5 * sin(t) + 3 * cos(2 * t)], 12);
    const [{ edge }] = oval(0);
    expectSound(sheet(extrudedSurface(edge, [0, 0, 1]), ring(edge), hole(oval(30))));
  });
});

describe("options and lines", () => {
  const round = wholeCurve(circle(WORLD, 10));

  test("the error falls with the tolerance", () => {
    for (const tolerance of [1, 0.01]) expectSound(sheet(sphere(WORLD, 10)), 400 * PI, tolerance);
  });

  test("a wire is named lines, and a ring repeats its first point", () => {
    const { edges, edgePoints, triangles } = meshBody(wireFromSegments([round], "loop"), { tolerance: 1 });
    expect([edges.length, edges[0].count, triangles.length]).toEqual([1, 25, 0]);
    expect(edgePoints.slice(0, 3)).toEqual(edgePoints.slice(-3));
    expect(sampleSegment(round, 1, PI / 4)).toHaveLength(27);
  });

  test("a mesh doesn't depend on what was meshed before", () => {
    const make = () => sheet(plane(WORLD), rim([0, 0, 0], 10), hole(rim([0, 0, 0], 9.999, [0, 0, 1], [3, 1, 0])));
    const used = make();
    meshBody(used, { tolerance: 0.5 });
    expect(meshBody(used)).toEqual(meshBody(make()));
  });

  test("a hopeless tolerance is refused", () => {
    expect(() => meshBody(sheet(sphere(WORLD, 10)), { tolerance: 1e-7 })).toThrow("Raise the tolerance");
    expect(() => meshBody(sheet(sphere(WORLD, 10)), { tolerance: 0 })).toThrow("greater than 0");
  });
});
