import { addScaled, cross, dot, type Transform, type Vec3 } from "@knotwork/math";

/** The least rotation about the world's origin that takes one unit vector to another, which must not be its opposite. */
export function turnBetween(from: Vec3, to: Vec3): Transform {
  const axis = cross(from, to);
  function turn(vector: Vec3): Vec3 {
    const across = cross(axis, vector);
    return addScaled(addScaled(vector, across, 1), cross(axis, across), 1 / (1 + dot(from, to)));
  }
  return { x: turn([1, 0, 0]), y: turn([0, 1, 0]), z: turn([0, 0, 1]), origin: [0, 0, 0] };
}
