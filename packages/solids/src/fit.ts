// Follows a smooth function of one parameter with polynomial pieces.
import { KnotworkError } from "@knotwork/core/errors";
import { clampedKnots, interpolateSpline, type Spline } from "@knotwork/curves/basis";
import { cos } from "@knotwork/math";

/** High enough to follow a 30° bend to the resolution in one or two pieces. */
const DEGREE = 7;

/** A coil takes about 12 pieces a turn, so this allows thousands of turns. */
const MAX_PIECES = 100_000;

/** A function that needs pieces shorter than a billionth of a stretch has a jump there. */
const MAX_HALVINGS = 30;

export interface Fitting {
  /** Rising parameters, between which the function is smooth. */
  readonly breaks: readonly number[];
  valueAt(t: number): readonly number[];
  /** Whether a difference from the true value is small enough. */
  accepts(difference: readonly number[]): boolean;
}

/** The spline on the function's own parameter, or the parameter near which the function jumps. */
export function fitFunction({ breaks, valueAt, accepts }: Fitting): Spline | { readonly failsAt: number } {
  // Chebyshev's extrema keep the error even; it peaks halfway between them, where it is tested.
  const shareAt = (step: number) => (1 - cos((Math.PI * step) / DEGREE)) / 2;
  const sites = Array.from({ length: DEGREE + 1 }, (_, step) => shareAt(step));
  const tests = [0.5, DEGREE / 2, DEGREE - 0.5].map(shareAt);
  const bezierKnots = clampedKnots(DEGREE, [0, 1]);
  const controls = [...valueAt(breaks[0])];
  const dimension = controls.length;
  const ends = [breaks[0]];

  function follow(from: number, to: number, halvings: number): boolean {
    const at = (share: number) => valueAt(share === 1 ? to : from + share * (to - from));
    const piece = interpolateSpline(sites.flatMap(at), dimension, sites, DEGREE, bezierKnots).controls;
    const fits = (share: number) =>
      accepts(at(share).map((value, axis) => value - bezierAt(piece, dimension, axis, share)));
    if (!tests.every(fits)) {
      const middle = (from + to) / 2;
      return halvings < MAX_HALVINGS && follow(from, middle, halvings + 1) && follow(middle, to, halvings + 1);
    }
    controls.push(...piece.subarray(dimension));
    if (ends.push(to) <= MAX_PIECES) return true;
    throw new KnotworkError("too-complex", `A face would need over ${MAX_PIECES} pieces. Make it in shorter parts.`);
  }
  for (let i = 1; i < breaks.length; i++) {
    if (!follow(breaks[i - 1], breaks[i], 0)) return { failsAt: ends[ends.length - 1] };
  }
  return {
    degree: DEGREE,
    knots: clampedKnots(DEGREE, ends, DEGREE),
    controls: Float64Array.from(controls),
    dimension,
  };
}

function bezierAt(controls: Float64Array, dimension: number, axis: number, share: number): number {
  const row = Array.from({ length: DEGREE + 1 }, (_, i) => controls[i * dimension + axis]);
  for (let level = DEGREE; level > 0; level--) {
    for (let i = 0; i < level; i++) row[i] += (row[i + 1] - row[i]) * share;
  }
  return row[0];
}
