// Where its faces become tangent, a chamfer has no corner left to cut. It dwindles to a point there, as a fillet does.
import { bracketedRoot, distance, type Vec3 } from "@knotwork/math";
import { pointAt } from "@knotwork/topology";
import { type Chain, isCusp } from "../chains.ts";
import { SNAP } from "../misfit.ts";
import { SIDES } from "../panels.ts";

export interface Taper {
  /** The points of the edge at which it starts. */
  readonly stations: readonly Vec3[];
  /** The share of its full size that the chamfer has beside a point of the edge. */
  shareAt(point: Vec3): number;
}

/** A taper is this many of the chamfer's sizes long, but takes no more than this share of its edge. */
const LENGTH = 4;
const MOST_OF_EDGE = 0.45;

export function taperOf({ links, closed }: Chain, size: number): Taper {
  const tips = (closed ? [] : SIDES).flatMap((end) => {
    const link = links[end === 0 ? 0 : links.length - 1];
    const tip = link.vertices[end]?.point;
    if (!tip || !isCusp(link, tip)) return [];
    const along = (share: number): Vec3 => pointAt(link.segment, end === 0 ? share : 1 - share);
    const room = distance(tip, along(MOST_OF_EDGE));
    const length = Math.min(LENGTH * size, 0.99 * room);
    const share = bracketedRoot((at) => distance(tip, along(at)) - length, 0, MOST_OF_EDGE, -length, room - length);
    return [{ tip, length, start: along(share) }];
  });
  return {
    stations: tips.map(({ start }) => start),
    shareAt: (point) =>
      tips.reduce((least, { tip, length }) => {
        const way = distance(tip, point) <= SNAP ? 0 : Math.min(1, distance(tip, point) / length);
        return Math.min(least, way * (2 - way));
      }, 1),
  };
}
