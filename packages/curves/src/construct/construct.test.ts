import { addScaled, cross, dot, frameOf, toWorld } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  bezierPieces,
  circle,
  conicArc,
  curveCurvature,
  curvePoint,
  curveTorsion,
  frenetFrame,
  helix,
  hermiteCurve,
  hermiteForm,
  interpolate,
  line,
  nurbsCurve,
  periodicCurve,
  periodicForm,
  segmentToNurbs,
  twistFreeFrames,
  unclampedArc,
  unclampedForm,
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
  refusalOf,
} from "../testing/samples.ts";

const XY = frameOf([0, 0, 0], [0, 0, 1]);

test("Bézier, Hermite and unclamped forms give the curve back", () => {
  forSeeds(200, (random) => {
    const curve = randomNurbs(random);
    const forms = bezierPieces(curve);
    if (!curve.rational && curve.degree <= 3) forms.push(...hermiteForm(curve).map(hermiteCurve));
    if (!curve.rational && curve.degree <= 5) forms.push(nurbsCurve(unclampedForm(curve)));
    for (const form of forms) assertAtMost(gapOf(wholeCurve(form), curve, 12), 1e-10);
  });
});

test("a ring of control points makes a smooth closed curve, and is found again", () => {
  forSeeds(200, (random) => {
    const degree = random.pick(1, 2, 3, 5);
    const points = Array.from({ length: random.pick(3, 4, 9) }, () => random.point());
    const knots = [...points.keys(), points.length].map((i) => i + random.between(0, 0.5));
    const weights = random.pick(
      undefined,
      points.map(() => random.between(0.5, 2)),
    );
    const curve = periodicCurve({ degree, points, knots, weights });
    assertSmoothSeam(curve, degree - 1);
    const form = periodicForm(curve);
    expect(form.knots).toEqual(knots);
    for (const [i, point] of points.entries()) assertNear(form.points[i], point, 1e-9);
  });
});

test("a closed curve that is less smooth at its start has a periodic form too", () => {
  const corners = [
    [0, 0, 0],
    [4, 0, 0],
    [5, 3, 1],
    [1, 4, 0],
    [-2, 2, 0],
    [0, 0, 0],
  ];
  for (const curve of [segmentToNurbs(wholeCurve(circle(XY, 2))), interpolate(corners)]) {
    assertAtMost(gapOf(wholeCurve(curve), periodicCurve(periodicForm(curve))), 1e-13);
  }
  expect(refusalOf(() => periodicForm(interpolate(corners.slice(1))))).toBe("invalid-argument curve");
});

test("conics lie on their equations", () => {
  const laws = [
    [conicArc([2, 0, 0], [2, 1, 0], [0, 1, 0], Math.SQRT2 - 1), (x, y) => (x * x) / 4 + y * y - 1],
    [conicArc([-1, 1, 0], [0, -1, 0], [1, 1, 0], 0.5), (x, y) => x * x - y],
    [conicArc([0.5, 2, 0], [0.8, 0.8, 0], [2, 0.5, 0], [1.25, 0.8, 0]), (x, y) => x * y - 1],
  ];
  for (const [curve, law] of laws)
    for (const [x, y] of pointsOf(wholeCurve(curve), 9)) expect(law(x, y)).toBeCloseTo(0, 13);
  expect(refusalOf(() => conicArc([0, 0, 0], [1, 1, 0], [2, 0, 0], [1, 2, 0]))).toBe("invalid-argument shape");
});

test("an unclamped arc that would need a negative weight is refused", () => {
  const arc = { curve: circle(XY, 1), from: 0, to: 2 };
  expect(refusalOf(() => unclampedArc(arc, { overhangs: [0, 5] }))).toBe("invalid-argument overhangs[1]");
  expect(refusalOf(() => unclampedArc(arc, { spans: [0, 1, 1], legRatio: 0.5 }))).toBe("invalid-argument legRatio");
  expect(refusalOf(() => unclampedArc({ ...arc, to: 4 }, { spans: [1, 1, 1] }))).toBe("invalid-argument arc");
});

test("a helix keeps within its tolerance at any size", () => {
  forSeeds(60, (random) => {
    const frame = frameOf(random.point(), random.point());
    const options = {
      radius: random.pick(0.01, 1, 13.5, 5000),
      pitch: random.between(0.1, 30),
      turns: random.pick(0.01, 0.3, 1, 4.5, 40),
      leftHanded: random.pick(true, false),
      tolerance: random.pick(1e-8, 1e-4, 0.1),
    };
    const { radius, pitch, leftHanded, tolerance } = options;
    const whole = wholeCurve(helix(frame, options));
    const exact = (t) =>
      toWorld(frame, radius * Math.cos(t), radius * Math.sin(leftHanded ? -t : t), (pitch * t) / (2 * Math.PI));
    for (const t of parametersOf(whole, 101)) assertNear(curvePoint(whole.curve, t), exact(t), tolerance);
    for (const t of [0, 2 * Math.PI * options.turns]) assertNear(curvePoint(whole.curve, t), exact(t), 1e-9);
  });
});

test("a helix has its closed-form curvature, torsion and frames", () => {
  const [radius, rise] = [3, 4];
  const whole = wholeCurve(helix(XY, { radius, pitch: 2 * Math.PI * rise, turns: 3, tolerance: 1e-12 }));
  const parameters = parametersOf(whole, 13);
  const carried = twistFreeFrames(whole, parameters, [-1, 0, 0]);
  for (const [i, t] of parameters.entries()) {
    expect(curveCurvature(whole.curve, t)).toBeCloseTo(3 / 25, 9);
    expect(curveTorsion(whole.curve, t)).toBeCloseTo(4 / 25, 7);
    const { x, y } = frenetFrame(whole.curve, t);
    assertNear(x, [-Math.cos(t), -Math.sin(t), 0], 1e-8);
    // Frenet's frame twists at the rate of the torsion, so the twist-free one falls behind it by as much.
    const lag = (4 / 25) * 5 * t;
    assertNear(carried[i].x, addScaled(addScaled([0, 0, 0], x, Math.cos(lag)), y, -Math.sin(lag)), 1e-8);
  }
});

test("frames exist on a line, and turn a corner without twist", () => {
  const straight = line([0, 0, 0], [1, 2, 2]);
  const { x, y, z } = frenetFrame(straight, 1);
  expect(dot(cross(x, y), z)).toBeCloseTo(1, 14);
  expect([curveCurvature(straight, 1), curveTorsion(straight, 1)]).toEqual([0, 0]);
  const stairs = wholeCurve(
    interpolate(
      [
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 0],
        [1, 1, 1],
      ],
      { degree: 1 },
    ),
  );
  const frames = twistFreeFrames(stairs, [0, 0.5, 1], [0, 0, 1]);
  for (const [i, expected] of [
    [0, 0, 1],
    [0, 0, 1],
    [0, -1, 0],
  ].entries())
    assertNear(frames[i].x, expected, 1e-14);
});
