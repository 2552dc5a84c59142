import { bezier, interpolate, segmentBox, wholeCurve } from "@knotwork/curves";
import { addScaled, distance, type Vec3 } from "@knotwork/math";
import { describe, expect, test } from "vitest";
import {
  cone,
  cutterOffset,
  cutterPosition,
  cylinder,
  domainBox,
  extrudedPatch,
  findSelfIntersection,
  nearestOnSurface,
  nurbsSurface,
  offsetPatch,
  plane,
  radialOffset,
  sphere,
  surfaceDomain,
  surfaceNormal,
  surfacePoint,
  torus,
  wholePatch,
} from "../index.ts";
import { DOME, ellipsoid, everyKind, expectNear, finiteBox, grid, refusal, seeded, WORLD } from "../testing/samples.ts";

const { sheet, ...smoothKinds } = everyKind(seeded(31));

describe.each(Object.entries({ ...smoothKinds, dome: DOME }))("%s", (name, surface) => {
  const whole = finiteBox(surface);
  const margin = (whole.vTo - whole.vFrom) / 5;
  const box = { ...whole, vFrom: whole.vFrom + margin, vTo: whole.vTo - margin };

  test.each([0.1, -0.1])("offset by %d keeps its kind, its corners and its distance", (rise) => {
    const random = seeded(32);
    const result = offsetPatch({ surface, box, flipped: true }, -rise);
    expect([result.surface.kind, result.flipped]).toEqual([surface.kind, true]);
    const moved = (u, v) => addScaled(surfacePoint(surface, u, v), surfaceNormal(surface, u, v), rise);
    expectNear(surfacePoint(result.surface, result.box.uTo, result.box.vFrom), moved(box.uTo, box.vFrom), 1e-11);
    for (let i = 0; i < 200; i++) {
      const [u, v] = random.inside(box);
      const foot = nearestOnSurface(result.surface, moved(u, v));
      expect(foot.distance, name).toBeLessThan(1e-6);
      expectNear(foot.normal, surfaceNormal(surface, u, v), 1e-3);
    }
  });
});

test.each([1e-2, 1e-4, 1e-6])("an ellipsoid's offset is closed, has poles and is within %d", (tolerance) => {
  const random = seeded(33);
  const surface = ellipsoid([10, 12, 15], [5, 6, 7]);
  const result = offsetPatch(wholePatch(surface), -2, tolerance).surface;
  expectNear(surfaceDomain(result).v.poleTo, [5, 6, 20], 1e-12);
  expect(result.closedU).toBe(true);
  for (let i = 0; i < 500; i++) {
    const foot = nearestOnSurface(surface, surfacePoint(result, ...random.inside(domainBox(result))));
    expect(Math.abs(foot.distance - 2)).toBeLessThan(tolerance);
  }
});

test.each([
  ["a sphere past its centre", wholePatch(sphere(WORLD, 2)), -5],
  ["a NURBS sphere past its centre", wholePatch(ellipsoid([2, 2, 2])), -5],
  ["an ellipsoid past its tightest bend", wholePatch(ellipsoid([10, 12, 15])), -6.67],
  ["a torus into its hole", wholePatch(torus(WORLD, 5, 2)), 4],
  ["a cone's tip inwards", { surface: cone(WORLD, 0.5), box: { uFrom: 0, uTo: 1, vFrom: 0, vTo: 9 } }, -0.1],
])("offsetting %s is refused", (_, patch, rise) => {
  expect(() => offsetPatch(patch, rise)).toThrow(refusal("self-intersection"));
});

test("an offset just short of the tightest bend is made", () => {
  const { surface } = offsetPatch(wholePatch(ellipsoid([10, 12, 15])), -6.6, 1e-4);
  expect(nearestOnSurface(surface, [0, 0, 8.4]).distance).toBeLessThan(1e-9);
});

test("walls that would meet across a neck are refused, though every bend is wide enough", () => {
  const half = [
    [-4, 20],
    [-1, 12],
    [-5, 4],
    [-7, -3],
    [-4, -9],
  ];
  const points = [...half, ...half.toReversed().map(([x, y]) => [-x, y])].map(([x, y]): Vec3 => [x, y, 0]);
  const curve = interpolate(points);
  const neck = -segmentBox({ curve, from: 0, to: 0.3 }).max[0];
  const patch = extrudedPatch(wholeCurve(curve), [0, 0, 5]);
  expect(offsetPatch(patch, 1e-3 - neck).surface.kind).toBe("nurbs");
  expect(() => offsetPatch(patch, -1e-3 - neck)).toThrow(/smaller part/);
});

