import { curveDerivatives, curvePoint, segmentLength, wholeCurve } from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import { extrudedSurface, nearestOnSurface, type Surface, surfacePoint } from "@knotwork/surfaces";
import { expect, test } from "vitest";
import { intersectSurfacesSmoothly } from "../index.ts";
import { inPoses, type Pose, TOLERANCE } from "../testing/poses.ts";

const O: Vec3 = [0, 0, 0];
const X: Vec3 = [1, 0, 0];

/** Checks the promised accuracy at many more places than the fit looks at. */
function smooth(pose: Pose, a: Surface, b: Surface, accuracy: number) {
  const { curves } = intersectSurfacesSmoothly(a, b, { region: pose.region(5), tolerance: TOLERANCE, accuracy });
  for (const { curve, onA, onB } of curves) {
    const knots = [...new Set([...curve.knots, ...onA.knots, ...onB.knots])].sort((p, q) => p - q);
    let worst = 0;
    for (let i = 0; i <= 8 * (knots.length - 1); i++) {
      const span = Math.min(i >> 3, knots.length - 2);
      const t = knots[span] + (i / 8 - span) * (knots[span + 1] - knots[span]);
      const point = curvePoint(curve, t);
      for (const [surface, flat] of [
        [a, onA],
        [b, onB],
      ] as const) {
        const [u, v] = curvePoint(flat, t);
        worst = Math.max(
          worst,
          nearestOnSurface(surface, point).distance,
          distance(surfacePoint(surface, u, v), point),
        );
      }
    }
    expect(worst).toBeLessThan(accuracy);
  }
  return curves;
}

const SCENES: [string, (pose: Pose) => [Surface, Surface], pieces: number][] = [
  ["an ellipse round a cylinder", (p) => [p.plane(O, [1, 0, 1]), p.cylinder(O, 1)], 1],
  ["a hyperbola", (p) => [p.plane(X, X), p.cone(O, 0.6)], 1],
  ["Villarceau's circles", (p) => [p.plane(O, [1, 0, Math.sqrt(8)]), p.torus(O, 3, 1)], 2],
  ["rulings from an apex", (p) => [p.plane(O, X), p.cone(O, 0.6)], 2],
  ["a circle through both poles", (p) => [p.plane(O, X), { ...p.sphere(O, 1), frame: p.frame(O, [0, 0, 1]) }], 2],
  [
    "a circle that just misses the poles",
    (p) => [p.plane([0.01, 0, 0], X), { ...p.sphere(O, 1), frame: p.frame(O, [0, 0, 1]) }],
    1,
  ],
  [
    "a section with a corner",
    (p) => [p.plane(O, [0.2, 0.1, 1]), extrudedSurface(p.spline(1, [O, X, [1, 1, 0]]), p.direction([0, 0, 1]))],
    2,
  ],
  ["a pipe through a wider one", (p) => [p.cylinder(O, 2), p.cylinder(O, 1, X)], 2],
  ["a drill through a torus", (p) => [p.torus(O, 3, 1), p.cylinder([3.2, 0, 0], 0.5)], 2],
];

test.each(SCENES)("%s is fitted to each accuracy", (_, scene, pieces) => {
  inPoses((pose) => {
    expect(smooth(pose, ...scene(pose), pose.pick([1e-3, 1e-5, 1e-7]) * Math.max(pose.unit, 0.1))).toHaveLength(pieces);
  }, 10);
});

test("a loop takes few control points, and closes as smoothly as it runs", () => {
  inPoses((pose) => {
    const [{ curve }] = smooth(pose, pose.cylinder(O, 2), pose.cylinder(O, 1, X), 1e-4 * pose.unit);
    expect(curve.closed).toBe(true);
    expect(curve.controls.length / 4).toBeLessThan(40);
    const whole = wholeCurve(curve);
    expect(whole.to / segmentLength(whole)).toBeCloseTo(1, 4);
    const [start, end] = [0, whole.to * (1 - 1e-12)].map((t) => curveDerivatives(curve, t, 2));
    expect(distance(start[1], end[1])).toBeLessThan(1e-6);
    expect(distance(start[2], end[2]) * pose.unit).toBeLessThan(1e-6);
  }, 10);
});

test("a straight branch takes two control points", () => {
  inPoses((pose) => {
    const [{ curve, onA, onB }] = smooth(pose, pose.plane(O), pose.plane(O, X), 1e-6);
    expect([curve, onA, onB].map(({ controls }) => controls.length / 4)).toEqual([2, 2, 2]);
  }, 10);
});
