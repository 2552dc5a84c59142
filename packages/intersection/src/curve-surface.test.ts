import { curvePoint, type Segment, segmentLength, segmentToNurbs, wholeCurve } from "@knotwork/curves";
import { addScaled, cross, distance, dot, normalize, sub, type Vec3 } from "@knotwork/math";
import { extrudedSurface, nearestOnSurface, revolvedSurface, type Surface, surfaceToNurbs } from "@knotwork/surfaces";
import { describe, expect, test } from "vitest";
import { intersectCurveSurface } from "./index.ts";
import { CLEAR, inPoses, type Pose, SLIGHT, TOLERANCE } from "./testing/poses.ts";

const O: Vec3 = [0, 0, 0];
const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
const asNurbs = (segment: Segment) => wholeCurve(segmentToNurbs(segment));

function meet(pose: Pose, plain: Segment, surface: Surface) {
  const segment = pose.pick([plain, plain, asNurbs(plain)]);
  const { points, overlaps } = intersectCurveSurface(segment, surface, TOLERANCE);
  for (const [i, { point, t }] of points.entries()) {
    expect(t >= (points[i - 1]?.t ?? segment.from) && t <= segment.to).toBe(true);
    expect(distance(point, curvePoint(segment.curve, t))).toBeLessThan(1e-10);
    expect(nearestOnSurface(surface, point).distance).toBeLessThan(TOLERANCE);
  }
  const shared = overlaps.reduce((sum, overlap) => sum + segmentLength({ ...segment, ...overlap }), 0);
  return { points, shared: shared / pose.unit };
}

const ball = (pose: Pose) =>
  surfaceToNurbs(pose.sphere(O, 1), { uFrom: -Math.PI, uTo: Math.PI, vFrom: -Math.PI / 2, vTo: Math.PI / 2 });
const arch = (pose: Pose) => pose.bezier([0, -2, 0], [2, 0, 0], [0, 2, 0]);

/** Each has the point (1, 0, 0) outermost, with the normal given. */
const SURFACES: [string, (pose: Pose) => Surface, Vec3][] = [
  ["a cylinder", (p) => p.cylinder(O, 1), X],
  ["a sphere", (p) => p.sphere(O, 1), X],
  ["a cone", (p) => p.cone([0, 0, -1], Math.PI / 4), normalize([1, 0, -1])],
  ["a torus", (p) => p.torus(O, 0.7, 0.3), X],
  ["an apple", (p) => p.torus(O, 0.3, 0.7), X],
  ["an extrusion", (p) => extrudedSurface(arch(p), p.direction(Z)), X],
  ["a revolution", (p) => revolvedSurface(arch(p), p.point(O), p.direction(Y)), X],
  ["a NURBS sphere", ball, X],
];

