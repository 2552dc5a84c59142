import { addScaled, cross, dot, type Frame, type Transform, toLocal, type Vec3 } from "@knotwork/math";

/** The map from the world's coordinates to the frame's. */
export function intoFrame(frame: Frame): Transform {
  const { x, y, z } = frame;
  return { x: [x[0], y[0], z[0]], y: [x[1], y[1], z[1]], z: [x[2], y[2], z[2]], origin: toLocal(frame, [0, 0, 0]) };
}

/** The least rotation about the world's origin that takes one unit vector to another, which must not be its opposite. */
export function turnBetween(from: Vec3, to: Vec3): Transform {
  const axis = cross(from, to);
  function turn(vector: Vec3): Vec3 {
    const across = cross(axis, vector);
    return addScaled(addScaled(vector, across, 1), cross(axis, across), 1 / (1 + dot(from, to)));
  }
  return { x: turn([1, 0, 0]), y: turn([0, 1, 0]), z: turn([0, 0, 1]), origin: [0, 0, 0] };
}
