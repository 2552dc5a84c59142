import { curvePoint, nearestOnCurve, segmentLength } from "@knotwork/curves";
import { bracketedRoot, dot, frameOf, normalize, sub } from "@knotwork/math";
import {
  cone,
  cylinder,
  domainBox,
  nearestOnSurface,
  nurbsSurface,
  plane,
  sphere,
  surfaceNormal,
  surfacePoint,
  torus,
} from "@knotwork/surfaces";
import fc from "fast-check";
import { expect, test } from "vitest";
import { silhouetteCurves } from "./silhouette.ts";

const XY = frameOf([0, 0, 0], [0, 0, 1]);
const whole = (surface) => ({ surface, box: domainBox(surface) });
const band = (surface) => ({ surface, box: { uFrom: -Math.PI, uTo: Math.PI, vFrom: 0, vTo: 7 } });
const summary = (patch, view) =>
  silhouetteCurves(patch, view)
    .map((segment) => [segment.curve.kind, segmentLength(segment)])
    .sort((a, b) => a[1] - b[1]);
const circles = (...radii) => radii.map((radius) => ["circle", expect.closeTo(2 * Math.PI * radius, 6)]);
const lines = (...lengths) => lengths.map((length) => ["line", expect.closeTo(length, 6)]);

/** The curves graze, and hold every grazing point that a scan of the patch finds. */
function expectTrueSilhouette({ surface, box }, view) {
  const curves = silhouetteCurves({ surface, box }, view);
  const facing = (point, normal) => dot(normal, normalize(view.direction ?? sub(point, view.eye)));
  for (const { curve, from, to } of curves) {
    for (let i = 0; i <= 30; i++) {
      const foot = nearestOnSurface(surface, curvePoint(curve, from + ((to - from) * i) / 30));
      expect(Math.max(foot.distance, Math.abs(facing(foot.point, foot.normal)))).toBeLessThan(2e-7);
    }
  }
  const [uAt, vAt] = [
    (i) => box.uFrom + ((box.uTo - box.uFrom) * i) / 24,
    (j) => box.vFrom + ((box.vTo - box.vFrom) * j) / 24,
  ];
  for (let i = 0.41; i < 24; i++) {
    const at = (j) => facing(surfacePoint(surface, uAt(i), vAt(j)), surfaceNormal(surface, uAt(i), vAt(j)));
    for (let j = 0; j < 24; j++) {
      if (at(j) * at(j + 1) >= 0) continue;
      const point = surfacePoint(surface, uAt(i), vAt(bracketedRoot(at, j, j + 1, at(j), at(j + 1))));
      expect(Math.min(...curves.map((segment) => nearestOnCurve(segment, point).distance))).toBeLessThan(1e-6);
    }
  }
  return curves;
}

test("a sphere's silhouette is one circle, along its seams and through its poles too", () => {
  for (const frame of [XY, frameOf([300, -200, 70], [0, 0, 1])]) {
    for (const direction of [
      [0, 0, 1],
      [1, 0, 0],
      [1, 1, 0],
      [1, 2, 0],
      [0, 1, 1],
      [1, 2, 3],
      [1, 2, 1e-4],
    ]) {
      expect(summary(whole(sphere(frame, 3)), { direction })).toEqual(circles(3));
    }
  }
  expect(summary(whole(sphere(XY, 3)), { eye: [3, 0, 4] })).toEqual(circles(2.4));
  expect(summary(whole(sphere(XY, 3)), { eye: [1, 0, 1] })).toEqual([]);
});

test("cylinders and cones show two lines or none, and a plane none", () => {
  for (const direction of [
    [1, 0, 0],
    [1, 2, 0.3],
  ]) {
    expect(summary(band(cylinder(XY, 2)), { direction })).toEqual(lines(7, 7));
    expect(summary(band(cone(XY, 0.4)), { direction })).toEqual(lines(7, 7));
    expect(summary(band(plane(XY)), { direction })).toEqual([]);
  }
  const tilted = frameOf([1, 2, 3], [1, 1, 2]);
  for (const surface of [cylinder(tilted, 2), cone(tilted, 0.4)])
    expect(summary(band(surface), { direction: tilted.z })).toEqual([]);
});

test("a torus shows circles from above and from the side, and two loops aslant", () => {
  const ring = whole(torus(XY, 5, 2));
  expect(summary(ring, { direction: [0, 0, 1] })).toEqual(circles(3, 7));
  for (const direction of [
    [1, 0, 0],
    [1, 2, 0],
  ])
    expect(summary(ring, { direction })).toEqual(circles(2, 2, 5, 5));
  for (const direction of [
    [1, 2, 3],
    [1, 2, 0.01],
  ]) {
    expect(expectTrueSilhouette(ring, { direction }).map(({ curve }) => curve.closed)).toEqual([true, true]);
  }
});

test("branches that cross inside a span are followed up to the crossing", () => {
  const patch = { surface: torus(XY, 5, 2), box: { uFrom: 0.2, uTo: 2.9, vFrom: 0.3, vTo: 2.4 } };
  const total = expectTrueSilhouette(patch, { direction: [1, 0.3, 0] }).reduce(
    (sum, segment) => sum + segmentLength(segment),
    0,
  );
  expect(total).toBeCloseTo(5 * 2.7 + 2 * 2.1, 4);
});

test("silhouettes of random hills are true and complete", () => {
  const heights = fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 25, maxLength: 25 });
  const views = fc.constantFrom({ direction: [1, 0.3, 0.1] }, { direction: [1, -2, 0.5] }, { eye: [-30, 11, 9] });
  const knots = [0, 0, 0, 0, 0.4, 1, 1, 1, 1];
  const law = (zs, view) => {
    const points = [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => [10 * i, 10 * j, zs[5 * i + j]]));
    expectTrueSilhouette(whole(nurbsSurface({ degreeU: 3, degreeV: 3, knotsU: knots, knotsV: knots, points })), view);
  };
  fc.assert(fc.property(heights, views, law), { seed: 1, numRuns: Number(process.env.RUNS ?? 10), endOnFailure: true });
});
