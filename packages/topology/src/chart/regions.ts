// Sorting loops that don't cross into the connected regions that they bound.
import { type Box, BoxTree } from "@knotwork/math";
import { type Domain, type Extent, nearestOnSurface, type Surface, surfaceDomain } from "@knotwork/surfaces";
import { GENERIC_SHARE, pointAt } from "../entities.ts";
import type { Edge, Loop } from "../types.ts";
import { probeBeyond, shareLeftOf, windingOfPaths } from "./chart.ts";
import { bandStart, type LoopPath, loopPath, type Probe, probeAt, windingRound } from "./loop-path.ts";
import { areAllSlits, areaOfPaths } from "./path-area.ts";

/** What bounds a region from outside: one loop, or on a torus the two that bound a band. */
interface Outline {
  readonly loops: readonly Loop[];
  readonly paths: readonly LoopPath[];
  readonly cover: number;
  readonly area: number;
  readonly holes: Loop[];
  edges?: ReadonlySet<Edge>;
}

/**
 * Groups the loops by the region on their left. Returns undefined when they bound no proper regions:
 * a hole in nothing on an open surface, or a lone loop round a torus.
 * With `withOutside`, what lies round all the loops on an open surface counts as a region too, and comes last.
 */
export function groupLoops(loops: readonly Loop[], surface: Surface, withOutside = false): Loop[][] | undefined {
  const domain = surfaceDomain(surface);
  const isTorus = domain.u.period > 0 && domain.v.period > 0;
  const sorted = isTorus ? sortOnTorus(loops, surface) : sortOnSphere(loops, surface);
  if (!sorted) return undefined;
  const outlines = sorted.outlines.sort((a, b) => a.area - b.area);
  const candidatesFor = candidateSearch(outlines, domain);
  const leftOver: Loop[] = [];
  for (const hole of sorted.holes) {
    const owner = candidatesFor(loopPath(hole, surface)).find((outline) => surrounds(outline, hole, surface));
    (owner?.holes ?? leftOver).push(hole);
  }
  const groups = outlines.map((outline) => [...outline.loops, ...outline.holes]);
  if (leftOver.length === 0) return groups;
  return probeBeyond(domain) && !withOutside ? undefined : [...groups, leftOver];
}

interface SortedLoops {
  readonly outlines: Outline[];
  readonly holes: Loop[];
}

/** On a sphere, or any part of one, each loop parts the surface in two. It is a hole if one fixed point lies on its left. */
function sortOnSphere(loops: readonly Loop[], surface: Surface): SortedLoops {
  const domain = surfaceDomain(surface);
  const { u, v } = domain;
  const far =
    probeBeyond(domain) ??
    probeAt(surface, u.from + (u.to - u.from) / Math.E, v.from + (v.to - v.from) * GENERIC_SHARE);
  const paths = loops.map((loop) => loopPath(loop, surface));
  // Open sides are pushed out, so that a loop along the border still has some area on either side.
  const lowest = paths.reduce((least, path) => Math.min(least, path.box.vFrom), Infinity);
  const base = v.period > 0 || v.poleFrom ? v.from : lowest - 1;
  const width = u.period > 0 ? u.period : (u.poleTo ? u.to : 2 * u.to - u.from) - bandStart(domain);
  const sorted: SortedLoops = { outlines: [], holes: [] };
  loops.forEach((loop, index) => {
    const path = paths[index];
    const cover = 0 - windingRound(path, far);
    const covered = cover === 0 ? 0 : cover * width * (v.to - base);
    const area = covered + areaOfPaths([path], base, (rough) => Math.abs(covered + rough));
    if (area > 0 && (loop.coedges.length % 2 === 1 || !areAllSlits([loop])))
      sorted.outlines.push({ loops: [loop], paths: [path], cover, area, holes: [] });
    else sorted.holes.push(loop);
  });
  return sorted;
}

