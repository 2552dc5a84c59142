export { tightBounds } from "./bounds.ts";
export { bodyBox, edgeBox, faceBox, shellBox } from "./boxes.ts";
export { faceContains, faceParameterBox } from "./chart/chart.ts";
export { interiorPoints } from "./chart/interior.ts";
export { groupLoops } from "./chart/regions.ts";
export { checkBody, checkStructure, type Fault } from "./check.ts";
export {
  alterFace,
  coedgeEnd,
  coedgeStart,
  type EdgeUse,
  edgesOf,
  edgesOfFaces,
  faceNormal,
  facesOf,
  GENERIC_SHARE,
  makeEdge,
  makeFace,
  makeVertex,
  mapFaces,
  parameterAt,
  pointAt,
  replaceCoedges,
  reverseCoedges,
  runsForward,
  shellsOf,
  turnOver,
  usesByEdge,
} from "./entities.ts";
export { volumeSign } from "./facing.ts";
export { coverGaps, gapToSurface, isExact } from "./gaps.ts";
export { joinEdges, joinEdgesOfFaces } from "./join-edges.ts";
export { traceLoops } from "./loop-tracing.ts";
export { enclosedBy, faceProperties, type MassProperties, massProperties } from "./mass.ts";
export { type Names, namesOf } from "./names/naming.ts";
export { type Picks, resolveEdges, resolveFaces } from "./names/picks.ts";
export { nearestEdge, nearestFace } from "./nearest.ts";
export {
  countPieces,
  patchOfFace,
  sheetFromFaces,
  sheetFromPatches,
  wireFromSegments,
} from "./open-bodies.ts";
export { cutOpen, type OpenFace } from "./seams/cut-open.ts";
export { stitch } from "./stitch.ts";
export { transformBody } from "./transform.ts";
export type { Body, Coedge, Edge, Face, Loop, SheetBody, Shell, Solid, SolidBody, Vertex, WireBody } from "./types.ts";
