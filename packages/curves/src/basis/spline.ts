/**
 * A B-spline with `dimension` numbers to each control point, one point after another.
 * A rational curve has dimension 4; a surface is a spline whose control points are whole rows.
 */
export interface Spline {
  readonly degree: number;
  /** With repeats. */
  readonly knots: Float64Array;
  readonly controls: Float64Array;
  readonly dimension: number;
}

/** Knots closer than this share of the domain differ by rounding alone. */
export const SAME_KNOT = 1e-13;

type Knotted = Pick<Spline, "degree" | "knots">;

export const controlCount = ({ degree, knots }: Knotted): number => knots.length - degree - 1;

export const domainStart = ({ degree, knots }: Knotted): number => knots[degree];

export const domainEnd = ({ degree, knots }: Knotted): number => knots[knots.length - degree - 1];

/** The distinct knots in rising order, and how often each occurs. */
export function distinctKnots(knots: ArrayLike<number>): { values: number[]; multiplicities: number[] } {
  const values: number[] = [];
  const multiplicities: number[] = [];
  for (let i = 0; i < knots.length; i++) {
    if (i > 0 && knots[i] === knots[i - 1]) multiplicities[multiplicities.length - 1]++;
    else {
      values.push(knots[i]);
      multiplicities.push(1);
    }
  }
  return { values, multiplicities };
}

/** The knots of a clamped spline whose spans end at `breaks`, with each inner break `multiplicity` times. */
export function clampedKnots(degree: number, breaks: ArrayLike<number>, multiplicity = 1): Float64Array {
  const inner = breaks.length - 2;
  const knots = new Float64Array(2 * (degree + 1) + inner * multiplicity).fill(breaks[0], 0, degree + 1);
  for (let i = 0; i < inner * multiplicity; i++) knots[degree + 1 + i] = breaks[1 + Math.floor(i / multiplicity)];
  return knots.fill(breaks[inner + 1], degree + 1 + inner * multiplicity);
}

/** From `a` at 0 to `b` at 1. Exact at both ends, and where `a` equals `b`, so that unit weights stay 1. */
export const mix = (a: number, b: number, share: number): number =>
  share < 0.5 ? a + (b - a) * share : b - (b - a) * (1 - share);
