// The gaps between an entity and what it lies on, which its tolerance must cover.
import { KnotworkError } from "@knotwork/core/errors";
import { curvePoint } from "@knotwork/curves";
import { Annotations, distance, LINEAR_RESOLUTION, memo, once } from "@knotwork/math";
import type { Surface, SurfaceFoot } from "@knotwork/surfaces";
import { footAfter } from "./chart/edge-path.ts";
import {
  edgesOf,
  facesOf,
  GENERIC_SHARE,
  makeEdge,
  makeVertex,
  mapFaces,
  pointAt,
  replaceCoedges,
} from "./entities.ts";
import type { Body, Coedge, Edge, Face, Loop, Vertex } from "./types.ts";

const END_SHARES = [0, 1];
const SAMPLE_SHARES = [0, 0.17, GENERIC_SHARE, 0.73, 1];

/** The greatest distance from the surface among a few points of the edge. It stops early beyond `enough`. */
export function gapToSurface(edge: Edge, surface: Surface, enough: number = Infinity): number {
  let gap = 0;
  let foot: SurfaceFoot | undefined;
  for (const share of edge.curve.kind === "line" && surface.kind === "plane" ? END_SHARES : SAMPLE_SHARES) {
    foot = footAfter(foot, surface, pointAt(edge, share), Math.max(gap, edge.tolerance));
    gap = Math.max(gap, foot.distance);
    if (gap > enough) break;
  }
  return gap;
}

/** The distance from the curve's start or end to the vertex there; for a ring, to its other end. */
export function gapAtEnd(edge: Edge, end: "start" | "end"): number {
  const [here, there] = end === "start" ? [edge.from, edge.to] : [edge.to, edge.from];
  return distance(curvePoint(edge.curve, here), edge[end]?.point ?? curvePoint(edge.curve, there));
}

const ENDS = ["start", "end"] as const;

/** Gaps are sampled, so a tolerance leaves room for what lies between the samples. */
const HEADROOM = 1.5;

const isSnug = (gap: number, { tolerance }: Edge | Vertex): boolean => gap * Math.sqrt(HEADROOM) <= tolerance;

/** Gaps up to this come from rounding and from marching, not from things that only nearly meet. */
const NEGLIGIBLE = LINEAR_RESOLUTION / 32;

/** How well a loop lies on a surface: with negligible gaps, within its tolerances, or neither. */
type Fit = "exact" | "snug" | "loose";

const knownFits = /* @__PURE__ */ new Annotations<Loop, { surface: Surface; fit: Fit }>();

function fitOf(loop: Loop, surface: Surface): Fit {
  const known = knownFits.get(loop);
  if (known?.surface === surface) return known.fit;
  let widest = 0;
  const covers = (entity: Edge | Vertex, gap: number): boolean => {
    widest = Math.max(widest, gap);
    return isSnug(gap, entity);
  };
  const isEdgeSnug = ({ edge }: Coedge): boolean =>
    covers(edge, gapToSurface(edge, surface)) && ENDS.every((end) => covers(edge[end] ?? edge, gapAtEnd(edge, end)));
  const fit = !loop.coedges.every(isEdgeSnug) ? "loose" : widest > NEGLIGIBLE ? "snug" : "exact";
  knownFits.set(loop, { surface, fit });
  return fit;
}

const worstFit = /* @__PURE__ */ memo(({ loops, surface }: Face): Fit => {
  let worst: Fit = "exact";
  for (const loop of loops) {
    const fit = fitOf(loop, surface);
    if (fit === "loose") return fit;
    if (fit === "snug") worst = fit;
  }
  return worst;
});

/** Whether the face's edges lie on it, and meet at their vertices, with no need of any tolerance. */
export const isExact = (face: Face): boolean => worstFit(face) === "exact";

/**
 * The body with tolerances raised to the gaps measured in it, each vertex at least as loose as its edges.
 * Throws `gap-too-wide` for a gap beyond both `limit` and a few times the tolerance that it had.
 */
export function coverGaps<Kind extends Body>(body: Kind, limit: number): Kind {
  const faces = body.kind === "wire" ? [] : facesOf(body).filter((face) => worstFit(face) === "loose");
  if (body.kind !== "wire" && faces.length === 0) return body;
  const raised = new Map<Edge | Vertex, number>();
  const cover = (entity: Edge | Vertex, gap: number, edge: Edge): void => {
    if (isSnug(gap, entity)) return;
    if (!(gap <= Math.max(limit, 4 * entity.tolerance))) {
      const message = `The result would have a gap of ${gap.toPrecision(2)} mm. Make the shapes meet exactly there, or overlap clearly.`;
      throw new KnotworkError("gap-too-wide", message, {
        point: "point" in entity ? entity.point : pointAt(edge, 0.5),
      });
    }
    raised.set(entity, Math.max(raised.get(entity) ?? 0, HEADROOM * gap));
  };
  for (const { surface, loops } of faces) {
    for (const { edge } of loops.flatMap((loop) => loop.coedges)) cover(edge, gapToSurface(edge, surface), edge);
  }
  for (const edge of edgesOf(body)) {
    for (const end of ENDS)
      cover(edge[end] ?? edge, Math.max(gapAtEnd(edge, end), (raised.get(edge) ?? 0) / HEADROOM), edge);
  }
  const loosenVertex = once((vertex: Vertex) =>
    raised.has(vertex) ? makeVertex(vertex.point, raised.get(vertex)) : vertex,
  );
  const loosen = once((edge: Edge) => {
    const [start, end] = [edge.start && loosenVertex(edge.start), edge.end && loosenVertex(edge.end)];
    const isSame = start === edge.start && end === edge.end && !raised.has(edge);
    return isSame ? edge : makeEdge(edge, start, end, raised.get(edge) ?? edge.tolerance);
  });
  if (body.kind === "wire") return { ...body, edges: body.edges.map(loosen) };
  return mapFaces(body, (face) =>
    replaceCoedges(face, ({ edge, forward }) =>
      loosen(edge) === edge ? undefined : [{ edge: loosen(edge), forward }],
    ),
  );
}
