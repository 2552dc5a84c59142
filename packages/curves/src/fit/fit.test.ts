import { add, distance, normalize, scale } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  approximateCurve,
  controlPoints,
  curveCurvature,
  curveDerivatives,
  curvePoint,
  curveTangent,
  fairCurve,
  fitCurve,
  interpolate,
  nearestOnCurve,
  spacedParameters,
  wholeCurve,
} from "../index.ts";
import {
  assertAtMost,
  assertNear,
  assertSmoothSeam,
  forSeeds,
  gapOf,
  parametersOf,
  Random,
  randomSegment,
  refusalOf,
} from "../testing/samples.ts";

const ring = (count, turn = 2 * Math.PI) =>
  Array.from({ length: count }, (_, i) => (turn * i) / count).map((a) => [
    20 * Math.cos(a),
    20 * Math.sin(a),
    3 * Math.sin(3 * a),
  ]);

test("an interpolating curve meets its points and derivatives, open or closed", () => {
  forSeeds(600, (random) => {
    const points = Array.from({ length: random.pick(3, 4, 5, 8, 20) }, () => random.point());
    const options = {
      degree: random.pick(1, 2, 3, 3, 4, 5, 7),
      spacing: random.pick("uniform", "chord", "centripetal"),
      closed: random.pick(true, false),
    };
    const share = options.degree > 1 ? random.pick(0, 0.3, 1) : 0;
    const derivatives = points.map(() => (random.between(0, 1) < share ? random.point(50) : null));
    const curve = interpolate(points, share > 0 ? { ...options, derivatives } : options);
    const parameters = spacedParameters(points, options.spacing, options.closed);
    for (const [i, point] of points.entries()) {
      const [found, derivative] = curveDerivatives(curve, parameters[i], 1);
      assertNear(found, point, 1e-10);
      if (derivatives[i]) assertNear(derivative, derivatives[i], 1e-8);
    }
    if (options.closed) assertSmoothSeam(curve, Math.min(3, options.degree - 1));
  });
});

test("interpolation reproduces a cubic at given parameters", () => {
  const cubic = (t) => [t, t * t, t * t * t - t];
  const parameters = [-2, -1.5, 0, 0.1, 1, 3];
  const curve = interpolate(parameters.map(cubic), { parameters });
  for (const t of [-1.9, 0.5, 2.2]) assertNear(curvePoint(curve, t), cubic(t), 1e-13);
});

test("repeated points are skipped, and hand on their tangents", () => {
  const [a, b, c] = [
    [0, 0, 0],
    [5, 1, 0],
    [6, 7, 2],
  ];
  expect(interpolate([a, a, b, b, c, a], { closed: true })).toEqual(interpolate([a, b, c], { closed: true }));
  assertNear(
    curveTangent(interpolate([a, b, c, c], { tangents: [null, null, null, [0, 3, 4]] }), 1),
    normalize([0, 3, 4]),
    1e-14,
  );
  expect(refusalOf(() => interpolate([a, a]))).toBe("invalid-argument points");
  expect(refusalOf(() => interpolate([a, b, c], { tangents: [a, null, null] }))).toBe("invalid-argument tangents[0]");
  expect(refusalOf(() => interpolate([a, b, c], { derivatives: [b] }))).toBe("invalid-argument derivatives");
  expect(refusalOf(() => interpolate([a, b, c], { parameters: [0, 1, 1] }))).toBe("invalid-argument parameters[2]");
});

test("100,000 points are interpolated, open or closed", () => {
  const points = ring(100_000);
  for (const closed of [false, true]) {
    const segment = wholeCurve(interpolate(points, { closed }));
    for (const i of [0, 1, 31_415, 99_999]) assertAtMost(nearestOnCurve(segment, points[i]).distance, 1e-12);
  }
});

test("a fit meets its tolerance, on smooth, noisy and scattered points", () => {
  forSeeds(120, (random) => {
    const closed = random.pick(true, false);
    const noise = random.pick(0, 0.01, 5);
    const points = ring(random.pick(3, 7, 30, 150), closed ? 2 * Math.PI : 5).map((point) =>
      add(point, random.point(noise)),
    );
    const tolerance = random.pick(1e-7, 1e-3, 0.05, 2);
    const curve = fitCurve(points, tolerance, { closed, degree: random.pick(1, 2, 3, 5) });
    for (const point of points) assertAtMost(nearestOnCurve(wholeCurve(curve), point).distance, tolerance);
    assertNear(curvePoint(curve, 1), closed ? curvePoint(curve, 0) : points.at(-1), 1e-12);
  });
});

test("a fit of noisy points needs few control points", () => {
  const random = new Random(1);
  const points = ring(2000).map((point) => add(point, random.point(0.01)));
  const curve = fitCurve(points, 0.03, { closed: true });
  assertAtMost(controlPoints(curve).length, 50);
  assertSmoothSeam(curve, 2);
});

test("an approximation meets its tolerance everywhere, and refuses a jump", () => {
  const shapes = [
    (t) => [t, Math.sin(5 * t), Math.exp(t)],
    (t) => [t, 1 / (1 + 400 * (t - 0.7) ** 2), 0],
    (t) => [t, Math.abs(t - 0.77) ** 3, 0],
  ];
  for (const shape of shapes) {
    for (const [degree, tolerance] of [
      [1, 1e-2],
      [2, 1e-4],
      [3, 1e-5],
      [5, 1e-7],
      [7, 1e-9],
    ]) {
      const curve = approximateCurve(shape, [0, 1, 2], { degree, tolerance });
      for (const t of parametersOf(wholeCurve(curve), 1999)) assertNear(curvePoint(curve, t), shape(t), tolerance);
    }
  }
  expect(refusalOf(() => approximateCurve((t) => [t, t > 0.3 ? 1 : 0, 0], [0, 1]))).toBe("tolerance-not-met tolerance");
});

test("fairing stays within its tolerance, and keeps the ends", () => {
  forSeeds(30, (random) => {
    const segment = randomSegment(random);
    const tolerance = random.pick(0.01, 0.3);
    const faired = fairCurve(segment, tolerance);
    for (const t of parametersOf(segment, 150))
      assertAtMost(nearestOnCurve(segment, curvePoint(faired, t)).distance, tolerance);
    if (!faired.closed)
      for (const t of [segment.from, segment.to])
        assertNear(curvePoint(faired, t), curvePoint(segment.curve, t), 1e-10);
  });
});

test("fairing takes the noise out of a circle's curvature", () => {
  const random = new Random(2);
  const points = ring(200).map(([x, y]) => scale([x, y, 0], 1 + random.between(-1e-3, 1e-3)));
  const noisy = wholeCurve(interpolate(points, { closed: true }));
  const faired = fairCurve(noisy, 0.05);
  const unevenness = (curve) =>
    Math.max(...parametersOf(noisy, 999).map((t) => Math.abs(20 * curveCurvature(curve, t) - 1)));
  assertAtMost(3, unevenness(noisy.curve));
  assertAtMost(unevenness(faired), 0.03);
  assertAtMost(gapOf(noisy, faired, 3000), 0.05);
  assertSmoothSeam(faired, 2);
  assertAtMost(distance(curvePoint(faired, 0), points[0]), 0.05);
});
