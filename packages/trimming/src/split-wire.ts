import { curvePoint } from "@knotwork/curves";
import { DisjointSets, distance } from "@knotwork/math";
import { type Body, type Edge, makeEdge, makeVertex, type Vertex, type WireBody } from "@knotwork/topology";
import { loosenessOf } from "./reach.ts";
import { contactsAlong } from "./wire-contacts.ts";

interface Piece {
  readonly edge: Edge;
  readonly name: string;
}

/** The connected pieces of a wire between its contacts with the tool. */
export function splitWire(wire: WireBody, tool: Body): WireBody[] {
  const cuts = new Set<Vertex>();
  const pieces = contactsAlong(wire, tool).flatMap((contacts, index) =>
    cutEdge(wire.edges[index], contacts, cuts).map((edge) => ({ edge, name: wire.names[index] })),
  );
  const chains = new DisjointSets<Piece | Vertex>();
  for (const piece of pieces) {
    for (const vertex of [piece.edge.start, piece.edge.end])
      if (vertex && !cuts.has(vertex)) chains.join(vertex, piece);
  }
  return (chains.groups(pieces) as Piece[][]).map((chain) => ({
    kind: "wire",
    edges: chain.map(({ edge }) => edge),
    names: chain.map(({ name }) => name),
  }));
}

/** Adds the vertex at each contact to `cuts`. */
function cutEdge(edge: Edge, contacts: readonly number[], cuts: Set<Vertex>): Edge[] {
  const { curve, from, to, start, end, tolerance } = edge;
  const stops: { t: number; vertex: Vertex }[] = [];
  for (const t of contacts) {
    const point = curvePoint(curve, t);
    const known = start ? (t - from < to - t ? start : end) : stops[0]?.vertex;
    const isKnown = known && distance(known.point, point) <= 4 * loosenessOf(edge);
    const vertex = isKnown ? known : makeVertex(point, tolerance);
    cuts.add(vertex);
    if (!isKnown) stops.push({ t, vertex });
  }
  if (stops.length === 0) return [edge];
  const chain =
    start && end
      ? [{ t: from, vertex: start }, ...stops, { t: to, vertex: end }]
      : [...stops, { t: stops[0].t + to - from, vertex: stops[0].vertex }];
  return chain
    .slice(1)
    .map((stop, i) => makeEdge({ curve, from: chain[i].t, to: stop.t }, chain[i].vertex, stop.vertex, tolerance));
}
