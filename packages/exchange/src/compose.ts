import { type Transform, transformPoint, transformVector, type Vec3 } from "@knotwork/math";

/** The map that does `inner` first, and then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  const turn = (vector: Vec3): Vec3 => transformVector(outer, vector);
  return { x: turn(inner.x), y: turn(inner.y), z: turn(inner.z), origin: transformPoint(outer, inner.origin) };
}