describe.each(SURFACES)("%s", (_, make, normal) => {
  test("is touched once within the tolerance, and not beyond it", () => {
    inPoses((pose) => {
      const surface = make(pose);
      const heading = normalize(addScaled(Y, cross(normal, Y), pose.pick([0, 0.7, -2])));
      const grazing = (depth: number) => {
        const at = addScaled(X, normal, -depth);
        const center = addScaled(at, normal, 0.8);
        const axis = cross(heading, normal);
        return pose.pick([
          pose.line(at, heading, -1, 2),
          pose.ring(center, 0.8, axis),
          pose.ellipse(center, 2, 0.8, axis, heading),
        ]);
      };
      const touching = meet(pose, grazing(pose.nudge(SLIGHT)), surface);
      expect(touching.points.map(({ tangent }) => tangent)).toEqual([true]);
      expect(distance(touching.points[0].point, pose.point(X))).toBeLessThan(1.1e-7);
      expect(meet(pose, grazing(-pose.nudge(CLEAR)), surface)).toEqual({ points: [], shared: 0 });
      const crossing = meet(pose, grazing(pose.nudge(CLEAR)), surface);
      expect(crossing.points.map(({ tangent }) => tangent)).toEqual([false, false]);
    });
  });

  test("is crossed wherever fine samples change sides", () => {
    inPoses((pose) => {
      const surface = make(pose);
      const segment = pose.pick([
        pose.line(pose.vector(0.7), pose.vector(), -3, pose.pick([1, 100])),
        pose.ring(pose.vector(), pose.between(0.2, 2), pose.pick([Z, pose.vector()])),
        pose.arc(pose.vector(), 1, pose.between(-9, -6), -3),
        pose.spline(
          3,
          Array.from({ length: 7 }, () => pose.vector(2)),
        ),
      ]);
      const { points } = intersectCurveSurface(segment, surface, TOLERANCE);
      const step = (segment.to - segment.from) / 300;
      const samples = Array.from({ length: 301 }, (_sample, i) => {
        const point = curvePoint(segment.curve, segment.from + i * step);
        const foot = nearestOnSurface(surface, point);
        const side = dot(sub(point, foot.point), foot.normal);
        return { t: segment.from + i * step, side: Math.abs(side) > (1 - 1e-9) * foot.distance ? side : 0, foot };
      });
      for (let i = 1; i < samples.length; i++) {
        const [a, b] = [samples[i - 1], samples[i]];
        if (a.side * b.side >= 0 || dot(a.foot.normal, b.foot.normal) < 0.9) continue;
        expect(points.filter(({ t }) => t >= a.t && t <= b.t).length).toBeGreaterThan(0);
      }
      for (const { point } of points) expect(nearestOnSurface(surface, point).distance).toBeLessThan(1e-9);
    });
  });

  test("is met once by a curve that ends on it", () => {
    inPoses((pose) => {
      const end = addScaled(X, normal, pose.nudge(SLIGHT));
      const { points } = meet(
        pose,
        pose.segment(end, addScaled(addScaled(X, normal, 1), pose.vector(), 0.4)),
        make(pose),
      );
      expect(points.map(({ tangent }) => tangent)).toEqual([false]);
      const tangential = meet(pose, pose.segment(X, [1, 1, 0]), make(pose));
      expect(tangential.points.map(({ tangent }) => tangent)).toEqual([true]);
      expect(distance(tangential.points[0].point, pose.point(X))).toBeLessThan(1e-8);
    }, 15);
  });
});

test("curves that lie in a surface overlap it whole, and 1e-6 mm off they miss it", () => {
  inPoses((pose) => {
    const cases: [Segment, (grown: number) => Surface][] = [
      [pose.ring(O, 1), (d) => pose.plane([0, 0, d])],
      [pose.segment([1, 0, -2], [1, 0, 2]), (d) => pose.cylinder(O, 1 + d)],
      [pose.ellipse(O, Math.SQRT2, 1, [1, 0, 1], [1, 0, -1]), (d) => pose.cylinder(O, 1 + d)],
      [pose.ring(O, 1, pose.vector()), (d) => pose.sphere(O, 1 + d)],
      [pose.ring(Y, 3, [1, 0, Math.sqrt(8)]), (d) => pose.torus(O, 3, 1 + d)],
      [pose.ring([3, 0, 0], 1, Y), (d) => pose.torus(O, 3, 1 + d)],
    ];
    for (const [segment, surface] of cases) {
      expect(meet(pose, segment, surface(pose.nudge(SLIGHT))).shared).toBeCloseTo(
        segmentLength(segment) / pose.unit,
        6,
      );
      expect(meet(pose, segment, surface(pose.nudge(CLEAR)))).toEqual({ points: [], shared: 0 });
    }
    expect(meet(pose, pose.ring(O, 1, pose.vector()), ball(pose)).shared).toBeCloseTo(2 * Math.PI, 6);
  }, 15);
});

