// Splines that follow a function to a tolerance.
import { KnotworkError } from "@knotwork/core/errors";
import { grevilleSites, interpolateSpline } from "./collocate.ts";
import { basisFunctions, findSpan } from "./functions.ts";
import { mix, SAME_KNOT, type Spline } from "./spline.ts";

type Sampler = (t: number) => ArrayLike<number>;

/** Far more than any smooth shape needs at the resolution; noise would need knots without end. */
const MAX_ADDED_KNOTS = 50_000;

/** The error at the samples must stay below this share of the tolerance, which leaves room for peaks between them. */
const SAMPLED_SHARE = 0.7;

export function splineValue({ degree, knots, controls, dimension }: Spline, t: number): number[] {
  const span = findSpan(degree, knots, t);
  const basis = new Float64Array(degree + 1);
  basisFunctions(degree, knots, span, t, basis);
  const value: number[] = [];
  for (let axis = 0; axis < dimension; axis++) {
    let sum = 0;
    for (let j = 0; j <= degree; j++) sum += basis[j] * controls[(span - degree + j) * dimension + axis];
    value.push(sum);
  }
  return value;
}

/** The spline on these clamped knots that equals the function at Greville's sites: the function itself, if it is one. */
export function sampleSpline(valueAt: Sampler, degree: number, knots: Float64Array): Spline {
  const sites = grevilleSites(degree, knots);
  const dimension = valueAt(sites[0]).length;
  const values = new Float64Array(sites.length * dimension);
  for (let i = 0; i < sites.length; i++) values.set(valueAt(sites[i]), i * dimension);
  return interpolateSpline(values, dimension, sites, degree, knots);
}

/**
 * A spline within `tolerance` of a continuous function, and equal to it at both ends.
 * It starts from the clamped `knots`, and halves the spans in which samples stray. Throws `tolerance-not-met`.
 */
export function approximateSpline(valueAt: Sampler, degree: number, knots: Float64Array, tolerance: number): Spline {
  const known = new Map<number, ArrayLike<number>>();
  function remembered(t: number): ArrayLike<number> {
    const value = known.get(t) ?? valueAt(t);
    known.set(t, value);
    return value;
  }
  const narrowest = SAME_KNOT * (knots[knots.length - 1] - knots[0]);
  for (let current = knots; ; ) {
    const spline = sampleSpline(remembered, degree, current);
    const errors = current.map((_, span) => spanError(spline, span, remembered));
    // Error spreads from a bad span to its neighbours, so only the worst for some way round are halved.
    const isWorst = (span: number): boolean =>
      errors.subarray(Math.max(0, span - degree), span + degree + 1).every((other) => !(other > 4 * errors[span]));
    const added: number[] = [];
    for (let span = 0; span < errors.length; span++) {
      if (errors[span] <= SAMPLED_SHARE * tolerance || !isWorst(span)) continue;
      if (current[span + 1] - current[span] <= narrowest || current.length > 2 * knots.length + MAX_ADDED_KNOTS) {
        const message = `The shape jumps or is too rough to follow within ${tolerance}. Allow a larger tolerance.`;
        throw new KnotworkError("tolerance-not-met", message, { argument: "tolerance" });
      }
      added.push(mix(current[span], current[span + 1], 0.5));
    }
    if (added.length === 0) return spline;
    current = Float64Array.from([...current, ...added]).sort();
  }
}

function spanError(spline: Spline, span: number, valueAt: Sampler): number {
  const { degree, knots } = spline;
  if (!(knots[span] < knots[span + 1])) return 0;
  // The error has an arch between every two sites, and sites crowd only beside repeated knots.
  const isPlain = knots[span - 1] < knots[span] && knots[span + 1] < knots[span + 2];
  const samples = isPlain ? 5 : 3 * degree + 2;
  let worst = 0;
  for (let i = 0; i < samples; i++) {
    const t = mix(knots[span], knots[span + 1], (i + 0.5) / samples);
    const wanted = valueAt(t);
    const square = splineValue(spline, t).reduce(
      (sum, value, axis) => sum + (value - wanted[axis]) * (value - wanted[axis]),
      0,
    );
    worst = Math.max(worst, square);
  }
  return Math.sqrt(worst);
}
