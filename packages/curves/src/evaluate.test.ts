import { add, frameOf, norm, normalize, scale, sub } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  arcThrough,
  bezier,
  circle,
  controlPoints,
  curveDerivatives,
  curvePeriod,
  curvePoint,
  curveTangent,
  line,
  nurbsCurve,
  wholeCurve,
} from "./index.ts";
import {
  assertNear,
  forSeeds,
  pointByDefinition,
  randomDefinition,
  randomSegment,
  refusalOf,
} from "./testing/samples.ts";

test("a NURBS curve has the points of its definition, in every period", () => {
  forSeeds(400, (random) => {
    const definition = randomDefinition(random);
    const { curve, from, to } = wholeCurve(nurbsCurve(definition));
    for (const t of [from, random.between(from, to), ...definition.knots.filter((knot) => knot > from && knot < to)]) {
      assertNear(curvePoint(curve, t), pointByDefinition(definition, t), 1e-13);
      assertNear(curvePoint(curve, t - 2 * curvePeriod(curve)), curvePoint(curve, t), 1e-9);
    }
  });
});

test("a curve ends on the very bits of its end control points", () => {
  forSeeds(100, (random) => {
    const curve = nurbsCurve(randomDefinition(random));
    const { from, to } = wholeCurve(curve);
    expect([curvePoint(curve, from), curvePoint(curve, to)]).toEqual([
      controlPoints(curve)[0],
      controlPoints(curve).at(-1),
    ]);
  });
});

test("derivatives agree with differences, whatever order is asked for", () => {
  forSeeds(400, (random) => {
    const { curve, from, to } = randomSegment(random);
    const t = random.between(from, to);
    const step = 1e-7;
    const [before, at, after] = [t - step, t, t + step].map((u) => curveDerivatives(curve, u, 5));
    for (let k = 1; k <= 5; k++) {
      const allowed = 1e-6 * (10 + norm(at[k]) + norm(at[k - 1]));
      assertNear(scale(sub(after[k - 1], before[k - 1]), 1 / (2 * step)), at[k], allowed);
      assertNear(curveDerivatives(curve, t, k)[k], at[k], 1e-10 * (10 + norm(at[k])));
    }
  });
});

test("derivatives keep their digits far from the origin", () => {
  const points = [
    [0, 0, 0],
    [1, 2, 0],
    [3, 2, 1],
    [4, 0, 0],
  ];
  const far = bezier(points.map((point) => add(point, [1e6, 1e6, 1e6])));
  expect(curveDerivatives(far, 0.3, 2).slice(1)).toEqual(curveDerivatives(bezier(points), 0.3, 2).slice(1));
});

test("an open curve continues its end spans", () => {
  const parabola = bezier([
    [0, 0, 0],
    [0.5, 0, 0],
    [1, 1, 0],
  ]);
  assertNear(curvePoint(parabola, 3), [3, 9, 0], 1e-14);
  assertNear(curvePoint(parabola, -2), [-2, 4, 0], 1e-14);
});

test("the tangent is right where the derivative vanishes", () => {
  const [a, b] = [
    [0.1, 0.2, 0.3],
    [3.3, 4.7, 0.9],
  ];
  for (const points of [
    [a, a, b, b],
    [a, a, a, b, b, b],
  ]) {
    const curve = bezier(
      points,
      points.map((_, i) => 0.7 + i / 3),
    );
    for (const t of [0, 1]) assertNear(curveTangent(curve, t), normalize(sub(b, a)), 1e-13);
  }
  const stalled = nurbsCurve({ degree: 1, knots: [0, 0, 1, 2, 3, 3], points: [a, a, b, b] });
  for (const t of [0, 0.5, 2, 2.5, 3]) assertNear(curveTangent(stalled, t), normalize(sub(b, a)), 1e-13);
});

test("a corner and a cusp have a tangent on each side", () => {
  const triangle = nurbsCurve({
    degree: 1,
    knots: [0, 0, 0.1, 0.2, 0.3, 0.3],
    points: [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 0],
    ],
  });
  for (const t of [0, 0.6, 0.9, -0.3]) {
    assertNear(curveTangent(triangle, t, "before"), [0, -1, 0], 0);
    assertNear(curveTangent(triangle, t, "after"), [1, 0, 0], 0);
  }
  const cusp = bezier([
    [0, 0, 0],
    [2, 2, 0],
    [0, 2, 0],
    [2, 0, 0],
  ]);
  assertNear(curveTangent(cusp, 0.5, "before"), [0, 1, 0], 1e-14);
  assertNear(curveTangent(cusp, 0.5, "after"), [0, -1, 0], 1e-14);
});

test("an arc runs through its three points in order", () => {
  forSeeds(200, (random) => {
    const round = circle(frameOf(random.point(), random.point()), random.between(0.1, 50));
    const sweep = random.pick(0.01, 1, Math.PI, 6.2);
    const [start, middle, end] = [0, random.between(0.1, 0.9) * sweep, sweep].map((t) => curvePoint(round, t));
    const { curve, from, to } = arcThrough(start, middle, end);
    assertNear(curvePoint(curve, from), start, 1e-11);
    assertNear(curvePoint(curve, to), end, 1e-11);
    assertNear(curvePoint(curve, to / 2), curvePoint(round, sweep / 2), 1e-10);
  });
});

test("spare knots are dropped where the curve stays whole", () => {
  const points = [
    [9, 9, 9],
    [0, 0, 0],
    [1, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
  ];
  const definition = { degree: 1, knots: [0, 0, 0, 1, 1, 2, 2], points, weights: [1, 1, 2, 5, 3] };
  const curve = nurbsCurve(definition);
  expect([...curve.knots]).toEqual([0, 0, 1, 2, 2]);
  for (const t of [0, 0.4, 1, 1.7]) assertNear(curvePoint(curve, t), pointByDefinition(definition, t), 1e-15);
});

test("bad input is refused by name", () => {
  const points = [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [2, 1, 0],
  ];
  const good = { degree: 1, knots: [0, 0, 1, 2, 3, 3], points };
  const faults = [
    ["degree", { degree: 0 }],
    ["degree", { degree: 1.5 }],
    ["points", { degree: 4 }],
    ["points[1]", { points: points.with(1, [0, Number.NaN, 0]) }],
    ["knots", { knots: [0, 0, 1, 1] }],
    ["knots", { knots: [1, 1, 1, 1, 1, 1] }],
    ["knots", { knots: [0, 0, 1, 1, 3, 3] }],
    ["knots[3]", { knots: [0, 0, 2, 1, 3, 3] }],
    ["knots[2]", { knots: [0, 0, Number.NaN, 1, 3, 3] }],
    ["weights", { weights: [1, 1] }],
    ["weights[2]", { weights: [1, 1, 0, 1] }],
  ];
  for (const [name, change] of faults)
    expect(refusalOf(() => nurbsCurve({ ...good, ...change }))).toBe(`invalid-argument ${name}`);
  expect(refusalOf(() => line([0, 0, 0], [0, 0, 0]))).toBe("invalid-argument direction");
  expect(refusalOf(() => arcThrough([0, 0, 0], [1, 1, 1], [2, 2, 2]))).toBe("invalid-argument through");
});
