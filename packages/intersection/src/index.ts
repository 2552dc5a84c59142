export { surfacesCoincide } from "./coincidence.ts";
export { intersectCurves } from "./curve-curve.ts";
export { intersectCurveSurface } from "./curve-surface.ts";
export { projectCurveNormally } from "./derived/drop.ts";
export { offsetCurves } from "./derived/offset.ts";
export { projectCurveAlong } from "./derived/project.ts";
export { silhouetteCurves, type View } from "./derived/silhouette.ts";
export { intersectRayCurve, intersectRaySurface, type Ray, type RayHit, type RaySurfaceIntersection } from "./rays.ts";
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
export { intersectCurveItself } from "./self-intersection.ts";
export {
  intersectSurfacesSmoothly,
  type SmoothCurve,
  type SmoothIntersection,
  type SmoothIntersectionOptions,
  smoothBranch,
} from "./smoothing/smooth.ts";
export { intersectSurfaces, intersectSurfacesExactly } from "./surface-surface.ts";
