// The general intersection of two surfaces, in three stages:
// 1. subdivide one surface until every branch has a seed and every place of contact is known (search.ts);
// 2. turn those places into curves of tangency and junctions (iso-lines.ts, contacts.ts);
// 3. trace the crossing branches between them (crossings.ts, tracer.ts).
import { curvePeriod, curvePoint, nearestOnCurve } from "@knotwork/curves";
import { distance, distanceToBox, type Vec3 } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import type { Branch, SurfaceIntersection, SurfaceIntersectionOptions } from "../results.ts";
import { resolveContacts } from "./contacts.ts";
import { smoothParts } from "./creases.ts";
import { traceCrossings } from "./crossings.ts";
import { followBorders } from "./iso-lines.ts";
import { Network } from "./network.ts";
import { partsOffSurface } from "./overlap.ts";
import { Pair, unresolved } from "./pair.ts";
import { segmentOf } from "./piece.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { searchCarrier } from "./search.ts";

const APART: SurfaceIntersection = { coincident: false, curves: [], points: [] };

/**
 * Every branch along which two surfaces that do not coincide meet inside the region, or `intersection-unresolved`.
 * A crossing lies within about 1e-10 mm of both surfaces, except that it bends by up to the tolerance to end on a
 * point where they only nearly touch.
 */
export function marchSurfaces(a: Surface, b: Surface, options: SurfaceIntersectionOptions): SurfaceIntersection {
  const [partsA, partsB] = [smoothParts(a), smoothParts(b)];
  if (partsA.length * partsB.length === 1) return marchSmooth(a, b, options);
  const region = scopeOf(a, b, options)?.region;
  if (!region) return APART;
  const { tolerance, seeds } = options;
  const results = partsA.flatMap((first) =>
    partsB.map((second) => marchSmooth(first, second, { region, tolerance, seeds })),
  );
  return gather(results, tolerance);
}

/** A branch along a crease comes from both sides, and one across it has a corner there. */
function gather(results: readonly SurfaceIntersection[], tolerance: number): SurfaceIntersection {
  const curves: Branch[] = [];
  const isOn = (point: Vec3, { segment }: Branch): boolean => nearestOnCurve(segment, point).distance <= 2 * tolerance;
  for (const branch of results.flatMap((result) => result.curves)) {
    const middle = pointAlong(branch, 1 / 2);
    if (!curves.some((known) => isOn(middle, known) && isOn(pointAlong(branch, 1 / 4), known))) curves.push(branch);
  }
  const ends = curves.flatMap((branch) => [pointAlong(branch, 0), pointAlong(branch, 1)]);
  const corners = ends.filter((end, i) =>
    ends.some((other, j) => j >> 1 !== i >> 1 && distance(end, other) <= tolerance),
  );
  const points = distinct([...results.flatMap((result) => result.points), ...corners], tolerance);
  return { coincident: false, curves: curves.flatMap((branch) => cutAt(branch, points, tolerance)), points };
}

function marchSmooth(a: Surface, b: Surface, options: SurfaceIntersectionOptions): SurfaceIntersection {
  const scope = scopeOf(a, b, options);
  if (!scope) return APART;
  const pair = new Pair(scope, options.tolerance);
  const { seeds, contacts, cells, overlap } = searchCarrier(pair);
  if (overlap) return marchBesideOverlap(scope, options, overlap);
  if (cells.length === 0) return APART;
  const network = new Network(pair, cells);
  const borderSeeds = followBorders(network, cells).filter(({ spot }) => network.tracer.covers(spot));
  resolveContacts(network, contacts, options.seeds ?? []);
  // Seeds from large cells are far from trouble.
  const touches = traceCrossings(network, [...seeds.sort((p, q) => q.step - p.step), ...borderSeeds]);

  const points = distinct([...network.tracer.junctions.map(({ spot }) => spot.point), ...touches], pair.tolerance);
  const traced = network.tracer.trails.map(({ pieces }) => ({ segment: segmentOf(pieces), tangent: false }));
  return {
    coincident: false,
    curves: [...network.curves.flatMap((branch) => cutAt(branch, points, pair.tolerance)), ...traced],
    points: points.filter((point) => distanceToBox(pair.region, point) === 0),
  };
}

/** The region in which the surfaces lie on each other is given by its border, as curves of tangency. */
function marchBesideOverlap(
  { carrier, field }: Scope,
  options: SurfaceIntersectionOptions,
  place: Vec3,
): SurfaceIntersection {
  const { region, tolerance, seeds } = options;
  for (const [own, other] of [
    [carrier, field],
    [field, carrier],
  ]) {
    const parts = partsOffSurface(own, other.surface, tolerance);
    if (!parts) continue;
    const rest = { region, tolerance, seeds, boxB: other.box };
    return gather(
      parts.map((part) => marchSmooth(part, other.surface, rest)),
      tolerance,
    );
  }
  throw unresolved("lie on each other over part of their area only", place);
}

/** A spline cut where junctions lie on it. Lines and conics stay whole. */
function cutAt(branch: Branch, points: readonly Vec3[], tolerance: number): Branch[] {
  const { segment } = branch;
  if (segment.curve.kind !== "nurbs") return [branch];
  const feet = points.map((point) => nearestOnCurve(segment, point)).filter((foot) => foot.distance <= tolerance);
  const period = curvePeriod(segment.curve);
  const isRing = period > 0 && segment.to - segment.from >= period;
  const ends = [pointAlong(branch, 0), pointAlong(branch, 1)];
  const cuts = feet
    .filter(({ point }) => isRing || ends.every((end) => distance(end, point) > 2 * tolerance))
    .map(({ t }) => t)
    .sort((p, q) => p - q);
  if (cuts.length === 0) return [branch];
  const stops = isRing ? [...cuts, cuts[0] + period] : [segment.from, ...cuts, segment.to];
  return stops.slice(1).map((to, i) => ({ ...branch, segment: { curve: segment.curve, from: stops[i], to } }));
}

function pointAlong({ segment: { curve, from, to } }: Branch, share: number): Vec3 {
  return curvePoint(curve, (1 - share) * from + share * to);
}

function distinct(points: readonly Vec3[], tolerance: number): Vec3[] {
  return points.filter((point, i) => points.every((other, j) => j >= i || distance(point, other) > tolerance));
}
