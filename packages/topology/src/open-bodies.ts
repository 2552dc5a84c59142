// Wires and sheets, from bare curves and surfaces.
import { curvePeriod, curvePoint, nearestOnCurve, recognizeSegment, type Segment, wholeCurve } from "@knotwork/curves";
import { boxDiagonal, clusterPoints, DisjointSets, distance, LINEAR_RESOLUTION, once, type Vec3 } from "@knotwork/math";
import { type Extent, isoCurve, nearestOnSurface, type Patch, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import { edgeBox } from "./boxes.ts";
import { faceParameterBox } from "./chart/chart.ts";
import { edgesOfFaces, makeEdge, makeVertex, pointAt, usesByEdge } from "./entities.ts";
import { stitch } from "./stitch.ts";
import type { Body, Coedge, Edge, Face, Loop, SheetBody, Vertex, WireBody } from "./types.ts";

const numbered = (name: string, index: number, count: number): string => (count === 1 ? name : `${name}/${index + 1}`);

function isRing({ curve, from, to }: Segment): boolean {
  const period = curvePeriod(curve);
  return (
    period > 0 &&
    to - from > period / 2 &&
    distance(curvePoint(curve, from), curvePoint(curve, to)) <= LINEAR_RESOLUTION
  );
}

/** One vertex for each cluster of points that touch. */
function verticesAt(points: readonly Vec3[]): Vertex[] {
  const firsts = clusterPoints(points, 2 * LINEAR_RESOLUTION);
  const tolerances = points.map(() => LINEAR_RESOLUTION);
  firsts.forEach((first, index) => {
    tolerances[first] = Math.max(tolerances[first], 2 * distance(points[index], points[first]));
  });
  const vertexOf = once((first: number) => makeVertex(points[first], tolerances[first]));
  return firsts.map(vertexOf);
}

function joinedEdges(segments: readonly Segment[], keepsVertices: boolean): Edge[] {
  const vertices = verticesAt(
    segments.flatMap(({ curve, from, to }) => [curvePoint(curve, from), curvePoint(curve, to)]),
  );
  return segments.map((segment, i) =>
    !keepsVertices && isRing(segment) ? makeEdge(segment) : makeEdge(segment, vertices[2 * i], vertices[2 * i + 1]),
  );
}

/** Segments whose ends meet share a vertex. */
export function wireFromSegments(segments: readonly Segment[], name: string): WireBody {
  return {
    kind: "wire",
    edges: joinedEdges(segments, false),
    names: segments.map((_, i) => numbered(name, i, segments.length)),
  };
}

/** How many connected solids, sheets or curves the body holds. */
export function countPieces(body: Body): number {
  if (body.kind === "wire") return countChains(body.edges);
  return body.kind === "solid" ? body.solids.length : body.shells.length;
}

/** How many connected curves the edges form. */
function countChains(edges: readonly Edge[]): number {
  const chains = new DisjointSets<Edge | Vertex>();
  for (const edge of edges) for (const vertex of [edge.start, edge.end]) if (vertex) chains.join(vertex, edge);
  return chains.groups(edges).length;
}

/** Gathers faces into connected sheets through the edges that they share. */
export function sheetFromFaces(faces: readonly Face[]): SheetBody {
  const sheets = new DisjointSets<Face>();
  for (const uses of usesByEdge(faces).values()) for (const { face } of uses) sheets.join(uses[0].face, face);
  return { kind: "sheet", shells: sheets.groups(faces).map((members) => ({ faces: members })) };
}

/** Patches may be fitted, each to ten resolutions, so sides this close were meant to meet. */
const SEAM_GAP = 100 * LINEAR_RESOLUTION;

/** A sheet of one face for each patch. Faces share the edges along which they meet, and face the way of the first. */
export function sheetFromPatches(patches: readonly Patch[], name: string): SheetBody {
  const faces = patches.map((patch, i) => faceOfPatch(patch, numbered(name, i, patches.length)));
  if (faces.length === 1) return sheetFromFaces(faces);
  // However narrow a face is, its own sides stay apart.
  const gap = edgesOfFaces(faces).reduce((least, edge) => Math.min(least, boxDiagonal(edgeBox(edge)) / 4), SEAM_GAP);
  return sheetFromFaces(stitch(faces, gap));
}

function faceOfPatch(patch: Patch, name: string): Face {
  const loops = borderOf(patch);
  return { surface: patch.surface, flipped: patch.flipped ?? false, loops, names: [name], color: undefined };
}

/** Rounding may leave a whole period short by this share. */
const PERIOD_ROUNDING = 1e-12;

const wraps = (extent: Extent, span: number): boolean =>
  extent.period > 0 && span >= extent.period * (1 - PERIOD_ROUNDING);

function borderOf({ surface, box }: Patch): Loop[] {
  const domain = surfaceDomain(surface);
  const { uFrom, uTo, vFrom, vTo } = box;
  const wrapsU = wraps(domain.u, uTo - uFrom);
  const wrapsV = wraps(domain.v, vTo - vFrom);
  const sides = [
    { fixed: "v", value: vFrom, forward: true },
    { fixed: "u", value: uTo, forward: true },
    { fixed: "v", value: vTo, forward: false },
    { fixed: "u", value: uFrom, forward: false },
  ] as const;
  const kept = sides.filter(({ fixed, value }) => {
    const { from, to, poleFrom, poleTo } = domain[fixed];
    return !(fixed === "u" ? wrapsU : wrapsV) && !(poleFrom && value <= from) && !(poleTo && value >= to);
  });
  const segments = kept.map(({ fixed, value }) => {
    const [from, to] = fixed === "u" ? [vFrom, vTo] : [uFrom, uTo];
    const at = (free: number): Vec3 =>
      fixed === "u" ? surfacePoint(surface, value, free) : surfacePoint(surface, free, value);
    return recognizeSegment(stretchBetween(wholeCurve(isoCurve(surface, fixed, value)), at(from), at(to)));
  });
  const isBand = wrapsU || wrapsV;
  const coedges: Coedge[] = joinedEdges(segments, !isBand).map((edge, i) => ({ edge, forward: kept[i].forward }));
  if (isBand) return coedges.map((coedge) => ({ coedges: [coedge] }));
  return coedges.length > 0 ? [{ coedges }] : [];
}

function stretchBetween(whole: Segment, first: Vec3, last: Vec3): Segment {
  const period = curvePeriod(whole.curve);
  const from = nearestOnCurve(whole, first).t;
  if (distance(first, last) <= LINEAR_RESOLUTION)
    return period > 0 ? { curve: whole.curve, from, to: from + period } : whole;
  const to = nearestOnCurve(whole, last).t;
  return { curve: whole.curve, from, to: to > from ? to : to + period };
}

/** The patch that the face is, or undefined if it is trimmed by anything but the sides of a parameter rectangle. */
export function patchOfFace(face: Face): Patch | undefined {
  const { surface, flipped } = face;
  const box = faceParameterBox(face);
  const { u: extentU, v: extentV } = surfaceDomain(surface);
  const isOnSide = (edge: Edge): boolean =>
    [0.2, 0.5, 0.7].every((share) => {
      const { u, v, point } = nearestOnSurface(surface, pointAt(edge, share));
      const sidesU = wraps(extentU, box.uTo - box.uFrom) ? [] : [box.uFrom, box.uTo];
      const sidesV = wraps(extentV, box.vTo - box.vFrom) ? [] : [box.vFrom, box.vTo];
      const onSides = [
        ...sidesU.map((side) => surfacePoint(surface, side, v)),
        ...sidesV.map((side) => surfacePoint(surface, u, side)),
      ];
      return onSides.some((onSide) => distance(onSide, point) <= 2 * edge.tolerance);
    });
  return edgesOfFaces([face]).every(isOnSide) ? { surface, box, flipped } : undefined;
}
