// Surfaces of revolution. STEP's profile may be endless or cross the axis; ours lies on one side of it.
import { curveBreaks, curvePeriod, curvePoint, type Segment } from "@knotwork/curves";
import {
  bracketedRoot,
  distance,
  dot,
  type Frame,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type OrientedSurface, revolvedPatch } from "@knotwork/surfaces";

/** One surface for each stretch of the profile between its crossings of the axis. `near` are points of the face. */
export function revolutionsOf(profile: Segment, { origin, z }: Frame, near: readonly Vec3[]): OrientedSurface[] {
  const { curve } = profile;
  const bounded = Number.isFinite(profile.to - profile.from) ? profile : boundLine(profile, origin, near);
  const armAt = (t: number): Vec3 => reject(sub(curvePoint(curve, t), origin), z);
  const breaks = curveBreaks(bounded);
  const outward = normalize(breaks.map(armAt).reduce((longest, arm) => (norm(arm) > norm(longest) ? arm : longest)));
  const sideAt = (t: number): number => dot(armAt(t), outward);
  const clear = breaks.filter((t) => Math.abs(sideAt(t)) > LINEAR_RESOLUTION);
  const cuts = clear.flatMap((t, i) => {
    if (i === 0 || sideAt(clear[i - 1]) * sideAt(t) > 0) return [];
    const root = bracketedRoot(sideAt, clear[i - 1], t, sideAt(clear[i - 1]), sideAt(t));
    return norm(armAt(root)) <= LINEAR_RESOLUTION ? [root] : [];
  });
  const period = curvePeriod(curve);
  const wraps = cuts.length > 1 && period > 0 && bounded.to - bounded.from >= period;
  const ends = wraps ? [cuts[cuts.length - 1] - period, ...cuts] : [bounded.from, ...cuts, bounded.to];
  return ends.slice(1).map((to, i) => {
    const { surface, flipped = false } = revolvedPatch({ curve, from: ends[i], to }, origin, z);
    return { surface, flipped };
  });
}

/** Turning keeps a point's distance from the origin, so this much of the line sweeps past every point. */
function boundLine({ curve }: Segment, origin: Vec3, near: readonly Vec3[]): Segment {
  const furthest = near.reduce((most, point) => Math.max(most, distance(point, origin)), 1);
  const reach = 2 * (furthest + distance(curvePoint(curve, 0), origin));
  return { curve, from: -reach, to: reach };
}
