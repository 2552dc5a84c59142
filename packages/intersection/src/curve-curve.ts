import { type Curve, curveBreaks, curvePoint, curveTangent, nearestOnCurve, type Segment } from "@knotwork/curves";
import { distance, dot, wrap } from "@knotwork/math";
import { findContacts, spans } from "./contact/contacts.ts";
import { curveTarget, parametersNear } from "./contact/curve-target.ts";
import { isRing, type Target } from "./contact/gap.ts";
import { intersectLines, intersectWithConic } from "./contact/simple-curves.ts";
import { requireFinite, requireTolerance } from "./input.ts";
import type { CurveCurveIntersection, CurveCurveOverlap, CurveCurvePoint, Overlap } from "./results.ts";

/** The gap is measured to the curve of lower rank, whose nearest point is cheaper and steadier. */
const RANK: Record<Curve["kind"], number> = { line: 0, circle: 1, ellipse: 2, nurbs: 3 };

/**
 * Where two finite segments in space come within `tolerance` (mm) of each other.
 * Each connected stretch within tolerance is one point, unless the curves really run together there. The point is the
 * stretch's tangency if it has one, else its closest approach. An overlap is split where it passes a ring's start.
 */
export function intersectCurves(a: Segment, b: Segment, tolerance: number): CurveCurveIntersection {
  requireFinite(a);
  requireFinite(b);
  requireTolerance(tolerance);
  if (a.curve.kind === "line" && b.curve.kind === "line") return intersectLines(a, a.curve, b, b.curve, tolerance);
  if (a.curve.kind === "nurbs" && b.curve.kind === "nurbs") return scanBothWays(a, b, tolerance);
  const simple = intersectConics(a, b, tolerance);
  if (simple) return simple;
  return RANK[a.curve.kind] < RANK[b.curve.kind] ? swapped(scan(b, a, tolerance), a) : scan(a, b, tolerance);
}

function intersectConics(a: Segment, b: Segment, tolerance: number): CurveCurveIntersection | undefined {
  if (b.curve.kind === "circle" || b.curve.kind === "ellipse") return intersectWithConic(a, b, b.curve, tolerance);
  if (a.curve.kind === "line" || a.curve.kind === "nurbs") return undefined;
  const found = intersectWithConic(b, a, a.curve, tolerance);
  return found && swapped(found, a);
}

function scan(a: Segment, b: Segment, tolerance: number): CurveCurveIntersection {
  const target = curveTarget(a, b, tolerance);
  // The gap has a kink at each end of b. A cut there saves hunting for it.
  const ends = parametersNear(a, b, [b.from, b.to], tolerance);
  const cuts = ends.length > 0 ? [...new Set([...curveBreaks(a), ...ends])].sort((p, q) => p - q) : curveBreaks(a);
  const { points, overlaps } = findContacts(a, target, cuts, tolerance);
  return {
    points: points.map(({ point, t, tangent }) => ({ point, t, s: nearestOnCurve(b, point).t, tangent })),
    overlaps: overlaps
      .flatMap((overlap) => splitAt(overlap, ends, target, tolerance))
      .map((overlap) => withOtherRange(overlap, a, b, tolerance)),
  };
}

/** One strand of b that runs close beside a hides any other that crosses between two samples. Seen from b, it shows. */
function scanBothWays(a: Segment, b: Segment, tolerance: number): CurveCurveIntersection {
  const found = scan(a, b, tolerance);
  const touches = (t: number): boolean => nearestOnCurve(b, curvePoint(a.curve, t)).distance <= tolerance;
  const isSameContact = (p: CurveCurvePoint, q: CurveCurvePoint): boolean => {
    const period = a.to - a.from;
    const step = isRing(a) ? wrap(q.t - p.t, -period / 2, period) : q.t - p.t;
    return distance(p.point, q.point) <= 2 * tolerance || [0.25, 0.5, 0.75].every((at) => touches(p.t + at * step));
  };
  const isNew = (candidate: CurveCurvePoint): boolean =>
    !found.points.some((known) => isSameContact(known, candidate)) &&
    !found.overlaps.some(
      ({ from, to }) => nearestOnCurve({ curve: a.curve, from, to }, candidate.point).distance <= 2 * tolerance,
    );
  const missed = swapped(scan(b, a, tolerance), a).points.filter(isNew);
  return { points: [...found.points, ...missed].sort((p, q) => p.t - q.t), overlaps: found.overlaps };
}

function splitAt({ from, to }: Overlap, cuts: readonly number[], target: Target, tolerance: number): Overlap[] {
  const pieces: Overlap[] = [];
  let start = from;
  for (const cut of cuts.toSorted((p, q) => p - q)) {
    if (cut <= start || cut >= to) continue;
    if (!spans(target, start, cut, tolerance) || !spans(target, cut, to, tolerance)) continue;
    pieces.push({ from: start, to: cut });
    start = cut;
  }
  return [...pieces, { from: start, to }];
}

function withOtherRange({ from, to }: Overlap, a: Segment, b: Segment, tolerance: number): CurveCurveOverlap {
  const middle = (from + to) / 2;
  const otherMiddle = nearestOnCurve(b, curvePoint(a.curve, middle)).t;
  const together = dot(curveTangent(a.curve, middle), curveTangent(b.curve, otherMiddle)) > 0;
  const otherAt = (t: number, end: number): number => {
    const point = curvePoint(a.curve, t);
    // A ring's start has two parameters.
    return isRing(b) && distance(point, curvePoint(b.curve, end)) <= 3 * tolerance ? end : nearestOnCurve(b, point).t;
  };
  return {
    from,
    to,
    otherFrom: otherAt(from, together ? b.from : b.to),
    otherTo: otherAt(to, together ? b.to : b.from),
  };
}

/** The result for b × a as one for a × b. */
function swapped({ points, overlaps }: CurveCurveIntersection, a: Segment): CurveCurveIntersection {
  return {
    points: points
      .map(({ t, s, tangent }) => ({ point: curvePoint(a.curve, s), t: s, s: t, tangent }))
      .sort((p, q) => p.t - q.t),
    overlaps: overlaps
      .map(({ from, to, otherFrom, otherTo }) =>
        otherFrom < otherTo
          ? { from: otherFrom, to: otherTo, otherFrom: from, otherTo: to }
          : { from: otherTo, to: otherFrom, otherFrom: to, otherTo: from },
      )
      .sort((p, q) => p.from - q.from),
  };
}
