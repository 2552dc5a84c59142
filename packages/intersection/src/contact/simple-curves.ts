// Lines and conics against each other, by formula.
import {
  type Circle,
  curvePoint,
  curveTangent,
  type Ellipse,
  type Line,
  nearestOnCurve,
  type Segment,
} from "@knotwork/curves";
import { addScaled, clamp, cross, distance, dot, lerp, norm, reject, sub, type Vec3 } from "@knotwork/math";
import type { CurveCurveIntersection, CurveCurvePoint } from "../results.ts";
import { isRing, TANGENT_DRIFT } from "./gap.ts";
import { intersectSimply } from "./simple-gaps.ts";

/** A curve that pierces a conic's plane at least this steeply can only touch the conic near where it does. */
const STEEP = 1 / 32;

export function intersectLines(
  a: Segment,
  lineA: Line,
  b: Segment,
  lineB: Line,
  tolerance: number,
): CurveCurveIntersection {
  const offset = sub(lineA.origin, lineB.origin);
  const cosine = dot(lineA.direction, lineB.direction);
  const start = reject(offset, lineB.direction);
  const drift = reject(lineA.direction, lineB.direction);
  const squaredSine = dot(drift, drift);
  const onB = (t: number): number => clamp(dot(offset, lineB.direction) + t * cosine, b.from, b.to);
  const onA = (s: number): number => clamp(s * cosine - dot(offset, lineA.direction), a.from, a.to);
  const pointAt = (t: number): Vec3 => addScaled(lineA.origin, lineA.direction, t);
  const touches = (t: number): boolean =>
    distance(pointAt(t), addScaled(lineB.origin, lineB.direction, onB(t))) <= tolerance;

  if (squaredSine < STEEP * STEEP) {
    const from = onA(cosine > 0 ? b.from : b.to);
    const to = onA(cosine > 0 ? b.to : b.from);
    if (to - from > 2 * tolerance && touches(from) && touches(to)) {
      return { points: [], overlaps: [{ from, to, otherFrom: onB(from), otherTo: onB(to) }] };
    }
  }
  // The distance is convex, so clamping to one segment and then to the other finds its least.
  const crossing = squaredSine > 0 ? clamp(-dot(start, drift) / squaredSine, a.from, a.to) : a.from;
  const s = onB(crossing);
  const t = s > b.from && s < b.to ? crossing : onA(s);
  if (!touches(t)) return { points: [], overlaps: [] };
  const tangent = squaredSine <= TANGENT_DRIFT * TANGENT_DRIFT;
  return { points: [{ point: pointAt(t), t, s: onB(t), tangent }], overlaps: [] };
}

/** A line or conic `a` against a conic `b`. Undefined where that needs the general method. */
export function intersectWithConic(
  a: Segment,
  b: Segment,
  conic: Circle | Ellipse,
  tolerance: number,
): CurveCurveIntersection | undefined {
  const { frame } = conic;
  const inPlane = intersectSimply(a, { kind: "plane", frame }, tolerance);
  if (!inPlane) return undefined;
  if (inPlane.overlaps.length > 0)
    return conic.kind === "circle" ? intersectInPlane(a, b, conic, tolerance) : undefined;
  const points: CurveCurvePoint[] = [];
  for (const { point, t } of inPlane.points) {
    if (Math.abs(dot(curveTangent(a.curve, t), frame.z)) < STEEP) return undefined;
    const foot = nearestOnCurve(b, point);
    if (foot.distance <= tolerance) points.push({ point, t, s: foot.t, tangent: false });
    else if (foot.distance <= (4 * tolerance) / STEEP) return undefined;
  }
  return { points, overlaps: [] };
}

/** In its own plane, a circle is as good as its cylinder. */
function intersectInPlane(
  a: Segment,
  b: Segment,
  { frame, radius }: Circle,
  tolerance: number,
): CurveCurveIntersection | undefined {
  const onCylinder = intersectSimply(a, { kind: "cylinder", frame, radius }, tolerance);
  if (!onCylinder || onCylinder.overlaps.length > 0) return undefined;
  const points: CurveCurvePoint[] = [];
  for (const { point, t, tangent } of onCylinder.points) {
    const foot = nearestOnCurve(b, point);
    if (foot.distance <= tolerance) points.push({ point, t, s: foot.t, tangent });
  }
  if (points.length === onCylinder.points.length || isRing(b)) return { points, overlaps: [] };

  // A contact with the whole circle lies beyond the arc, but its stretch may still reach one of the arc's ends.
  const touchesBoth = (point: Vec3): boolean => {
    const foot = nearestOnCurve(a, point);
    return foot.distance <= tolerance && nearestOnCurve(b, foot.point).distance <= tolerance;
  };
  for (const s of [b.from, b.to]) {
    const { point, t, distance: apart } = nearestOnCurve(a, curvePoint(b.curve, s));
    if (apart > tolerance || points.some((known) => touchesBoth(lerp(known.point, point, 0.5)))) continue;
    const tangent = norm(cross(curveTangent(a.curve, t), curveTangent(b.curve, s))) <= TANGENT_DRIFT;
    points.push({ point, t, s, tangent });
  }
  return { points: points.sort((p, q) => p.t - q.t), overlaps: [] };
}
