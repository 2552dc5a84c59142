// Gives each edge and vertex the tolerance of the gaps measured there. The uncertainty that a file states says nothing
// about them.
import { KnotworkError } from "@knotwork/core/errors";
import { curveBreaks, curvePoint } from "@knotwork/curves";
import { distance, LINEAR_RESOLUTION, once } from "@knotwork/math";
import { nearestOnSurface, nearestOnSurfaceFrom, type Surface } from "@knotwork/surfaces";
import {
  type Edge,
  type Face,
  gapToSurface,
  makeEdge,
  makeVertex,
  pointAt,
  replaceCoedges,
  usesByEdge,
  type Vertex,
} from "@knotwork/topology";

/** Gaps are sampled, so a tolerance leaves room for what lies between the samples. */
const HEADROOM = 1.5;

/** How many points of a fitted edge are measured: a few for each span, within these bounds. */
const [PER_SPAN, FEWEST, MOST] = [3, 12, 96];

/** Throws `gap-too-wide` for a gap beyond `limit`. */
export function measureTolerances(faces: readonly Face[], limit: number): Face[] {
  const raised = new Map<Edge | Vertex, number>();
  for (const [edge, uses] of usesByEdge(faces)) {
    const cover = (entity: Edge | Vertex, gap: number, { names: [face] }: Face): void => {
      if (!(gap <= limit)) {
        const message = `An edge lies ${gap.toPrecision(2)} mm off its ${entity === edge ? "face" : "vertex"}.`;
        throw new KnotworkError("gap-too-wide", message, { face, point: pointAt(edge, 0.5) });
      }
      if (HEADROOM * gap > (raised.get(entity) ?? LINEAR_RESOLUTION)) raised.set(entity, HEADROOM * gap);
    };
    for (const { face } of uses) cover(edge, widestGap(edge, face.surface), face);
    const least = (raised.get(edge) ?? 0) / HEADROOM;
    const { curve, from, to, start, end } = edge;
    if (start) cover(start, Math.max(least, distance(curvePoint(curve, from), start.point)), uses[0].face);
    if (end) cover(end, Math.max(least, distance(curvePoint(curve, to), end.point)), uses[0].face);
  }
  const loosenVertex = once((vertex: Vertex) =>
    raised.has(vertex) ? makeVertex(vertex.point, raised.get(vertex)) : vertex,
  );
  const loosen = once((edge: Edge) =>
    makeEdge(edge, edge.start && loosenVertex(edge.start), edge.end && loosenVertex(edge.end), raised.get(edge)),
  );
  const isLoose = (edge: Edge): boolean =>
    raised.has(edge) || raised.has(edge.start ?? edge) || raised.has(edge.end ?? edge);
  return faces.map((face) =>
    replaceCoedges(face, ({ edge, forward }) => (isLoose(edge) ? [{ edge: loosen(edge), forward }] : undefined)),
  );
}

/** An edge that is exact at a few points is exact throughout. A fitted one wavers from span to span. */
function widestGap(edge: Edge, surface: Surface): number {
  let gap = gapToSurface(edge, surface);
  if (gap <= LINEAR_RESOLUTION / 100 || (edge.curve.kind === "line" && surface.kind === "plane")) return gap;
  const count = Math.min(MOST, Math.max(FEWEST, PER_SPAN * curveBreaks(edge).length));
  let foot = nearestOnSurface(surface, pointAt(edge, 0));
  for (let i = 1; i < count; i++) {
    const point = pointAt(edge, i / count);
    foot = nearestOnSurfaceFrom(surface, point, foot.u, foot.v);
    // The foot may have slid into another valley.
    if (foot.distance > 2 * gap) foot = nearestOnSurface(surface, point);
    gap = Math.max(gap, foot.distance);
  }
  return gap;
}
