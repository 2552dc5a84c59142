import type { Box } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import { intersectInClosedForm } from "./closed-forms/index.ts";
import { COINCIDENT, scopeOf } from "./closed-forms/scope.ts";
import { surfacesCoincide } from "./coincidence.ts";
import { marchSurfaces } from "./marching/index.ts";
import type { SurfaceIntersection, SurfaceIntersectionOptions } from "./results.ts";

/**
 * Every branch along which two surfaces meet inside `options.region`; curves run a little past it where they can.
 * Lines and conics are exact. A gap or overlap no deeper than the tolerance is one tangent curve or point, never two
 * close ones. A conic may pass through a singular point; a marched branch ends on it.
 */
export function intersectSurfaces(a: Surface, b: Surface, options: SurfaceIntersectionOptions): SurfaceIntersection {
  const { region, tolerance } = options;
  if (surfacesCoincide(a, b, region, tolerance)) return COINCIDENT;
  return intersectInClosedForm(a, b, scopeOf(region, tolerance)) ?? marchSurfaces(a, b, options);
}

/** Like `intersectSurfaces`, but never marches: undefined where the two coincide or their curves have no closed form. */
export function intersectSurfacesExactly(
  a: Surface,
  b: Surface,
  region: Box,
  tolerance: number,
): SurfaceIntersection | undefined {
  return surfacesCoincide(a, b, region, tolerance)
    ? undefined
    : intersectInClosedForm(a, b, scopeOf(region, tolerance));
}