test("a line through a cone's apex meets it there, or runs up a ruling from there", () => {
  inPoses((pose) => {
    const cone = pose.cone(O, Math.PI / 4);
    const { points } = meet(pose, pose.line(O, pose.pick([Z, X, [1, 0, 3], [3, 0, 1]]), -1, 2), cone);
    expect(points).toHaveLength(1);
    expect(distance(points[0].point, pose.point(O))).toBeLessThan(1e-8);
    const ruling = meet(pose, pose.line(O, [1, 0, 1], -1, 2), cone);
    expect(ruling.points).toEqual([]);
    expect(ruling.shared).toBeCloseTo(2, 6);
  }, 60);
});

test("an axis meets a surface at its poles alone", () => {
  inPoses((pose) => {
    const axis = pose.line(O, Z, -3, 4);
    expect(meet(pose, axis, pose.torus(O, 3, 1)).points).toHaveLength(0);
    expect(meet(pose, axis, pose.cylinder(O, 0.1)).points).toHaveLength(0);
    expect(meet(pose, axis, pose.torus(O, pose.pick([1, -1]), 2)).points).toHaveLength(2);
    expect(meet(pose, axis, pose.torus(O, 1, 1)).points).toHaveLength(1);
    expect(meet(pose, pose.ring(O, 3), pose.torus(O, 3, 1)).points).toHaveLength(0);
  }, 15);
});

test("a curve overlaps an open sheet from border to border", () => {
  inPoses((pose) => {
    const sheet = pose.patch([0, 2].map((x) => [-1, 1].map((y): Vec3 => [x, y, 0])));
    expect(meet(pose, pose.segment([-3, 0.5, 0], [5, 0.5, 0]), sheet).shared).toBeCloseTo(2, 6);
    expect(meet(pose, pose.segment([-3, 1, 0], [1, 1, 0]), sheet).shared).toBeCloseTo(1, 6);
    expect(meet(pose, pose.ring(O, 0.5), sheet).shared).toBeCloseTo(Math.PI / 2, 6);
    expect(meet(pose, pose.line(Y, [1, 1, 0], -1, 2), sheet).points).toHaveLength(1);
    expect(meet(pose, pose.ring([-1, 0, 0], 1), sheet).points).toHaveLength(1);
    expect(meet(pose, pose.line([pose.nudge(SLIGHT), 0, 0], [1, 0, 2], -1, 2), sheet).points).toHaveLength(1);
    expect(meet(pose, pose.line([-pose.nudge(CLEAR), 0, 0], Z, -1, 2), sheet).points).toHaveLength(0);
  });
});

test("a long line finds both walls of a thin tube", () => {
  inPoses((pose) => {
    expect(meet(pose, pose.line([3, 0, 0], [0.1, 0.2, 1], -7, 9), pose.torus(O, 3, 1e-3)).points).toHaveLength(2);
  });
});

test("a circle that osculates a cylinder touches it once", () => {
  inPoses((pose) => {
    // The plane cuts the cylinder in an ellipse whose sharp end has the radius 1/√2.
    const { points, shared } = meet(pose, pose.ring([0.5, 0, -0.5], Math.SQRT1_2, [1, 0, 1]), pose.cylinder(O, 1));
    expect(shared).toBe(0);
    expect(points.map(({ tangent }) => tangent)).toEqual([true]);
    expect(distance(pose.local(points[0].point), [1, 0, -1])).toBeLessThan(1e-3);
  });
});

test("a line overlaps an extrusion along its flat stretch alone", () => {
  inPoses((pose) => {
    const profile = pose.spline(
      2,
      [-3, -2, -1, 0, 1, 2, 3].map((x): Vec3 => [x, Math.abs(x) === 3 ? 1 : 0, 0]),
    );
    const trough = extrudedSurface(profile, pose.direction(Z));
    const { points, shared } = meet(pose, pose.segment([-4, 0, -3], [4, 0, 3]), trough);
    expect(points).toEqual([]);
    expect(shared).toBeCloseTo(3.75, 6);
  }, 15);
});
