// Finding the line or circle that a NURBS curve really is.
import {
  ANGULAR_RESOLUTION,
  atan2,
  cross,
  distance,
  dot,
  hypot,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  sub,
  TAU,
  toLocal,
  type Vec3,
  wrap,
} from "@knotwork/math";
import { arcThrough, lineSegment } from "./analytic.ts";
import { mix } from "./basis/spline.ts";
import { curveBreaks } from "./breaks.ts";
import { segmentToNurbs } from "./convert.ts";
import { curvePoint } from "./evaluate.ts";
import { controlPoints } from "./nurbs.ts";
import type { Circle, NurbsCurve, Segment } from "./types.ts";

/** Half the resolution, so that what lies between the samples stays within the whole. */
const TOLERANCE = LINEAR_RESOLUTION / 2;

/** A NURBS segment that keeps within the resolution of a line or circle, without turning back, becomes that. */
export function recognizeSegment(segment: Segment): Segment {
  if (segment.curve.kind !== "nurbs") return segment;
  const curve = segmentToNurbs(segment);
  return asLine(curve, segment) ?? asArc(curve, segment) ?? segment;
}

/** More points in each piece than a curve of this degree can share with a conic that it doesn't follow. */
function samplesOf(segment: Segment, degree: number): Vec3[] {
  const breaks = curveBreaks(segment);
  const count = 2 * degree + 2;
  return Array.from({ length: (breaks.length - 1) * count + 1 }, (_, i) => {
    const piece = Math.min(breaks.length - 2, Math.floor(i / count));
    return curvePoint(segment.curve, mix(breaks[piece], breaks[piece + 1], i / count - piece));
  });
}

function asLine(curve: NurbsCurve, segment: Segment): Segment | undefined {
  const points = controlPoints(curve);
  const [start, end] = [points[0], points[points.length - 1]];
  if (distance(start, end) <= LINEAR_RESOLUTION) return undefined;
  const direction = normalize(sub(end, start));
  if (points.some((point) => norm(reject(sub(point, start), direction)) > TOLERANCE)) return undefined;
  const advances = (point: Vec3, i: number, all: Vec3[]): boolean =>
    i === 0 || dot(sub(point, all[i - 1]), direction) >= -TOLERANCE;
  return points.every(advances) || samplesOf(segment, curve.degree).every(advances)
    ? lineSegment(start, end)
    : undefined;
}

function asArc(curve: NurbsCurve, segment: Segment): Segment | undefined {
  if (curve.degree < 2) return undefined;
  const samples = samplesOf(segment, curve.degree);
  const last = samples.length - 1;
  // The ends themselves fix a short arc best; on a long one they may be too close together.
  const isLong = distance(samples[0], samples[last]) < distance(samples[0], samples[last >> 1]);
  const [start, middle, end] = (isLong ? [0, 1 / 3, 2 / 3] : [0, 1 / 2, 1]).map((at) => samples[Math.round(at * last)]);
  const [first, second] = [sub(middle, start), sub(end, middle)];
  if (norm(cross(first, second)) <= ANGULAR_RESOLUTION * norm(first) * norm(second)) return undefined;
  const circle = arcThrough(start, middle, end).curve as Circle;
  // A centre so far off that rounding there exceeds the tolerance describes the curve worse than its NURBS does.
  if (16 * Number.EPSILON * circle.radius > TOLERANCE) return undefined;
  let angle = 0;
  for (const sample of samples) {
    const [x, y, z] = toLocal(circle.frame, sample);
    const next = wrap(atan2(y, x), angle - Math.PI, TAU);
    if (hypot(hypot(x, y) - circle.radius, z) > TOLERANCE || (angle - next) * circle.radius > TOLERANCE)
      return undefined;
    angle = next;
  }
  const excess = (angle - TAU) * circle.radius;
  if (excess > LINEAR_RESOLUTION) return undefined;
  return { curve: circle, from: 0, to: excess >= -LINEAR_RESOLUTION ? TAU : angle };
}
