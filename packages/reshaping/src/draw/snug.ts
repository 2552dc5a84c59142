// Vertices and edges whose tolerances cover the gaps at them.
import { KnotworkError } from "@knotwork/core/errors";
import { curvePoint } from "@knotwork/curves";
import { add, clusterPoints, distance, groupBy, once, scale } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import { type Coedge, type Edge, gapToSurface, makeEdge, makeVertex, pointAt, type Vertex } from "@knotwork/topology";
import type { Node, Side } from "../net/net.ts";
import { isAtRest } from "../net/place.ts";

/** One vertex for the nodes that have come together. */
export function verticesOf(nodes: readonly Node[], reach: number): Map<Node, Vertex> {
  const clusters = clusterPoints(
    nodes.map(({ point }) => point),
    reach,
  );
  const vertices = new Map<Node, Vertex>();
  for (const members of groupBy(nodes.keys(), (at) => clusters[at]).values()) {
    const own = members.map((at) => nodes[at]);
    const middle = scale(own.map(({ point }) => point).reduce(add), 1 / own.length);
    const vertex = own.find(isAtRest)?.vertex ?? makeVertex(middle);
    for (const node of own) vertices.set(node, vertex);
  }
  return vertices;
}

/** Room for what lies between the samples of a gap. */
const HEADROOM = 2;

/** A gap of this share of the faces' travel is no rounding: the edge has run off the end of a surface. */
const ADRIFT = 0.02;

/** The edges, with tolerances that cover their gaps. `travel` is how far the faces move at most, in mm. */
export function snugEdges(
  drawn: readonly { left: Side; right: Side; coedge: Coedge }[],
  surfaceOf: (side: Side) => Surface | undefined,
  travel: number,
): Edge[] {
  const needs = new Map<Vertex, number>();
  const tolerances = drawn.map(({ left, right, coedge: { edge } }) => {
    const gaps = [surfaceOf(left), surfaceOf(right)].map((surface) => (surface ? gapToSurface(edge, surface) : 0));
    const slack = Math.max(edge.tolerance, edge.start?.tolerance ?? 0, edge.end?.tolerance ?? 0);
    const adrift = [left, right].find((_, i) => travel > 0 && gaps[i] > ADRIFT * travel + 10 * slack);
    if (adrift) {
      const [face] = adrift.face.names;
      const message = `The face "${face}" can't grow far enough to meet its neighbours.`;
      throw new KnotworkError("faces-miss", message, { face, point: pointAt(edge, 0.5) });
    }
    const tolerance = Math.max(edge.tolerance, HEADROOM * Math.max(...gaps));
    for (const [vertex, t] of [
      [edge.start, edge.from],
      [edge.end, edge.to],
    ] as const) {
      if (!vertex) continue;
      const gap = distance(vertex.point, curvePoint(edge.curve, t));
      needs.set(vertex, Math.max(needs.get(vertex) ?? 0, tolerance, HEADROOM * gap));
    }
    return tolerance;
  });
  const loosen = once((vertex: Vertex) => {
    const need = needs.get(vertex) as number;
    return need > vertex.tolerance ? makeVertex(vertex.point, need) : vertex;
  });
  return drawn.map(({ coedge: { edge } }, i) => {
    const [start, end] = [edge.start && loosen(edge.start), edge.end && loosen(edge.end)];
    const isSame = start === edge.start && end === edge.end && tolerances[i] === edge.tolerance;
    return isSame ? edge : makeEdge(edge, start, end, tolerances[i]);
  });
}
