// Stage 1: the faces and edges of two operands that come near each other.
import {
  type Box,
  boxDiagonal,
  boxesOverlap,
  commonBox,
  distanceToBox,
  growBox,
  memo,
  uniteBoxes,
} from "@knotwork/math";
import type { Edge, Face, Vertex } from "@knotwork/topology";
import { BoxIndex } from "../box-index.ts";
import { edgeReach, faceReach } from "../reach.ts";

export interface FacePair {
  readonly a: Face;
  readonly b: Face;
  /** Each face's edges that come near the other face. */
  readonly edgesA: readonly Edge[];
  readonly edgesB: readonly Edge[];
}

function listEdges(face: Face): Edge[] {
  const edges: Edge[] = [];
  for (const loop of face.loops) for (const { edge } of loop.coedges) edges.push(edge);
  return edges;
}

export const edgeIndexOf: (face: Face) => BoxIndex<Edge> = /* @__PURE__ */ memo(
  (face: Face) => new BoxIndex(listEdges(face), edgeReach),
);

export function pairOf(a: Face, b: Face): FacePair {
  return { a, b, edgesA: edgeIndexOf(a).search(faceReach(b)), edgesB: edgeIndexOf(b).search(faceReach(a)) };
}

export function findPairs(facesA: readonly Face[], facesB: readonly Face[]): FacePair[] {
  const reachB = uniteBoxes(facesB.map(faceReach));
  const index = new BoxIndex(facesB, faceReach);
  const pairs: FacePair[] = [];
  for (const a of facesA) {
    const reach = faceReach(a);
    if (boxesOverlap(reach, reachB)) for (const b of index.search(reach)) pairs.push(pairOf(a, b));
  }
  return pairs;
}

/** The vertices of each operand that come near a face of the other. */
export function nearVertices(pairs: readonly FacePair[]): Set<Vertex> {
  const near = new Set<Vertex>();
  function gather(edges: readonly Edge[], face: Face): void {
    const reach = faceReach(face);
    for (const { start, end } of edges) {
      for (const vertex of [start, end])
        if (vertex && distanceToBox(reach, vertex.point) <= 2 * vertex.tolerance) near.add(vertex);
    }
  }
  for (const { a, b, edgesA, edgesB } of pairs) {
    gather(edgesA, b);
    gather(edgesB, a);
  }
  return near;
}

/** In a region as thin as a contact any two surfaces would coincide, so it gets this share of the smaller face. */
const REGION_MARGIN = 0.01;

/** A box round everything that the two faces can have in common. */
export function regionOf({ a, b }: FacePair): Box {
  const [reachA, reachB] = [faceReach(a), faceReach(b)];
  return growBox(commonBox(reachA, reachB), REGION_MARGIN * Math.min(boxDiagonal(reachA), boxDiagonal(reachB)));
}
