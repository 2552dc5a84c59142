import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { approximateSpline } from "../basis/approximate.ts";
import { clampedKnots } from "../basis/spline.ts";
import { checkDegree, checkPositive, checkRising, checkWithin, invalid } from "../checks.ts";
import { curveOfSpline } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";

export interface ApproximationOptions {
  /** In mm; the linear resolution if absent. */
  readonly tolerance?: number;
  /** 7 if absent: at the resolution, that needs a few spans where a cubic needs a hundred. */
  readonly degree?: number;
  /** How many derivatives of the function are continuous at the inner breaks. All that the degree allows, if absent. */
  readonly smoothness?: number;
}

/**
 * A curve that stays within the tolerance of `pointAt(t)`, on the same parameter.
 * `breaks` rise from the first parameter to the last, and lie close enough that no feature hides between two.
 */
export function approximateCurve(
  pointAt: (t: number) => Vec3,
  breaks: readonly number[],
  options: ApproximationOptions = {},
): NurbsCurve {
  const { tolerance = LINEAR_RESOLUTION, degree = 7, smoothness = degree - 1 } = options;
  checkDegree(degree);
  checkPositive(tolerance, "tolerance");
  checkWithin(smoothness, 0, Infinity, "smoothness");
  if (breaks.length < 2) throw invalid("breaks", "The breaks must hold at least the first and last parameter.");
  checkRising(breaks, breaks.length, "breaks");
  const knots = clampedKnots(degree, breaks, Math.max(1, degree - Math.floor(smoothness)));
  return curveOfSpline(approximateSpline(pointAt, degree, knots, tolerance));
}
