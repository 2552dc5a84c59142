import { curveBreaks, curvePoint, curveTangent, nearestOnCurve, type Segment } from "@knotwork/curves";
import { reject, sub } from "@knotwork/math";
import { isRing, jointsOf, piecesApart, type Target } from "./gap.ts";

/** The gap from `segment` to the curve `other`. */
export function curveTarget(segment: Segment, other: Segment, tolerance: number): Target {
  const breaks = other.curve.kind === "line" ? undefined : curveBreaks(other);
  const closed = isRing(other);
  return {
    gapAt(t) {
      const point = curvePoint(segment.curve, t);
      const foot = nearestOnCurve(other, point);
      return { t, point, offset: sub(point, foot.point), distance: foot.distance, u: foot.t, v: 0 };
    },
    driftAt: ({ t, u }) => reject(curveTangent(segment.curve, t), curveTangent(other.curve, u)),
    piecesBetween: (a, b) => (breaks ? piecesApart(breaks, closed, a.u, b.u) : 0),
    joints: () => parametersNear(segment, other, jointsOf(other), tolerance),
  };
}

/** The parameters on `segment` of those of the given points of `other` that lie on it. */
export function parametersNear(segment: Segment, other: Segment, at: readonly number[], tolerance: number): number[] {
  return at
    .map((s) => nearestOnCurve(segment, curvePoint(other.curve, s)))
    .filter((foot) => foot.distance <= tolerance)
    .map((foot) => foot.t);
}
