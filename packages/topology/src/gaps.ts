// The gaps between an entity and what it lies on, which its tolerance must cover.
import { curvePoint } from "@knotwork/curves";
import { distance } from "@knotwork/math";
import { nearestOnSurface, type Surface } from "@knotwork/surfaces";
import { GENERIC_SHARE, pointAt } from "./entities.ts";
import type { Edge } from "./types.ts";

const END_SHARES = [0, 1];
const SAMPLE_SHARES = [0, 0.17, GENERIC_SHARE, 0.73, 1];

/** The greatest distance from the surface among a few points of the edge. It stops early beyond `enough`. */
export function gapToSurface(edge: Edge, surface: Surface, enough: number = Infinity): number {
  let gap = 0;
  for (const share of edge.curve.kind === "line" && surface.kind === "plane" ? END_SHARES : SAMPLE_SHARES) {
    gap = Math.max(gap, nearestOnSurface(surface, pointAt(edge, share)).distance);
    if (gap > enough) break;
  }
  return gap;
}

/** The distance from the curve's start or end to the vertex there; for a ring, to its other end. */
export function gapAtEnd(edge: Edge, end: "start" | "end"): number {
  const [here, there] = end === "start" ? [edge.from, edge.to] : [edge.to, edge.from];
  return distance(curvePoint(edge.curve, here), edge[end]?.point ?? curvePoint(edge.curve, there));
}
