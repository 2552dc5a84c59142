import { KnotworkError } from "@knotwork/core/errors";
import { line, type Segment } from "@knotwork/curves";
import { norm, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, type Surface } from "@knotwork/surfaces";
import { intersectCurves } from "./curve-curve.ts";
import { intersectCurveSurface } from "./curve-surface.ts";
import type { CurveCurveIntersection, CurvePoint, Overlap } from "./results.ts";

/** A half-line. Its parameter is the distance from its origin. */
export interface Ray {
  readonly origin: Vec3;
  /** Need not be unit. */
  readonly direction: Vec3;
  /** How far to look, in mm: 100 m unless given. */
  readonly reach?: number;
}

export interface RayHit extends CurvePoint {
  readonly u: number;
  readonly v: number;
  /** The surface's unit normal. */
  readonly normal: Vec3;
}

/** Both lists start with the nearest. */
export interface RaySurfaceIntersection {
  readonly points: readonly RayHit[];
  readonly overlaps: readonly Overlap[];
}

/** Ten times the largest part that the resolutions allow for. */
const DEFAULT_REACH = 1e5;

/** Where a ray comes within `tolerance` (mm) of a whole surface. A graze is one tangent hit. */
export function intersectRaySurface(ray: Ray, surface: Surface, tolerance: number): RaySurfaceIntersection {
  const { points, overlaps } = intersectCurveSurface(segmentOf(ray), surface, tolerance);
  const hits = points.map((hit) => {
    const { u, v, normal } = nearestOnSurface(surface, hit.point);
    return { ...hit, u, v, normal };
  });
  return { points: hits, overlaps };
}

/** Where a ray comes within `tolerance` (mm) of a finite segment, nearest first. */
export function intersectRayCurve(ray: Ray, segment: Segment, tolerance: number): CurveCurveIntersection {
  return intersectCurves(segmentOf(ray), segment, tolerance);
}

function segmentOf({ origin, direction, reach = DEFAULT_REACH }: Ray): Segment {
  if (norm(direction) > 0 && reach > 0) return { curve: line(origin, direction), from: 0, to: reach };
  throw new KnotworkError("invalid-argument", "The ray goes nowhere. Give it a direction, and a reach above 0.");
}