test("a crease is refused", () => {
  const points = grid(3, 2, (i, j): Vec3 => [i, j, i % 2]);
  const roof = nurbsSurface({ degreeU: 1, degreeV: 1, knotsU: [0, 0, 1, 2, 2], knotsV: [0, 0, 1, 1], points });
  expect(() => offsetPatch(wholePatch(roof), 0.1)).toThrow(refusal("creased-surface"));
  expect(findSelfIntersection(roof, domainBox(roof))).toBeUndefined();
});

test("a radial offset of a plane is a conchoid", () => {
  const patch = { surface: plane(WORLD), box: { uFrom: -5, uTo: 9, vFrom: -3, vTo: 4 } };
  const { surface, box } = radialOffset(patch, [0, 0, -6], 2);
  const random = seeded(34);
  for (let i = 0; i < 200; i++) {
    const point = surfacePoint(surface, ...random.inside(box));
    expect(Math.abs((distance(point, [0, 0, -6]) * point[2]) / (point[2] + 6) - 2)).toBeLessThan(2e-6);
  }
  expect(() => radialOffset(patch, [0, 0, -6], -6)).toThrow(refusal("self-intersection"));
});

test("cutter positions are those of Hsu's Eq. 4.26 and 4.27", () => {
  const at = (cornerRadius) =>
    cutterPosition([0, 0, 0], [1 / 3, 2 / 3, 2 / 3], { axis: [0, 0, 1], radius: 5, cornerRadius });
  expectNear(at(5), [1.66666666666667, 3.33333333333333, 3.33333333333333], 1e-13);
  expectNear(at(0), [2.23606797749979, 4.47213595499958, 0], 1e-13);
  expectNear(at(2), [2.00830745316654, 4.01661490633308, 1.33333333333333], 1e-13);
});

describe("a toroidal cutter", () => {
  const cutter = { axis: [0, 0, 1], radius: 5, cornerRadius: 2 };

  test("traces a torus over a sphere", () => {
    const { surface, box } = cutterOffset(
      { surface: sphere(WORLD, 9), box: { uFrom: 0, uTo: 4, vFrom: 0, vTo: 1 } },
      cutter,
    );
    const random = seeded(35);
    for (let i = 0; i < 200; i++) {
      expect(nearestOnSurface(torus(WORLD, 3, 11), surfacePoint(surface, ...random.inside(box))).distance).toBeLessThan(
        1e-6,
      );
    }
  });

  test("is refused on a summit and in a narrow bore", () => {
    expect(() => cutterOffset(wholePatch(DOME), cutter)).toThrow(refusal("degenerate-surface"));
    const bore = { surface: cylinder(WORLD, 4), box: { uFrom: 0, uTo: 2, vFrom: 0, vTo: 1 }, flipped: true };
    expect(() => cutterOffset(bore, cutter)).toThrow(refusal("self-intersection"));
  });
});

describe("findSelfIntersection", () => {
  test.each(Object.entries({ ...smoothKinds, sheet }))("finds none on the %s", (_, surface) => {
    expect(findSelfIntersection(surface, finiteBox(surface))).toBeUndefined();
  });

  const wall = (points) => extrudedPatch(wholeCurve(bezier(points)), [0, 0.3, 5]);

  test("finds where a loop crosses", () => {
    const { surface, box } = wall([
      [-5, 0, 0],
      [20, 10, 0],
      [-20, 10, 0],
      [5, 0, 0],
    ]);
    const { kind, point } = findSelfIntersection(surface, box);
    expect(kind).toBe("crossing");
    expect(point[0]).toBeCloseTo(0, 6);
  });

  test.each([5, 5.5])("finds the fold of a cusp", (reach) => {
    const { surface, box } = wall([
      [-5, 0, 0],
      [5, 10, 0],
      [-5, 10, 0],
      [5, 0, 0],
    ]);
    expect(findSelfIntersection(surface, { ...box, uTo: reach / 5.5 }).kind).toBe("fold");
  });
});
