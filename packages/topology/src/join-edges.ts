// Removing the vertices that part nothing: edges that continue each other on one curve become one edge.
import { curvePeriod, curveTangent, nearestOnCurve, wholeCurve } from "@knotwork/curves";
import { appendTo, boxDiagonal, dot, wrap } from "@knotwork/math";
import { edgeBox } from "./boxes.ts";
import { edgesOfFaces, GENERIC_SHARE, makeEdge, parameterAt, pointAt, replaceCoedges } from "./entities.ts";
import type { Edge, Face, Vertex } from "./types.ts";

/** The faces of one shell, with their edges joined, but not at the `pinned` vertices. */
export function joinEdgesOfFaces(faces: readonly Face[], pinned: Iterable<Vertex> = []): readonly Face[] {
  const joined = joinedEdges(edgesOfFaces(faces), pinned);
  if (joined.size === 0) return faces;
  return faces.map((face) =>
    replaceCoedges(face, ({ edge, forward }) => joined.get(edge)?.map((whole) => ({ edge: whole, forward }))),
  );
}

export function joinEdges(edges: readonly Edge[]): Edge[] {
  const joined = joinedEdges(edges, []);
  return edges.flatMap((edge) => joined.get(edge) ?? [edge]);
}

/** What takes each changed edge's place: for one edge of a chain the whole, running the same way, and for the rest nothing. */
function joinedEdges(edges: readonly Edge[], pinned: Iterable<Vertex>): Map<Edge, Edge[]> {
  const edgesAt = new Map<Vertex, Edge[]>();
  for (const edge of edges) {
    if (edge.start) appendTo(edgesAt, edge.start, edge);
    if (edge.end) appendTo(edgesAt, edge.end, edge);
  }
  for (const vertex of pinned) edgesAt.delete(vertex);
  const loose = new Set<Edge>();
  for (const meeting of edgesAt.values()) if (meeting.length === 2) loose.add(meeting[0]).add(meeting[1]);
  const replaced = new Map<Edge, Edge[]>();
  const settled = new Set<Edge>();
  // The longest edge of a chain knows its curve best.
  for (const base of [...loose].sort((a, b) => boxDiagonal(edgeBox(b)) - boxDiagonal(edgeBox(a)))) {
    if (settled.has(base)) continue;
    settled.add(base);
    const absorbed: Edge[] = [];
    const whole = extendAlongChain(base, edgesAt, (edge) => {
      if (settled.has(edge)) return false;
      settled.add(edge);
      absorbed.push(edge);
      return true;
    });
    if (whole !== base) replaced.set(base, [whole]);
    for (const edge of absorbed) replaced.set(edge, []);
  }
  return replaced;
}

function extendAlongChain(
  base: Edge,
  edgesAt: ReadonlyMap<Vertex, readonly Edge[]>,
  claim: (edge: Edge) => boolean,
): Edge {
  const { curve } = base;
  const period = curvePeriod(curve);
  let { from, to, start, end, tolerance } = base;
  for (const onward of [true, false]) {
    for (let last = base; start !== end; ) {
      const vertex = (onward ? end : start) as Vertex;
      const meeting = edgesAt.get(vertex) ?? [];
      const next = meeting[meeting[0] === last ? 1 : 0];
      const far = next?.start === vertex ? next.end : next?.start;
      if (meeting.length !== 2 || !far || !continues(base, onward ? to : from, next, vertex, onward) || !claim(next))
        break;
      const { t } = nearestOnCurve(wholeCurve(curve), pointAt(next, far === next.end ? 1 : 0));
      const closes = period > 0 && far === (onward ? start : end);
      if (onward) [to, end] = [closes ? from + period : period > 0 ? wrap(t, to, period) : t, far];
      else [from, start] = [closes ? to - period : period > 0 ? wrap(t, from - period, period) : t, far];
      tolerance = Math.max(tolerance, next.tolerance);
      last = next;
    }
  }
  const isRing =
    period > 0 &&
    start === end &&
    edgesAt.get(start as Vertex)?.length === 2 &&
    to - from > period * WHOLE_PERIOD &&
    isSmoothAt(base, from);
  if (isRing) return makeEdge({ curve, from, to: from + period }, undefined, undefined, tolerance);
  return from === base.from && to === base.to ? base : makeEdge({ curve, from, to }, start, end, tolerance);
}

const WHOLE_PERIOD = 0.999;
/** The cosine beyond which two tangents run the same way. Lying on one curve is the strict test. */
const SAME_WAY = 0.999;
/** A share of an edge by which to look to either side of a possible corner. */
const HAIR = 1e-7;

function isSmoothAt({ curve, from, to }: Edge, t: number): boolean {
  return dot(curveTangent(curve, t - HAIR * (to - from)), curveTangent(curve, t + HAIR * (to - from))) > SAME_WAY;
}

function continues(base: Edge, t: number, next: Edge, vertex: Vertex, onward: boolean): boolean {
  const leaves = next.start === vertex;
  const turn = dot(curveTangent(base.curve, t), curveTangent(next.curve, parameterAt(next, leaves ? HAIR : 1 - HAIR)));
  if ((leaves === onward ? turn : -turn) < SAME_WAY || !isSmoothAt(base, t)) return false;
  if (next.curve === base.curve) return true;
  const whole = wholeCurve(base.curve);
  return [1, 0, GENERIC_SHARE, 0.8].every(
    (share) => nearestOnCurve(whole, pointAt(next, share)).distance <= base.tolerance + next.tolerance,
  );
}
