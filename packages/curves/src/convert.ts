// Any segment as a NURBS curve, exactly.
import { cos, HALF_PI, sin, TAU, toWorld, type Vec3 } from "@knotwork/math";
import { radiusX, radiusY } from "./analytic.ts";
import { findSpan } from "./basis/functions.ts";
import { trimSpline } from "./basis/refine.ts";
import { clampedKnots, domainEnd, domainStart, mix } from "./basis/spline.ts";
import { invalid } from "./checks.ts";
import { parameterNoise, periodShift } from "./domain.ts";
import { curvePoint } from "./evaluate.ts";
import {
  type CurveDefinition,
  concatenate,
  controlPoints,
  curveOfSpline,
  homogeneous,
  nurbsFromControls,
  splineOfCurve,
} from "./nurbs.ts";
import type { Circle, Ellipse, NurbsCurve, Segment } from "./types.ts";

/**
 * The same points in the same direction, on the domain `from` to `to`.
 * Lines and NURBS keep their parameter throughout; circles and ellipses keep it at the knots.
 */
export function segmentToNurbs(segment: Segment): NurbsCurve {
  const { curve, from, to } = segment;
  if (!(from < to && Number.isFinite(to - from))) {
    throw invalid("segment", `A NURBS curve needs a finite, rising range, but this one is ${from} to ${to}.`);
  }
  if (curve.kind === "nurbs") return trimNurbs(curve, segment);
  if (curve.kind !== "line") return ellipseToNurbs(curve, segment);
  const ends = [curvePoint(curve, from), curvePoint(curve, to)];
  return nurbsFromControls(1, clampedKnots(1, [from, to]), homogeneous(ends));
}

function ellipseToNurbs(curve: Circle | Ellipse, segment: Segment): NurbsCurve {
  const { from, to } = segment;
  const noise = parameterNoise(segment);
  const count = Math.max(1, Math.ceil((to - from - noise) / HALF_PI));
  const cornerWeight = cos((to - from) / (2 * count));
  const weights = Array.from({ length: 2 * count + 1 }, (_, i) => (i % 2 === 0 ? 1 : cornerWeight));
  const points = weights.map((weight, i): Vec3 => {
    const t = mix(from, to, i / (2 * count));
    return toWorld(curve.frame, (radiusX(curve) * cos(t)) / weight, (radiusY(curve) * sin(t)) / weight, 0);
  });
  if (Math.abs(to - from - TAU) <= noise) points[2 * count] = points[0];
  const breaks = Array.from({ length: count + 1 }, (_, i) => mix(from, to, i / count));
  return nurbsFromControls(2, clampedKnots(2, breaks, 2), homogeneous(points, weights));
}

function trimNurbs(curve: NurbsCurve, segment: Segment): NurbsCurve {
  const [start, end] = [domainStart(curve), domainEnd(curve)];
  if (segment.from === start && segment.to === end) return curve;
  const noise = Math.min(parameterNoise(segment), (segment.to - segment.from) / 4);
  // An end that misses a knot by rounding would leave a sliver of a span.
  function snap(t: number): number {
    const span = findSpan(curve.degree, curve.knots, t);
    return [curve.knots[span], curve.knots[span + 1]].find((knot) => Math.abs(knot - t) <= noise) ?? t;
  }
  const part = (from: number, to: number): NurbsCurve => curveOfSpline(trimSpline(splineOfCurve(curve), from, to));
  const shift = periodShift({ ...segment, from: segment.from + noise });
  const from = snap(segment.from - shift);
  const to = snap(segment.to - shift);
  const trimmed =
    curve.closed && to > end ? concatenate([part(from, end), part(start, snap(to - (end - start)))]) : part(from, to);
  const knots = trimmed.knots.map((knot) => knot + shift);
  knots.fill(segment.from, 0, curve.degree + 1).fill(segment.to, -curve.degree - 1);
  return { ...trimmed, knots };
}

/** The segment as the arguments of `nurbsCurve` and of the operation `curve.nurbs`. */
export function curveDefinition(segment: Segment): CurveDefinition {
  const curve = segmentToNurbs(segment);
  const definition = { degree: curve.degree, knots: [...curve.knots], points: controlPoints(curve) };
  if (!curve.rational) return definition;
  return { ...definition, weights: definition.points.map((_, i) => curve.controls[4 * i + 3]) };
}
