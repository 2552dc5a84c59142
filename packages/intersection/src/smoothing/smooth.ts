import { curveTangent, type NurbsCurve, nearestOnCurve, type Segment, segmentLength } from "@knotwork/curves";
import { distance } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import { isRing, jointsOf } from "../contact/gap.ts";
import { requireFinite, requireTolerance } from "../input.ts";
import type { SurfaceIntersection, SurfaceIntersectionOptions } from "../results.ts";
import { intersectSurfaces } from "../surface-surface.ts";
import { courseInSpace, courseOnSurface, polesOf } from "./courses.ts";
import { fitCourse } from "./fit.ts";

/** Three smooth curves on one parameter, which is the length along the intersection. */
export interface SmoothCurve {
  readonly curve: NurbsCurve;
  /** Its x and y are the first surface's u and v. They run on across seams, so they may leave the domain. */
  readonly onA: NurbsCurve;
  readonly onB: NurbsCurve;
}

export interface SmoothIntersectionOptions extends SurfaceIntersectionOptions {
  /** How far, in mm, the curves may stray from the intersection and from each other. */
  readonly accuracy: number;
}

export interface SmoothIntersection extends Omit<SurfaceIntersection, "curves"> {
  readonly curves: readonly (SmoothCurve & { readonly tangent: boolean })[];
}

/** A curve is split at a pole that it passes within this share of the accuracy. */
const POLE_SHARE = 1 / 16;
/** A joint is looked at from this share of the shorter span on each side. */
const BESIDE_JOINT = 1e-7;
/** Unit tangents that differ by more than this across a joint make a corner. */
const CORNER = 1e-4;

/** `intersectSurfaces`, with every branch put through `smoothBranch`. */
export function intersectSurfacesSmoothly(
  a: Surface,
  b: Surface,
  options: SmoothIntersectionOptions,
): SmoothIntersection {
  requireTolerance(options.accuracy);
  const { coincident, curves, points } = intersectSurfaces(a, b, options);
  const smooth = curves.flatMap(({ segment, tangent }) =>
    smoothBranch(segment, a, b, options.accuracy).map((piece) => ({ ...piece, tangent })),
  );
  return { coincident, curves: smooth, points };
}

/**
 * A segment that lies on two surfaces, as splines with few control points, in space and in each surface's parameters.
 * At any parameter, the three give points within `accuracy` (mm) of the segment and of each other.
 * It comes in several pieces, in order, where it has a corner or passes through a pole. A smooth ring stays closed.
 */
export function smoothBranch(segment: Segment, a: Surface, b: Surface, accuracy: number): SmoothCurve[] {
  requireFinite(segment);
  requireTolerance(accuracy);
  const { curve, from, to } = segment;
  const near = POLE_SHARE * accuracy;
  const poles = [...polesOf(a), ...polesOf(b)].map((pole) => nearestOnCurve(segment, pole));
  const cuts = [...cornersOf(segment), ...poles.filter((foot) => foot.distance <= near).map((foot) => foot.t)];
  cuts.sort((p, q) => p - q);
  const ring = isRing(segment);
  const ends = ring && cuts.length > 0 ? [...cuts, cuts[0] + (to - from)] : [from, ...cuts, to];
  return ends
    .slice(1)
    .map((end, i) => ({ curve, from: ends[i], to: end }))
    .filter((piece) => piece.from < piece.to && segmentLength(piece) > (cuts.length > 0 ? near : 0))
    .map((piece) => {
      const inSpace = courseInSpace(piece, ring && cuts.length === 0);
      const onSurfaces = [a, b].map((surface) => courseOnSurface(inSpace.course, inSpace.breaks, surface, 2 * near));
      const [fitted, onA, onB] = [inSpace, ...onSurfaces].map(({ course, breaks }) =>
        fitCourse(course, breaks, accuracy / 2),
      );
      return { curve: fitted, onA, onB };
    });
}

function cornersOf(segment: Segment): number[] {
  const { curve, from, to } = segment;
  const joints = jointsOf(segment);
  if (isRing(segment)) joints.unshift(joints[joints.length - 2] - (to - from));
  return joints.slice(1, -1).filter((t, i) => {
    const step = BESIDE_JOINT * Math.min(t - joints[i], joints[i + 2] - t);
    return distance(curveTangent(curve, t - step), curveTangent(curve, t + step)) > CORNER;
  });
}
