// The general intersection of two surfaces, in three stages:
// 1. subdivide one surface until every branch has a seed and every place of contact is known (search.ts);
// 2. turn those places into curves of tangency and junctions (iso-lines.ts, contacts.ts);
// 3. trace the crossing branches between them (tracer.ts).
import { curvePeriod, curvePoint, nearestOnCurve } from "@knotwork/curves";
import { distance, distanceToBox, norm, normalize, type Vec3 } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import type { Branch, SurfaceIntersection, SurfaceIntersectionOptions } from "../results.ts";
import { resolveContacts } from "./contacts.ts";
import { Crossing } from "./course.ts";
import type { Seed } from "./findings.ts";
import { followBorders } from "./iso-lines.ts";
import { Network } from "./network.ts";
import { Pair } from "./pair.ts";
import { segmentOf } from "./piece.ts";
import { scopeOf } from "./scope.ts";
import { searchCarrier } from "./search.ts";

const APART: SurfaceIntersection = { coincident: false, curves: [], points: [] };

/**
 * Every branch along which two surfaces that do not coincide meet inside the region, or `intersection-unresolved`.
 * A crossing lies within about 1e-10 mm of both surfaces, except that it bends by up to the tolerance to end on a
 * point where they only nearly touch.
 */
export function marchSurfaces(a: Surface, b: Surface, options: SurfaceIntersectionOptions): SurfaceIntersection {
  const scope = scopeOf(a, b, options);
  if (!scope) return APART;
  const pair = new Pair(scope, options.tolerance);
  const { seeds, contacts, cells } = searchCarrier(pair);
  if (cells.length === 0) return APART;
  const network = new Network(pair, cells);
  const borderSeeds = followBorders(network, cells).filter(({ spot }) => network.tracer.covers(spot));
  resolveContacts(network, contacts, options.seeds ?? []);
  // Seeds from large cells are far from trouble.
  const touches = traceCrossings(network, [...seeds.sort((p, q) => q.step - p.step), ...borderSeeds]);

  const points: Vec3[] = [];
  for (const point of [...network.tracer.junctions.map(({ spot }) => spot.point), ...touches]) {
    if (points.every((known) => distance(known, point) > pair.tolerance)) points.push(point);
  }
  const traced = network.tracer.branches.map(({ pieces }) => ({ segment: segmentOf(pieces), tangent: false }));
  return {
    coincident: false,
    curves: [...network.curves.flatMap((branch) => cutAt(branch, points, pair.tolerance)), ...traced],
    points: points.filter((point) => distanceToBox(pair.region, point) === 0),
  };
}

/** Traces the branch of each seed that is not yet on one. Returns the points where a border only touches. */
function traceCrossings(network: Network, seeds: readonly Seed[]): Vec3[] {
  const { pair, tracer } = network;
  const course = new Crossing(pair);
  const touches: Vec3[] = [];
  const blurred: Seed[] = [];

  function trace({ spot, step }: Seed): void {
    pair.visit(spot);
    const crossing = pair.crossing();
    // A curve that bends to reach a junction passes this far from the true one.
    const reach = (1.5 * pair.tolerance) / norm(crossing);
    if (network.passes(spot.point, reach)) return;
    if (tracer.junctions.some((junction) => distance(junction.spot.point, spot.point) <= 4 * reach)) return;
    const heading = normalize(crossing);
    const point = course.settle(spot.point, heading, 2 * reach);
    const start = point ? pair.locatedSpot(point) : spot;
    if (!point || tracer.trace(course, { spot: start, heading }, step).pieces.length === 0) touches.push(spot.point);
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

/** A spline cut where junctions lie on it. Lines and conics stay whole. */
function cutAt(branch: Branch, points: readonly Vec3[], tolerance: number): Branch[] {
  const { segment } = branch;
  if (segment.curve.kind !== "nurbs") return [branch];
  const feet = points.map((point) => nearestOnCurve(segment, point)).filter((foot) => foot.distance <= tolerance);
  const period = curvePeriod(segment.curve);
  const isRing = period > 0 && segment.to - segment.from >= period;
  const ends = [curvePoint(segment.curve, segment.from), curvePoint(segment.curve, segment.to)];
  const cuts = feet
    .filter(({ point }) => isRing || ends.every((end) => distance(end, point) > 2 * tolerance))
    .map(({ t }) => t)
    .sort((p, q) => p - q);
  if (cuts.length === 0) return [branch];
  const stops = isRing ? [...cuts, cuts[0] + period] : [segment.from, ...cuts, segment.to];
  return stops.slice(1).map((to, i) => ({ ...branch, segment: { curve: segment.curve, from: stops[i], to } }));
}
