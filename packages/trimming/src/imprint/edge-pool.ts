// Stage 4: the pieces of the operands' edges. Pieces that coincide are one edge from here on.
import { curveTangent, nearestOnCurve } from "@knotwork/curves";
import { appendTo, dot, type Vec3 } from "@knotwork/math";
import { type Coedge, type Edge, GENERIC_SHARE, parameterAt, pointAt, type Vertex } from "@knotwork/topology";
import { loosenessOf } from "../reach.ts";

export class EdgePool {
  private readonly edgesAt = new Map<Vertex, Edge[]>();
  private readonly pieces = new Map<Edge, Coedge[]>();
  private readonly allPieces = new Set<Edge>();

  /** `alongside` are edges, added earlier, that may hold the same ring. */
  addPieces(edge: Edge, pieces: readonly Edge[], alongside: readonly Edge[]): void {
    const coedges = pieces.map((piece) => {
      const reach = 2 * loosenessOf(piece);
      return this.find(piece, alongside, (rival, _, gap) => gap <= reach + loosenessOf(rival)) ?? this.add(piece);
    });
    this.pieces.set(edge, coedges);
    for (const piece of coedges) this.allPieces.add(piece.edge);
  }

  /** Whether the edge is part of an operand's edge, rather than a new section curve. */
  isPiece(edge: Edge): boolean {
    return this.allPieces.has(edge);
  }

  add(edge: Edge): Coedge {
    if (edge.start) appendTo(this.edgesAt, edge.start, edge);
    if (edge.end && edge.end !== edge.start) appendTo(this.edgesAt, edge.end, edge);
    return { edge, forward: true };
  }

  /** What an edge has become, in its own direction; undefined for one far from the other operand. */
  piecesOf(edge: Edge): readonly Coedge[] | undefined {
    return this.pieces.get(edge);
  }

  /** A known edge with the same ends that `isSame` accepts, given its point beside one of `edge` and the gap there. */
  find(
    edge: Edge,
    near: readonly Edge[],
    isSame: (rival: Edge, foot: Vec3, gap: number) => boolean,
  ): Coedge | undefined {
    const { start, end } = edge;
    const rivals = start
      ? this.edgesAt.get(start)
      : near.flatMap((other) => this.pieces.get(other) ?? []).map((piece) => piece.edge);
    for (const rival of rivals ?? []) {
      if (rival === edge) return { edge, forward: true };
      if (!((rival.start === start && rival.end === end) || (rival.start === end && rival.end === start))) continue;
      const foot = nearestOnCurve(rival, pointAt(edge, GENERIC_SHARE));
      if (!isSame(rival, foot.point, foot.distance)) continue;
      if (start !== end) return { edge: rival, forward: rival.start === start };
      const tangent = curveTangent(edge.curve, parameterAt(edge, GENERIC_SHARE));
      return { edge: rival, forward: dot(tangent, curveTangent(rival.curve, foot.t)) > 0 };
    }
    return undefined;
  }
}
