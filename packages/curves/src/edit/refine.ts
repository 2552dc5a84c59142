// More knots, a higher degree or other parameters for the same shape.
import { elevateSpline, insertSplineKnots, rescaleSpline } from "../basis/refine.ts";
import { distinctKnots, domainEnd, domainStart, mix } from "../basis/spline.ts";
import { checkDegree, checkRising, checkWithin } from "../checks.ts";
import { curveOfSpline, splineOfCurve } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";

/** Inserts each knot as often as it is listed, but never beyond `degree` repeats, where the curve already passes a control point. */
export function insertKnots(curve: NurbsCurve, knots: readonly number[]): NurbsCurve {
  for (const [i, knot] of knots.entries()) checkWithin(knot, domainStart(curve), domainEnd(curve), `knots[${i}]`);
  const { values, multiplicities } = distinctKnots(curve.knots);
  const repeats = new Map(values.map((knot, i) => [knot, multiplicities[i]]));
  const added = knots.filter((knot) => {
    const count = (repeats.get(knot) ?? 0) + 1;
    repeats.set(knot, count);
    return count <= curve.degree;
  });
  return curveOfSpline(insertSplineKnots(splineOfCurve(curve), added));
}

/** Ten times the longest list of points that people interpolate. */
const MAX_SPANS = 1_000_000;

/** Divides every span into this many equal parts. */
export function refineKnots(curve: NurbsCurve, parts = 2): NurbsCurve {
  const breaks = distinctKnots(curve.knots).values;
  checkWithin(parts, 1, Math.max(1, Math.floor(MAX_SPANS / (breaks.length - 1))), "parts");
  const count = Math.ceil(parts);
  const added = breaks
    .slice(1)
    .flatMap((to, span) => Array.from({ length: count - 1 }, (_, i) => mix(breaks[span], to, (i + 1) / count)));
  return insertKnots(curve, added);
}

/** The same curve at a degree that is no lower. */
export function elevateDegree(curve: NurbsCurve, degree: number): NurbsCurve {
  checkDegree(degree);
  checkWithin(degree, curve.degree, Infinity, "degree");
  return curveOfSpline(elevateSpline(splineOfCurve(curve), degree));
}

/** The same curve, with its domain stretched onto `from` to `to`. */
export function reparameterize(curve: NurbsCurve, from: number, to: number): NurbsCurve {
  checkRising([from, to], 2, "range");
  return { ...curve, knots: rescaleSpline(splineOfCurve(curve), from, to).knots };
}
