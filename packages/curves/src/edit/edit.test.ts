import { add, distance, frameOf, normalize } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  arcThrough,
  bezier,
  chainSegments,
  circle,
  constrainCurve,
  controlPoints,
  curveDerivatives,
  curvePoint,
  curveTangent,
  elevateDegree,
  ellipse,
  extendSegment,
  insertKnots,
  interpolate,
  joinSegments,
  lengthAtParameter,
  lineSegment,
  nearestOnCurve,
  reduceDegree,
  refineKnots,
  removeKnots,
  reparameterizeByLength,
  reverseSegment,
  segmentLength,
  segmentToNurbs,
  splitAtCorners,
  splitSegment,
  wholeCurve,
} from "../index.ts";
import {
  assertAtMost,
  assertNear,
  assertSmoothSeam,
  forSeeds,
  gapOf,
  parametersOf,
  pointsOf,
  randomNurbs,
  randomSegment,
  refusalOf,
  strayOf,
} from "../testing/samples.ts";

const XY = frameOf([0, 0, 0], [0, 0, 1]);
const wave = (count) => Array.from({ length: count }, (_, i) => [(30 * i) / count, 3 * Math.sin((12 * i) / count), 0]);

test("removing knots undoes inserting them", () => {
  forSeeds(200, (random) => {
    const curve = randomNurbs(random);
    const whole = wholeCurve(curve);
    const cut = random.between(whole.from, whole.to);
    const restored = removeKnots(insertKnots(refineKnots(curve, 3), Array(12).fill(cut)));
    assertAtMost(restored.knots.length, curve.knots.length);
    assertAtMost(gapOf(whole, restored, 30), 1e-7);
  });
});

test("removing knots stays within the tolerance", () => {
  forSeeds(200, (random) => {
    const curve = refineKnots(randomNurbs(random), random.pick(1, 2));
    const tolerance = random.pick(0.01, 1, 10, 300);
    assertAtMost(gapOf(wholeCurve(curve), removeKnots(curve, tolerance)), tolerance);
  });
  const dense = interpolate(wave(2000));
  const thinned = removeKnots(dense, 1e-3);
  assertAtMost(gapOf(wholeCurve(dense), thinned, 5000), 1e-3);
  assertAtMost(controlPoints(thinned).length, 150);
});

test("only listed knots are removed", () => {
  const curve = insertKnots(bezier(wave(4)), [0.25, 0.5, 0.5]);
  expect([...removeKnots(curve, 1e-7, [0.5]).knots]).toEqual([0, 0, 0, 0, 0.25, 1, 1, 1, 1]);
});

test("lowering the degree undoes raising it, and otherwise meets its tolerance", () => {
  forSeeds(80, (random) => {
    const curve = randomNurbs(random);
    const restored = reduceDegree(elevateDegree(curve, curve.degree + 2), curve.degree);
    expect(restored.knots).toEqual(curve.knots);
    assertAtMost(gapOf(wholeCurve(curve), restored, 30), 1e-9);
    const degree = Math.min(curve.degree, random.pick(1, 2, 3));
    const tolerance = degree === 1 ? 0.5 : 0.01;
    assertAtMost(gapOf(wholeCurve(curve), reduceDegree(curve, degree, tolerance), 500), tolerance);
  });
});

test("pieces join up again in any order and direction", () => {
  forSeeds(150, (random) => {
    const segment = randomSegment(random);
    const cuts = [0, 1, 2].map(() => random.between(segment.from, segment.to));
    const [a, b, c, d] = splitSegment(segment, cuts);
    const joined = wholeCurve(joinSegments([c, reverseSegment(a), d, random.pick(b, reverseSegment(b))]));
    expect(segmentLength(joined) / segmentLength(segment)).toBeCloseTo(1, 9);
    assertAtMost(Math.max(strayOf(joined, segment, 15), strayOf(segment, joined, 15)), 1e-9);
  });
});

test("a joined slot is closed and has no corner, and a gap is refused", () => {
  const parts = [
    lineSegment([0, 0, 0], [9, 0, 0]),
    lineSegment([0, 2, 0], [9, 2, 0]),
    arcThrough([0, 0, 0], [-1, 1, 0], [0, 2, 0]),
    arcThrough([9, 0, 0], [10, 1, 0], [9, 2, 0]),
  ];
  const slot = joinSegments(parts);
  expect(slot.closed).toBe(true);
  expect(splitAtCorners(wholeCurve(slot))).toHaveLength(1);
  expect(refusalOf(() => joinSegments(parts.slice(0, 2)))).toBe("not-connected");
});

test("chains go straight through a crossing", () => {
  const arms = [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
    [0, -1, 0],
  ].map((end) => lineSegment([0, 0, 0], end));
  const directions = chainSegments(arms).map(({ segments }) =>
    segments.map(({ curve }) => add(curve.direction, [0, 0, 0])),
  );
  expect(directions).toEqual([
    [
      [1, 0, 0],
      [1, 0, 0],
    ],
    [
      [0, 1, 0],
      [0, 1, 0],
    ],
  ]);
});

