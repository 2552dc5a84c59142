// Borders, cut into pieces at all the vertices that lie on them.
import { curvePeriod, curvePoint, nearestOnCurve } from "@knotwork/curves";
import { BoxTree, clusterPoints, distance, growBox, type Vec3 } from "@knotwork/math";
import { type Edge, makeEdge, makeVertex, type Vertex } from "@knotwork/topology";
import { SNAP } from "../misfit.ts";
import { type Border, borderBox } from "../panels.ts";

export interface Piece {
  readonly border: Border;
  /** The old edge itself, if that is whole. */
  readonly edge: Edge;
}

const boxAround = ({ point, tolerance }: Vertex) => growBox({ min: point, max: point }, SNAP + tolerance);

export function cutIntoPieces(borders: readonly Border[], oldVertices: readonly Vertex[]): Piece[] {
  const points = borders.flatMap(({ edge, start, end }) => (edge || !start || !end ? [] : [start, end]));
  const oldTree = new BoxTree(oldVertices.map(boxAround));
  const vertexAt = new Map<Vec3, Vertex>();
  const made: Vertex[] = [];
  clusterPoints(points, SNAP).forEach((leader, index) => {
    const point = points[index];
    const [old] = leader === index ? oldTree.search({ min: point, max: point }) : [];
    const vertex = vertexAt.get(points[leader]) ?? oldVertices[old] ?? made[made.push(makeVertex(point)) - 1];
    vertexAt.set(point, vertex);
  });
  const madeTree = new BoxTree(made.map(boxAround));
  return borders.flatMap((border) => {
    const { edge, start, end } = border;
    const box = borderBox(border);
    const near = [
      ...madeTree.search(box).map((i) => made[i]),
      ...(edge ? [] : oldTree.search(box).map((i) => oldVertices[i])),
    ];
    const whole = edge ?? makeEdge(border, start && vertexAt.get(start), end && vertexAt.get(end));
    return splitAt(whole, near).map((piece) => ({ border, edge: piece }));
  });
}

/** A vertex that lies exactly on an edge's faces may miss a loose edge by a few of its tolerances. */
const LOOSE = 4;

function splitAt(edge: Edge, vertices: readonly Vertex[]): Edge[] {
  const { curve, from, to, start, end, tolerance } = edge;
  if (start && start === end && distance(curvePoint(curve, (from + to) / 2), start.point) <= 2 * SNAP) return [];
  const stops = vertices
    .filter((vertex) => vertex !== start && vertex !== end)
    .map((vertex) => ({ vertex, ...nearestOnCurve(edge, vertex.point) }))
    .filter(
      (stop) =>
        stop.distance <= SNAP + LOOSE * tolerance + stop.vertex.tolerance && (!start || (stop.t > from && stop.t < to)),
    )
    .map(({ vertex, t }) => ({ vertex, t }))
    .sort((a, b) => a.t - b.t);
  if (stops.length === 0) return [edge];
  const chain =
    start && end
      ? [{ vertex: start, t: from }, ...stops, { vertex: end, t: to }]
      : [...stops, { vertex: stops[0].vertex, t: stops[0].t + curvePeriod(curve) }];
  return chain
    .slice(1)
    .map((stop, i) => makeEdge({ curve, from: chain[i].t, to: stop.t }, chain[i].vertex, stop.vertex, tolerance));
}
