import {
  curvePoint,
  nearestOnCurve,
  reverseSegment,
  type Segment,
  segmentLength,
  segmentToNurbs,
  wholeCurve,
} from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import { describe, expect, test } from "vitest";
import { intersectCurves } from "./index.ts";
import { CLEAR, inPoses, type Pose, SLIGHT, TOLERANCE } from "./testing/poses.ts";

const O: Vec3 = [0, 0, 0];
const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const asNurbs = (segment: Segment) => wholeCurve(segmentToNurbs(segment));

/** Intersects in a random form, order and direction, and checks what every result promises. */
function meet(pose: Pose, first: Segment, second: Segment) {
  const disguised = [first, second]
    .map((segment) => (pose.pick([true, false, false]) ? asNurbs(segment) : segment))
    .map((segment) => (pose.pick([true, false]) ? reverseSegment(segment) : segment));
  const [a, b] = pose.pick([disguised, disguised.toReversed()]);
  const { points, overlaps } = intersectCurves(a, b, TOLERANCE);
  const expectMatch = (t: number, s: number) => {
    expect(t >= a.from && t <= a.to && s >= b.from && s <= b.to).toBe(true);
    expect(distance(curvePoint(a.curve, t), curvePoint(b.curve, s))).toBeLessThan(1.01 * TOLERANCE);
  };
  for (const { t, s } of points) expectMatch(t, s);
  expect(points.map(({ t }) => t)).toEqual(points.map(({ t }) => t).sort((p, q) => p - q));
  let shared = 0;
  for (const { from, to, otherFrom, otherTo } of overlaps) {
    expectMatch(from, otherFrom);
    expectMatch(to, otherTo);
    const length = segmentLength({ curve: a.curve, from, to });
    const other = { curve: b.curve, from: Math.min(otherFrom, otherTo), to: Math.max(otherFrom, otherTo) };
    expect(Math.abs(segmentLength(other) - length)).toBeLessThan(1e-6 * pose.unit + 4 * TOLERANCE);
    shared += length / pose.unit;
  }
  return { points, shared };
}

function expectPoints(pose: Pose, a: Segment, b: Segment, expected: Vec3[], tangent: boolean, within = 1e-9) {
  const { points, shared } = meet(pose, a, b);
  expect(shared).toBe(0);
  expect(points.map((found) => found.tangent)).toEqual(expected.map(() => tangent));
  for (const place of expected) {
    expect(Math.min(...points.map(({ point }) => distance(point, pose.point(place))))).toBeLessThan(within);
  }
}

/** Curves that touch the x axis at the origin from above, moved down by `depth`. */
const BOWLS: [string, (pose: Pose, depth: number) => Segment][] = [
  ["a circle", (p, d) => p.ring([0, 1 - d, 0], 1)],
  ["a circle that starts there", (p, d) => p.arc([0, 1 - d, 0], 1, -Math.PI / 2, 1.5 * Math.PI)],
  ["an ellipse", (p, d) => p.ellipse([0, 1.5 - d, 0], 1, 1.5)],
  ["a parabola", (p, d) => p.bezier([-1, 1 - d, 0], [0.5, -2 - d, 0], [2, 4 - d, 0])],
];
const FLOORS: [string, (pose: Pose) => Segment][] = [
  ["a line", (p) => p.segment([-2, 0, 0], [3, 0, 0])],
  ["a circle outside it", (p) => p.ring([0, -2, 0], 2)],
  ["an arc round it", (p) => p.arc([0, 4, 0], 4, -2, -1)],
];

describe.each(BOWLS)("%s", (_, bowl) => {
  test.each(FLOORS)("touches %s once within the tolerance, and not beyond it", (_name, floor) => {
    inPoses((pose) => {
      expectPoints(pose, bowl(pose, pose.nudge(SLIGHT)), floor(pose), [O], true, 1.1e-7);
      expectPoints(pose, bowl(pose, -pose.nudge(CLEAR)), floor(pose), [], false);
      const { points } = meet(pose, bowl(pose, pose.nudge(CLEAR)), floor(pose));
      expect(points.map(({ tangent }) => tangent)).toEqual([false, false]);
    });
  });
});

test("skew curves touch only within the tolerance", () => {
  inPoses((pose) => {
    const over = (height: number) =>
      pose.pick([pose.line([0, 0, height], [1, pose.pick([1, 0.01]), 0], -1, 2), pose.ring([0, 0, 1 + height], 1, X)]);
    const under = pose.pick([pose.segment([-1, 0, 0], X), pose.ring([0, 0, -1], 1, Y)]);
    expectPoints(pose, over(pose.nudge(SLIGHT)), under, [O], false, 1e-5);
    expectPoints(pose, over(pose.nudge(CLEAR)), under, [], false);
  }, 100);
});

test("an end that rests on a curve is one point", () => {
  inPoses((pose) => {
    const stem = pose.segment([0, pose.nudge(SLIGHT), 0], [pose.between(-1, 1), -1, pose.pick([0, 1])]);
    expectPoints(pose, stem, pose.pick(BOWLS)[1](pose, 0), [O], false, TOLERANCE);
  }, 100);
});

test("curves that join smoothly, or in a cusp, meet in one tangent point", () => {
  inPoses((pose) => {
    const fillet = pose.arc(Y, 1, -Math.PI / 2, 0);
    const others = [
      pose.segment([pose.pick([-1, 1]), 0, 0], O),
      pose.arc(Y, 1, -3, -Math.PI / 2),
      pose.arc([0, 2, 0], 2, -Math.PI / 2, -1),
      pose.bezier(O, [-1, 0, 0], [-2, 1, 1]),
    ];
    expectPoints(pose, fillet, pose.pick(others), [O], true, 1e-8);
  }, 100);
});

