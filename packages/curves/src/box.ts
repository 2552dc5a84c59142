import { atan2, type Box, hypot, TAU, wrap } from "@knotwork/math";
import { radiusX, radiusY } from "./analytic.ts";
import { bernsteinRoots } from "./basis/bernstein.ts";
import { mix } from "./basis/spline.ts";
import { curvePeriod, periodShift } from "./domain.ts";
import { curvePoint } from "./evaluate.ts";
import { slopesOf, spanTreeOf } from "./span-search.ts";
import { evaluateSpan, spanAt } from "./spans.ts";
import type { Circle, Ellipse, NurbsCurve, Segment } from "./types.ts";

type Include = (axis: number, value: number) => void;

/** The least box round a segment. A curved one's is wider by rounding, so that it holds every computed point. */
export function segmentBox(segment: Segment): Box {
  const { curve, from, to } = segment;
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const include: Include = (axis, value) => {
    if (value < min[axis]) min[axis] = value;
    if (value > max[axis]) max[axis] = value;
  };
  for (const t of [from, to]) {
    const point = curvePoint(curve, t);
    for (let axis = 0; axis < 3; axis++) {
      // An infinite line has no finite end to evaluate, but may still be level.
      include(axis, curve.kind === "line" && curve.direction[axis] === 0 ? curve.origin[axis] : point[axis]);
    }
  }
  if (curve.kind === "line") return { min, max };
  if (curve.kind === "nurbs") includeNurbs(curve, segment, include);
  else includeEllipse(curve, segment, include);
  for (let axis = 0; axis < 3; axis++) {
    const noise = min[axis] < max[axis] ? 8 * Number.EPSILON * Math.max(-min[axis], max[axis]) : 0;
    min[axis] -= noise;
    max[axis] += noise;
  }
  return { min, max };
}

function includeEllipse(curve: Circle | Ellipse, { from, to }: Segment, include: Include): void {
  const { origin, x, y } = curve.frame;
  for (let axis = 0; axis < 3; axis++) {
    const along = radiusX(curve) * x[axis];
    const across = radiusY(curve) * y[axis];
    const peak = atan2(across, along);
    if (wrap(peak, from, TAU) <= to) include(axis, origin[axis] + hypot(along, across));
    if (wrap(peak + Math.PI, from, TAU) <= to) include(axis, origin[axis] - hypot(along, across));
  }
}

function includeNurbs(curve: NurbsCurve, segment: Segment, include: Include): void {
  const tree = spanTreeOf(curve);
  const { spans } = tree;
  const { breaks, corners, controls, degree } = spans;
  const polynomial = new Float64Array(3 * degree);
  const roots = new Float64Array(3 * degree);
  const point = new Float64Array(3);
  for (let turn = 0; turn <= (curve.closed ? 1 : 0); turn++) {
    const shift = periodShift(segment) + turn * curvePeriod(curve);
    const from = segment.from - shift;
    const to = segment.to - shift;
    for (let span = spanAt(spans, from); span < spans.count && breaks[span] < to; span++) {
      for (let axis = 0; axis < 3; axis++) {
        if (breaks[span] > from) include(axis, corners[3 * span + axis]);
        if (isMonotone(controls, (degree + 1) * span, degree, axis)) continue;
        const slopes = slopesOf(tree, span);
        for (let i = 0; 4 * i < slopes.length; i++) polynomial[i] = slopes[4 * i + axis];
        const count = bernsteinRoots(polynomial, slopes.length / 4 - 1, roots);
        for (let i = 0; i < count; i++) {
          const t = mix(breaks[span], breaks[span + 1], roots[i]);
          if (t < from || t > to) continue;
          evaluateSpan(spans, span, roots[i], 0, point);
          include(axis, point[axis]);
        }
      }
    }
  }
}

function isMonotone(controls: Float64Array, first: number, degree: number, axis: number): boolean {
  let rises = false;
  let falls = false;
  for (let at = 4 * first; at < 4 * (first + degree); at += 4) {
    const step = controls[at + 4 + axis] * controls[at + 3] - controls[at + axis] * controls[at + 7];
    rises ||= step > 0;
    falls ||= step < 0;
  }
  return !(rises && falls);
}