/** A loop that winds round a torus parts nothing, and pairs with the nearest one on its left that winds back. */
function sortOnTorus(loops: readonly Loop[], surface: Surface): SortedLoops | undefined {
  const { u, v } = surfaceDomain(surface);
  const sorted: SortedLoops = { outlines: [], holes: [] };
  const onward: Loop[] = [];
  const back: Loop[] = [];
  for (const loop of loops) {
    const path = loopPath(loop, surface);
    const turn = path.turnsU || path.turnsV;
    if (turn !== 0) {
      (turn > 0 ? onward : back).push(loop);
      continue;
    }
    const share = areaOfPaths([path], v.from, Math.abs) / (u.period * v.period);
    const area = areAllSlits([loop]) ? Math.round(share) : share;
    if (area > 0) sorted.outlines.push({ loops: [loop], paths: [path], cover: 0, area, holes: [] });
    else sorted.holes.push(loop);
  }
  if (onward.length !== back.length) return undefined;
  const paired = new Set<Loop>();
  for (const loop of onward) {
    const bands = back.map((other) => ({ pair: [loop, other], ...shareLeftOf([loop, other], surface) }));
    const { pair, share, cover } = bands.reduce((least, band) => (band.share < least.share ? band : least));
    paired.add(pair[1]);
    sorted.outlines.push({
      loops: pair,
      paths: pair.map((it) => loopPath(it, surface)),
      cover,
      area: share,
      holes: [],
    });
  }
  return paired.size === back.length ? sorted : undefined;
}

/** Below this many outlines, trying each is quicker than a tree. */
const FEW_OUTLINES = 8;

/** The outlines that may surround a hole, in their own order. One that winds round nothing ends at its box. */
function candidateSearch(outlines: readonly Outline[], { u, v }: Domain): (hole: LoopPath) => readonly Outline[] {
  if (outlines.length < FEW_OUTLINES) return () => outlines;
  const flatBox = ({ box }: LoopPath, lapsU = 0, lapsV = 0): Box => {
    const [du, dv] = [shiftInto(u, box.uFrom) + lapsU * u.period, shiftInto(v, box.vFrom) + lapsV * v.period];
    return { min: [box.uFrom + du, box.vFrom + dv, 0], max: [box.uTo + du, box.vTo + dv, 0] };
  };
  const isLocal = ({ cover, paths: [path] }: Outline): boolean => cover === 0 && path.turnsU === 0 && path.turnsV === 0;
  const local = [...outlines.keys()].filter((index) => isLocal(outlines[index]));
  const wide = [...outlines.keys()].filter((index) => !isLocal(outlines[index]));
  const tree = new BoxTree(local.map((index) => flatBox(outlines[index].paths[0])));
  const [lapsU, lapsV] = [u, v].map(({ period }) => (period > 0 ? [-1, 0, 1] : [0]));
  return (hole) => {
    const near = lapsU.flatMap((i) => lapsV.flatMap((j) => tree.search(flatBox(hole, i, j))));
    const found = new Set([...wide, ...near.map((place) => local[place])]);
    return [...found].sort((a, b) => a - b).map((index) => outlines[index]);
  };
}

/** The whole periods that bring a value into the domain. */
const shiftInto = ({ from, period }: Extent, value: number): number =>
  period > 0 ? -period * Math.floor((value - from) / period) : 0;

/** Loops may touch with no vertex, so the verdict is the majority's among three points. */
const VOTING_SHARES = [GENERIC_SHARE, 0.7310585786300049, 0.1353352832366127];

function surrounds(outline: Outline, hole: Loop, surface: Surface): boolean {
  outline.edges ??= new Set(outline.loops.flatMap((loop) => loop.coedges.map(({ edge }) => edge)));
  const { edges } = outline;
  // Loops on either side of one edge are neighbours.
  if (hole.coedges.some(({ edge }) => edges.has(edge))) return false;
  const vote = (index: number): boolean => {
    const { edge } = hole.coedges[index % hole.coedges.length];
    const { u, v } = nearestOnSurface(surface, pointAt(edge, VOTING_SHARES[index]));
    const probe: Probe = probeAt(surface, u, v);
    return outline.cover + windingOfPaths(outline.paths, probe) > 0;
  };
  const first = vote(0);
  return first === vote(1) ? first : vote(2);
}
