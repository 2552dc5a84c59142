// The curve of an edge that a face takes along.
import {
  circle,
  curveBreaks,
  curvePeriod,
  curvePoint,
  lineSegment,
  nearestOnCurve,
  recognizeSegment,
  type Segment,
  transformSegment,
  wholeCurve,
} from "@knotwork/curves";
import {
  addScaled,
  distance,
  dot,
  frameOf,
  LINEAR_RESOLUTION,
  norm,
  sub,
  translation,
  type Vec3,
  wrap,
} from "@knotwork/math";
import { type Edge, GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { followCurve } from "../fitting.ts";
import type { Motion } from "../motion/motion.ts";
import { widenCurve } from "../motion/widen.ts";
import type { Stage } from "../net/links.ts";

const SHARES = [0, GENERIC_SHARE, 0.8];

/** Between the given ends, which a ring lacks. Undefined for a curve that has shrunk to within `reach` of a point. */
export function carryEdge(
  edge: Edge,
  motion: Motion,
  ends: readonly [Vec3, Vec3] | undefined,
  { from, margin }: Stage,
  time: number,
  reach: number,
): Segment | undefined {
  const carry = (point: Vec3): Vec3 => motion.carry(point, from, time);
  const points = SHARES.map((share) => pointAt(edge, share));
  const images = points.map(carry);
  if (images.every((image) => distance(image, images[0]) <= reach) && (!ends || ends[0] === ends[1])) return undefined;
  const shift = sub(images[0], points[0]);
  const isShifted = images.every(
    (image, i) => distance(image, addScaled(points[i], shift, 1)) <= LINEAR_RESOLUTION / 10,
  );
  if (edge.curve.kind === "line" && ends) {
    const chord = lineSegment(...ends);
    if (nearestOnCurve(wholeCurve(chord.curve), images[1]).distance <= 4 * edge.tolerance || isShifted) return chord;
  }
  const whole = ends ? widenCurve(edge, margin) : edge;
  const exact = isShifted
    ? norm(shift) === 0
      ? whole
      : transformSegment(whole, translation(shift))
    : coaxialImage(edge, images);
  if (exact) return ends ? stretchOf(edge, exact, ends) : { ...edge, curve: exact.curve };
  const stretch = ends
    ? stretchOf(edge, whole, [motion.carry(ends[0], time, from), motion.carry(ends[1], time, from)])
    : edge;
  if (!(stretch.from < stretch.to)) return undefined;
  const fitted = followCurve((t) => carry(curvePoint(whole.curve, t)), curveBreaks(stretch));
  return recognizeSegment(wholeCurve(fitted));
}

/** A circle about the same axis, on the same parameter, if that is what the edge becomes. */
function coaxialImage(edge: Edge, images: readonly Vec3[]): Segment | undefined {
  if (edge.curve.kind !== "circle") return undefined;
  const { origin, x, z } = edge.curve.frame;
  const centre = addScaled(origin, z, dot(sub(images[0], origin), z));
  const curve = circle(frameOf(centre, z, x), distance(centre, images[0]));
  const fits = (share: number, i: number): boolean =>
    distance(curvePoint(curve, parameterAt(edge, share)), images[i]) <= edge.tolerance;
  return SHARES.every(fits) ? wholeCurve(curve) : undefined;
}

/** The part of `whole`, which shares the edge's parameter, between two points. */
function stretchOf(edge: Edge, whole: Segment, ends: readonly [Vec3, Vec3]): Segment {
  const period = curvePeriod(whole.curve);
  const [first, last] = ends.map((end) => nearestOnCurve(whole, end).t);
  if (period === 0) return { curve: whole.curve, from: first, to: last };
  const from = wrap(first, edge.from - period / 2, period);
  return { curve: whole.curve, from, to: distance(...ends) === 0 ? from + period : wrap(last, from, period) };
}
