// Adding seams, for systems in which every loop must close in the parameter plane.
import { distance, type Vec2, wrap } from "@knotwork/math";
import { isoCurve, type Parameter, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import { faceContains, faceParameterBox } from "../chart/chart.ts";
import { edgePath } from "../chart/edge-path.ts";
import { groupLoops } from "../chart/regions.ts";
import { alterFace, edgesOfFaces, GENERIC_SHARE, makeEdge, makeVertex, replaceCoedges } from "../entities.ts";
import { traceLoops } from "../loop-tracing.ts";
import type { Edge, Face, Vertex } from "../types.ts";
import { EdgeCuts } from "./edge-cuts.ts";
import { chooseSeam, crossingsOf } from "./seam-line.ts";

export interface OpenFace {
  /** It uses each seam twice. */
  readonly face: Face;
  /** For each parameter that repeats, a value that the face doesn't cross. */
  readonly origin: { readonly u?: number; readonly v?: number };
}

/**
 * The faces with a seam wherever one wraps round its surface, and with a vertex on every ring and at every pole that
 * an edge passes. They still share their edges. A face that its seams divide becomes several.
 */
export function cutOpen(faces: readonly Face[]): OpenFace[] {
  const cuts = new EdgeCuts();
  return faces
    .map((face) => planSeams(face, cuts))
    .flatMap(({ origin, seams }, index) => {
      const face = replaceCoedges(faces[index], (coedge) => cuts.piecesOf(coedge));
      if (seams.length === 0) return { face, origin };
      const bothWays = seams.flatMap((edge) => [true, false].map((forward) => ({ edge, forward })));
      const loops = traceLoops([...bothWays, ...face.loops.flatMap((loop) => loop.coedges)], face.surface);
      const regions = (loops.length > 1 && groupLoops(loops, face.surface)) || [loops];
      return regions.map((region) => ({ face: alterFace(face, { loops: region }), origin }));
    });
}

/** A place on a seam's line at which it may enter or leave the face. */
interface Station {
  readonly at: number;
  readonly vertex: Vertex;
}

const across = (parameter: Parameter): Parameter => (parameter === "u" ? "v" : "u");

/** A face that leaves no more than this share of a period free is treated as if it wrapped. */
const NARROW_OPENING = 1e-3;

function planSeams(face: Face, cuts: EdgeCuts): { origin: OpenFace["origin"]; seams: Edge[] } {
  const { surface } = face;
  const origin: { u?: number; v?: number } = {};
  if (surface.kind === "plane") return { origin, seams: [] };
  const domain = surfaceDomain(surface);
  const edges = edgesOfFaces([face]);
  const hasPoles = [domain.u, domain.v].some(({ poleFrom, poleTo }) => poleFrom || poleTo);
  const poles = (hasPoles ? edges : []).flatMap((edge) =>
    edgePath(edge, surface).nodes.flatMap(({ t, pole }) => (pole ? cuts.vertexAt(edge, t) : [])),
  );
  const wrapped = (["u", "v"] as const).filter((fixed) => {
    const { from, period } = domain[fixed];
    if (period === 0) return false;
    const box = faceParameterBox(face);
    const [low, high] = fixed === "u" ? [box.uFrom, box.uTo] : [box.vFrom, box.vTo];
    const wraps = high - low > (1 - NARROW_OPENING) * period;
    origin[fixed] = wraps ? chooseSeam(face, fixed, cuts) : wrap((low + high + period) / 2, from, period);
    return wraps;
  });
  const { u = 0, v = 0 } = origin;
  const corner = wrapped.length === 2 ? makeVertex(surfacePoint(surface, u, v)) : undefined;
  const seams = wrapped.flatMap((fixed) => {
    const free = across(fixed);
    const { from, to, period, poleFrom, poleTo } = domain[free];
    const stations: Station[] = edges.flatMap((edge) =>
      crossingsOf(edge, surface, fixed, origin[fixed] as number).map((node) => ({
        at: period > 0 ? wrap(node[free], from, period) : node[free],
        vertex: cuts.vertexAt(edge, node.t),
      })),
    );
    if (corner) stations.push({ at: origin[free] as number, vertex: corner });
    for (const [pole, at] of [[poleFrom, from] as const, [poleTo, to] as const]) {
      const known = pole && poles.find(({ point, tolerance }) => distance(point, pole) <= 4 * tolerance);
      if (pole) stations.push({ at, vertex: known ?? makeVertex(pole) });
    }
    return seamsBetween(stations, face, fixed, origin[fixed] as number);
  });
  return { origin, seams };
}

/** The stretches of the line that lie in the face. */
function seamsBetween(stations: Station[], face: Face, fixed: Parameter, value: number): Edge[] {
  const { period } = surfaceDomain(face.surface)[across(fixed)];
  const curve = isoCurve(face.surface, fixed, value);
  stations.sort((a, b) => a.at - b.at);
  if (period > 0 && stations.length > 0) stations.push({ at: stations[0].at + period, vertex: stations[0].vertex });
  return stations.slice(1).flatMap(({ at: to, vertex: end }, i) => {
    const { at: from, vertex: start } = stations[i];
    const within = from + (to - from) * GENERIC_SHARE;
    const [u, v]: Vec2 = fixed === "u" ? [value, within] : [within, value];
    const isSpeck = start === end && distance(surfacePoint(face.surface, u, v), start.point) <= 2 * start.tolerance;
    return !isSpeck && faceContains(face, u, v) ? makeEdge({ curve, from, to }, start, end) : [];
  });
}
