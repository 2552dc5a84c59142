export { sectionTriangular } from "./cut/section.ts";
export { cutTriangular, splitTriangular } from "./cut/split.ts";
export { cutTolerance } from "./cut/survey.ts";
export type { Cutter } from "./cut/tool.ts";
export { isPlyMesh, readPly } from "./files/ply.ts";
export { readScan } from "./files/read.ts";
export { type InterpolationOptions, interpolateTriangular } from "./fit/interpolate.ts";
export type { Scan } from "./fit/scan.ts";
export {
  patchDerivative,
  patchNormal,
  patchPoint,
  subdividePatch,
  type TriangularPatch,
  triangularPatch,
} from "./patch/patch.ts";
export { measureTriangular, type TriangularMeasures, triangularBounds } from "./surface/measure.ts";
export { meshTriangular } from "./surface/mesh.ts";
export { nearestOnTriangular, type TriangularFoot } from "./surface/nearest.ts";
export { triangularToSheet } from "./surface/sheet.ts";
export { patchAt, patchCount, surfaceOfPatch, type TriangularSurface } from "./surface/surface.ts";
export { flipTriangular, transformTriangular } from "./surface/transform.ts";