test("osculating contact is one point in the middle", () => {
  inPoses((pose) => {
    const axis = pose.segment([-2, 0, 0], [3, 0, 0]);
    const cubic = pose.bezier([-1, -1, 0], [0, 2, 0], [1, -4, 0], [2, 8, 0]);
    const quartic = pose.bezier([-1, 1, 0], [-0.25, -2, 0], [0.5, 4, 0], [1.25, -8, 0], [2, 16, 0]);
    expectPoints(pose, cubic, axis, [O], true, 1e-4 * pose.unit);
    expectPoints(pose, quartic, axis, [O], true, 1e-3 * pose.unit);
    expectPoints(pose, pose.ellipse(O, 2, 1), pose.ring([1.5, 0, 0], 0.5), [[2, 0, 0]], true, 1e-3 * pose.unit);
  });
});

test("a corner that touches is one point", () => {
  inPoses((pose) => {
    const corner = pose.spline(1, [
      [-1, 2, 0],
      [0, pose.nudge(SLIGHT), 0],
      [2, 1, 0],
    ]);
    expectPoints(pose, corner, pose.pick(FLOORS)[1](pose), [O], false, 3 * TOLERANCE);
  });
});

test("arcs of one circle overlap by the angle that they share", () => {
  inPoses((pose) => {
    const start = pose.between(-6, 6);
    const arc = (from: number, to: number) => pose.arc(O, 1, start + from, start + to);
    const cases: [Segment, Segment, number][] = [
      [arc(0, 2), arc(1, 4), 1],
      [arc(0, 4), arc(3, 7), 8 - 2 * Math.PI],
      [arc(0, 3), arc(0, 3), 3],
      [arc(0, 3), arc(2.999, 4), 0.001],
      [arc(0, 5), pose.ring(O, 1), 5],
      [pose.ring(O, 1), pose.ring(O, 1, [0, 0, -1]), 2 * Math.PI],
    ];
    for (const [a, b, angle] of cases) {
      const { points, shared } = meet(pose, a, b);
      expect(points).toEqual([]);
      expect(shared).toBeCloseTo(angle, 6);
    }
  });
});

test("circles and lines 1e-6 mm apart do not meet", () => {
  inPoses((pose) => {
    const gap = pose.nudge(CLEAR);
    expectPoints(pose, pose.ring(O, 1), pose.pick([pose.ring(O, 1 + gap), pose.ring([0, 0, gap], 1)]), [], false);
    expectPoints(
      pose,
      pose.segment(O, X),
      pose.pick([pose.segment([0, gap, 0], [2, gap, 0]), pose.segment([1 + gap, 0, 0], [2, 0, 0])]),
      [],
      false,
    );
  });
});

test("a spline overlaps a line along its straight spans alone", () => {
  inPoses((pose) => {
    const trough = pose.spline(2, [[-3, 1, 0], [-2, 0, 0], [-1, 0, 0], O, X, [2, 0, 0], [3, 1, 0]]);
    const { points, shared } = meet(pose, trough, pose.segment([-4, 0, 0], [4, 0, 0]));
    expect(points).toEqual([]);
    expect(shared).toBeCloseTo(3, 6);
  });
});

test("two copies of a curve overlap, but for a place where one strays just too far", () => {
  inPoses((pose) => {
    const wave = (stray: number) =>
      pose.spline(
        3,
        Array.from({ length: 40 }, (_, i): Vec3 => [i / 10, Math.sin(i / 5), i === 20 ? stray : 0]),
      );
    const { points, shared } = meet(pose, wave(0), wave(pose.nudge([1e-6, 3e-6])));
    expect(points).toEqual([]);
    expect(shared).toBeGreaterThan((0.85 * segmentLength(wave(0))) / pose.unit);
  }, 10);
});

test("flat splines cross wherever their fine polylines do", () => {
  inPoses((pose) => {
    const nets = [0, 1].map(() => Array.from({ length: 7 }, (): Vec3 => [pose.between(-1, 1), pose.between(-1, 1), 0]));
    const [a, b] = nets.map((net) => pose.spline(3, net));
    const [flatA, flatB] = [a, b].map(({ curve, to }) =>
      Array.from({ length: 301 }, (_, i) => pose.local(curvePoint(curve, (to * i) / 300))),
    );
    const side = (p: Vec3, q: Vec3, r: Vec3) => (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0]);
    const { points } = meet(pose, a, b);
    for (let i = 1; i < flatA.length; i++) {
      for (let j = 1; j < flatB.length; j++) {
        const [p, q, r, s] = [flatA[i - 1], flatA[i], flatB[j - 1], flatB[j]];
        if (side(p, q, r) === side(p, q, s) || side(r, s, p) === side(r, s, q)) continue;
        const nearest = Math.min(...points.map(({ point }) => distance(pose.local(point), p)));
        expect(nearest).toBeLessThan(distance(p, q) + distance(r, s));
      }
    }
    for (const { point } of points) {
      expect(Math.max(nearestOnCurve(a, point).distance, nearestOnCurve(b, point).distance)).toBeLessThan(1e-10);
    }
  });
});

test("an endless line or a tolerance of nothing is refused", () => {
  inPoses((pose) => {
    expect(() => intersectCurves(pose.line(O, X, 0, Infinity), pose.ring(O, 1), TOLERANCE)).toThrow(/finite ends/);
    expect(() => intersectCurves(pose.ring(X, 1), pose.ring(O, 1), 0)).toThrow(/above 0/);
  }, 1);
});
