export { transportAlong } from "@knotwork/curves";
export { type DegenerateSide, degenerateSides, surfaceArea, surfaceDerivatives } from "./analysis/measure.ts";
export { findSelfIntersection, type SelfIntersection } from "./analysis/self-intersection.ts";
export { cone, cylinder, isFreeForm, plane, sphere, torus } from "./analytic.ts";
export { surfaceBreaks } from "./breaks.ts";
export { coonsSurface } from "./build/coons.ts";
export { bezierPatches, bezierSurface, type HermiteCorner, hermiteSurface, revolveByArc } from "./build/forms.ts";
export { fillHole, gregoryPoint, gregorySurfaces, type HoleSide, type Ribbon } from "./build/gregory.ts";
export { networkSurface } from "./build/network.ts";
export type { Section } from "./build/sections.ts";
export { ruledSurface, type SkinOptions, skinSurface } from "./build/skin.ts";
export { type SweepOptions, sweptSurface } from "./build/sweep.ts";
export { extrudedPatch, revolvedPatch, wholePatch } from "./build/swept-patches.ts";
export { normalCurvature, type SurfaceCurvature, surfaceCurvature } from "./curvature.ts";
export { domainBox, surfaceDomain } from "./domain.ts";
export { constrainSurface, type SurfaceConstraint } from "./edit/constrain.ts";
export {
  elevateSurfaceDegree,
  insertSurfaceKnots,
  reduceSurfaceDegree,
  refineSurface,
  removeSurfaceKnots,
} from "./edit/refine.ts";
export { extendSurface, joinSurfaces, reparameterizeSurface, reverseSurface, splitSurface } from "./edit/reshape.ts";
export { smoothSurface } from "./edit/smooth.ts";
export { evaluateSurface, surfacePoint } from "./evaluate.ts";
export { extrudedSurface } from "./extruded.ts";
export { approximateSurface, type Grid, type GridOptions, interpolateSurface } from "./fit/grid.ts";
export { isoCurve } from "./iso-curve.ts";
export { nearestOnSurface, nearestOnSurfaceFrom } from "./nearest.ts";
export { surfaceNormal } from "./normal.ts";
export { type NurbsSurfaceDefinition, nurbsSurface, surfaceFromControls } from "./nurbs/construct.ts";
export { transposeSurface } from "./nurbs/net.ts";
export { type Cutter, cutterOffset, cutterPosition, radialOffset } from "./offset/general.ts";
export { offsetPatch } from "./offset/normal.ts";
export { patchBox } from "./patch-box.ts";
export { recognizeSurface } from "./recognize.ts";
export { revolvedSurface } from "./revolved.ts";
export { surfaceDefinition, surfaceToNurbs } from "./to-nurbs.ts";
export { transformSurface } from "./transform.ts";
export type {
  Cone,
  Cylinder,
  Domain,
  Extent,
  Extrusion,
  NurbsSurface,
  OrientedSurface,
  Parameter,
  ParameterBox,
  Patch,
  Plane,
  Revolution,
  Sphere,
  Surface,
  SurfaceFoot,
  Torus,
} from "./types.ts";
