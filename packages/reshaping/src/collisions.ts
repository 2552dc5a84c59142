// The first time at which a corner of a face runs into one of its other edges.
import {
  appendTo,
  boxesOverlap,
  boxOfPoints,
  bracketedRoot,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  sub,
  type Vec3,
} from "@knotwork/math";
import { edgeBox } from "@knotwork/topology";
import type { Path } from "./gauge.ts";
import type { Stage } from "./net/links.ts";
import { type Link, type Net, type Node, type Side, sidesAt } from "./net/net.ts";

const LOOKS = 4;

export function firstCollision(net: Net, pathOf: (node: Node) => Path, { from, margin }: Stage, limit: number): number {
  const borders = new Map<Side, Link[]>();
  for (const link of net.links) for (const side of [link.left, link.right]) appendTo(borders, side, link);
  const isAlong = ({ start, end, left, right }: Link, point: Vec3, time: number): boolean => {
    if (!start || !end || [left, right].some(({ face }) => face.surface.kind !== "plane")) return true;
    return dot(sub(pathOf(start).at(time), point), sub(pathOf(end).at(time), point)) <= 0;
  };
  let first = limit;
  for (const node of net.nodes) {
    const path = pathOf(node);
    const swept = growBox(boxOfPoints([path.at(from), path.at(first)]), margin);
    for (const side of sidesAt(node)) {
      for (const link of borders.get(side) ?? []) {
        if (link.edge && !boxesOverlap(edgeBox(link.edge), swept)) continue;
        const gap = link.fence ?? (link.left === side ? link.right : link.left).motion.gap;
        const time = firstCrossing((at) => gap(path.at(at), at).value, from, first);
        if (time < first && isAlong(link, path.at(time), time)) first = time;
      }
    }
  }
  return first;
}

/** A gap that starts closed counts only once it has opened. */
function firstCrossing(gapAt: (time: number) => number, from: number, to: number): number {
  let [before, atBefore] = [from, gapAt(from)];
  for (let look = 1; look <= LOOKS; look++) {
    const time = from + ((to - from) * look) / LOOKS;
    const gap = gapAt(time);
    if (gap * atBefore < 0 && Math.min(Math.abs(gap), Math.abs(atBefore)) > 4 * LINEAR_RESOLUTION)
      return bracketedRoot(gapAt, before, time, atBefore, gap);
    [before, atBefore] = [time, gap];
  }
  return to;
}
