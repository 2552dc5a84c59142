export type { Entity, NamedSegment } from "./entities.ts";
export { JOIN_TOLERANCE } from "./join.ts";
export { type Path, pathOf, pathThrough } from "./path.ts";
export { frameOnFaces, planeFrame, WORLD_PLANES } from "./planes.ts";
export { type Border, type Region, regionsOf } from "./regions.ts";
export { makeSketch, type Sketch } from "./sketch.ts";
