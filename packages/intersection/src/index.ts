export { surfacesCoincide } from "./coincidence.ts";
export { intersectCurves } from "./curve-curve.ts";
export { intersectCurveSurface } from "./curve-surface.ts";
export type {
  Branch,
  CurveCurveIntersection,
  CurveCurveOverlap,
  CurveCurvePoint,
  CurvePoint,
  CurveSurfaceIntersection,
  Overlap,
  SurfaceIntersection,
  SurfaceIntersectionOptions,
} from "./results.ts";
export { intersectSurfaces } from "./surface-surface.ts";
