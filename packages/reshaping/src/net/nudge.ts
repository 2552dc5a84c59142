import { addScaled, cross, distance, type Vec3 } from "@knotwork/math";
import { headingOf, normalAt } from "./links.ts";
import { type Spoke, sideAfter } from "./net.ts";
import { type Meeting, type Settled, settle } from "./settle.ts";

/** A moment at which to place nodes. */
export interface Glance {
  readonly time: number;
  /** About how far, in mm, a node may have sped away by then from a place where its sides were tangent. */
  readonly stride: number;
}

/**
 * Where the sides meet near `start`. If they are tangent there, Newton's method has no way to go, and there is a
 * solution to either hand; so it starts again a little way along each spoke, and into the side after it.
 */
export function settleNear(
  meeting: Meeting,
  start: Vec3,
  spokes: readonly Spoke[],
  { time, stride }: Glance,
  fits: (found: Settled) => boolean,
): Vec3 | undefined {
  const from = (guess: Vec3): Vec3[] => {
    const found = settle(meeting, guess, time);
    return found && fits(found) ? [found.point] : [];
  };
  const [plain] = from(start);
  if (plain) return plain;
  const nudged = spokes.flatMap((spoke) => {
    const heading = headingOf(spoke, start, time);
    const inward = cross(normalAt(sideAfter(spoke), start, time), heading);
    return from(addScaled(addScaled(start, inward, stride / 2), heading, stride));
  });
  // Of two that are as near, the first.
  return nudged.reduce<Vec3 | undefined>(
    (best, point) => (best && distance(best, start) <= 1.001 * distance(point, start) ? best : point),
    undefined,
  );
}
