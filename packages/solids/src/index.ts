export { type BoxShape, makeBox } from "./box.ts";
export { circularPattern, linearPattern, mirrorAndKeep, type Pattern } from "./copies.ts";
export { type Extruding, extrude } from "./extrude.ts";
export { type ExtrudingUpTo, extrudeUpTo } from "./features/extents.ts";
export { type HoleShape, holeTool } from "./features/hole.ts";
export { METRIC_SIZES, type MetricSize } from "./features/metric.ts";
export { type Threading, threadTool } from "./features/thread.ts";
export { type LoftSection, loft } from "./loft/loft.ts";
export { makePolyhedron, type PolyhedronShape } from "./polyhedron.ts";
export { type Revolving, revolve } from "./revolve.ts";
export {
  type ConeShape,
  type CylinderShape,
  type EllipsoidShape,
  makeCone,
  makeCylinder,
  makeEllipsoid,
  makeSphere,
  makeTorus,
  type SphereShape,
  type TorusShape,
} from "./round-primitives.ts";
export { type Scaling, scaleBody } from "./scale.ts";
export { flatSheet } from "./sheets/flat.ts";
export { sew } from "./sheets/sew.ts";
export { thicken } from "./sheets/thicken.ts";
export type { Axis } from "./sizes.ts";
export { type Sweeping, sweep } from "./sweep/sweep.ts";
