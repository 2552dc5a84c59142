// The one point that stands for a stretch within tolerance.
import { ANGULAR_RESOLUTION, bracketedRoot, distance, dot, norm, sub } from "@knotwork/math";
import type { CurvePoint } from "../results.ts";
import { type Gap, TANGENT_DRIFT, type Target } from "./gap.ts";

/** Gaps within tolerance, and their neighbours outside it. Where the curve ends inside, it has no neighbour. */
export interface Run {
  readonly gaps: readonly Gap[];
  readonly before: Gap | undefined;
  readonly after: Gap | undefined;
}

/** Golden sections that narrow a bracket to a millionth, which brings a quadratic drift down to rounding. */
const SECTIONS = 30;
const GOLDEN = 0.3819660112501051;

/**
 * A tangency is where the drift vanishes: the distance is too flat there to tell, and may have two roots close by.
 * Any other contact is at the closest approach.
 */
export function locateContact(target: Target, { gaps, before, after }: Run, tolerance: number): CurvePoint {
  const low = before ?? gaps[0];
  const high = after ?? gaps[gaps.length - 1];
  const lowDrift = target.driftAt(low);
  const highDrift = target.driftAt(high);
  if (!before && norm(lowDrift) <= ANGULAR_RESOLUTION) return contactAt(low, true);
  if (!after && norm(highDrift) <= ANGULAR_RESOLUTION) return contactAt(high, true);

  const steepness = (gap: Gap): number => norm(target.driftAt(gap));
  const closest = gaps.reduce((best, gap) => (gap.distance < best.distance ? gap : best));
  const outerSteepness = Math.min(norm(lowDrift), norm(highDrift));
  const closestSteepness = steepness(closest);
  let flattest: Gap | undefined;
  if (dot(lowDrift, highDrift) < 0) {
    const turn = sub(highDrift, lowDrift);
    const along = (t: number): number => dot(target.driftAt(target.gapAt(t)), turn);
    const root = target.gapAt(bracketedRoot(along, low.t, high.t, dot(lowDrift, turn), dot(highDrift, turn)));
    // At a corner the drift jumps past zero instead.
    if (steepness(root) <= Math.max(TANGENT_DRIFT, outerSteepness / 2)) flattest = root;
  } else if (closestSteepness < outerSteepness / 2) {
    // The curve flattens as it crosses, as a cubic does through its inflection.
    const least = target.gapAt(leastOf((t) => steepness(target.gapAt(t)), low.t, high.t));
    if (steepness(least) <= TANGENT_DRIFT) flattest = least;
  }
  if (flattest && flattest.distance <= tolerance) {
    // Directions are only as good as the coordinates, which matters on a small curve far from the origin.
    const noise = Math.max(ANGULAR_RESOLUTION, (Number.EPSILON * norm(low.point)) / distance(low.point, high.point));
    const centred = outerSteepness > noise ? centre(target, [low, flattest, high], noise) : flattest;
    return contactAt(centred.distance <= tolerance ? centred : flattest, true);
  }
  // Where either curve ends at a tangency, the drift only falls to zero, and there is a gap at that very place.
  const level = gaps.reduce((best, gap) => (steepness(gap) < steepness(best) ? gap : best));
  if (steepness(level) <= Math.min(TANGENT_DRIFT, closestSteepness / 2)) return contactAt(level, true);
  return contactAt(closest, closestSteepness <= TANGENT_DRIFT);
}

const contactAt = ({ point, t }: Gap, tangent: boolean): CurvePoint => ({ point, t, tangent });

/** In contact of a higher order the drift is lost in rounding over a stretch. This is the middle of that stretch. */
function centre(target: Target, [low, flattest, high]: readonly Gap[], noise: number): Gap {
  const excess = (t: number): number => norm(target.driftAt(target.gapAt(t))) - noise;
  const inside = excess(flattest.t);
  if (inside >= 0) return flattest;
  // A drift that grows in proportion to the step is an ordinary tangency, already located to rounding.
  const atHigh = excess(high.t);
  const share = 1 / 64;
  if (excess(flattest.t + share * (high.t - flattest.t)) > (share * atHigh) / 4) return flattest;
  const start = bracketedRoot(excess, low.t, flattest.t, excess(low.t), inside);
  const end = bracketedRoot(excess, flattest.t, high.t, inside, atHigh);
  return target.gapAt((start + end) / 2);
}

function leastOf(f: (t: number) => number, from: number, to: number): number {
  let [near, far] = [from, to];
  let best = near + GOLDEN * (far - near);
  let atBest = f(best);
  for (let section = 0; section < SECTIONS; section++) {
    const next = best + GOLDEN * (far - best);
    const atNext = f(next);
    if (atNext < atBest) [near, best, atBest] = [best, next, atNext];
    else [near, far] = [next, near];
  }
  return best;
}
