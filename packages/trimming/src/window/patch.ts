// Assembling some faces of a shell, which are open towards the rest and have changed only within a box.
import { type Box, boxesOverlap, DisjointSets } from "@knotwork/math";
import {
  coverGaps,
  type Edge,
  type EdgeUse,
  type Face,
  facesOf,
  joinEdgesOfFaces,
  runsForward,
  usesByEdge,
} from "@knotwork/topology";
import { maxGapAmong } from "../limits.ts";
import { mergeFaces } from "../merge-faces.ts";
import { edgeReach } from "../reach.ts";
import type { Hinge } from "../shells.ts";

/** As `assembleSolid` would leave them. Nothing unless every edge in the region has just two faces. */
export function assemblePatch(faces: readonly Face[], region: Box): readonly Face[] | undefined {
  const hinges: Hinge[] = [];
  const far: Edge[] = [];
  for (const [edge, uses] of usesByEdge(faces)) {
    if (!boxesOverlap(edgeReach(edge), region)) far.push(edge);
    else if (uses.length === 2 && runsForward(uses[0]) !== runsForward(uses[1])) hinges.push([uses[0], uses[1]]);
    else return undefined;
  }
  const pinned = new Set(far.flatMap(({ start, end }) => (start && end ? [start, end] : [])));
  const joined = joinEdgesOfFaces(mergeFaces({ faces, hinges, touches: [] }), pinned);
  return facesOf(coverGaps({ kind: "sheet", shells: [{ faces: joined }] }, maxGapAmong(faces)));
}

/**
 * Whether the shell is still in one piece with `after` in the place of `before`. The rest of it hangs from the edges
 * beyond the region and from the faces that have `heirs`, so those must all be there, and hang together as they did.
 */
export function staysConnected(
  before: readonly Face[],
  after: readonly Face[],
  heirs: ReadonlyMap<Face, Face>,
  region: Box,
): boolean {
  const [usesBefore, usesAfter] = [before, after].map(usesByEdge);
  const [piecesBefore, piecesAfter] = [usesBefore, usesAfter].map(piecesOf);
  const anchors = [...heirs];
  for (const [edge, uses] of usesBefore) {
    if (boxesOverlap(edgeReach(edge), region)) continue;
    const kept = usesAfter.get(edge);
    if (kept?.length !== uses.length) return false;
    anchors.push([uses[0].face, kept[0].face]);
  }
  const successors = new Map<Face, Face>();
  for (const [old, heir] of anchors) {
    const [from, to] = [piecesBefore.find(old), piecesAfter.find(heir)];
    if ((successors.get(from) ?? to) !== to) return false;
    successors.set(from, to);
  }
  const held = new Set(successors.values());
  const isClosed = [...usesAfter].every(([edge, uses]) => uses.length === 2 || usesBefore.get(edge)?.length === 1);
  return isClosed && held.size > 0 && after.every((face) => held.has(piecesAfter.find(face)));
}

function piecesOf(uses: ReadonlyMap<Edge, readonly EdgeUse[]>): DisjointSets<Face> {
  const pieces = new DisjointSets<Face>();
  for (const [first, second] of uses.values()) if (second) pieces.join(first.face, second.face);
  return pieces;
}
