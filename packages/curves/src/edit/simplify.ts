// Fewer knots, a lower degree or an even parameter, within a tolerance.
import { boxCenter, boxDiagonal, boxOfPoints, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { approximateSpline, splineValue } from "../basis/approximate.ts";
import { removeSplineKnots } from "../basis/remove.ts";
import { distinctKnots, type Spline } from "../basis/spline.ts";
import { curveBreaks } from "../breaks.ts";
import { checkDegree, checkPositive, checkWithin } from "../checks.ts";
import { curvePoint } from "../evaluate.ts";
import { approximateCurve } from "../fit/approximate.ts";
import { flatten } from "../fit/parameters.ts";
import { lengthAtParameter, parameterAtLength } from "../length.ts";
import { controlPoints, curveOfSpline } from "../nurbs.ts";
import type { NurbsCurve, Segment } from "../types.ts";
import { refineKnots } from "./refine.ts";

/** Removes as many knots as it can, of those listed if any are, while no point of the curve moves by more than `tolerance`. */
export function removeKnots(curve: NurbsCurve, tolerance = LINEAR_RESOLUTION, knots?: readonly number[]): NurbsCurve {
  const listed = knots && new Set(knots);
  return changeWithin(curve, tolerance, (spline, allowed) =>
    removeSplineKnots(spline, allowed, (knot) => listed?.has(knot) ?? true),
  );
}

/** A curve of this degree within `tolerance`, with more knots where it needs them. It undoes `elevateDegree` exactly. */
export function reduceDegree(curve: NurbsCurve, degree: number, tolerance = LINEAR_RESOLUTION): NurbsCurve {
  checkDegree(degree);
  checkWithin(degree, 1, curve.degree, "degree");
  const { values, multiplicities } = distinctKnots(curve.knots);
  const knots = values.flatMap((knot, i) =>
    new Array(Math.max(1, multiplicities[i] - (curve.degree - degree))).fill(knot),
  );
  return changeWithin(curve, tolerance, (spline, allowed) =>
    approximateSpline((t) => splineValue(spline, t), degree, Float64Array.from(knots), allowed),
  );
}

/** Runs a change that bounds how far a spline's values move, so that it bounds how far the curve's points move. */
function changeWithin(
  curve: NurbsCurve,
  tolerance: number,
  change: (spline: Spline, allowed: number) => Spline,
): NurbsCurve {
  checkPositive(tolerance, "tolerance");
  const { degree, knots } = curve;
  const points = controlPoints(curve);
  if (!curve.rational)
    return curveOfSpline(change({ degree, knots, controls: flatten(points), dimension: 3 }, tolerance));
  // Within `radius` of the centre, a point moves by at most (|Δ(w·P)| + radius · |Δw|) / w.
  const box = boxOfPoints(points);
  const [center, radius] = [boxCenter(box), boxDiagonal(box) / 2 + tolerance];
  const lightest = points.reduce((least, _, i) => Math.min(least, curve.controls[4 * i + 3]), Infinity);
  const controls = curve.controls.map((value, i, all) =>
    i % 4 === 3 ? value * radius : value - center[i % 4] * all[i | 3],
  );
  const changed = change({ degree, knots, controls, dimension: 4 }, (lightest * tolerance) / Math.SQRT2);
  let result = curveOfSpline({
    ...changed,
    controls: changed.controls.map((value, i, all) =>
      i % 4 === 3 ? value / radius : value + (center[i % 4] * all[i | 3]) / radius,
    ),
  });
  // The weight stays positive along the curve, so finer knots make every control point's positive too.
  while (result.controls.some((value, i) => i % 4 === 3 && value <= 0)) result = refineKnots(result);
  return result;
}

/** A curve within `tolerance` of the segment whose parameter is the length along it. */
export function reparameterizeByLength(segment: Segment, tolerance = LINEAR_RESOLUTION): NurbsCurve {
  const lengths = [0];
  for (const t of curveBreaks(segment)) {
    const length = lengthAtParameter(segment, t);
    if (length > lengths[lengths.length - 1]) lengths.push(length);
  }
  const pointAt = (length: number): Vec3 => curvePoint(segment.curve, parameterAtLength(segment, length));
  return approximateCurve(pointAt, lengths, {
    tolerance,
    degree: 5,
    smoothness: segment.curve.kind === "nurbs" ? 0 : undefined,
  });
}
