// Checks on the numbers that every solid is made from.
import { KnotworkError } from "@knotwork/core/errors";
import { type Frame, frameOf, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";

export const WORLD_ORIGIN: Vec3 = [0, 0, 0];
export const WORLD_Z: Vec3 = [0, 0, 1];

/** Refuses a size that the kernel can't tell from nothing. */
export function requireSize(size: number, argument: string): void {
  if (size > LINEAR_RESOLUTION && size < Infinity) return;
  const message = `${argument} is ${size}, but must be finite and more than ${LINEAR_RESOLUTION} mm.`;
  throw new KnotworkError("bad-size", message, { argument });
}

export function requirePoint(point: Vec3, argument: string): void {
  if (Number.isFinite(point[0] + point[1] + point[2])) return;
  throw new KnotworkError("bad-point", `${argument} is [${point.join(", ")}]. Give three finite numbers.`, {
    argument,
  });
}

/** The same direction at a length that can be squared, however long or short it was. */
export function tameDirection([x, y, z]: Vec3, argument: string): Vec3 {
  const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  if (largest > 0 && largest < Infinity) return [x / largest, y / largest, z / largest];
  const message = `${argument} is [${x}, ${y}, ${z}], which points nowhere. Give a direction such as [0, 0, 1].`;
  throw new KnotworkError("bad-direction", message, { argument });
}

/** A line in space. It passes through the world's origin and runs along z, unless told otherwise. */
export interface Axis {
  readonly origin?: Vec3;
  readonly axis?: Vec3;
}

export function axisFrame({ origin = WORLD_ORIGIN, axis = WORLD_Z }: Axis): Frame {
  requirePoint(origin, "origin");
  return frameOf(origin, tameDirection(axis, "axis"));
}
