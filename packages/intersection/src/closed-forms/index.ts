import { circle, wholeCurve } from "@knotwork/curves";
import { addScaled, cross, distance, frameOf, normalize, reject, sub } from "@knotwork/math";
import { nearestOnSurface, type Sphere, type Surface } from "@knotwork/surfaces";
import type { SurfaceIntersection } from "../results.ts";
import { intersectCoaxial, isTurned } from "./coaxial.ts";
import { planeSection } from "./plane-sections.ts";
import { intersectParallel, isPrism } from "./prisms.ts";
import { intersectRuled, isRuled } from "./quadrics.ts";
import { APART, type Scope, touchingAt } from "./scope.ts";

/** Undefined for a pair that needs marching. The two do not coincide. */
export function intersectInClosedForm(a: Surface, b: Surface, scope: Scope): SurfaceIntersection | undefined {
  if (a.kind === "plane") return planeSection(a, b, scope);
  if (b.kind === "plane") return planeSection(b, a, scope);
  return (
    (isPrism(a) && isPrism(b) ? intersectParallel(a, b, scope) : undefined) ??
    (isTurned(a) && isTurned(b) ? intersectCoaxial(a, b, scope) : undefined) ??
    (isRuled(a) && isRuled(b) ? intersectRuled(a, b, scope) : undefined) ??
    (a.kind === "sphere" ? restingBall(a, b, scope) : undefined) ??
    (b.kind === "sphere" ? restingBall(b, a, scope) : undefined)
  );
}

/** A sphere off the axis of a cylinder, cone or ring torus, that goes no deeper than to touch it. */
function restingBall({ frame, radius }: Sphere, surface: Surface, scope: Scope): SurfaceIntersection | undefined {
  const { tolerance } = scope;
  if (surface.kind === "torus" && surface.majorRadius > surface.minorRadius) {
    const { origin, z } = surface.frame;
    const outward = normalize(reject(sub(frame.origin, origin), z));
    const onSpine = addScaled(origin, outward, surface.majorRadius);
    if (Math.max(distance(onSpine, frame.origin), Math.abs(radius - surface.minorRadius)) <= tolerance) {
      const segment = wholeCurve(circle(frameOf(onSpine, cross(outward, z), outward), surface.minorRadius));
      return { coincident: false, curves: [{ segment, tangent: true }], points: [] };
    }
  } else if (!isRuled(surface)) {
    return undefined;
  }
  const foot = nearestOnSurface(surface, frame.origin);
  if (foot.distance < radius - tolerance) return undefined;
  return foot.distance > radius + tolerance ? APART : touchingAt(foot.point);
}
