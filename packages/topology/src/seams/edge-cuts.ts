// The new vertices at which seams meet edges, and the pieces into which they part those edges.
import { curvePoint } from "@knotwork/curves";
import { appendTo, distance } from "@knotwork/math";
import { makeEdge, makeVertex, reverseCoedges } from "../entities.ts";
import type { Coedge, Edge, Vertex } from "../types.ts";

interface Cut {
  readonly t: number;
  readonly vertex: Vertex;
}

export class EdgeCuts {
  readonly #cuts = new Map<Edge, Cut[]>();
  readonly #pieces = new Map<Edge, Coedge[]>();

  on(edge: Edge): readonly Cut[] {
    return this.#cuts.get(edge) ?? [];
  }

  /** The vertex that is there already, or a new one. */
  vertexAt(edge: Edge, t: number): Vertex {
    const point = curvePoint(edge.curve, t);
    const known = [edge.start, edge.end, ...this.on(edge).map(({ vertex }) => vertex)].find(
      (vertex) => vertex && distance(vertex.point, point) <= 2 * vertex.tolerance,
    );
    if (known) return known;
    const vertex = makeVertex(point, edge.tolerance);
    appendTo(this.#cuts, edge, { t, vertex });
    return vertex;
  }

  /** What takes the coedge's place, once all cuts are made; undefined if it stays. Every ring gets a vertex. */
  piecesOf({ edge, forward }: Coedge): Coedge[] | undefined {
    if (!this.#cuts.has(edge)) {
      if (edge.start) return undefined;
      this.vertexAt(edge, edge.from);
    }
    const pieces = this.#pieces.get(edge) ?? this.#split(edge);
    this.#pieces.set(edge, pieces);
    return forward ? pieces : reverseCoedges(pieces);
  }

  #split(edge: Edge): Coedge[] {
    const { curve, from, to, start, end, tolerance } = edge;
    const cuts = this.on(edge).toSorted((a, b) => a.t - b.t);
    const ends =
      start && end
        ? [{ t: from, vertex: start }, ...cuts, { t: to, vertex: end }]
        : [...cuts, { t: cuts[0].t + to - from, vertex: cuts[0].vertex }];
    return ends.slice(1).map((last, i) => ({
      edge: makeEdge({ curve, from: ends[i].t, to: last.t }, ends[i].vertex, last.vertex, tolerance),
      forward: true,
    }));
  }
}
