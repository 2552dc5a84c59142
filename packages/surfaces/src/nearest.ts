// The nearest point of a surface.
import { curvePoint, nearestOnCurve } from "@knotwork/curves";
import {
  addScaled,
  atan2,
  clamp,
  cos,
  distance,
  dot,
  type Frame,
  hypot,
  sin,
  sub,
  toLocal,
  toWorld,
  type Vec2,
  type Vec3,
} from "@knotwork/math";
import { surfaceDomain, wholeProfile } from "./domain.ts";
import { surfacePoint } from "./evaluate.ts";
import { surfaceNormal } from "./normal.ts";
import { globalFoot, localFoot } from "./nurbs/nearest.ts";
import type { Surface, SurfaceFoot, TurnedSurface } from "./types.ts";

/**
 * The point of the whole surface that is nearest to `point`, accurate to rounding, with parameters inside the domain.
 * Beyond an open surface's border it is a point of that border. Where several are nearest, it is one of them.
 */
export function nearestOnSurface(surface: Surface, point: Vec3): SurfaceFoot {
  return surface.kind === "plane"
    ? footOnPlane(surface.frame, point)
    : footAt(surface, point, nearestParameters(surface, point));
}

/**
 * Like `nearestOnSurface`, for a foot known to lie near (u, v): on a NURBS surface it may return the local foot
 * that it reaches from there, which is quicker. Where it reaches none, it searches the whole surface.
 */
export function nearestOnSurfaceFrom(surface: Surface, point: Vec3, u: number, v: number): SurfaceFoot {
  const local = surface.kind === "nurbs" ? localFoot(surface, point, u, v) : undefined;
  return local ? footAt(surface, point, local) : nearestOnSurface(surface, point);
}

/** In scalars, as most feet are on planes. */
function footOnPlane({ origin, x, y, z }: Frame, target: Vec3): SurfaceFoot {
  const dx = target[0] - origin[0];
  const dy = target[1] - origin[1];
  const dz = target[2] - origin[2];
  const u = dx * x[0] + dy * x[1] + dz * x[2];
  const v = dx * y[0] + dy * y[1] + dz * y[2];
  const point: Vec3 = [
    origin[0] + u * x[0] + v * y[0],
    origin[1] + u * x[1] + v * y[1],
    origin[2] + u * x[2] + v * y[2],
  ];
  return { u, v, point, normal: z, distance: distance(point, target) };
}

function footAt(surface: Surface, target: Vec3, parameters: Vec2): SurfaceFoot {
  const u = parameters[0];
  const v = parameters[1];
  const point = surfacePoint(surface, u, v);
  return { u, v, point, normal: surfaceNormal(surface, u, v), distance: distance(point, target) };
}

function nearestParameters(surface: Exclude<Surface, { kind: "plane" }>, point: Vec3): Vec2 {
  if (surface.kind === "nurbs") return globalFoot(surface, point);
  if (surface.kind === "extrusion") {
    const { profile, direction } = surface;
    const level = curvePoint(profile, profile.kind === "nurbs" ? profile.knots[0] : 0);
    const height = dot(sub(point, level), direction);
    return [nearestOnCurve(wholeProfile(profile), addScaled(point, direction, -height)).t, height];
  }
  const local = toLocal(surface.frame, point);
  // The foot lies in the half-plane through the axis and the point.
  return [atan2(local[1], local[0]), nearestOnMeridian(surface, hypot(local[0], local[1]), local[2])];
}

function nearestOnMeridian(surface: TurnedSurface, radius: number, height: number): number {
  switch (surface.kind) {
    case "cylinder":
      return height;
    case "cone":
      return Math.max(0, radius * sin(surface.halfAngle) + height * cos(surface.halfAngle));
    case "sphere":
      return atan2(height, radius);
    case "torus": {
      const angle = atan2(height, radius - surface.majorRadius);
      if (surface.majorRadius > surface.minorRadius) return angle;
      const { from, to } = surfaceDomain(surface).v;
      return clamp(angle, from, to);
    }
    case "revolution":
      return nearestOnCurve(wholeProfile(surface.profile), toWorld(surface.frame, radius, 0, height)).t;
  }
}
