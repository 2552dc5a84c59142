// The worked examples of Hsu (2000), chapter 3, and Wang (1990), with their misprints put right.
import { frameOf, radians } from "@knotwork/math";
import { expect, test } from "vitest";
import { basisDerivatives, basisFunctions, findSpan } from "./basis/index.ts";
import {
  bezierPieces,
  circle,
  curveCurvature,
  curveDefinition,
  curveDerivatives,
  curvePoint,
  hermiteCurve,
  insertKnots,
  interpolate,
  nurbsCurve,
  recognizeSegment,
  reparameterize,
  segmentLength,
  segmentToNurbs,
  spacedParameters,
  splitSegment,
  unclampedArc,
  unclampedForm,
  wholeCurve,
} from "./index.ts";
import { examples } from "./testing/paper-examples.ts";
import { assertNear } from "./testing/samples.ts";

function expectNumbers(actual, expected) {
  const numbers = [actual].flat(3);
  expect(numbers).toEqual([expected].flat(3).map((value) => expect.closeTo(value, 9)));
}

/** Knots matter only up to a stretch, and weights up to a factor. */
function expectDefinition(actual, expected) {
  const shares = (values, whole) => values.map((value) => value / whole);
  expect(actual.degree).toBe(expected.degree);
  expectNumbers(shares(actual.knots, actual.knots.at(-1)), shares(expected.knots, expected.knots.at(-1)));
  expectNumbers(actual.points, expected.points);
  const [found, wanted] = [actual.weights ?? [1], expected.weights ?? [1]];
  expectNumbers(shares(found, found[0]), shares(wanted, wanted[0]));
}

const expectCurve = (curve, expected) =>
  expectDefinition(curveDefinition(wholeCurve(reparameterize(curve, 0, 1))), expected);

const UNIT_CIRCLE = circle(frameOf([0, 0, 0], [0, 0, 1]), 1);

test("Hsu: the Hermite cubic", () => {
  const { input, expected } = examples["hermite-cubic"];
  const curve = hermiteCurve({ points: [input.start, input.end], derivatives: [input.startTangent, input.endTangent] });
  expectCurve(curve, expected.curve);
  expectNumbers(curvePoint(curve, input.u), expected.point);
});

test("Hsu: the quadratic Bernstein basis", () => {
  const { input, expected } = examples["quadratic-bernstein"];
  const basis = new Float64Array(3);
  basisFunctions(2, [0, 0, 0, 1, 1, 1], 2, input.u, basis);
  expectNumbers([...basis], expected.basis);
});

test("Hsu: a quadratic B-spline basis and its derivative", () => {
  const { input, expected } = examples["quadratic-basis"];
  for (const [i, u] of input.u.entries()) {
    const span = findSpan(2, input.knots, u);
    const rows = new Float64Array(6);
    basisDerivatives(2, input.knots, span, u, 1, rows);
    const spread = (row) => expected.basis[i].map((_, j) => row[j - span + 2] ?? 0);
    expectNumbers(spread(rows.slice(0, 3)), expected.basis[i]);
    expectNumbers(spread(rows.slice(3)), expected.firstDerivative[i]);
  }
});

test("Hsu: a curve's derivative is a curve of one degree less", () => {
  const { input, expected } = examples["derivative-curve"];
  for (const t of [0, 0.2, 0.5, 0.6, 0.8, 1]) {
    expectNumbers(curveDerivatives(nurbsCurve(input.curve), t, 1)[1], curvePoint(nurbsCurve(expected.curve), t));
  }
});

test.each(["arc-80", "arc-140", "arc-240", "arc-300", "circle"])("Hsu: %s", (name) => {
  const { input, expected } = examples[name];
  const curve = segmentToNurbs({ curve: UNIT_CIRCLE, from: 0, to: radians(input.sweep) });
  expectCurve(curve, expected.curve);
  expectNumbers(segmentLength(wholeCurve(curve)), expected.length);
});

test("Hsu: a rational curve's derivatives", () => {
  const { input, expected } = examples["rational-derivatives"];
  const curve = nurbsCurve(input.curve);
  expectNumbers(curveDerivatives(curve, input.u, 2), [expected.point, expected.first, expected.second]);
  expectNumbers(curveCurvature(curve, input.u), expected.curvature);
});

test("Hsu: knot insertion and splitting", () => {
  const { input, expected } = examples["knot-insertion"];
  const curve = nurbsCurve(input.curve);
  expectCurve(insertKnots(curve, Array(input.times).fill(input.knot)), expected.curve);
  const halves = splitSegment(wholeCurve(curve), [input.knot]).map((half) => curveDefinition(half).points);
  expectNumbers(halves, [expected.curve.points.slice(0, 4), expected.curve.points.slice(3)]);
  expectNumbers(halves[1][0], expected.splitPoint);
});

test.each([
  ["interpolation-chord-length", "chord"],
  ["interpolation-centripetal", "centripetal"],
])("Hsu: %s", (name, spacing) => {
  const { input, expected } = examples[name];
  expectNumbers([...spacedParameters(input.through, spacing)], expected.parameters);
  expectCurve(interpolate(input.through, { spacing }), expected.curve);
});

test("Wang: a span becomes a Bézier curve, and comes back", () => {
  const { input, expected } = examples["span-to-bezier"];
  const [piece] = bezierPieces(nurbsCurve(input.curve));
  expectCurve(piece, expected.curve);
  expectDefinition({ ...unclampedForm(piece, [-1, 0], [6, 7]), knots: input.curve.knots }, input.curve);
});

test.each([
  "arc-algorithm-1",
  "arc-example-1",
  "arc-example-2",
  "arc-algorithm-3-i",
  "arc-algorithm-3-ii",
  "arc-algorithm-3-iii",
])("Wang: %s", (name) => {
  const { input, expected } = examples[name];
  const half = radians(input.halfAngle);
  // Example 1 starts on the x axis; the others are centred on the y axis, and run clockwise.
  const arc = input.bcd
    ? { curve: circle(frameOf([0, 0, 0], [0, 0, -1], [0, 1, 0]), 1), from: -half, to: half }
    : { curve: UNIT_CIRCLE, from: 0, to: 2 * half };
  const definition = unclampedArc(
    arc,
    input.bcd ? { spans: input.bcd, legRatio: input.K } : { overhangs: [input.k1, input.k2] },
  );
  expectDefinition(definition, expected.curve);
  expectCurve(nurbsCurve(definition), expected.bezier);
});

test("Wang: the vase's profile is three arcs and two lines", () => {
  const { input, expected } = examples["vase-profile"];
  const pieces = bezierPieces(nurbsCurve(input.curve)).map((piece) => recognizeSegment(wholeCurve(piece)));
  expect(pieces.map(({ curve }) => curve.kind)).toEqual(
    expected.pieces.map(({ type }) => (type === "arc" ? "circle" : "line")),
  );
  for (const [i, { start, end, center, radius }] of expected.pieces.entries()) {
    const { curve, from, to } = pieces[i];
    assertNear(curvePoint(curve, from), start, 1e-9);
    assertNear(curvePoint(curve, to), end, 1e-9);
    if (center) expectNumbers([curve.frame.origin, curve.radius], [center, radius]);
  }
});
