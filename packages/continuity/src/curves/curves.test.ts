import {
  circle,
  curveCurvature,
  curvePoint,
  curveTangent,
  interpolate,
  lineSegment,
  nearestOnCurve,
  type Segment,
  wholeCurve,
} from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import { checkBody, type WireBody, wireFromSegments } from "@knotwork/topology";
import { expect, test } from "vitest";
import { analyzeContinuity, matchCurves } from "../index.ts";
import { named } from "../testing/sheets.ts";

const wire = (...segments: Segment[]) => wireFromSegments(segments, "wire");
const spline = (...points: Vec3[]) => wholeCurve(interpolate(points));
const arc = (radius: number, from: number, to: number): Segment => ({
  curve: circle({ origin: [0, radius, 0], x: [0, -1, 0], y: [1, 0, 0], z: [0, 0, 1] }, radius),
  from,
  to,
});

test("a spline takes the point, tangent and curvature of an arc", () => {
  const before = spline([0.05, 0.02, 0.03], [30, 2.5, 0.2], [60, 9, 1], [100, 25, 4]);
  const match = matchCurves(named({ free: wire(before) }), named({ arc: wire(arc(200, -0.5, 0)) }), { level: "G2" });
  const [edge] = (match.bodies.get("free") as WireBody).edges;
  expect(distance(curvePoint(edge.curve, edge.from), [0, 0, 0])).toBeLessThan(1e-10);
  expect(distance(curveTangent(edge.curve, edge.from), [1, 0, 0])).toBeLessThan(1e-10);
  expect(curveCurvature(edge.curve, edge.from)).toBeCloseTo(1 / 200, 10);
  for (let i = 0; i <= 50; i++) {
    expect(nearestOnCurve(before, curvePoint(edge.curve, i / 50)).distance).toBeLessThan(1.001 * match.deviation);
  }
  expect(match.deviation).toBeLessThan(0.3);
});

test("a line and an arc of one wire meet halfway, and the arc stays smooth at its knots", () => {
  const both = wire(lineSegment([-100, 0, 0], [0, 0, 0]), arc(60, 0, 3));
  expect(analyzeContinuity(named({ both }))).toMatchObject([{ verdict: "G1" }]);
  const after = matchCurves(named({ both }), named({}), { level: "G2" }).bodies.get("both") as WireBody;
  const [first, second] = after.edges;
  expect([checkBody(after), first.end, after.names]).toEqual([[], second.start, both.names]);
  expect(curveCurvature(first.curve, first.to)).toBeCloseTo(1 / 120, 9);
  expect(curveCurvature(second.curve, second.from)).toBeCloseTo(1 / 120, 9);
  for (const knot of second.curve.kind === "nurbs" ? second.curve.knots : expect.fail("not NURBS")) {
    if (knot === second.from || knot === second.to) continue;
    expect(curveCurvature(second.curve, knot - 1e-9)).toBeCloseTo(curveCurvature(second.curve, knot + 1e-9), 7);
  }
});

test("a corner is refused unless it is asked for, and then if it moves too far", () => {
  const [a, b] = [wire(lineSegment([-50, 0, 0], [0, 0, 0])), wire(lineSegment([0, 0, 0], [20, 40, 0]))];
  expect(() => matchCurves(named({ a }), named({ b }), { level: "G1" })).toThrow(/only creases/);
  expect(() => matchCurves(named({ a }), named({ b }), { level: "G1", creaseAngle: 90 })).toThrow(
    /more than the 0.3 mm/,
  );
});
