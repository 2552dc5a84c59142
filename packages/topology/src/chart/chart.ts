// A face as a region of its surface's parameters, with no seams cut: see loop-path.ts for the method.
import { clamp, memo, wrap } from "@knotwork/math";
import { type Domain, type Extent, type ParameterBox, type Surface, surfaceDomain } from "@knotwork/surfaces";
import type { Face, Loop } from "../types.ts";
import { type LoopPath, loopPath, type Probe, probeAt, windingRound } from "./loop-path.ts";
import { areAllSlits, areaOfPaths } from "./path-area.ts";

export interface Chart {
  readonly surface: Surface;
  readonly paths: readonly LoopPath[];
  /** What must be added to the loops' windings to make them 1 inside and 0 outside. */
  readonly cover: number;
}

const opensBelow = (extent: Extent): boolean => extent.period === 0 && !extent.poleFrom;
const opensAbove = (extent: Extent): boolean => extent.period === 0 && !extent.poleTo;

/** A probe beyond the border of the surface, and so in none of its faces. A closed surface has none. */
export function probeBeyond(domain: Domain): Probe | undefined {
  const { u, v } = domain;
  const within = ({ from, to }: Extent): number => (Number.isFinite(to - from) ? from + (to - from) / Math.E : 0);
  if (opensAbove(v)) return { u: within(u), v: Infinity, point: undefined, domain };
  if (opensBelow(v)) return { u: within(u), v: -Infinity, point: undefined, domain };
  if (opensAbove(u)) return { u: Infinity, v: within(v), point: undefined, domain };
  if (opensBelow(u)) return { u: u.from - (u.to - u.from) / 2, v: within(v), point: undefined, domain };
  return undefined;
}

export function windingOfPaths(paths: readonly LoopPath[], probe: Probe): number {
  let count = 0;
  for (const path of paths) count += windingRound(path, probe);
  return count;
}

/** On a closed surface: the share of the parameter rectangle that lies left of the loops, and the cover that gives it. */
export function shareLeftOf(loops: readonly Loop[], surface: Surface): { share: number; cover: number } {
  const { u, v } = surfaceDomain(surface);
  const whole = (u.to - u.from) * (v.to - v.from);
  const paths = loops.map((loop) => loopPath(loop, surface));
  const signed = areaOfPaths(paths, v.from, (area) => Math.abs(area - whole * Math.round(area / whole))) / whole;
  const settled = areAllSlits(loops) ? Math.round(signed) : signed;
  const cover = 1 - Math.ceil(settled);
  return { share: settled + cover, cover };
}

export const chartOf: (face: Face) => Chart = /* @__PURE__ */ memo(({ surface, loops }: Face) => {
  const paths = loops.map((loop) => loopPath(loop, surface));
  const beyond = probeBeyond(surfaceDomain(surface));
  return { surface, paths, cover: beyond ? 0 - windingOfPaths(paths, beyond) : shareLeftOf(loops, surface).cover };
});

/** On a surface that is open at both ends, as many loops must go round one way as the other, and face each other. */
export function runsOffTube({ loops, surface }: Face): boolean {
  const { u, v } = surfaceDomain(surface);
  const isOpen = (extent: Extent): boolean => opensBelow(extent) && opensAbove(extent);
  const key = u.period > 0 && isOpen(v) ? "turnsU" : v.period > 0 && isOpen(u) ? "turnsV" : undefined;
  const paths = key ? loops.map((loop) => loopPath(loop, surface)) : [];
  if (!key || paths.every((path) => path[key] === 0)) return false;
  return paths.reduce((sum, path) => sum + path[key], 0) !== 0 || areaOfPaths(paths, paths[0].box.vFrom, Math.abs) < 0;
}

/** Exact up to rounding: a point on the boundary may fall either way. Periodic parameters may lie in any period. */
export function faceContains(face: Face, u: number, v: number): boolean {
  const { surface, paths, cover } = chartOf(face);
  const domain = surfaceDomain(surface);
  return cover + windingOfPaths(paths, probeAt(surface, offPoles(u, domain.u), offPoles(v, domain.v))) > 0;
}

/** A pole's whole side counts as beyond every loop, so a probe there moves a hair inside. */
function offPoles(value: number, { from, to, poleFrom, poleTo }: Extent): number {
  if (!poleFrom && !poleTo) return value;
  const hair = 64 * Number.EPSILON * (Number.isFinite(to - from) ? to - from : 1);
  return clamp(value, from + hair, to - hair);
}

/** A rectangle of parameters that holds the face; a whole period in a direction in which the face wraps. */
export const faceParameterBox: (face: Face) => ParameterBox = /* @__PURE__ */ memo((face: Face) => {
  const { paths } = chartOf(face);
  const domain = surfaceDomain(face.surface);
  const { u, v } = paths[0]?.steps[0]?.from ?? { u: domain.u.from, v: domain.v.from };
  const [uFrom, uTo] = occupiedRange(
    domain.u,
    paths.map(({ box, turnsU }) => [box.uFrom, turnsU === 0 ? box.uTo : Infinity]),
    (value) => faceContains(face, value, middleOr(v, domain.v)),
  );
  const [vFrom, vTo] = occupiedRange(
    domain.v,
    paths.map(({ box, turnsV }) => [box.vFrom, turnsV === 0 ? box.vTo : Infinity]),
    (value) => faceContains(face, middleOr(u, domain.u), value),
  );
  return { uFrom, uTo, vFrom, vTo };
});

const middleOr = (value: number, { from, to }: Extent): number =>
  Number.isFinite(to - from) ? (from + to) / 2 : value + 1;

type Range = [from: number, to: number];

/** A strip that no loop enters is wholly in the face or wholly out of it; the face's range omits the widest that is out. */
function occupiedRange(extent: Extent, ranges: readonly Range[], isInside: (value: number) => boolean): Range {
  const { from, to, period } = extent;
  if (ranges.length === 0) return [from, to];
  if (period === 0) {
    const low = Math.max(
      from,
      ranges.reduce((least, range) => Math.min(least, range[0]), Infinity),
    );
    const high = Math.min(
      to,
      ranges.reduce((most, range) => Math.max(most, range[1]), -Infinity),
    );
    return [
      extent.poleFrom && isInside((from + low) / 2) ? from : low,
      extent.poleTo && isInside((high + to) / 2) ? to : high,
    ];
  }
  if (ranges.some(([low, high]) => high - low >= period)) return [from, to];
  const sorted = ranges.map(([low, high]): Range => [wrap(low, from, period), wrap(low, from, period) + high - low]);
  sorted.sort((a, b) => a[0] - b[0]);
  let reached = sorted.reduce((most, range) => Math.max(most, range[1]), -Infinity) - period;
  let widest: Range | undefined;
  for (const [low, high] of sorted) {
    const isWider = low - reached > (widest ? widest[1] - widest[0] : 0);
    if (isWider && !isInside((reached + low) / 2)) widest = [reached, low];
    reached = Math.max(reached, high);
  }
  return widest ? [widest[1], widest[0] + period] : [from, to];
}
