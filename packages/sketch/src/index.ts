export { type Chain, chainOf, chainSegments } from "./chain.ts";
export type { Entity, NamedSegment } from "./entities.ts";
export { JOIN_TOLERANCE } from "./join.ts";
export { frameOnFaces, planeFrame, WORLD_PLANES } from "./planes.ts";
export { type Border, type Region, regionsOf } from "./regions.ts";
export { makeSketch, type Sketch } from "./sketch.ts";
