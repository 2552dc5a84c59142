export { type BoxShape, makeBox } from "./box.ts";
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
export type { Axis } from "./sizes.ts";
