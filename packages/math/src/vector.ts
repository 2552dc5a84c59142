export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const sub = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];

export const negate = (a: Vec3): Vec3 => [-a[0], -a[1], -a[2]];

/** a + factor · b */
export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function lerp(a: Vec3, b: Vec3, share: number): Vec3 {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export const norm = (a: Vec3): number => Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);

export function distance(a: Vec3, b: Vec3): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}

/** The unit vector along `a`; zero stays zero. */
export function normalize(a: Vec3): Vec3 {
  const size = norm(a);
  return size === 0 ? a : [a[0] / size, a[1] / size, a[2] / size];
}

/** The part of `a` that is square to the unit vector `axis`. */
export const reject = (a: Vec3, axis: Vec3): Vec3 => addScaled(a, axis, -dot(a, axis));

/** A unit vector square to the unit vector `axis`: the world's x projected, or y where `axis` is near x. */
export function perpendicular(axis: Vec3): Vec3 {
  return normalize(reject(Math.abs(axis[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0], axis));
}

/** The vector stored at `offset` in a buffer. */
export function vectorAt(buffer: ArrayLike<number>, offset: number): Vec3 {
  return [buffer[offset], buffer[offset + 1], buffer[offset + 2]];
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** `value` moved by whole periods into [start, start + period). */
export function wrap(value: number, start: number, period: number): number {
  const wrapped = value - period * Math.floor((value - start) / period);
  return wrapped < start || wrapped >= start + period ? start : wrapped;
}
