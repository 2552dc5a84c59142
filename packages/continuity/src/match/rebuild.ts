// A sheet on moved surfaces, with the same faces, edges and names.
import { curveOfSpline, reverseSegment, type Segment } from "@knotwork/curves";
import { approximateSpline, clampedKnots, distinctKnots } from "@knotwork/curves/basis";
import { groupBy, LINEAR_RESOLUTION, once } from "@knotwork/math";
import { isoCurve } from "@knotwork/surfaces";
import {
  alterFace,
  coverGaps,
  type Edge,
  makeEdge,
  makeVertex,
  mapFaces,
  pointAt,
  replaceCoedges,
  type SheetBody,
  type Vertex,
} from "@knotwork/topology";
import type { Piece } from "../joins/piece.ts";
import { type EdgeRim, pathAt, rimPoint } from "../joins/rim.ts";

/** In mm: how closely a new trimming curve follows its surface. */
const TRIM_TOLERANCE = 1e-6;

/** `rims` are those of the sheet's moved pieces, and `gaps` the widest gap along each edge that two faces share. */
export function rebuildSheet(sheet: SheetBody, rims: readonly EdgeRim[], gaps: ReadonlyMap<Edge, number>): SheetBody {
  const pieces = new Map(rims.map(({ piece }): [Piece["face"], Piece] => [piece.face, piece]));
  // Of the two sides of an edge, one along a parameter line gives the exact curve.
  const sides = [...groupBy(rims, ({ edge }) => edge)];
  const segments = new Map(sides.map(([edge, own]) => [edge, segmentOf(own.find(({ fixed }) => fixed) ?? own[0])]));
  const exact = new Set(rims.filter(({ fixed }) => fixed).map(({ edge }) => edge));
  const vertices = new Map<Vertex | undefined, Vertex>();
  for (const [{ start, end }, segment] of segments) {
    if (start) vertices.set(start, makeVertex(pointAt(segment, 0)));
    if (end) vertices.set(end, makeVertex(pointAt(segment, 1)));
  }
  const renew = once((edge: Edge) => {
    const [segment, start, end] = [segments.get(edge), vertices.get(edge.start), vertices.get(edge.end)];
    if (!segment && !start && !end) return edge;
    const tolerance = segment
      ? Math.max(1.5 * (gaps.get(edge) ?? 0), exact.has(edge) ? LINEAR_RESOLUTION : 2 * TRIM_TOLERANCE)
      : edge.tolerance;
    return makeEdge(segment ?? edge, start ?? edge.start, end ?? edge.end, tolerance);
  });
  const rebuilt = mapFaces(sheet, (face) => {
    const piece = pieces.get(face);
    const bounded = replaceCoedges(face, ({ edge, forward }) => [{ edge: renew(edge), forward }]);
    return piece ? alterFace(bounded, { surface: piece.surface }) : bounded;
  });
  // Corners that meet only through other faces may lie several gaps apart.
  return coverGaps(rebuilt, 10 * [...gaps.values()].reduce((most, gap) => Math.max(most, gap), 10 * TRIM_TOLERANCE));
}

function segmentOf(rim: EdgeRim): Segment {
  if (!rim.fixed) {
    const knots = clampedKnots(5, distinctKnots(rim.path.knots).values, 3);
    return {
      curve: curveOfSpline(approximateSpline((t) => rimPoint(rim, t), 5, knots, TRIM_TOLERANCE)),
      from: 0,
      to: 1,
    };
  }
  const [held, free] = rim.fixed === "u" ? [0, 1] : [1, 0];
  const [start, end] = [pathAt(rim, 0), pathAt(rim, 1)];
  const curve = isoCurve(rim.piece.surface, rim.fixed, start[held]);
  const [from, to] = [start[free], end[free]];
  return from < to ? { curve, from, to } : reverseSegment({ curve, from: to, to: from });
}
