import {
  add,
  addScaled,
  boxOfPoints,
  cross,
  distance,
  distanceToBox,
  dot,
  frameOf,
  normalize,
  sub,
} from "@knotwork/math";
import { expect, test } from "vitest";
import {
  bezier,
  circle,
  curveBreaks,
  curvePoint,
  curveTangent,
  ellipse,
  line,
  nearestOnCurve,
  parameterAtLength,
  segmentBox,
  segmentLength,
  segmentToNurbs,
  wholeCurve,
} from "./index.ts";
import { assertAtMost, assertNear, forSeeds, parametersOf, pointsOf, randomSegment } from "./testing/samples.ts";

const XY = frameOf([0, 0, 0], [0, 0, 1]);

function densePoints(segment, steps) {
  const breaks = curveBreaks(segment);
  return breaks.slice(1).flatMap((to, i) => pointsOf({ ...segment, from: breaks[i], to }, steps));
}

test("no point of a segment is nearer than the nearest", () => {
  forSeeds(500, (random) => {
    const segment = randomSegment(random);
    const samples = densePoints(segment, 10);
    for (const size of [1e-6, 0.1, 3, 10, 1000]) {
      const target = add(random.pick(...samples), random.point(size));
      const foot = nearestOnCurve(segment, target);
      expect(foot.t >= segment.from && foot.t <= segment.to).toBe(true);
      assertAtMost(foot.distance, Math.min(...samples.map((point) => distance(point, target))) + 1e-11);
    }
  });
});

test("a point of the segment is found to rounding", () => {
  forSeeds(500, (random) => {
    const segment = randomSegment(random);
    const { curve, from, to } = segment;
    for (const t of [
      from,
      to,
      from + 1e-9,
      from + 1e-4,
      random.between(from, to),
      random.pick(...curveBreaks(segment)),
    ]) {
      assertAtMost(nearestOnCurve(segment, curvePoint(curve, t)).distance, 1e-11);
    }
  });
});

test("a foot just beside a knot or an end is not mistaken for it", () => {
  for (const exact of [circle(XY, 5), ellipse(XY, 5, 4)]) {
    for (const curve of [exact, segmentToNurbs(wholeCurve(exact))]) {
      for (const t of [1e-8, Math.PI / 2 + 1e-8, Math.PI / 2 - 1e-10, Math.PI, -1e-9]) {
        const point = curvePoint(curve, t);
        const target = addScaled(point, cross(curveTangent(curve, t), XY.z), 20);
        assertNear(nearestOnCurve(wholeCurve(curve), target).point, point, 1e-13);
      }
    }
  }
});

test("from a centre, and from an ellipse's axes, some nearest point is found", () => {
  const round = wholeCurve(segmentToNurbs(wholeCurve(circle(frameOf([1, 2, 3], [1, 1, 1]), 7))));
  expect(nearestOnCurve(round, [1, 2, 3]).distance).toBeCloseTo(7, 13);
  const oval = wholeCurve(ellipse(XY, 5, 3));
  expect(nearestOnCurve(oval, [0, 0, 0]).distance).toBeCloseTo(3, 14);
  expect(nearestOnCurve(oval, [2, 0, 0]).distance).toBeCloseTo(3 * Math.sqrt(1 - 4 / 16), 14);
  expect(nearestOnCurve(oval, [3.2, 0, 0]).distance).toBeCloseTo(1.8, 14);
});

test("an infinite line has a nearest point and a box", () => {
  const axis = wholeCurve(line([0, 1, 2], [-2, 0, 0]));
  expect(nearestOnCurve(axis, [7, 1, 5])).toEqual({ t: -7, point: [7, 1, 2], distance: 3 });
  expect(segmentBox(axis)).toEqual({ min: [-Infinity, 1, 2], max: [Infinity, 1, 2] });
});

test("a box holds its segment, and touches it on every side", () => {
  forSeeds(300, (random) => {
    const segment = randomSegment(random);
    const box = segmentBox(segment);
    const samples = densePoints(segment, 60);
    assertAtMost(
      samples.reduce((worst, point) => Math.max(worst, distanceToBox(box, point)), 0),
      1e-13,
    );
    assertNear(box.min, boxOfPoints(samples).min, 1e-3);
    assertNear(box.max, boxOfPoints(samples).max, 1e-3);
  });
});

test("between breaks a curve turns by about 30° at most", () => {
  forSeeds(200, (random) => {
    const segment = randomSegment(random);
    const breaks = curveBreaks(segment);
    expect([breaks[0], breaks.at(-1)]).toEqual([segment.from, segment.to]);
    for (let i = 1; i < breaks.length; i++) {
      assertAtMost(1e-13, breaks[i] - breaks[i - 1]);
      const points = pointsOf({ ...segment, from: breaks[i - 1], to: breaks[i] }, 6);
      if (distance(points[0], points[6]) < 1e-4) continue;
      assertAtMost(Math.cos(0.56), dot(normalize(sub(points[1], points[0])), normalize(sub(points[6], points[5]))));
    }
  });
});

test("lengths meet closed forms", () => {
  expect(segmentLength(wholeCurve(segmentToNurbs(wholeCurve(circle(XY, 3)))))).toBeCloseTo(6 * Math.PI, 13);
  expect(segmentLength(wholeCurve(ellipse(XY, 2, 1)))).toBeCloseTo(9.688448220547675, 13);
  const parabola = wholeCurve(
    bezier([
      [0, 0, 0],
      [0.5, 0, 0],
      [1, 1, 0],
    ]),
  );
  expect(segmentLength(parabola)).toBeCloseTo(Math.sqrt(5) / 2 + Math.asinh(2) / 4, 14);
  const thereAndBack = wholeCurve(
    bezier([
      [0, 0, 0],
      [2, 0, 0],
      [1, 0, 0],
    ]),
  );
  expect(segmentLength(thereAndBack)).toBeCloseTo(5 / 3, 11);
});

test("the parameter at a length undoes the length", () => {
  forSeeds(100, (random) => {
    const segment = randomSegment(random);
    for (const t of parametersOf(segment, 3).slice(1)) {
      const found = parameterAtLength(segment, segmentLength({ ...segment, to: t }));
      assertNear(curvePoint(segment.curve, found), curvePoint(segment.curve, t), 1e-9);
    }
  });
});