test("corners are found across a closed curve's start", () => {
  const square = interpolate(
    [
      [0, 0, 0],
      [1, 0, 0],
      [2, 0, 0],
      [2, 2, 0],
      [0, 2, 0],
    ],
    { degree: 1, closed: true },
  );
  expect(splitAtCorners({ curve: square, from: 0.6, to: 1.6 }).map(({ to }) => to)).toEqual([0.75, 1, 1.25, 1.5, 1.6]);
});

test("an extension adds its length, smoothly, and keeps the rest", () => {
  forSeeds(200, (random) => {
    const segment = randomSegment(random);
    const options = { at: random.pick("start", "end", "both"), shape: random.pick("tangent", "natural") };
    const refusal = refusalOf(() => extendSegment(segment, 0.5, options));
    if (
      refusal === "cannot-extend length" &&
      options.shape === "natural" &&
      (segment.curve.kind !== "nurbs" || segment.curve.rational || segment.curve.closed)
    )
      return;
    const longer = extendSegment(segment, 0.5, options);
    expect(segmentLength(longer) - segmentLength(segment)).toBeCloseTo(options.at === "both" ? 1 : 0.5, 7);
    assertAtMost(strayOf(segment, longer, 10), 1e-9);
    if (options.shape === "tangent" && options.at === "end") {
      assertNear(curveTangent(longer.curve, longer.to), curveTangent(segment.curve, segment.to, "before"), 1e-8);
    }
  });
});

test("a natural extension follows the curve's own equation", () => {
  const quarter = wholeCurve(segmentToNurbs({ curve: circle(XY, 2), from: 0, to: 1 }));
  const longer = extendSegment(quarter, 1, { shape: "natural" });
  assertNear(curvePoint(longer.curve, longer.to), [2 * Math.cos(1.5), 2 * Math.sin(1.5), 0], 1e-12);
  expect(refusalOf(() => extendSegment(quarter, 50, { shape: "natural" }))).toBe("cannot-extend length");
});

test("a curve parameterised by length is at its length", () => {
  for (const segment of [wholeCurve(ellipse(XY, 5, 2)), wholeCurve(interpolate(wave(7)))]) {
    const even = reparameterizeByLength(segment, 1e-6);
    for (const t of parametersOf(segment, 40))
      assertNear(curvePoint(even, lengthAtParameter(segment, t)), curvePoint(segment.curve, t), 1e-6);
  }
});

test("constraints are met, however they crowd", () => {
  forSeeds(200, (random) => {
    const curve = randomNurbs(random);
    const { from, to } = wholeCurve(curve);
    const at = () => random.between(from, to);
    const moved = { t: at(), point: random.point() };
    const turned = { t: at(), tangent: random.point() };
    const fixed = [from, to, at(), moved.t + (to - moved.t) * 1e-3];
    const edited = constrainCurve(curve, [moved, turned, ...fixed.map((t) => ({ t }))]);
    assertNear(curvePoint(edited, moved.t), moved.point, 1e-8);
    assertNear(curveTangent(edited, turned.t), normalize(turned.tangent), 1e-7);
    for (const t of [...fixed, turned.t]) assertNear(curvePoint(edited, t), curvePoint(curve, t), 1e-8);
    expect(edited.closed).toBe(curve.closed);
  });
});

test("an edit is local, and needs no new knots where there is room", () => {
  const curve = interpolate(wave(30));
  const edited = constrainCurve(curve, [{ t: 0.5, point: add(curvePoint(curve, 0.5), [0, 0, 1]) }]);
  expect(edited.knots).toEqual(curve.knots);
  expect(controlPoints(edited).filter((point, i) => distance(point, controlPoints(curve)[i]) > 1e-12)).toHaveLength(4);
});

test("an edited closed curve stays smooth, a circle too", () => {
  const ring = interpolate(pointsOf(wholeCurve(circle(XY, 5)), 8), { closed: true });
  assertSmoothSeam(constrainCurve(ring, [{ t: 0.01, point: [7, 0, 1] }]), 2);
  const pulled = constrainCurve(segmentToNurbs(wholeCurve(circle(XY, 5))), [{ t: 0.3, point: [7, 2, 0] }]);
  assertSmoothSeam(pulled, 1);
  expect(splitAtCorners(wholeCurve(pulled))).toHaveLength(1);
  assertAtMost(nearestOnCurve(wholeCurve(pulled), [7, 2, 0]).distance, 1e-12);
});

test("a derivative can be set, and rival constraints are refused", () => {
  const curve = bezier(wave(4));
  assertNear(curveDerivatives(constrainCurve(curve, [{ t: 1, derivative: [1, 2, 3] }]), 1, 1)[1], [1, 2, 3], 1e-12);
  const rivals = [
    { t: 0.5, point: [0, 0, 0] },
    { t: 0.5, point: [1, 0, 0] },
  ];
  expect(refusalOf(() => constrainCurve(curve, rivals))).toBe("conflicting-constraints constraints[1]");
  expect(refusalOf(() => constrainCurve(curve, [{ t: 2 }]))).toBe("invalid-argument constraints[0].t");
});
