// Borders, cut into pieces at all the vertices that lie on them.
import { curvePeriod, curvePoint, nearestOnCurve } from "@knotwork/curves";
import { intersectCurves } from "@knotwork/intersection";
import { BoxTree, clusterPoints, distance, growBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { type Edge, makeEdge, makeVertex, type Vertex } from "@knotwork/topology";
import { SNAP } from "../misfit.ts";
import { type Border, borderBox } from "../panels.ts";

export interface Piece {
  readonly border: Border;
  /** The old edge itself, if that is whole. */
  readonly edge: Edge;
}

const boxAround = ({ point, tolerance }: Vertex) => growBox({ min: point, max: point }, SNAP + tolerance);

/** Rails run straight across a line along which their face only touches another. */
function slitCrossings(borders: readonly Border[]): Vec3[] {
  return borders
    .filter(({ left, right, edge }) => left === right && edge)
    .flatMap((slit) =>
      borders
        .filter(({ role, right }) => role === "rail" && right === slit.left)
        .flatMap((rail) => intersectCurves(rail, slit, 2 * LINEAR_RESOLUTION + slit.tolerance).points),
    )
    .map(({ point }) => point);
}

export function cutIntoPieces(borders: readonly Border[], oldVertices: readonly Vertex[]): Piece[] {
  const points = [
    ...borders.flatMap(({ edge, start, end }) => (edge || !start || !end ? [] : [start, end])),
    ...slitCrossings(borders),
  ];
  const oldTree = new BoxTree(oldVertices.map(boxAround));
  const vertexAt = new Map<Vec3, Vertex>();
  const made: Vertex[] = [];
  clusterPoints(points, SNAP).forEach((leader, index) => {
    const point = points[index];
    const [old] = leader === index ? oldTree.search({ min: point, max: point }) : [];
    const vertex = vertexAt.get(points[leader]) ?? oldVertices[old] ?? made[made.push(makeVertex(point)) - 1];
    vertexAt.set(point, vertex);
  });
  // Where an extension happens to stop means nothing, and would leave a sliver of an edge that it grazes.
  const tips = new Set(borders.flatMap(({ role, start, end }) => (role === "extension" ? [start, end] : [])));
  const meant = new Set(points.filter((point) => !tips.has(point)).map((point) => vertexAt.get(point)));
  const splitters = made.filter((vertex) => meant.has(vertex));
  const madeTree = new BoxTree(splitters.map(boxAround));
  // Where a body touches itself, two borders share an edge, and must share its pieces too.
  const piecesOf = new Map<Edge, Edge[]>();
  return borders.flatMap((border) => {
    const { edge, start, end } = border;
    const box = borderBox(border);
    const near = [
      ...madeTree.search(box).map((i) => splitters[i]),
      ...(edge ? [] : oldTree.search(box).map((i) => oldVertices[i])),
    ];
    const whole = edge ?? makeEdge(border, start && vertexAt.get(start), end && vertexAt.get(end));
    const pieces = piecesOf.get(whole) ?? splitAt(whole, near);
    piecesOf.set(whole, pieces);
    return pieces.map((piece) => ({ border, edge: piece }));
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
