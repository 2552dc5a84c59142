// Constructors of the five surfaces that have closed forms.
import { KnotworkError } from "@knotwork/core/errors";
import { type Frame, HALF_PI } from "@knotwork/math";
import type { Cone, Cylinder, Plane, Sphere, Surface, Torus } from "./types.ts";

/** Whether the surface is none of the five. */
export const isFreeForm = ({ kind }: Surface): boolean =>
  kind === "nurbs" || kind === "extrusion" || kind === "revolution";

function demand(holds: boolean, argument: string, value: number, rule: string): void {
  if (holds && Number.isFinite(value)) return;
  throw new KnotworkError("invalid-argument", `The ${argument} is ${value}, but must be ${rule}.`, { argument });
}

/** The frame's xy plane. */
export const plane = (frame: Frame): Plane => ({ kind: "plane", frame });

/** About the frame's z axis. */
export function cylinder(frame: Frame, radius: number): Cylinder {
  demand(radius > 0, "radius", radius, "positive");
  return { kind: "cylinder", frame, radius };
}

/** With its apex at the frame's origin, opening along z. */
export function cone(frame: Frame, halfAngle: number): Cone {
  demand(halfAngle > 0 && halfAngle < HALF_PI, "halfAngle", halfAngle, "between 0 and π/2");
  return { kind: "cone", frame, halfAngle };
}

/** With its poles on the frame's z axis. */
export function sphere(frame: Frame, radius: number): Sphere {
  demand(radius > 0, "radius", radius, "positive");
  return { kind: "sphere", frame, radius };
}

/** A ring; an apple where the tube reaches the axis; a lemon for a negative `majorRadius`. */
export function torus(frame: Frame, majorRadius: number, minorRadius: number): Torus {
  demand(minorRadius > 0, "minorRadius", minorRadius, "positive");
  demand(majorRadius > -minorRadius, "majorRadius", majorRadius, `more than ${-minorRadius}`);
  return { kind: "torus", frame, majorRadius, minorRadius };
}
