// Faces no wider than a tolerance. Their normals tell nothing, so they are judged by their edges alone.
import { nearestOnCurve, segmentLength } from "@knotwork/curves";
import { memo } from "@knotwork/math";
import {
  edgesOfFaces,
  type Face,
  faceProperties,
  GENERIC_SHARE,
  pointAt,
  runsForward,
  usesByEdge,
} from "@knotwork/topology";
import { faceLooseness } from "./reach.ts";

/** A sliver is no wider than this many of its tolerances. */
const WIDTH = 8;
/** Slivers lie between a few edges that almost coincide. */
const MOST_EDGES = 6;

const isSmallLoop = ({ loops }: Face): boolean => loops.length === 1 && loops[0].coedges.length <= MOST_EDGES;

export const isSliver: (face: Face) => boolean = /* @__PURE__ */ memo((face: Face) => {
  if (!isSmallLoop(face)) return false;
  const edges = face.loops[0].coedges.map(({ edge }) => edge);
  const width = WIDTH * faceLooseness(face);
  const isLined = edges.every((edge) => {
    const point = pointAt(edge, GENERIC_SHARE);
    return edges.some((other) => other !== edge && nearestOnCurve(other, point).distance <= width);
  });
  // On a closed surface, the same edges may bound all the rest of it.
  return isLined && faceProperties(face).area <= width * edges.reduce((sum, edge) => sum + segmentLength(edge), 0);
});

/** Whether the face lies on both sides of one of its edges. */
export const hasSlit: (face: Face) => boolean = /* @__PURE__ */ memo(
  (face: Face) => edgesOfFaces([face]).length < face.loops.reduce((count, loop) => count + loop.coedges.length, 0),
);

/** For two slivers between the same edges, whether they face the same way or opposite ways. */
export function compareSlivers(a: Face, b: Face): "same" | "opposite" | undefined {
  if (a === b || !isSmallLoop(a) || !isSmallLoop(b)) return undefined;
  const [coedges, others] = [a.loops[0].coedges, b.loops[0].coedges];
  if (coedges.length !== others.length) return undefined;
  const matches = coedges.map((coedge) => others.find(({ edge }) => edge === coedge.edge));
  if (!matches[0] || matches.includes(undefined) || !isSliver(a) || !isSliver(b)) return undefined;
  const agrees = runsForward({ face: a, coedge: coedges[0] }) === runsForward({ face: b, coedge: matches[0] });
  return agrees ? "same" : "opposite";
}

/** Where a cut takes less than a tolerance off an edge of a body, it leaves two slivers back to back: a fin. */
export function finsAmong(faces: readonly Face[]): Set<Face> {
  const fins = new Set<Face>();
  for (const uses of usesByEdge(faces.filter(isSmallLoop)).values()) {
    for (const { face } of uses.slice(1)) {
      const back = uses.find((use) => !fins.has(use.face) && compareSlivers(face, use.face) === "opposite");
      if (back && !fins.has(face)) fins.add(face).add(back.face);
    }
  }
  return fins;
}
