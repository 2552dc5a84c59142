// Traces each branch along which the surfaces cross, once.
import { distance, norm, normalize, type Vec3 } from "@knotwork/math";
import { Crossing } from "./course.ts";
import type { Seed } from "./findings.ts";
import type { Network } from "./network.ts";
import type { Pair, Spot } from "./pair.ts";
import type { Trail } from "./tracer.ts";

/** Traces the branch of each seed that is not yet on one. Returns the points where a border only touches. */
export function traceCrossings(network: Network, seeds: readonly Seed[]): Vec3[] {
  const { pair, tracer } = network;
  const course = new Crossing(pair);
  const touches: Vec3[] = [];
  const blurred: Seed[] = [];

  function trace({ spot, step }: Seed): void {
    const blur = blurAt(pair, spot);
    if (network.passes(spot.point, blur)) return;
    if (tracer.junctions.some((junction) => distance(junction.spot.point, spot.point) <= 4 * blur)) return;
    const heading = normalize(pair.crossing());
    const point = course.settle(spot.point, heading, 2 * blur);
    const trail = point && tracer.trace(course, { spot: pair.locatedSpot(point), heading }, step);
    if (!trail || trail.pieces.length === 0) touches.push(spot.point);
    else if (isRepeat(network, trail)) tracer.trails.pop();
  }

  for (const seed of seeds) {
    const { spot } = seed;
    if (network.passes(spot.point) || pair.isOffSurface(spot) || !pair.visit(spot)) continue;
    if (!seed.deep && pair.isBlurred(spot.point)) blurred.push(seed);
    else trace(seed);
  }
  for (const seed of blurred) {
    const { spot } = seed;
    if (network.passes(spot.point) || network.isBesideTangentCurve(spot)) continue;
    if (!tracer.junctions.some((junction) => network.isJoined(spot, junction.spot.point, false))) trace(seed);
  }
  return touches.filter((point) => !network.passes(point));
}

/** How far sideways the tolerance lets a crossing move. Leaves the probes at the spot. */
function blurAt(pair: Pair, spot: Spot): number {
  pair.visit(spot);
  return (1.5 * pair.tolerance) / norm(pair.crossing());
}

/** A trail that bends aside to reach a junction misses the seeds there, and they lead along it again. */
function isRepeat(network: Network, trail: Trail): boolean {
  const { pair, tracer } = network;
  if (tracer.junctions.length === 0 || trail.pieces.length < 2) return false;
  const { start } = trail.pieces[trail.pieces.length >> 1];
  return network.passes(start, blurAt(pair, pair.spotAt(start)) / 16, trail);
}
