// Cutting rough faces' edges where they cross, and making one of those that coincide.
import { type Coedge, type Edge, reverseCoedges, type Vertex } from "@knotwork/topology";
import { BoxIndex } from "../box-index.ts";
import { meetEdges } from "../imprint/edge-contacts.ts";
import { EdgePool } from "../imprint/edge-pool.ts";
import { Junctions } from "../imprint/junctions.ts";
import { vertexReach } from "../reach.ts";
import type { RoughFace } from "./regions.ts";

export interface Welded {
  readonly faces: readonly RoughFace[];
  /** The ends of the edges that were cut or merged: faces that meet there need not have been neighbours. */
  readonly joints: ReadonlySet<Vertex | undefined>;
}

const boundaryOf = ({ face, coedges }: RoughFace): readonly Coedge[] =>
  coedges ?? face.loops.flatMap((loop) => loop.coedges);

export function weldEdges(rough: readonly RoughFace[]): Welded {
  const edgesOf = (faces: readonly RoughFace[]): Edge[] => faces.flatMap(boundaryOf).map(({ edge }) => edge);
  const settled = new Set(edgesOf(rough.filter(({ coedges }) => !coedges)));
  const fresh = [...new Set(edgesOf(rough))].filter((edge) => !settled.has(edge));
  const edges = [...fresh, ...settled];
  const junctions = new Junctions(edges);
  const alongside = meetEdges(fresh, edges, junctions);
  junctions.cluster(new BoxIndex(junctions.vertices, vertexReach));
  const pool = new EdgePool();
  const joints = new Set<Vertex | undefined>();
  const changed = new Map<Edge, readonly Coedge[]>();
  for (const edge of edges) {
    const cut = junctions.cut(edge, junctions.stopsOn(edge), !edge.start, edge.tolerance);
    pool.addPieces(edge, cut, alongside.get(edge) ?? []);
    const pieces = pool.piecesOf(edge) ?? [];
    if (pieces.length === 1 && pieces[0].edge === edge) continue;
    changed.set(edge, pieces);
    for (const piece of pieces) joints.add(piece.edge.start).add(piece.edge.end);
  }
  const faces = rough.map((face) => {
    const boundary = boundaryOf(face);
    if (!boundary.some(({ edge }) => changed.has(edge))) return face;
    const coedges = boundary.flatMap((coedge) => {
      const pieces = changed.get(coedge.edge);
      return !pieces ? [coedge] : coedge.forward ? pieces : reverseCoedges(pieces);
    });
    return { ...face, coedges };
  });
  return { faces, joints };
}
