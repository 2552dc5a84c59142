import {
  circle,
  curvePoint,
  interpolate,
  lineSegment,
  nearestOnCurve,
  segmentLength,
  wholeCurve,
} from "@knotwork/curves";
import { frameOf } from "@knotwork/math";
import { cylinder, domainBox, nearestOnSurface, nurbsSurface, plane, sphere } from "@knotwork/surfaces";
import { expect, test } from "vitest";
import { projectCurveNormally } from "./drop.ts";
import { projectCurveAlong } from "./project.ts";

const UP = [0, 0, 1];
const XY = frameOf([0, 0, 0], UP);
const whole = (surface) => ({ surface, box: domainBox(surface) });
const BALL = whole(sphere(XY, 5));
const TABLE = { surface: plane(XY), box: { uFrom: 0, uTo: 10, vFrom: 0, vTo: 10 } };
const heights = [
  [0, 1, 0, 2, 0],
  [1, 3, -1, 0, 1],
  [0, -2, 2, 1, 0],
  [2, 0, 1, -1, 1],
  [0, 1, 0, 1, 0],
];
const knots = [0, 0, 0, 0, 0.5, 1, 1, 1, 1];
const HILLS = whole(
  nurbsSurface({
    degreeU: 3,
    degreeV: 3,
    knotsU: knots,
    knotsV: knots,
    points: heights.map((row, i) => row.map((z, j) => [10 * i, 10 * j, z])),
  }),
);
const ring = (center, radius, axis = UP) => wholeCurve(circle(frameOf(center, axis), radius));
const lengthsOf = (segments) => segments.map(segmentLength).sort((a, b) => a - b);
const near = (...lengths) => lengths.map((length) => expect.closeTo(length, 5));
const pointsOf = ({ curve, from, to }) =>
  Array.from({ length: 41 }, (_, i) => curvePoint(curve, from + ((to - from) * i) / 40));

test("along a direction, a curve lands on every layer", () => {
  expect(lengthsOf(projectCurveAlong(ring([0, 0, 9], 3), BALL, UP))).toEqual(near(6 * Math.PI, 6 * Math.PI));
  const arc = 10 * Math.asin(3 / 5);
  expect(lengthsOf(projectCurveAlong(lineSegment([-3, 0, 9], [3, 0, 9]), BALL, UP))).toEqual(near(arc, arc));
  expect(lengthsOf(projectCurveAlong(lineSegment([3, 0, 9], [8, 0, 9]), BALL, UP))).toEqual(
    near(10 * Math.acos(3 / 5)),
  );
});

test("an image ends at the patch's border", () => {
  expect(lengthsOf(projectCurveAlong(ring([0, 0, 2], 4), TABLE, UP))).toEqual(near(2 * Math.PI));
  expect(lengthsOf(projectCurveNormally(ring([0, 0, 2], 4), TABLE))).toEqual(near(2 * Math.PI));
  expect(lengthsOf(projectCurveNormally(lineSegment([-500, 3, 1], [900, 3, 7]), TABLE))).toEqual(near(10));
  expect(projectCurveAlong(ring([30, 0, 2], 4), TABLE, UP)).toEqual([]);
  expect(projectCurveNormally(ring([30, 0, 2], 4), TABLE)).toEqual([]);
});

test("a circle seen edge on casts a line, and a line seen end on casts nothing", () => {
  expect(lengthsOf(projectCurveAlong(ring([5, 5, 9], 2, [1, 1, 0]), TABLE, UP))).toEqual(near(4));
  expect(projectCurveAlong(lineSegment([1, 1, 1], [1, 1, 5]), TABLE, UP)).toEqual([]);
  expect(projectCurveNormally(lineSegment([1, 1, 1], [1, 1, 5]), TABLE)).toEqual([]);
});

test("on a freeform sheet, an image lies on the sheet, under the whole curve", () => {
  const curve = wholeCurve(
    interpolate([
      [5, 5, 9],
      [15, 25, 9],
      [25, 10, 9],
      [35, 30, 9],
    ]),
  );
  const [image, ...others] = projectCurveAlong(curve, HILLS, UP);
  expect(others).toEqual([]);
  const raised = pointsOf(image).map(([x, y]) => nearestOnCurve(curve, [x, y, 9]));
  for (const point of pointsOf(image)) expect(nearestOnSurface(HILLS.surface, point).distance).toBeLessThan(1e-7);
  for (const foot of raised) expect(foot.distance).toBeLessThan(1e-7);
  expect([raised[0].t, raised[40].t].sort()).toEqual(near(0, 1));
});

test("along normals, an image holds the nearest point of each of the curve's points", () => {
  const curve = ring([20, 20, 4], 12);
  const [image, ...others] = projectCurveNormally(curve, HILLS);
  expect(others).toEqual([]);
  for (const point of pointsOf(curve)) {
    expect(nearestOnCurve(image, nearestOnSurface(HILLS.surface, point).point).distance).toBeLessThan(1e-7);
  }
  const [arc] = projectCurveNormally(lineSegment([-9, 0, 9], [9, 0, 9]), BALL);
  expect(segmentLength(arc)).toBeCloseTo(2.5 * Math.PI, 6);
});

test("an image parts where the nearest point jumps", () => {
  const pipe = { surface: cylinder(XY, 5), box: { uFrom: -Math.PI, uTo: Math.PI, vFrom: 0, vTo: 20 } };
  expect(lengthsOf(projectCurveNormally(lineSegment([-1, 0, 2], [2, 0, 11]), pipe))).toEqual(near(3, 6));
});
