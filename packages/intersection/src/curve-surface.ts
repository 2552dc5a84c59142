import { curveBreaks, curvePoint, type Segment } from "@knotwork/curves";
import { isoCurve, type Surface, surfaceDomain } from "@knotwork/surfaces";
import { distanceToAxis } from "./closed-forms/scope.ts";
import { findContacts } from "./contact/contacts.ts";
import { intersectSimply } from "./contact/simple-gaps.ts";
import { surfaceTarget } from "./contact/surface-target.ts";
import { intersectCurves } from "./curve-curve.ts";
import { requireFinite, requireTolerance } from "./input.ts";
import type { CurveSurfaceIntersection } from "./results.ts";

/**
 * Where a finite segment comes within `tolerance` (mm) of a whole surface.
 * Each connected stretch within tolerance is one point, unless the curve really lies in the surface there. The point is
 * the stretch's tangency if it has one, else its crossing, else the segment's end; each is located to rounding.
 */
export function intersectCurveSurface(segment: Segment, surface: Surface, tolerance: number): CurveSurfaceIntersection {
  requireFinite(segment);
  requireTolerance(tolerance);
  return (
    intersectSimply(segment, surface, tolerance) ??
    intersectAlongAxis(segment, surface, tolerance) ??
    findContacts(segment, surfaceTarget(segment, surface, tolerance), curveBreaks(segment), tolerance)
  );
}

/** From the axis every meridian is as near as any other, so the general method would have no steady gap to follow. */
function intersectAlongAxis(
  segment: Segment,
  surface: Surface,
  tolerance: number,
): CurveSurfaceIntersection | undefined {
  const { curve, from, to } = segment;
  if (surface.kind !== "torus" && surface.kind !== "revolution") return undefined;
  const isOnAxis = (t: number): boolean => distanceToAxis(surface.frame, curvePoint(curve, t)) <= tolerance / 2;
  if (!isOnAxis(from) || !isOnAxis((from + to) / 2) || !curveBreaks(segment).every(isOnAxis)) return undefined;
  const { v } = surfaceDomain(surface);
  const meridian = { curve: isoCurve(surface, "u", 0), from: v.from, to: v.to };
  const { points } = intersectCurves(segment, meridian, tolerance);
  return { points: points.map(({ point, t, tangent }) => ({ point, t, tangent })), overlaps: [] };
}
