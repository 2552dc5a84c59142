import { type Frame, toLocal } from "./frame.ts";
import { ANGULAR_RESOLUTION } from "./tolerance.ts";
import { cos, sin } from "./trigonometry.ts";
import { add, addScaled, cross, dot, norm, normalize, scale, sub, type Vec3 } from "./vector.ts";

/** An affine map: the images of the three unit vectors, and of the origin. */
export interface Transform {
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
  readonly origin: Vec3;
}

export function transformVector({ x, y, z }: Transform, [a, b, c]: Vec3): Vec3 {
  return [x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c];
}

export const transformPoint = (map: Transform, point: Vec3): Vec3 => add(transformVector(map, point), map.origin);

/** `inner`, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  const [x, y, z] = [inner.x, inner.y, inner.z].map((axis) => transformVector(outer, axis));
  return { x, y, z, origin: transformPoint(outer, inner.origin) };
}

export const translation = (by: Vec3): Transform => ({ x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1], origin: by });

/** The map from the world's coordinates to the frame's. */
export function intoFrame(frame: Frame): Transform {
  const { x, y, z } = frame;
  return { x: [x[0], y[0], z[0]], y: [x[1], y[1], z[1]], z: [x[2], y[2], z[2]], origin: toLocal(frame, [0, 0, 0]) };
}

function about(fixed: Vec3, linear: (vector: Vec3) => Vec3): Transform {
  return { x: linear([1, 0, 0]), y: linear([0, 1, 0]), z: linear([0, 0, 1]), origin: sub(fixed, linear(fixed)) };
}

/** Right-handed about `axis`, by `angle` radians. */
export function rotation(origin: Vec3, axis: Vec3, angle: number): Transform {
  const unit = normalize(axis);
  return about(origin, (vector) => {
    const along = scale(unit, dot(vector, unit));
    return addScaled(addScaled(along, sub(vector, along), cos(angle)), cross(unit, vector), sin(angle));
  });
}

export function scaling(origin: Vec3, factors: Vec3): Transform {
  return about(origin, ([x, y, z]) => [x * factors[0], y * factors[1], z * factors[2]]);
}

export function reflection(origin: Vec3, normal: Vec3): Transform {
  const unit = normalize(normal);
  return about(origin, (vector) => addScaled(vector, unit, -2 * dot(vector, unit)));
}

/** Negative for a map that turns a right hand into a left. */
export const determinant = (map: Transform): number => dot(cross(map.x, map.y), map.z);

/** The factor by which the map scales every length, or undefined if it distorts shapes. */
export function uniformScale({ x, y, z }: Transform): number | undefined {
  const square = dot(x, x);
  const distortions = [dot(y, y) - square, dot(z, z) - square, dot(x, y), dot(y, z), dot(z, x)];
  if (distortions.some((distortion) => Math.abs(distortion) > ANGULAR_RESOLUTION * square)) return undefined;
  // A rigid motion must not disturb the last bits of a radius.
  return Math.abs(square - 1) < 16 * Number.EPSILON ? 1 : norm(x);
}
