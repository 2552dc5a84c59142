// Surfaces swept along one direction meet in lines, through the points where their cross-sections meet.
import { circle, curvePoint, type Segment, transformSegment, wholeCurve } from "@knotwork/curves";
import { cross, dot, normalize, scale, sub, translation, type Vec3 } from "@knotwork/math";
import type { Cylinder, Extrusion, Plane, Surface } from "@knotwork/surfaces";
import type { SurfaceIntersection } from "../results.ts";
import { meetingsOf } from "./coaxial.ts";
import { areParallel, axisPointNear, COINCIDENT, lineAcross, planePointNear, type Scope } from "./scope.ts";

export type Prism = Cylinder | Extrusion;

export const isPrism = (surface: Surface): surface is Prism =>
  surface.kind === "cylinder" || surface.kind === "extrusion";

const directionOf = (prism: Prism): Vec3 => (prism.kind === "cylinder" ? prism.frame.z : prism.direction);

/** Undefined unless `b` runs along `a`. */
export function intersectParallel(a: Prism, b: Prism | Plane, scope: Scope): SurfaceIntersection | undefined {
  const direction = directionOf(a);
  let section: Segment;
  if (b.kind === "plane") {
    if (Math.abs(dot(direction, b.frame.z)) * scope.reach > scope.tolerance) return undefined;
    section = lineAcross(planePointNear(b.frame, scope.center), normalize(cross(direction, b.frame.z)), scope);
  } else {
    if (!areParallel(direction, directionOf(b), scope)) return undefined;
    section = crossSection(b, scope.center);
  }
  const { points, overlapping } = meetingsOf(crossSection(a, scope.center), section, scope.tolerance);
  if (overlapping && a.kind === "cylinder" && b.kind === "cylinder") return COINCIDENT;
  const curves = points.map(({ point, tangent }) => ({ segment: lineAcross(point, direction, scope), tangent }));
  return { coincident: false, curves, points: [] };
}

/** The section square to the prism's direction, level with a point. */
export function crossSection(prism: Prism, level: Vec3): Segment {
  if (prism.kind === "cylinder") {
    return wholeCurve(circle({ ...prism.frame, origin: axisPointNear(prism.frame, level) }, prism.radius));
  }
  const profile = wholeCurve(prism.profile);
  const rise = dot(sub(level, curvePoint(profile.curve, profile.from)), prism.direction);
  return transformSegment(profile, translation(scale(prism.direction, rise)));
}
