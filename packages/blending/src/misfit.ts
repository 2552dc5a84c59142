import { KnotworkError } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";

/** Points that different solvers find for one vertex lie within this many millimetres of each other. */
export const SNAP = 10 * LINEAR_RESOLUTION;

/** The failure of one attempt. `reason` completes "…can't be blended: ". */
export const misfit = (reason: string, point: Vec3): KnotworkError => new KnotworkError("misfit", reason, { point });

/** A length for a message, to six digits: enough to show what was typed, in inches too. */
export const millimetres = (length: number): string => `${Number(length.toPrecision(6))} mm`;

/** A blend much smaller than this couldn't be told from its edge. */
export const LEAST_SIZE = 10 * SNAP;

export function requireSize(size: number, argument: string): void {
  if (size >= LEAST_SIZE * (1 - 1e-9) && Number.isFinite(size)) return;
  throw new KnotworkError(
    "invalid-argument",
    `The ${argument} is ${millimetres(size)}, but must be at least 0.00001 mm.`,
    {
      argument,
    },
  );
}
