// A surface that travels along its normals.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { addScaled, scale, sin, toWorld } from "@knotwork/math";
import { offsetPatch, type Patch, type Surface, torus } from "@knotwork/surfaces";
import type { Face } from "@knotwork/topology";
import { tightestFit } from "../fitting.ts";
import { gapTo, type Motion, sliding } from "./motion.ts";
import { widen } from "./widen.ts";

/** Positive distances go out of the body. A free-form surface is carried on for `margin` mm round the face. */
export function offsetting(face: Face, distance: number, margin: number): Motion {
  const { surface, flipped } = face;
  const rise = flipped ? -distance : distance;
  if (surface.kind === "plane") return sliding(face, scale(surface.frame.z, rise), margin);
  const patch = widen(face, margin);
  const start = { surface: patch.surface, flipped };
  return {
    speed: Math.abs(distance),
    lifetime: rise < 0 ? leastRadius(surface) / -rise : Infinity,
    gap(point, time) {
      const { value, normal } = gapTo(start, point);
      return { value: value - distance * time, normal };
    },
    carry: (point, from, to) => addScaled(point, gapTo(start, point).normal, distance * (to - from)),
    surfaceAt: (time) => ({ surface: raised(face, patch, rise * time, margin), flipped }),
  };
}

function leastRadius(surface: Surface): number {
  if (surface.kind === "torus") return surface.minorRadius + Math.min(0, surface.majorRadius);
  return "radius" in surface ? surface.radius : Infinity;
}

function raised(face: Face, patch: Patch, rise: number, margin: number): Surface {
  const { surface } = patch;
  if (surface.kind === "torus") return torus(surface.frame, surface.majorRadius, surface.minorRadius + rise);
  if (surface.kind === "cone") {
    const origin = toWorld(surface.frame, 0, 0, -rise / sin(surface.halfAngle));
    return { ...surface, frame: { ...surface.frame, origin } };
  }
  try {
    return tightestFit((tolerance) => offsetPatch(patch, rise, 2 * tolerance).surface);
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    // The fault may lie in the margin alone.
    if (margin > Math.abs(rise) / 4) return raised(face, widen(face, margin / 4), rise, margin / 4);
    const [name] = face.names;
    const cause =
      error.code === "creased-surface" ? "has a crease, and would tear" : "bends too tightly, and would fold";
    throw new KnotworkError("face-folds", `The face "${name}" ${cause}.`, { ...error.place, face: name });
  }
}
