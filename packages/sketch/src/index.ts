export {
  AXES,
  arcAbout,
  arcTurn,
  type Constraint,
  type Drawing,
  entityPoints,
  LENGTHS,
  RELATIONS,
} from "./constraints.ts";
export { type Entity, entitySegment, type NamedSegment } from "./entities.ts";
export { JOIN_TOLERANCE } from "./join.ts";
export { offsetEntities } from "./offsets.ts";
export { type Path, pathOf, pathThrough } from "./path.ts";
export { frameOnFaces, planeFrame, WORLD_PLANES } from "./planes.ts";
export { entityOfSegment, projectSegment } from "./projection.ts";
export { type Border, type Region, regionSheet, regionsOf } from "./regions.ts";
export { makeSketch, placeSegment, type Sketch } from "./sketch.ts";
export { type Drag, startDrag } from "./solver/drag.ts";
export { type Freedom, freedomOf } from "./solver/freedom.ts";
export { loadSolver } from "./solver/planegcs.ts";
export { measureConstraint, type Solution, solveDrawing } from "./solver/solve.ts";
