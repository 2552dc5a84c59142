// Which part of space and of each surface has to be searched.
import { type Box, boxCenter, boxDiagonal, commonBox, cos, dot, growBox, norm, sub, type Vec3 } from "@knotwork/math";
import {
  domainBox,
  type Extent,
  type ParameterBox,
  type Surface,
  surfaceDomain,
  surfacePoint,
} from "@knotwork/surfaces";
import type { SurfaceIntersectionOptions } from "../results.ts";
import { knotLines } from "./knot-lines.ts";
import { roughBox } from "./tiling.ts";

/** Curves must reach a little past what was asked for: by this share of its size. */
const OVERRUN = 1 / 64;

export interface Side {
  readonly surface: Surface;
  /** Finite. */
  readonly box: ParameterBox;
}

export interface Scope {
  /** The surface whose parameters are searched. */
  readonly carrier: Side;
  /** The surface to which distance is measured. */
  readonly field: Side;
  readonly region: Box;
}

/** Undefined when the surfaces have no room in common. */
export function scopeOf(
  a: Surface,
  b: Surface,
  { region, tolerance, boxA, boxB }: SurfaceIntersectionOptions,
): Scope | undefined {
  let common = region;
  for (const [surface, asked] of [[a, boxA] as const, [b, boxB] as const]) {
    const box = boxWithin(surface, asked, growBox(common, tolerance));
    if (!box) return undefined;
    common = commonBox(common, growBox(roughBox(surface, box), tolerance));
    if (common.min.some((low, axis) => low > common.max[axis])) return undefined;
  }
  const grown = growBox(common, OVERRUN * boxDiagonal(common) + 16 * tolerance);
  const [first, second] = [boxWithin(a, boxA, grown), boxWithin(b, boxB, grown)];
  if (!first || !second) return undefined;
  const sides = [
    { surface: a, box: first },
    { surface: b, box: second },
  ];
  const [carrier, field] = isBetterCarrier(a, b) ? sides : sides.reverse();
  return { carrier, field, region: grown };
}

/** Distance is cheapest and smoothest to the simpler and flatter surface, so the other one carries the search. */
function isBetterCarrier(a: Surface, b: Surface): boolean {
  const [[rankA, detailA], [rankB, detailB]] = [intricacy(a), intricacy(b)];
  return rankA === rankB ? detailA >= detailB : rankA > rankB;
}

function intricacy(surface: Surface): [rank: number, detail: number] {
  switch (surface.kind) {
    case "plane":
      return [0, 0];
    case "cylinder":
    case "sphere":
      return [1, 1 / surface.radius];
    case "torus":
      return surface.majorRadius > surface.minorRadius ? [1, 1 / surface.minorRadius] : [2, 0];
    case "cone":
      return [2, -surface.halfAngle];
    case "extrusion":
      return [3, 0];
    case "revolution":
      return [4, 0];
    case "nurbs": {
      const [u, v] = knotLines(surface);
      return [
        5,
        Math.sqrt((u.knots.length - 1) * (v.knots.length - 1)) / boxDiagonal(roughBox(surface, domainBox(surface))),
      ];
    }
  }
}

type Range = readonly [from: number, to: number];

function boxWithin(surface: Surface, asked: ParameterBox | undefined, region: Box): ParameterBox | undefined {
  const { u, v } = surfaceDomain(surface);
  const [reachU, reachV] = reachOf(surface, region);
  const [uFrom, uTo] = rangeWithin(u, asked && [asked.uFrom, asked.uTo], reachU);
  const [vFrom, vTo] = rangeWithin(v, asked && [asked.vFrom, asked.vTo], reachV);
  return uFrom < uTo && vFrom < vTo ? { uFrom, uTo, vFrom, vTo } : undefined;
}

function rangeWithin(extent: Extent, asked: Range | undefined, reach: Range | undefined): Range {
  const margin = asked ? OVERRUN * (asked[1] - asked[0]) : 0;
  const [from, to] = asked ? [asked[0] - margin, asked[1] + margin] : [extent.from, extent.to];
  if (extent.period > 0) return to - from < extent.period ? [from, to] : [extent.from, extent.to];
  return [Math.max(from, extent.from, reach?.[0] ?? from), Math.min(to, extent.to, reach?.[1] ?? to)];
}

/** The values that the unbounded parameters take inside a region. */
function reachOf(surface: Surface, region: Box): [u?: Range, v?: Range] {
  const centre = boxCenter(region);
  const half = sub(region.max, centre);
  function along(origin: Vec3, direction: Vec3): Range {
    const middle = dot(sub(centre, origin), direction);
    const spread = dot(half, [Math.abs(direction[0]), Math.abs(direction[1]), Math.abs(direction[2])]);
    return [middle - spread, middle + spread];
  }
  if (surface.kind === "plane") {
    return [along(surface.frame.origin, surface.frame.x), along(surface.frame.origin, surface.frame.y)];
  }
  if (surface.kind === "cylinder") return [undefined, along(surface.frame.origin, surface.frame.z)];
  if (surface.kind === "extrusion") {
    return [undefined, along(surfacePoint(surface, surfaceDomain(surface).u.from, 0), surface.direction)];
  }
  if (surface.kind !== "cone") return [];
  const [low, high] = along(surface.frame.origin, surface.frame.z);
  const slant = 1 / cos(surface.halfAngle);
  return [undefined, [low * slant, Math.min(high * slant, norm(sub(centre, surface.frame.origin)) + norm(half))]];
}
