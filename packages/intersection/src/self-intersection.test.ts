import { curvePoint, interpolate, segmentLength, segmentToNurbs, wholeCurve } from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import { expect, test } from "vitest";
import { intersectCurveItself } from "./index.ts";
import { CLEAR, inPoses, SLIGHT, TOLERANCE } from "./testing/poses.ts";

const NONE = { points: [], overlaps: [] };

test("the nodal cubic (t² − 1, t³ − t) crosses itself at t = ±1", () => {
  inPoses((pose) => {
    const node = pose.bezier([3, -6, 0], [-7 / 3, 26 / 3, 0], [-7 / 3, -26 / 3, 0], [3, 6, 0]);
    const { points } = intersectCurveItself(node, TOLERANCE);
    expect(points).toHaveLength(1);
    expect(points[0].t).toBeCloseTo(0.25, 9);
    expect(points[0].s).toBeCloseTo(0.75, 9);
  });
});

test("rings, corners, cusps and strands 1e-6 mm apart are no crossing", () => {
  inPoses((pose) => {
    const lift = 2 * pose.nudge(CLEAR);
    const curves = [
      wholeCurve(segmentToNurbs(pose.ring([0, 0, 0], 1))),
      pose.spline(1, [
        [0, 0, 0],
        [1, 0, 0],
        [0, 0.01, 0],
        [0, 0, 0],
      ]),
      pose.bezier([0, 0, 0], [1, 1, 0], [0, 1, 0], [1, 0, 0]),
      pose.bezier([1, -1, 0], [-1, 2, 0], [0, -4, 0], [4, 8, 0]),
      pose.bezier([3, -6, -lift], [-7 / 3, 26 / 3, -lift / 3], [-7 / 3, -26 / 3, lift / 3], [3, 6, lift]),
    ];
    expect(curves.map((curve) => intersectCurveItself(curve, TOLERANCE))).toEqual(curves.map(() => NONE));
  });
});

test("a figure of eight crosses once, even at its start", () => {
  inPoses((pose) => {
    const start = pose.pick([0, 1, 3]);
    const angles = Array.from({ length: 12 }, (_, i) => ((i + start) * Math.PI) / 6);
    const eight = interpolate(
      angles.map((at) => pose.point([Math.sin(at), Math.sin(2 * at), 0])),
      { closed: true },
    );
    const { points } = intersectCurveItself(wholeCurve(eight), TOLERANCE);
    expect(points).toHaveLength(1);
    expect(distance(points[0].point, pose.point([0, 0, 0]))).toBeLessThan(1e-9);
  });
});

test("a waist that closes is one tangent point", () => {
  inPoses((pose) => {
    const gap = pose.nudge(SLIGHT) / 2;
    const half = (side: number): Vec3[] =>
      [-3, -1, 0, 1, 3].map((x) => [x * side, side * (gap + (x ? Math.abs(x) * 3 : -1)), 0]);
    const { points, overlaps } = intersectCurveItself(pose.spline(2, [...half(1), ...half(-1)]), TOLERANCE);
    expect(overlaps).toEqual([]);
    expect(points.map(({ tangent }) => tangent)).toEqual([true]);
    expect(distance(points[0].point, pose.point([0, 0, 0]))).toBeLessThan(1e-7);
  });
});

test("a curve that runs over itself overlaps there", () => {
  inPoses((pose) => {
    const lap = pose.spline(1, [
      [0, 0, 0],
      [1, 0, 0],
      [3, 0, 0],
      [3, 1, 0],
      [0.5, 1, 0],
      [0.5, 0, 0],
      [2, 0, 0],
    ]);
    const back = pose.spline(1, [
      [0, 0, 0],
      [3, 0, 0],
      [1.5, 0, 0],
    ]);
    for (const segment of [lap, back]) {
      const { points, overlaps } = intersectCurveItself(segment, TOLERANCE);
      expect(points).toEqual([]);
      expect(overlaps.map((overlap) => segmentLength({ ...segment, ...overlap }) / pose.unit)).toEqual([
        expect.closeTo(1.5, 6),
      ]);
    }
  });
});

test("a flat spline crosses itself as often as its fine polyline does", () => {
  inPoses((pose) => {
    const spline = pose.spline(
      3,
      Array.from({ length: 8 }, (): Vec3 => [pose.between(-1, 1), pose.between(-1, 1), 0]),
    );
    const flat = Array.from({ length: 801 }, (_, i) => pose.local(curvePoint(spline.curve, (spline.to * i) / 800)));
    const side = (p: Vec3, q: Vec3, r: Vec3) => (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0]);
    let crossings = 0;
    for (let i = 1; i < flat.length; i++) {
      for (let j = i + 2; j < flat.length; j++) {
        if (side(flat[i - 1], flat[i], flat[j - 1]) === side(flat[i - 1], flat[i], flat[j])) continue;
        if (side(flat[j - 1], flat[j], flat[i - 1]) !== side(flat[j - 1], flat[j], flat[i])) crossings++;
      }
    }
    expect(intersectCurveItself(spline, TOLERANCE).points).toHaveLength(crossings);
  });
});
