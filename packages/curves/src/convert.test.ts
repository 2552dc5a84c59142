import { distance, frameOf, reflection, rotation, scaling, transformPoint } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  bezier,
  circle,
  curveDefinition,
  curvePeriod,
  curvePoint,
  ellipse,
  lineSegment,
  nurbsCurve,
  recognizeSegment,
  reverseSegment,
  segmentLength,
  segmentToNurbs,
  transformSegment,
  wholeCurve,
} from "./index.ts";
import {
  assertAtMost,
  assertNear,
  forSeeds,
  parametersOf,
  pointsOf,
  randomSegment,
  strayOf,
} from "./testing/samples.ts";

test("a map moves every point of a segment, in order", () => {
  forSeeds(400, (random) => {
    const segment = randomSegment(random);
    const map = random.pick(
      rotation(random.point(), random.point(), 1),
      reflection(random.point(), random.point()),
      scaling(random.point(), [-2, -2, -2]),
      scaling(random.point(), [1, 3, 0.5]),
      { x: random.point(2), y: random.point(2), z: random.point(2), origin: random.point() },
    );
    const images = pointsOf(transformSegment(segment, map), 7);
    for (const [i, point] of pointsOf(segment, 7).entries()) assertNear(images[i], transformPoint(map, point), 1e-11);
  });
});

test("a reversed segment has the same points backwards", () => {
  forSeeds(200, (random) => {
    const segment = randomSegment(random);
    const backwards = pointsOf(reverseSegment(segment), 7).reverse();
    for (const [i, point] of pointsOf(segment, 7).entries()) assertNear(backwards[i], point, 1e-10);
  });
});

test("a segment's NURBS form is the same shape, also across a closed curve's start", () => {
  forSeeds(600, (random) => {
    const segment = randomSegment(random);
    const converted = wholeCurve(nurbsCurve(curveDefinition(segment)));
    expect([converted.from, converted.to]).toEqual([segment.from, segment.to]);
    assertAtMost(strayOf(converted, segment, 10), 1e-10);
    for (const t of parametersOf(segment, segment.curve.kind === "nurbs" ? 9 : 2)) {
      assertNear(curvePoint(converted.curve, t), curvePoint(segment.curve, t), 1e-10);
    }
    const isWhole = Math.abs(segment.to - segment.from - curvePeriod(segment.curve)) < 1e-12;
    expect(converted.curve.closed).toBe(isWhole);
    assertAtMost(1e-9, Math.min(...converted.curve.knots.map((knot, i, all) => all[i + 1] - knot || 1)));
  });
});

test("lines and arcs are recognised in NURBS form", () => {
  forSeeds(200, (random) => {
    const round = circle(frameOf(random.point(1000), random.point()), random.pick(0.01, 3, 2000));
    const arc = { curve: round, from: 1, to: 1 + random.pick(0.05, 1, Math.PI, 6, 6.28, 2 * Math.PI) };
    for (const segment of [arc, lineSegment(random.point(), random.point())]) {
      const found = recognizeSegment(wholeCurve(segmentToNurbs(segment)));
      expect(found.curve.kind).toBe(segment.curve.kind);
      const points = pointsOf(found, 3);
      for (const [i, point] of pointsOf(segment, 3).entries()) assertAtMost(distance(points[i], point), 1e-9);
      expect(segmentLength(found)).toBeCloseTo(segmentLength(segment), 8);
    }
  });
});

test("near misses are left alone", () => {
  const nearlyRound = segmentToNurbs(wholeCurve(ellipse(frameOf([0, 0, 0], [0, 0, 1]), 5, 5 + 1e-6)));
  const turningBack = bezier([
    [0, 0, 0],
    [2, 0, 0],
    [1, 0, 0],
  ]);
  const wavy = bezier([
    [0, 0, 0],
    [1, 1e-5, 0],
    [2, -1e-5, 0],
    [3, 0, 0],
  ]);
  for (const curve of [nearlyRound, turningBack, wavy]) expect(recognizeSegment(wholeCurve(curve)).curve).toBe(curve);
});
