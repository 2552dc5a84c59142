// The neighbourhood in which two surfaces are compared. Whether things are parallel or coaxial is judged by distance
// there, never by angle alone.
import { line, type Segment } from "@knotwork/curves";
import {
  addScaled,
  type Box,
  boxCenter,
  boxDiagonal,
  cross,
  distance,
  dot,
  type Frame,
  norm,
  reject,
  sub,
  type Vec3,
} from "@knotwork/math";
import type { SurfaceIntersection } from "../results.ts";

/** A ball round the region. */
export interface Scope {
  readonly center: Vec3;
  readonly reach: number;
  readonly tolerance: number;
}

/** In a ball only a few tolerances wide, any two directions would pass for parallel. */
const LEAST_REACH = 1000;

/** Open curves run this many reaches either way, which takes them well past the region. */
export const OVERRUN = 1.5;

export const APART: SurfaceIntersection = { coincident: false, curves: [], points: [] };
export const COINCIDENT: SurfaceIntersection = { coincident: true, curves: [], points: [] };

export const touchingAt = (point: Vec3): SurfaceIntersection => ({ coincident: false, curves: [], points: [point] });

export function crossingAlong(segments: readonly Segment[], points: readonly Vec3[] = []): SurfaceIntersection {
  return { coincident: false, curves: segments.map((segment) => ({ segment, tangent: false })), points };
}

export function scopeOf(region: Box, tolerance: number): Scope {
  return { center: boxCenter(region), reach: Math.max(boxDiagonal(region) / 2, LEAST_REACH * tolerance), tolerance };
}

/** How far a point lies along the frame's z. */
export const heightIn = ({ origin, z }: Frame, point: Vec3): number => dot(sub(point, origin), z);

export const axisPointNear = (frame: Frame, point: Vec3): Vec3 =>
  addScaled(frame.origin, frame.z, heightIn(frame, point));

export const planePointNear = (frame: Frame, point: Vec3): Vec3 => addScaled(point, frame.z, -heightIn(frame, point));

export const distanceToAxis = ({ origin, z }: Frame, point: Vec3): number => norm(reject(sub(point, origin), z));

export const areParallel = (a: Vec3, b: Vec3, { reach, tolerance }: Scope): boolean =>
  norm(cross(a, b)) * reach <= tolerance;

/** Whether turning about either frame's z axis moves the scope alike. */
export function areCoaxial(a: Frame, b: Frame, { center, reach, tolerance }: Scope): boolean {
  const hub = axisPointNear(a, center);
  return norm(cross(a.z, b.z)) * (reach + distance(hub, center)) <= tolerance && distanceToAxis(b, hub) <= tolerance;
}

/** The stretch of a line that covers the scope, with its origin in the middle. `direction` is unit. */
export function lineAcross(through: Vec3, direction: Vec3, { center, reach }: Scope): Segment {
  const origin = addScaled(through, direction, dot(sub(center, through), direction));
  return { curve: line(origin, direction), from: -OVERRUN * reach, to: OVERRUN * reach };
}

/** A half-line, long enough to leave the scope behind. */
export function rayAcross(start: Vec3, direction: Vec3, { center, reach }: Scope): Segment {
  return { curve: line(start, direction), from: 0, to: distance(start, center) + OVERRUN * reach };
}
