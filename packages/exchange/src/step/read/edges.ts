// An edge from its curve and its two vertices, which is all that STEP says of it.
import {
  curvePeriod,
  curvePoint,
  nearestOnCurve,
  recognizeSegment,
  type Segment,
  segmentBox,
  wholeCurve,
} from "@knotwork/curves";
import { boxDiagonal, distance, LINEAR_RESOLUTION, type Vec3, wrap } from "@knotwork/math";
import { type Coedge, makeEdge, reverseCoedges, type Vertex } from "@knotwork/topology";
import { closedCurve } from "../heal/nets.ts";

/** The way along `carrier` from `start` to `end`; undefined if it has no length, as at a pole. */
export function coedgeAlong(carrier: Segment, start: Vertex, end: Vertex): Coedge | undefined {
  const { curve } = carrier;
  const whole = wholeCurve(curve);
  const from = parameterOf(whole, start.point, whole.from);
  const to = parameterOf(whole, end.point, whole.to);
  const period = curvePeriod(curve);
  if (period > 0) {
    const first = wrap(from, whole.from, period);
    const isWhole = distance(curvePoint(curve, from), curvePoint(curve, to)) <= LINEAR_RESOLUTION;
    return forwardOn({ curve, from: first, to: isWhole ? first + period : wrap(to, first, period) }, start, end);
  }
  if (from < to) return forwardOn({ curve, from, to }, start, end);
  const closed = curve.kind === "nurbs" ? closedCurve(curve) : undefined;
  if (closed?.closed) return coedgeAlong(wholeCurve(closed), start, end);
  // The vertices know better than the flag that says which way the curve runs.
  const backward = from > to ? forwardOn({ curve, from: to, to: from }, end, start) : undefined;
  return backward && reverseCoedges([backward])[0];
}

/** Most splines end at their vertices, which spares the search. */
function parameterOf(whole: Segment, point: Vec3, likely: number): number {
  const isThere = whole.curve.kind === "nurbs" && distance(curvePoint(whole.curve, likely), point) <= LINEAR_RESOLUTION;
  return isThere ? likely : nearestOnCurve(whole, point).t;
}

function forwardOn(segment: Segment, start: Vertex, end: Vertex): Coedge | undefined {
  const size = segment.curve.kind === "line" ? segment.to - segment.from : boxDiagonal(segmentBox(segment));
  if (!(size > 2 * LINEAR_RESOLUTION)) return undefined;
  return { edge: makeEdge(recognizeSegment(segment), start, end), forward: true };
}
