// Least-squares curves with as few knots as the tolerance needs.
import { addScaled, clamp, distance, dot, sub, type Vec3, vectorAt } from "@knotwork/math";
import { averagedKnots, periodicKnots } from "../basis/collocate.ts";
import { lastAtMost } from "../basis/functions.ts";
import { LeastSquares, periodicSpace, smoothSpace } from "../basis/space.ts";
import { checkDegree, checkPositive } from "../checks.ts";
import { evaluateCurve } from "../evaluate.ts";
import { curveOfSpline } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";
import { type InterpolationOptions, interpolate } from "./interpolate.ts";
import { distinctPositions, spacedParameters } from "./parameters.ts";

export type FitOptions = Pick<InterpolationOptions, "degree" | "spacing" | "closed">;

/**
 * A least-squares curve on [0, 1] that passes within `tolerance` of every point, in order.
 * An open one starts and ends exactly on the first and last.
 */
export function fitCurve(points: readonly Vec3[], tolerance: number, options: FitOptions = {}): NurbsCurve {
  const { degree = 3, spacing = "chord", closed = false } = options;
  checkDegree(degree);
  checkPositive(tolerance, "tolerance");
  const data = distinctPositions(points, closed).map((i) => points[i]);
  if (data.length <= degree + 1) return interpolate(data, options);
  const parameters = spacedParameters(data, spacing, closed);
  // Knots are drawn from those of the interpolating curve, so every fit is decided, and the last would be exact.
  const candidates = closed
    ? periodicKnots(degree, parameters)
    : averagedKnots(degree, parameters).subarray(degree, data.length);
  const seeds = closed ? degree + 1 : 1;
  let chosen = Array.from({ length: seeds }, (_, i) => Math.floor((i * candidates.length) / seeds));
  while (chosen.length < candidates.length) {
    const knots = chosen.map((i) => candidates[i]);
    const space = closed ? periodicSpace(degree, knots, 0, 1) : smoothSpace(degree, [...knots, 1], false);
    const squares = new LeastSquares(space, data[0], data[data.length - 1]);
    for (const [i, point] of data.entries()) squares.wish(parameters[i], 0, 1, point);
    const spline = squares.solve();
    if (!spline) break;
    const curve = curveOfSpline(spline);
    const failing = new Set<number>();
    for (const [i, point] of data.entries()) {
      if (!passesNear(curve, parameters[i], point, tolerance)) {
        failing.add(lastAtMost(knots, parameters[i], 0, knots.length - 1));
      }
    }
    if (failing.size === 0) return curve;
    chosen = halved(chosen, failing, candidates.length, degree);
  }
  return interpolate(data, options);
}

const jet = /* @__PURE__ */ new Float64Array(6);

/** A point's parameter is only a guess at its foot, so a few steps along the tangent may find the curve nearer. */
function passesNear(curve: NurbsCurve, parameter: number, point: Vec3, tolerance: number): boolean {
  for (let step = 0, t = parameter; step < 3; step++) {
    evaluateCurve(curve, t, 1, jet);
    const [foot, velocity] = [vectorAt(jet, 0), vectorAt(jet, 3)];
    if (distance(foot, point) <= tolerance) return true;
    const move = dot(sub(point, foot), velocity) / dot(velocity, velocity);
    if (!(distance(addScaled(foot, velocity, move), point) <= 2 * tolerance)) return false;
    t = curve.closed ? t + move : clamp(t + move, 0, 1);
  }
  return false;
}

/** Halves each failing span; for one that has no candidate left inside, the nearest spans that have. */
function halved(chosen: number[], failing: Set<number>, candidates: number, degree: number): number[] {
  const middleOf = (span: number): number => (chosen[span] + (chosen[span + 1] ?? candidates)) >> 1;
  const canHalve = (span: number): boolean => span >= 0 && span < chosen.length && middleOf(span) > chosen[span];
  const next = new Set(chosen);
  for (let limit = degree; next.size === chosen.length; limit *= 2) {
    for (const span of failing) {
      let reach = 0;
      while (reach < limit && !canHalve(span - reach) && !canHalve(span + reach)) reach++;
      for (const near of [span - reach, span + reach]) if (canHalve(near)) next.add(middleOf(near));
    }
  }
  return [...next].sort((a, b) => a - b);
}
