// The parameters of curves and segments.
import { TAU } from "@knotwork/math";
import { domainEnd, domainStart } from "./basis/spline.ts";
import type { Curve, Segment } from "./types.ts";

/** 0 for an open curve. */
export function curvePeriod(curve: Curve): number {
  if (curve.kind === "nurbs") return curve.closed ? domainEnd(curve) - domainStart(curve) : 0;
  return curve.kind === "line" ? 0 : TAU;
}

/** A line runs from −∞ to ∞, and a circle or ellipse from 0 to 2π. */
export function wholeCurve(curve: Curve): Segment {
  if (curve.kind === "nurbs") return { curve, from: domainStart(curve), to: domainEnd(curve) };
  return curve.kind === "line" ? { curve, from: -Infinity, to: Infinity } : { curve, from: 0, to: TAU };
}

/** Parameters of a segment that differ by no more than this differ by rounding alone. */
export function parameterNoise({ curve, from, to }: Segment): number {
  return 8 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to), curvePeriod(curve));
}

/** The last whole number of periods that moves a closed curve's domain to start at or before the segment. */
export function periodShift({ curve, from }: Segment): number {
  const period = curvePeriod(curve);
  if (period === 0) return 0;
  return period * Math.floor((from - (curve.kind === "nurbs" ? domainStart(curve) : 0)) / period);
}
