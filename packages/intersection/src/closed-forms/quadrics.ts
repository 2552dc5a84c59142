// Pairs of cylinders and cones whose intersection falls apart into conics.
//
// About the centre of a sphere of radius ρ that it touches all round, a cylinder or cone is |P|² − ρ² = ℓ(P)², where
// ℓ, the length of the tangent from P to the sphere, is linear in P. So two that touch one sphere meet in the two
// planes ℓ₁ = ±ℓ₂. Cones with one apex are the case ρ = 0, and two that touch along a ruling are always such a pair.
import { curvePoint, nearestOnCurve, type Segment } from "@knotwork/curves";
import {
  addScaled,
  cos,
  cross,
  distance,
  dot,
  frameOf,
  norm,
  normalize,
  reject,
  scale,
  sin,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type Cone, type Cylinder, nearestOnSurface, plane, type Surface } from "@knotwork/surfaces";
import type { Branch, SurfaceIntersection } from "../results.ts";
import { planeSection } from "./plane-sections.ts";
import { APART, axisPointNear, distanceToAxis, heightIn, type Scope, touchingAt } from "./scope.ts";

export type Ruled = Cylinder | Cone;

export const isRuled = (surface: Surface): surface is Ruled => surface.kind === "cylinder" || surface.kind === "cone";

/** gradient · P + constant, with P measured from some centre. */
interface Linear {
  readonly gradient: Vec3;
  readonly constant: number;
}

/** Undefined for a pair that meets in a curve of degree four. The two are not coaxial, nor parallel cylinders. */
export function intersectRuled(a: Ruled, b: Ruled, scope: Scope): SurfaceIntersection | undefined {
  if (a.kind === "cone" && b.kind === "cylinder") return intersectRuled(b, a, scope);
  const { tolerance } = scope;
  const square = cross(a.frame.z, b.frame.z);
  if (a.kind === "cone" && b.kind === "cone") {
    const lever = scope.reach + Math.max(...[a, b].map(({ frame }) => distance(frame.origin, scope.center)));
    if ((norm(square) + Math.abs(a.halfAngle - b.halfAngle)) * lever <= tolerance) return likeCones(a, b, scope);
  }
  if (norm(square) === 0) return undefined;
  const along = dot(cross(sub(b.frame.origin, a.frame.origin), b.frame.z), square) / dot(square, square);
  const center = addScaled(a.frame.origin, a.frame.z, along);
  const miss = distanceToAxis(b.frame, center);
  if (a.kind === "cylinder" && b.kind === "cylinder" && miss >= a.radius + b.radius - tolerance) {
    if (miss > a.radius + b.radius + tolerance) return APART;
    return touchingAt(addScaled(center, sub(axisPointNear(b.frame, center), center), a.radius / miss));
  }
  const radius = Math.abs(touchingRadius(a, center));
  if (miss + Math.abs(radius - Math.abs(touchingRadius(b, center))) > tolerance) return undefined;

  const [first, second] = [a, b].map((surface) => tangentLength(surface, center));
  const planes = [-1, 1].map((sign) => ({
    gradient: addScaled(first.gradient, second.gradient, sign),
    constant: first.constant + sign * second.constant,
  }));
  return gather(a, b, center, planes, tangentPoints(planes, center, radius, tolerance), scope);
}

/** Negative where the sphere lies behind a cone's apex. */
function touchingRadius(surface: Ruled, center: Vec3): number {
  return surface.kind === "cylinder" ? surface.radius : heightIn(surface.frame, center) * sin(surface.halfAngle);
}

function tangentLength(surface: Ruled, center: Vec3): Linear {
  const angle = surface.kind === "cone" ? surface.halfAngle : 0;
  return {
    gradient: scale(surface.frame.z, 1 / cos(angle)),
    constant: (touchingRadius(surface, center) * sin(angle)) / cos(angle),
  };
}

/** Where the line common to both planes meets the sphere. */
function tangentPoints([first, second]: readonly Linear[], center: Vec3, radius: number, tolerance: number): Vec3[] {
  const direction = cross(first.gradient, second.gradient);
  const mixed = sub(scale(first.gradient, second.constant), scale(second.gradient, first.constant));
  const offset = scale(cross(mixed, direction), 1 / dot(direction, direction));
  const depth = radius - norm(offset);
  if (depth < -tolerance) return [];
  const middle = addScaled(center, offset, 1);
  if (depth <= tolerance) return [middle];
  const half = Math.sqrt(depth * (radius + norm(offset)));
  return [-half, half].map((along) => addScaled(middle, normalize(direction), along));
}

/** Equal cones with parallel axes differ only in their linear terms, so they meet in one plane. */
function likeCones(a: Cone, b: Cone, scope: Scope): SurfaceIntersection {
  const shift = sub(b.frame.origin, a.frame.origin);
  const [sine, cosine] = [sin(a.halfAngle), cos(a.halfAngle)];
  const across = scale(reject(shift, a.frame.z), cosine * cosine);
  const gradient = addScaled(across, a.frame.z, -sine * sine * dot(shift, a.frame.z));
  return gather(a, b, addScaled(a.frame.origin, shift, 0.5), [{ gradient, constant: 0 }], [], scope);
}

/** The sections of `a` by the planes, less what lies on the missing nappe of `b`. */
function gather(
  a: Ruled,
  b: Ruled,
  center: Vec3,
  planes: readonly Linear[],
  crossings: readonly Vec3[],
  scope: Scope,
): SurfaceIntersection {
  const curves: Branch[] = [];
  const candidates = [...crossings, ...[a, b].flatMap(({ kind, frame }) => (kind === "cone" ? [frame.origin] : []))];
  for (const { gradient, constant } of planes) {
    const origin = addScaled(center, gradient, -constant / dot(gradient, gradient));
    for (const { segment, tangent } of planeSection(plane(frameOf(origin, gradient)), a, scope)?.curves ?? []) {
      const kept = b.kind === "cone" ? beforeApex(segment, b, scope.tolerance) : segment;
      if (kept) curves.push({ segment: kept, tangent });
    }
  }
  const points: Vec3[] = [];
  for (const point of candidates) {
    const onBoth = [a, b].every((surface) => nearestOnSurface(surface, point).distance <= 2 * scope.tolerance);
    if (onBoth && points.every((known) => distance(known, point) > 2 * scope.tolerance)) points.push(point);
  }
  return { coincident: false, curves, points };
}

/** The part of a conic on a double cone that lies on the nappe that exists. Only a ruling lies on both. */
function beforeApex(segment: Segment, { frame }: Cone, tolerance: number): Segment | undefined {
  const { curve, from, to } = segment;
  if (curve.kind !== "line") return heightIn(frame, curvePoint(curve, from)) > 0 ? segment : undefined;
  const apex = nearestOnCurve(segment, frame.origin).t;
  const kept = dot(curve.direction, frame.z) > 0 ? { curve, from: apex, to } : { curve, from, to: apex };
  return kept.to - kept.from > 2 * tolerance ? kept : undefined;
}
