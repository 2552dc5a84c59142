// Fits that follow a surface's normals, which jump a little wherever that surface was itself fitted in pieces.
import { isKnotworkError } from "@knotwork/core/errors";
import { approximateCurve, type NurbsCurve } from "@knotwork/curves";
import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";

/** In mm. The edges on a looser fit carry tolerances to match. */
const TOLERANCES = [LINEAR_RESOLUTION / 4, 10 * LINEAR_RESOLUTION, 200 * LINEAR_RESOLUTION];

/** What `fit` gives at the tightest tolerance that it can keep. */
export function tightestFit<Result>(fit: (tolerance: number) => Result): Result {
  for (const tolerance of TOLERANCES.slice(0, -1)) {
    try {
      return fit(tolerance);
    } catch (error) {
      if (!isKnotworkError(error) || ["self-intersection", "cancelled", "faces-miss"].includes(error.code)) throw error;
    }
  }
  return fit(TOLERANCES[TOLERANCES.length - 1]);
}

export const followCurve = (pointAt: (t: number) => Vec3, breaks: readonly number[]): NurbsCurve =>
  tightestFit((tolerance) => approximateCurve(pointAt, breaks, { tolerance, smoothness: 0 }));
