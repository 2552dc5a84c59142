// Which rims meet, and along which stretches.
import { appendTo, type Box, BoxTree, boxOfPoints, distance, dot, growBox, type Vec3 } from "@knotwork/math";
import type { Join, JoinEnd } from "./join.ts";
import { subdivide } from "./piece.ts";
import { type EdgeRim, footOnRim, rimBreaks, rimPoint } from "./rim.ts";
import { spotOn } from "./spot.ts";

/** In mm: edges farther apart than this are not meant to meet. */
export const DEFAULT_SEARCH_DISTANCE = 1;

/** However far the search goes, a gap is at most this share of the shorter edge. */
const WIDEST_GAP = 0.1;
/** The cosine of the widest angle between edges that run together. */
const PARALLEL = 0.95;
/** Where a stretch is tested, as shares of it. */
const PROBES = [0.02, 0.2, 0.4, 0.6, 0.8, 0.98];

/** A rim with a polygon along it. */
interface Outline {
  readonly rim: EdgeRim;
  readonly places: readonly number[];
  readonly points: readonly Vec3[];
  readonly length: number;
  readonly box: Box;
}

interface Candidate extends Join<EdgeRim> {
  readonly gap: number;
}

/** The joins between different faces, in the order of the rims. */
export function findJoins(rims: readonly EdgeRim[], searchDistance: number): Join<EdgeRim>[] {
  const outlines = rims.map((rim) => outlineOf(rim, searchDistance));
  const tree = new BoxTree(outlines.map(({ box }) => box));
  const candidates = outlines.flatMap((first, index) =>
    tree.search(first.box).flatMap((other) => {
      const second = outlines[other];
      if (other <= index || first.rim.piece === second.rim.piece) return [];
      if (first.rim.edge === second.rim.edge) return [sharedEdge(first.rim, second.rim)];
      const reach = Math.min(searchDistance, WIDEST_GAP * Math.min(first.length, second.length));
      // The shorter rim leads, so that at a T-junction the join covers it from end to end.
      return second.length < first.length - 2 * reach ? overlaps(second, first, reach) : overlaps(first, second, reach);
    }),
  );
  return closestOnly(candidates);
}

function outlineOf(rim: EdgeRim, searchDistance: number): Outline {
  const breaks = rimBreaks(rim);
  const places = subdivide(breaks, Math.max(2, Math.ceil((rim.fixed ? 12 : 48) / breaks.length)));
  const points = places.map((t) => rimPoint(rim, t));
  const chords = points.slice(1).map((point, i) => distance(point, points[i]));
  const length = chords.reduce((sum, chord) => sum + chord, 0);
  const bulge = chords.reduce((most, chord) => Math.max(most, chord), 0) / 4;
  return { rim, places, points, length, box: growBox(boxOfPoints(points), searchDistance / 2 + bulge) };
}

function sharedEdge(a: EdgeRim, b: EdgeRim): Candidate {
  // The trimming curves of one face may miss each other at a vertex, and no move of its surface would close that.
  const corner = a.edge.start !== undefined && a.fixed !== undefined && b.fixed !== undefined;
  return { a, b, start: { a: 0, b: 0, corner }, end: { a: 1, b: 1, corner }, gap: -1 };
}

function nearestPlace({ rim, places, points }: Outline, point: Vec3): { t: number; gap: number } {
  let [best, least] = [0, Infinity];
  for (let i = 0; i < points.length; i++) {
    const gap = distance(points[i], point);
    if (gap < least) [best, least] = [i, gap];
  }
  // On a closed rim the first point is also the last, and the foot may lie beside either.
  const isSeam = (best === 0 || best === points.length - 1) && rim.edge.start === rim.edge.end;
  return (isSeam ? [0, 1] : [places[best]])
    .map((start) => footOnRim(rim, point, start))
    .map((t) => ({ t, gap: distance(rimPoint(rim, t), point) }))
    .reduce((first, second) => (second.gap < first.gap ? second : first));
}

/** The ends of the second rim divide the first into stretches, each of which runs along it wholly or not at all. */
function overlaps(first: Outline, second: Outline, reach: number): Candidate[] {
  const [a, b] = [first.rim, second.rim];
  const apart = (t: number, other: number): number => distance(rimPoint(a, t), rimPoint(a, other));
  const cuts = [0, 1];
  for (const end of [0, 1]) {
    const { t, gap } = nearestPlace(first, rimPoint(b, end));
    if (gap <= reach && cuts.every((cut) => apart(t, cut) > reach)) cuts.push(t);
  }
  cuts.sort((low, high) => low - high);
  return cuts.slice(1).flatMap((to, i) => {
    const from = cuts[i];
    const feet: number[] = [];
    let gap = 0;
    for (const share of PROBES) {
      const spot = spotOn(a, from + share * (to - from));
      const foot = nearestPlace(second, spot.point);
      if (foot.gap > reach || Math.abs(dot(spot.tangent, spotOn(b, foot.t).tangent)) < PARALLEL) return [];
      feet.push(foot.t);
      gap = Math.max(gap, foot.gap);
    }
    const start = endOf(a, b, from, feet[0], feet[0] < feet[1] ? 0 : 1, reach);
    const end = endOf(a, b, to, feet[feet.length - 1], feet[0] < feet[1] ? 1 : 0, reach);
    return start.b === end.b ? [] : [{ a, b, start, end, gap }];
  });
}

function endOf(a: EdgeRim, b: EdgeRim, t: number, near: number, endOfB: number, reach: number): JoinEnd {
  const point = rimPoint(a, t);
  const haveEnds = (t === 0 || t === 1) && a.edge.start !== undefined && b.edge.start !== undefined;
  const corner = haveEnds && distance(point, rimPoint(b, endOfB)) <= reach;
  return { a: t, b: corner ? endOfB : footOnRim(b, point, near), corner };
}

/** Beside a strip narrower than the search, a rim finds both of its edges. Only the closer one is its neighbour. */
function closestOnly(candidates: readonly Candidate[]): Candidate[] {
  const taken = new Map<EdgeRim, Candidate[]>();
  const isTaken = (candidate: Candidate, side: "a" | "b"): boolean => {
    const middle = (candidate.start[side] + candidate.end[side]) / 2;
    return (taken.get(candidate[side]) ?? []).some((other) => {
      const its = other.a === candidate[side] ? "a" : "b";
      return (middle - other.start[its]) * (other.end[its] - middle) > 0;
    });
  };
  const kept = new Set<Candidate>();
  for (const candidate of candidates.toSorted((first, second) => first.gap - second.gap)) {
    if (candidate.a.edge !== candidate.b.edge && (isTaken(candidate, "a") || isTaken(candidate, "b"))) continue;
    appendTo(taken, candidate.a, candidate);
    appendTo(taken, candidate.b, candidate);
    kept.add(candidate);
  }
  return candidates.filter((candidate) => kept.has(candidate));
}
