import { cross, normalize, perpendicular, reject, type Vec3 } from "./vector.ts";

/** A right-handed set of unit axes at a point. */
export interface Frame {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

/** The frame whose z runs along `axis`, and whose x is as near `xHint` as it can be. Neither need be unit. */
export function frameOf(origin: Vec3, axis: Vec3, xHint?: Vec3): Frame {
  const z = normalize(axis);
  const x = xHint ? normalize(reject(xHint, z)) : perpendicular(z);
  return { origin, x, y: cross(z, x), z };
}

export function toWorld({ origin, x, y, z }: Frame, along: number, across: number, up: number): Vec3 {
  return [
    origin[0] + x[0] * along + y[0] * across + z[0] * up,
    origin[1] + x[1] * along + y[1] * across + z[1] * up,
    origin[2] + x[2] * along + y[2] * across + z[2] * up,
  ];
}

export function toLocal({ origin, x, y, z }: Frame, point: Vec3): Vec3 {
  const dx = point[0] - origin[0];
  const dy = point[1] - origin[1];
  const dz = point[2] - origin[2];
  return [dx * x[0] + dy * x[1] + dz * x[2], dx * y[0] + dy * y[1] + dz * y[2], dx * z[0] + dy * z[1] + dz * z[2]];
}
