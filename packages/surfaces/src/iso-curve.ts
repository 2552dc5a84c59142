// The curves on which one parameter is fixed.
import { type Curve, curvePoint, line, transformCurve } from "@knotwork/curves";
import {
  addScaled,
  cos,
  cross,
  dot,
  type Frame,
  rotation,
  scale,
  sin,
  sub,
  toWorld,
  translation,
} from "@knotwork/math";
import { surfacePoint } from "./evaluate.ts";
import { turnedVector } from "./normal.ts";
import { nurbsIsoCurve } from "./nurbs/evaluate.ts";
import type { Parameter, Surface, TurnedSurface } from "./types.ts";

/**
 * The curve on which `fixed` has `value`. Its parameter is the surface's other one.
 * It is a line or a circle wherever the kind of surface makes it one; at a pole it has no length.
 */
export function isoCurve(surface: Surface, fixed: Parameter, value: number): Curve {
  if (surface.kind === "nurbs") return nurbsIsoCurve(surface, fixed, value);
  if (surface.kind === "plane") {
    const { frame } = surface;
    return fixed === "u" ? line(toWorld(frame, value, 0, 0), frame.y) : line(toWorld(frame, 0, value, 0), frame.x);
  }
  if (surface.kind === "extrusion") {
    const { profile, direction } = surface;
    if (fixed === "u") return line(curvePoint(profile, value), direction);
    return transformCurve(profile, translation(scale(direction, value)));
  }
  return fixed === "u" ? meridianAt(surface, value) : parallelAt(surface, value);
}

function parallelAt(surface: TurnedSurface, v: number): Curve {
  const { frame } = surface;
  const start = sub(surfacePoint(surface, 0, v), frame.origin);
  const origin = addScaled(frame.origin, frame.z, dot(start, frame.z));
  return { kind: "circle", frame: { ...frame, origin }, radius: Math.max(0, dot(start, frame.x)) };
}

function meridianAt(surface: TurnedSurface, u: number): Curve {
  const { frame } = surface;
  switch (surface.kind) {
    case "cylinder":
      return line(surfacePoint(surface, u, 0), frame.z);
    case "cone":
      return line(frame.origin, turnedVector(frame, u, sin(surface.halfAngle), cos(surface.halfAngle)));
    case "sphere":
      return meridianCircle(frame, u, 0, surface.radius);
    case "torus":
      return meridianCircle(frame, u, surface.majorRadius, surface.minorRadius);
    case "revolution":
      return u === 0 ? surface.profile : transformCurve(surface.profile, rotation(frame.origin, frame.z, u));
  }
}

function meridianCircle(frame: Frame, u: number, centre: number, radius: number): Curve {
  const x = turnedVector(frame, u, 1, 0);
  const origin = addScaled(frame.origin, x, centre);
  return { kind: "circle", frame: { origin, x, y: frame.z, z: cross(x, frame.z) }, radius };
}
