// Whether a surface folds over or passes through itself.
// It is cut into gently curved tiles. A fold shows in a tile's normals; a crossing, as two distant tiles that touch.
import { BoxTree, dot, growBox, LINEAR_RESOLUTION, type Vec2, type Vec3 } from "@knotwork/math";
import { surfaceBreaks } from "../breaks.ts";
import { surfaceDomain } from "../domain.ts";
import { surfacePoint } from "../evaluate.ts";
import { hullBox } from "../nurbs/bounds.ts";
import { nurbsNormal } from "../nurbs/normal.ts";
import { trimNurbs } from "../nurbs/split.ts";
import { surfaceToNurbs } from "../to-nurbs.ts";
import type { Extent, NurbsSurface, ParameterBox, Surface } from "../types.ts";
import { touchingParameters } from "./touch.ts";

export interface SelfIntersection {
  /** A fold is a crease at which the surface turns back on itself. */
  readonly kind: "fold" | "crossing";
  /** On a crossing, or near a fold. */
  readonly point: Vec3;
}

interface Tile {
  readonly i: number;
  readonly j: number;
  readonly box: ParameterBox;
}

/** Where a tile's normals are compared, as shares of its sides. The outer ones stay clear of a crease at its border. */
const SHARES = [1e-4, 0.25, 0.5, 0.75, 1 - 1e-4];

/** Normals on either side of a border whose cosine is below this are opposite, not merely creased. */
const OPPOSITE = -0.9999;

/** One place where the part of the surface inside `box` folds or crosses itself. Borders that merely meet don't count. */
export function findSelfIntersection(surface: Surface, box: ParameterBox): SelfIntersection | undefined {
  const net = surfaceToNurbs(surface, box);
  const { u, v } = surfaceDomain(net);
  const [us, vs] = [surfaceBreaks(net, "u", u.from, u.to), surfaceBreaks(net, "v", v.from, v.to)];
  const fold = findFold(net, us, vs);
  if (fold) return { kind: "fold", point: surfacePoint(net, fold[0], fold[1]) };
  const crossing = findCrossing(net, us, vs);
  return crossing && { kind: "crossing", point: surfacePoint(net, crossing[0], crossing[1]) };
}

function findFold(net: NurbsSurface, us: readonly number[], vs: readonly number[]): Vec2 | undefined {
  const places = (breaks: readonly number[]) =>
    breaks.slice(1).flatMap((high, i) => SHARES.map((share) => breaks[i] + share * (high - breaks[i])));
  const flips = (a: Vec3, b: Vec3, index: number) => dot(a, b) < (index % SHARES.length === 0 ? OPPOSITE : 0);
  const across = places(vs);
  let before: Vec3[] | undefined;
  for (const [i, u] of places(us).entries()) {
    const row = across.map((v) => nurbsNormal(net, u, v));
    for (const [j, normal] of row.entries()) {
      if ((j > 0 && flips(normal, row[j - 1], j)) || (before && flips(normal, before[j], i))) return [u, across[j]];
    }
    before = row;
  }
  return undefined;
}

function findCrossing(net: NurbsSurface, us: readonly number[], vs: readonly number[]): Vec2 | undefined {
  const domain = surfaceDomain(net);
  const [countU, countV] = [us.length - 1, vs.length - 1];
  const tiles = Array.from({ length: countU * countV }, (_, index): Tile => {
    const [i, j] = [Math.floor(index / countV), index % countV];
    return { i, j, box: { uFrom: us[i], uTo: us[i + 1], vFrom: vs[j], vTo: vs[j + 1] } };
  });
  // Trimming copies the net, so each tile is cut from its own strip.
  const strips = us.slice(1).map((uTo, i) => trimNurbs(net, { uFrom: us[i], uTo, vFrom: vs[0], vTo: vs[countV] }));
  const hulls = tiles.map(({ i, box }) => growBox(hullBox(trimNurbs(strips[i], box)), LINEAR_RESOLUTION));
  const tree = new BoxTree(hulls);
  const onBorder = (u: number, v: number) => atEnd(domain.u, u) || atEnd(domain.v, v);
  for (const [index, a] of tiles.entries()) {
    for (const other of tree.search(hulls[index])) {
      const b = tiles[other];
      if (other <= index || (adjoin(domain.u, countU, a.i, b.i) && adjoin(domain.v, countV, a.j, b.j))) continue;
      if (sharePole(domain.u, countU, a.i, b.i) || sharePole(domain.v, countV, a.j, b.j)) continue;
      const touch = touchingParameters(net, a.box, b.box);
      if (touch && !(onBorder(touch[0], touch[1]) && onBorder(touch[2], touch[3]))) return [touch[0], touch[1]];
    }
  }
  return undefined;
}

function adjoin({ period }: Extent, count: number, a: number, b: number): boolean {
  return Math.abs(a - b) <= 1 || (period > 0 && Math.abs(a - b) === count - 1);
}

function sharePole({ poleFrom, poleTo }: Extent, count: number, a: number, b: number): boolean {
  return a === b && ((a === 0 && poleFrom !== undefined) || (a === count - 1 && poleTo !== undefined));
}

/** Sides that meet at a tangent stay within the resolution of each other for about this share of the range. */
const BORDER_SHARE = 1e-4;

function atEnd({ from, to, period }: Extent, t: number): boolean {
  return period === 0 && Math.min(t - from, to - t) <= BORDER_SHARE * (to - from);
}
