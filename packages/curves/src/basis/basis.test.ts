import { expect, test } from "vitest";
import { curveDerivatives, curveOfSpline, curvePoint, splineOfCurve, wholeCurve } from "../index.ts";
import { assertAtMost, assertNear, forSeeds, parametersOf, randomNurbs } from "../testing/samples.ts";
import {
  BandedMatrix,
  basisDerivatives,
  bernsteinRoots,
  distinctKnots,
  elevateSpline,
  findSpan,
  insertSplineKnots,
  toBezierSpline,
  trimSpline,
  unifySplines,
} from "./index.ts";

test("refinement keeps the shape, and keeps unit weights", () => {
  forSeeds(300, (random) => {
    const curve = randomNurbs(random);
    const { from, to } = wholeCurve(curve);
    const spline = splineOfCurve(curve);
    const cut = random.between(from, to);
    const results = [
      insertSplineKnots(spline, [cut, random.between(from, to), from + 1e-12]),
      elevateSpline(spline, curve.degree + random.pick(1, 2, 3)),
      toBezierSpline(spline),
      trimSpline(spline, cut, to),
      trimSpline(spline, from, cut),
      trimSpline(spline, to - 1e-13, to),
    ];
    for (const refined of results.map(curveOfSpline)) {
      if (!curve.rational) expect(refined.rational).toBe(false);
      for (const t of parametersOf(wholeCurve(refined), 11))
        assertNear(curvePoint(refined, t), curvePoint(curve, t), 1e-12);
    }
  });
});

test("unified splines share their knots and keep their shapes", () => {
  forSeeds(60, (random) => {
    const curves = [randomNurbs(random), randomNurbs(random), randomNurbs(random)];
    const unified = unifySplines(curves.map(splineOfCurve));
    for (const [i, spline] of unified.entries()) {
      expect(spline.knots).toEqual(unified[0].knots);
      assertAtMost(Math.max(0, ...distinctKnots(spline.knots).multiplicities.slice(1, -1)), spline.degree);
      for (const [k, t] of parametersOf(wholeCurve(curves[i]), 7).entries()) {
        assertNear(curvePoint(curveOfSpline(spline), k / 7), curvePoint(curves[i], t), 1e-10);
      }
    }
  });
});

test("basis derivatives weigh control points into the curve's derivatives", () => {
  forSeeds(200, (random) => {
    const curve = randomNurbs(random);
    if (curve.rational) return;
    const { degree, knots, controls } = curve;
    const t = random.between(knots[0], knots.at(-1));
    const span = findSpan(degree, knots, t);
    const rows = new Float64Array(5 * (degree + 1)).fill(Number.NaN);
    basisDerivatives(degree, knots, span, t, 4, rows);
    for (const [k, [x]] of curveDerivatives(curve, t, 4).entries()) {
      const row = rows.subarray(k * (degree + 1), (k + 1) * (degree + 1));
      const sum = row.reduce((total, share, j) => total + share * controls[4 * (span - degree + j)], 0);
      assertAtMost(Math.abs(sum - x), 1e-8 * (1 + Math.abs(x)));
    }
  });
});

test("a banded system is solved, cyclic or not, with zeros on its diagonal", () => {
  forSeeds(100, (random) => {
    const [size, reach, cyclic] = [random.pick(4, 6, 30), random.pick(1, 2, 3), random.pick(true, false)];
    const matrix = new BandedMatrix(size, reach, cyclic);
    const unknowns = Array.from({ length: size }, () => random.between(-1, 1));
    const sides = unknowns.map((_, row) => {
      let sum = 0;
      for (let column = row - reach; column <= row + reach; column++) {
        if (column === row || (!cyclic && (column < 0 || column >= size))) continue;
        const value = random.between(1, 2);
        matrix.add(row, (column + size) % size, value);
        sum += value * unknowns[(column + size) % size];
      }
      return sum;
    });
    for (const [i, value] of matrix.solve(sides, 1).entries()) assertAtMost(Math.abs(value - unknowns[i]), 1e-9);
  });
});

test("a polynomial's roots are found, however they crowd", () => {
  for (const roots of [
    [0, 0.25, 0.5, 1],
    [0.3, 0.300001, 0.9],
    [1e-12, 0.6],
    [0.1, 0.2, 0.35, 0.5, 0.7, 0.8, 0.95],
  ]) {
    let coefficients = [1];
    for (const root of roots) {
      const known = coefficients;
      coefficients = [...known, 0].map(
        (value, i) => ((known.length - i) * -root * value + i * (1 - root) * (known[i - 1] ?? 0)) / known.length,
      );
    }
    const out = new Float64Array(roots.length + 1);
    expect(bernsteinRoots(coefficients, roots.length, out)).toBe(roots.length);
    for (const [i, root] of roots.entries()) assertAtMost(Math.abs(out[i] - root), 1e-9 * root);
  }
});
