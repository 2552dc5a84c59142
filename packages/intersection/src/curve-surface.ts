import { curveBreaks, type Segment } from "@knotwork/curves";
import type { Surface } from "@knotwork/surfaces";
import { findContacts } from "./contact/contacts.ts";
import { intersectSimply } from "./contact/simple-gaps.ts";
import { surfaceTarget } from "./contact/surface-target.ts";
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
    findContacts(segment, surfaceTarget(segment, surface, tolerance), curveBreaks(segment), tolerance)
  );
}
