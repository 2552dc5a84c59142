// Surfaces of revolution about one axis meet in circles, through the points where their meridians meet.
import { circle, curvePoint, line, nearestOnCurve, type Segment, transformSegment, wholeCurve } from "@knotwork/curves";
import {
  acos,
  addScaled,
  atan2,
  cos,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  HALF_PI,
  lerp,
  norm,
  rotation,
  scale,
  sin,
  sub,
  type Vec3,
} from "@knotwork/math";
import type { Extrusion, NurbsSurface, Plane, Surface } from "@knotwork/surfaces";
import { intersectCurves } from "../curve-curve.ts";
import type { Branch, SurfaceIntersection } from "../results.ts";
import {
  areCoaxial,
  axisPointNear,
  COINCIDENT,
  distanceToAxis,
  heightIn,
  lineAcross,
  OVERRUN,
  rayAcross,
  type Scope,
} from "./scope.ts";

export type Turned = Exclude<Surface, Extrusion | NurbsSurface>;

export const isTurned = (surface: Surface): surface is Turned =>
  surface.kind !== "extrusion" && surface.kind !== "nurbs";

/** Undefined unless the two share an axis. They are not both planes. */
export function intersectCoaxial(a: Turned, b: Turned, scope: Scope): SurfaceIntersection | undefined {
  const axis = commonAxis(a, b, scope);
  if (!axis) return undefined;
  const { tolerance } = scope;
  const meridians = [a, b].map((surface) => meridianOf(surface, axis, axis.x, scope));
  const contacts = meetingsOf(meridians[0], meridians[1], tolerance);
  if (contacts.overlapping && a.kind === b.kind && a.kind !== "revolution" && a.kind !== "torus") return COINCIDENT;
  const touchAt = (point: Vec3): boolean => {
    const [footA, footB] = meridians.map((meridian) => nearestOnCurve(meridian, point));
    return Math.max(footA.distance, footB.distance, distance(footA.point, footB.point)) <= tolerance;
  };
  const curves: Branch[] = [];
  const points: Vec3[] = [];
  for (const { point, tangent } of contacts.points) {
    const origin = axisPointNear(axis, point);
    // A circle within which the surfaces touch all over is a point.
    if ([0, 1 / 3, 2 / 3].every((share) => touchAt(lerp(origin, point, share)))) points.push(origin);
    else curves.push({ segment: wholeCurve(circle({ ...axis, origin }, distance(origin, point))), tangent });
  }
  return { coincident: false, curves, points };
}

/** Where two profiles meet. A stretch that they share counts as a tangent point at each end. */
export function meetingsOf(
  a: Segment,
  b: Segment,
  tolerance: number,
): { points: { point: Vec3; tangent: boolean }[]; overlapping: boolean } {
  const { points, overlaps } = intersectCurves(a, b, tolerance);
  const ends = overlaps
    .flatMap(({ from, to }) => [from, to])
    .map((t) => ({ point: curvePoint(a.curve, t), tangent: true }));
  // Overlaps that were split at a ring's start have no true end there.
  const lone = ends.filter(
    (end) => !ends.some((other) => other !== end && distance(other.point, end.point) <= tolerance),
  );
  return { points: [...points, ...lone], overlapping: overlaps.length > 0 };
}

function commonAxis(a: Turned, b: Turned, scope: Scope): Frame | undefined {
  const freedom = ({ kind }: Turned): number => (kind === "plane" ? 2 : kind === "sphere" ? 1 : 0);
  if (freedom(a) > freedom(b)) return commonAxis(b, a, scope);
  const { frame } = a;
  if (a.kind === "sphere") {
    const toward = b.kind === "plane" ? b.frame.z : sub(b.frame.origin, frame.origin);
    return norm(toward) === 0 ? frame : frameOf(frame.origin, toward);
  }
  if (b.kind === "sphere") return distanceToAxis(frame, b.frame.origin) <= scope.tolerance ? frame : undefined;
  if (b.kind !== "plane") return areCoaxial(frame, b.frame, scope) ? frame : undefined;
  const lever = scope.reach + distanceToAxis(frame, scope.center);
  return norm(cross(frame.z, b.frame.z)) * lever <= scope.tolerance ? frame : undefined;
}

/** The surface's section by the half-plane that starts at the axis and runs along the unit vector `outward`. */
export function meridianOf(surface: Turned, axis: Frame, outward: Vec3, scope: Scope): Segment {
  const origin = axisPointNear(axis, surface.frame.origin);
  const up = dot(surface.frame.z, axis.z) < 0 ? scale(axis.z, -1) : axis.z;
  const arc = (center: Vec3, radius: number, half: number): Segment => ({
    curve: circle({ origin: center, x: outward, y: up, z: cross(outward, up) }, radius),
    from: -half,
    to: half,
  });
  switch (surface.kind) {
    case "plane":
      return planeMeridian(surface, axis, outward, scope);
    case "cylinder":
      return lineAcross(addScaled(axisPointNear(axis, scope.center), outward, surface.radius), up, scope);
    case "cone":
      return rayAcross(origin, addScaled(scale(up, cos(surface.halfAngle)), outward, sin(surface.halfAngle)), scope);
    case "sphere":
      return arc(origin, surface.radius, HALF_PI);
    case "torus": {
      const { majorRadius, minorRadius } = surface;
      const half = majorRadius >= minorRadius ? Math.PI : acos(-majorRadius / minorRadius);
      return arc(addScaled(origin, outward, majorRadius), minorRadius, half);
    }
    case "revolution": {
      const { frame, profile } = surface;
      const angle = atan2(dot(outward, frame.y), dot(outward, frame.x));
      return transformSegment(wholeCurve(profile), rotation(frame.origin, frame.z, angle));
    }
  }
}

function planeMeridian({ frame }: Plane, axis: Frame, outward: Vec3, { center, reach }: Scope): Segment {
  const hub = axisPointNear(axis, center);
  const origin = addScaled(hub, axis.z, -heightIn(frame, hub) / dot(frame.z, axis.z));
  return { curve: line(origin, outward), from: 0, to: distance(hub, center) + OVERRUN * reach };
}
