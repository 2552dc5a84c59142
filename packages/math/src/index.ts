export { Annotations } from "./annotations.ts";
export {
  type Box,
  boxCenter,
  boxDiagonal,
  boxesOverlap,
  boxOfPoints,
  commonBox,
  distanceToBox,
  growBox,
  uniteBoxes,
} from "./box.ts";
export { BoxTree } from "./box-tree.ts";
export { clusterPoints } from "./clusters.ts";
export { bundleByAngle } from "./cyclic-order.ts";
export { appendTo, DisjointSets, groupBy } from "./disjoint-sets.ts";
export { exp, log, pow } from "./exponential.ts";
export { type Frame, frameOf, toLocal, toWorld } from "./frame.ts";
export { memo, once } from "./memo.ts";
export { type GaussRule, gaussRule, integrate } from "./quadrature.ts";
export { bracketedRoot } from "./roots.ts";
export { solveSparse } from "./sparse/cholesky.ts";
export { multiplySparse, SparseBuilder, type SparseMatrix, sparseDiagonal } from "./sparse/matrix.ts";
export { ANGULAR_RESOLUTION, LINEAR_RESOLUTION } from "./tolerance.ts";
export {
  compose,
  determinant,
  intoFrame,
  reflection,
  rotation,
  scaling,
  type Transform,
  transformPoint,
  transformVector,
  translation,
  uniformScale,
} from "./transform.ts";
export { acos, asin, atan, atan2, cos, degrees, HALF_PI, hypot, radians, sin, TAU, tan } from "./trigonometry.ts";
export {
  add,
  addScaled,
  clamp,
  cross,
  distance,
  dot,
  lerp,
  negate,
  norm,
  normalize,
  perpendicular,
  reject,
  scale,
  sub,
  type Vec2,
  type Vec3,
  vectorAt,
  wrap,
} from "./vector.ts";
