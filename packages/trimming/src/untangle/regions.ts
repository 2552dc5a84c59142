// A face whose boundary may wind round some of its surface twice, or backwards, as plain faces.
import { surfaceDomain } from "@knotwork/surfaces";
import {
  alterFace,
  type Coedge,
  type Edge,
  type Face,
  faceProperties,
  groupLoops,
  type Loop,
  pointAt,
  traceLoops,
} from "@knotwork/topology";
import { unresolvedContact } from "../limits.ts";

export interface RoughFace {
  /** Gives the surface, side, names and colour; and the boundary, if there are no `coedges`. */
  readonly face: Face;
  /** In no order, running as loops do. They may cross. */
  readonly coedges?: readonly Coedge[];
  /** Roughly how much of a closed surface it covers: the boundary can't tell it from a face that wraps once more. */
  share(): number;
}

/** One face for each time that the boundary winds round a region, turned over where it winds backwards. */
export function regionsWithin({ face, coedges, share }: RoughFace): Face[] {
  if (!coedges) return [face];
  const { surface } = face;
  const surplus = new Map<Edge, number>();
  for (const { edge, forward } of coedges) surplus.set(edge, (surplus.get(edge) ?? 0) + (forward ? 1 : -1));
  const edges = [...surplus.keys()].filter((edge) => surplus.get(edge) !== 0);
  const bothSides = edges.flatMap((edge) => [true, false].map((forward) => ({ edge, forward })));
  const groups = edges.length === 0 ? [[]] : groupLoops(traceLoops(bothSides, surface), surface, true);
  const windings = groups && windingsOf(groups, surplus);
  if (!groups || !windings)
    throw unresolvedContact(`The edges of the face "${face.names[0]}" bound no region`, pointAt(edges[0], 0.5));
  const regions = groups.map((loops) => alterFace(face, { loops }));
  const outside = isClosed(face) ? levelOutside(regions, windings, share) : windings[windings.length - 1];
  return regions.flatMap(({ loops }, i) => {
    const winding = windings[i] - outside;
    const flipped = face.flipped !== winding < 0;
    return Array.from({ length: Math.abs(winding) }, () => alterFace(face, { loops, flipped }));
  });
}

/** Up to one constant; undefined if the edges don't close. */
function windingsOf(groups: readonly Loop[][], surplus: ReadonlyMap<Edge, number>): number[] | undefined {
  const [leftOf, rightOf] = [new Map<Edge, number>(), new Map<Edge, number>()];
  const boundaries = groups.map((loops) => loops.flatMap((loop) => loop.coedges));
  boundaries.forEach((coedges, index) => {
    for (const { edge, forward } of coedges) (forward ? leftOf : rightOf).set(edge, index);
  });
  const windings = new Map([[0, 0]]);
  for (const [index, winding] of windings) {
    for (const { edge, forward } of boundaries[index]) {
      const beyond = (forward ? rightOf : leftOf).get(edge) as number;
      const value = winding - (forward ? 1 : -1) * (surplus.get(edge) as number);
      if ((windings.get(beyond) ?? value) !== value) return undefined;
      windings.set(beyond, value);
    }
  }
  return windings.size === groups.length ? groups.map((_, index) => windings.get(index) as number) : undefined;
}

function isClosed({ surface }: Face): boolean {
  const { u, v } = surfaceDomain(surface);
  return [u, v].every(({ period, poleFrom, poleTo }) => period > 0 || (poleFrom && poleTo));
}

function levelOutside(regions: readonly Face[], windings: readonly number[], share: () => number): number {
  if (regions.length === 1) return windings[0] - Math.round(share());
  const least = Math.min(...windings);
  if (Math.max(...windings) === least + 1) return least;
  const areas = regions.map((region) => faceProperties(region).area);
  const covered = areas.reduce((sum, part, i) => sum + part * windings[i], 0);
  return Math.round(covered / areas.reduce((sum, part) => sum + part) - share());
}
