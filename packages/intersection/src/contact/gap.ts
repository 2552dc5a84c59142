// The gap from a point that runs along a curve to a fixed target, which is a surface or another curve.
import { curvePeriod, type Segment } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";

export interface Gap {
  readonly t: number;
  readonly point: Vec3;
  /** From the nearest point of the target to `point`. */
  readonly offset: Vec3;
  readonly distance: number;
  /** The target's parameters at its nearest point. A curve has only `u`. */
  readonly u: number;
  readonly v: number;
}

export interface Target {
  gapAt(t: number): Gap;
  /** The part of the curve's unit tangent that leads off the target: zero where they are tangent. */
  driftAt(gap: Gap): Vec3;
  /** How many of the target's smooth, gently turning pieces lie between two nearest points. Not a whole number. */
  piecesBetween(a: Gap, b: Gap): number;
  /** The curve's parameters where the target ends or changes its formula: at least those next to these two gaps. */
  joints(first: Gap, last: Gap): readonly number[];
}

/** A drift below this is tangency. Rounding leaves 1e-10 on a 0.01 mm arc 10 m out, and fitted curves more. */
export const TANGENT_DRIFT = 1e-7;

/** Whether the segment is the whole of a closed curve. */
export function isRing({ curve, from, to }: Segment): boolean {
  const period = curvePeriod(curve);
  return period > 0 && period - (to - from) <= 8 * Number.EPSILON * (period + Math.abs(from));
}

/** Where `value` lies among rising breaks: 1.5 is halfway from the second to the third. */
export function placeAmong(breaks: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = breaks.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (breaks[middle] <= value) low = middle;
    else high = middle;
  }
  return low + (value - breaks[low]) / (breaks[high] - breaks[low]);
}

/** How many pieces lie between two parameters, the short way round where the breaks close up. */
export function piecesApart(breaks: readonly number[], closed: boolean, a: number, b: number): number {
  const apart = Math.abs(placeAmong(breaks, a) - placeAmong(breaks, b));
  return closed ? Math.min(apart, Math.abs(breaks.length - 1 - apart)) : apart;
}

/** The segment's ends and the knots between them, where its formula changes. */
export function jointsOf({ curve, from, to }: Segment): number[] {
  if (curve.kind !== "nurbs") return [from, to];
  const period = curvePeriod(curve);
  const firstTurn = period > 0 ? Math.floor((from - curve.knots[0]) / period) : 0;
  const joints = [from];
  for (const turn of period > 0 ? [firstTurn, firstTurn + 1] : [0]) {
    for (const knot of curve.knots) {
      const t = knot + turn * period;
      if (t > joints[joints.length - 1] && t < to) joints.push(t);
    }
  }
  joints.push(to);
  return joints;
}
