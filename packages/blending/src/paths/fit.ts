// Splines that follow a function piece by piece, so that each piece is as long as its own smoothness allows.
import { clampedKnots, interpolateSpline, type Spline, splineValue } from "@knotwork/curves/basis";
import { cos, LINEAR_RESOLUTION } from "@knotwork/math";

const DEGREE = 7;
const BEZIER_KNOTS = /* @__PURE__ */ clampedKnots(DEGREE, [0, 1]);
/** Chebyshev's extrema, and the places between them where the error peaks most. */
const SITES = /* @__PURE__ */ Float64Array.from(
  { length: DEGREE + 1 },
  (_, i) => (1 - cos((Math.PI * i) / DEGREE)) / 2,
);
const CHECKS = [0.5, 0.11, 0.89];

/** Well below the resolution, since later operations must tell a tangent face from one that crosses. */
const TOLERANCE = LINEAR_RESOLUTION / 50;
/** An error below this that halving doesn't cure is the function's own noise. */
const NOISE = LINEAR_RESOLUTION / 2;
const MAX_HALVINGS = 12;
const MAX_PIECES = 4000;

/**
 * A spline that follows `valueAt` from the first break to the last, or undefined if that is too rough.
 * `errorAt` judges a fitted value; by default, by its greatest difference from the function's.
 */
export function followInPieces(
  valueAt: (t: number) => readonly number[],
  breaks: readonly number[],
  errorAt: (fitted: number[], t: number) => number = (fitted, t) =>
    Math.max(...valueAt(t).map((value, axis) => Math.abs(value - fitted[axis]))),
): Spline | undefined {
  let first = valueAt(breaks[0]);
  const dimension = first.length;
  const [ends, controls] = [[breaks[0]], [...first]];
  function follow(from: number, to: number, depth: number, errorBefore: number): boolean {
    const values = new Float64Array((DEGREE + 1) * dimension);
    const last = valueAt(to);
    SITES.forEach((site, i) => {
      values.set(i === 0 ? first : i === DEGREE ? last : valueAt(from + (to - from) * site), i * dimension);
    });
    const piece = interpolateSpline(values, dimension, SITES, DEGREE, BEZIER_KNOTS);
    const error = Math.max(...CHECKS.map((share) => errorAt(splineValue(piece, share), from + (to - from) * share)));
    if (error <= TOLERANCE || (error <= NOISE && (error > errorBefore / 3 || depth === MAX_HALVINGS))) {
      ends.push(to);
      controls.push(...piece.controls.subarray(dimension));
      first = last;
      return true;
    }
    const middle = (from + to) / 2;
    const mayHalve = depth < MAX_HALVINGS && ends.length < MAX_PIECES;
    return mayHalve && follow(from, middle, depth + 1, error) && follow(middle, to, depth + 1, error);
  }
  if (!breaks.every((to, i) => i === 0 || follow(breaks[i - 1], to, 0, Infinity))) return undefined;
  return {
    degree: DEGREE,
    knots: clampedKnots(DEGREE, ends, DEGREE),
    controls: Float64Array.from(controls),
    dimension,
  };
}
