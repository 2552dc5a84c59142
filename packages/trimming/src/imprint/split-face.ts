// Stage 5: a face, cut into the regions that its own edges and the new ones bound.
import { isKnotworkError } from "@knotwork/core/errors";
import {
  alterFace,
  type Coedge,
  coedgeStart,
  type Edge,
  type Face,
  groupLoops,
  type Loop,
  pointAt,
  replaceCoedges,
  reverseCoedges,
  traceLoops,
  type Vertex,
} from "@knotwork/topology";
import { unresolvedContact } from "../limits.ts";
import type { EdgePool } from "./edge-pool.ts";

/** The face with its edges replaced by their pieces, or undefined if it was too thin to leave any. */
export function withPieces(face: Face, pool: EdgePool): Face | undefined {
  const sources = new Map<Edge, Edge>();
  const spikes = new Set<Edge>();
  const result = replaceCoedges(face, ({ edge, forward }) => {
    const pieces = pool.piecesOf(edge);
    if (!pieces) return undefined;
    for (const piece of pieces) {
      // Two edges that became one have no face between them: that is the tip of a cusp, or a sliver.
      if ((sources.get(piece.edge) ?? edge) !== edge) spikes.add(piece.edge);
      sources.set(piece.edge, edge);
    }
    if (pieces.length === 1 && pieces[0].edge === edge) return undefined;
    return forward ? pieces : reverseCoedges(pieces);
  });
  const trimmed =
    spikes.size === 0 ? result : replaceCoedges(result, ({ edge }) => (spikes.has(edge) ? [] : undefined));
  return face.loops.length > 0 && trimmed.loops.length === 0 ? undefined : trimmed;
}

/** `cuts` lie inside the face, and cross neither each other nor its boundary. */
export function splitFace(face: Face, cuts: readonly Edge[], isReshaped: boolean): Face[] {
  const joints = new Set<Vertex | undefined>();
  const loose: Coedge[] = [];
  for (const edge of cuts) {
    if (edge.start) joints.add(edge.start).add(edge.end);
    loose.push({ edge, forward: true }, { edge, forward: false });
  }
  const kept: Loop[] = [];
  for (const loop of face.loops) {
    if (isReshaped || (joints.size > 0 && loop.coedges.some((coedge) => joints.has(coedgeStart(coedge))))) {
      for (const coedge of loop.coedges) loose.push(coedge);
    } else kept.push(loop);
  }
  const groups = groupLoops([...kept, ...traceOrRefuse(loose, face)], face.surface);
  if (!groups) {
    const { edge } = loose[0] ?? kept[0].coedges[0];
    throw unresolvedContact(`The curves on the face "${face.names[0]}" bound no region`, pointAt(edge, 0.5));
  }
  return groups.map((loops) => alterFace(face, { loops }));
}

function traceOrRefuse(coedges: readonly Coedge[], face: Face): Loop[] {
  try {
    return traceLoops(coedges, face.surface);
  } catch (error) {
    if (!isKnotworkError(error) || !error.place?.point) throw error;
    throw unresolvedContact(`The curves on the face "${face.names[0]}" don't close`, error.place.point);
  }
}
