// Makes faces share the edges along which they meet, and face one way.
import { KnotworkError } from "@knotwork/core/errors";
import { curvePeriod, curvePoint, curveTangent, nearestOnCurve, type Segment, segmentBox } from "@knotwork/curves";
import {
  appendTo,
  BoxTree,
  boxOfPoints,
  clusterPoints,
  distance,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  type Vec3,
} from "@knotwork/math";
import {
  edgesOfFaces,
  GENERIC_SHARE,
  makeEdge,
  makeVertex,
  parameterAt,
  pointAt,
  replaceCoedges,
  reverseCoedges,
  runsForward,
  turnOver,
  usesByEdge,
} from "./entities.ts";
import type { Coedge, Edge, Face, Vertex } from "./types.ts";

/** How many points along two edges are compared. */
const GAP_SAMPLES = 16;

/** The greatest gap may lie between the samples, so an edge records this many times the greatest one seen. */
const GAP_MARGIN = 2;

/** A cluster of vertices, while its tolerance still grows. */
interface Junction {
  readonly point: Vec3;
  tolerance: number;
}

/** A stretch of an edge between junctions. */
interface Stretch extends Segment {
  readonly ends: readonly Junction[];
  tolerance: number;
  /** The stretch that stands in for this one. */
  match?: { readonly stretch: Stretch; readonly forward: boolean };
}

/** Joins free edges that lie within `tolerance` of each other, cutting one that meets several. */
export function stitch(faces: readonly Face[], tolerance: number): Face[] {
  const edges = edgesOfFaces(faces);
  const free = new Set([...usesByEdge(faces)].flatMap(([edge, uses]) => (uses.length === 1 ? [edge] : [])));
  const junctions = junctionsOf(edges, tolerance);
  const all = [...new Set(junctions.values())];
  const tree = new BoxTree(all.map(({ point }) => boxOfPoints([point])));
  const stretches = new Map(
    edges.map((edge) => {
      const near = free.has(edge) ? tree.search(growBox(segmentBox(edge), tolerance)).map((index) => all[index]) : [];
      const ends = [edge.start, edge.end].flatMap((vertex) => junctions.get(vertex) ?? []);
      return [edge, cutAt(edge, ends, near, tolerance)];
    }),
  );
  matchStretches(
    [...free].flatMap((edge) => stretches.get(edge) ?? []),
    tolerance,
  );

  const kept = [...stretches.values()].flat().filter((stretch) => !stretch.match);
  for (const { curve, from, to, ends, tolerance: least } of kept) {
    ends.forEach((junction, index) => {
      const gap = distance(junction.point, curvePoint(curve, index === 0 ? from : to));
      junction.tolerance = Math.max(junction.tolerance, least, GAP_MARGIN * gap);
    });
  }
  const vertices = new Map(all.map((junction) => [junction, makeVertex(junction.point, junction.tolerance)]));
  const made = new Map(
    kept.map((it) => [it, makeEdge(it, vertices.get(it.ends[0]), vertices.get(it.ends[1]), it.tolerance)]),
  );
  function replace({ edge, forward }: Coedge): Coedge[] {
    const coedges = (stretches.get(edge) ?? []).map((own) => {
      const { stretch, forward } = own.match ?? { stretch: own, forward: true };
      return { edge: made.get(stretch) as Edge, forward };
    });
    return forward ? coedges : reverseCoedges(coedges);
  }
  return faceOneWay(faces.map((face) => replaceCoedges(face, replace)));
}

function junctionsOf(edges: readonly Edge[], tolerance: number): Map<Vertex | undefined, Junction> {
  const vertices = [...new Set(edges.flatMap(({ start, end }) => (start && end ? [start, end] : [])))];
  const junctions = vertices.map(({ point }) => ({ point, tolerance: LINEAR_RESOLUTION }));
  const firsts = clusterPoints(
    vertices.map(({ point }) => point),
    tolerance,
  );
  return new Map(vertices.map((vertex, index) => [vertex, junctions[firsts[index]]]));
}

function cutAt(edge: Edge, ends: readonly Junction[], near: readonly Junction[], tolerance: number): Stretch[] {
  const stops = near
    .filter((junction) => !ends.includes(junction))
    .map((junction) => ({ junction, ...nearestOnCurve(edge, junction.point) }))
    .filter((foot) => foot.distance <= tolerance)
    .map(({ junction, t }) => ({ junction, t }))
    .sort((a, b) => a.t - b.t);
  if (stops.length === 0) return [{ ...edge, ends }];
  if (ends.length > 0) {
    stops.unshift({ junction: ends[0], t: edge.from });
    stops.push({ junction: ends[1], t: edge.to });
  } else stops.push({ junction: stops[0].junction, t: stops[0].t + curvePeriod(edge.curve) });
  return stops
    .slice(1)
    .map(({ junction, t }, i) => ({ ...edge, from: stops[i].t, to: t, ends: [stops[i].junction, junction] }));
}

function matchStretches(stretches: readonly Stretch[], tolerance: number): void {
  const tree = new BoxTree(stretches.map((stretch) => growBox(segmentBox(stretch), tolerance)));
  const taken = new Set<Stretch>();
  for (const stretch of stretches) {
    const probe = pointAt(stretch, GENERIC_SHARE);
    for (const other of tree.search(boxOfPoints([probe])).map((index) => stretches[index])) {
      if (other === stretch || taken.has(stretch) || taken.has(other)) continue;
      if (other.ends.length !== stretch.ends.length || !other.ends.every((end) => stretch.ends.includes(end))) continue;
      let gap = 0;
      for (let i = 0; i <= GAP_SAMPLES && gap <= tolerance; i++) {
        gap = Math.max(gap, nearestOnCurve(other, pointAt(stretch, i / GAP_SAMPLES)).distance);
      }
      if (gap > tolerance) continue;
      const tangent = curveTangent(stretch.curve, parameterAt(stretch, GENERIC_SHARE));
      other.match = { stretch, forward: dot(tangent, curveTangent(other.curve, nearestOnCurve(other, probe).t)) > 0 };
      stretch.tolerance = Math.max(
        stretch.tolerance,
        other.tolerance + (gap > LINEAR_RESOLUTION / GAP_MARGIN ? GAP_MARGIN * gap : 0),
      );
      taken.add(stretch).add(other);
    }
  }
}

/** Turns faces over until each agrees with its neighbours. The first face of a connected sheet keeps its side. */
function faceOneWay(faces: readonly Face[]): Face[] {
  const neighbours = new Map<Face, { face: Face; agrees: boolean }[]>();
  for (const [a, b] of usesByEdge(faces).values()) {
    if (!b) continue;
    const agrees = runsForward(a) !== runsForward(b);
    appendTo(neighbours, a.face, { face: b.face, agrees });
    appendTo(neighbours, b.face, { face: a.face, agrees });
  }
  const keepsSide = new Map<Face, boolean>();
  for (const first of faces) {
    if (keepsSide.has(first)) continue;
    keepsSide.set(first, true);
    const reached = [first];
    for (const current of reached) {
      for (const { face, agrees } of neighbours.get(current) ?? []) {
        const keeps = agrees === keepsSide.get(current);
        if (!keepsSide.has(face)) reached.push(face);
        else if (keepsSide.get(face) !== keeps) {
          const message = `The sheets join with a twist at "${face.names[0]}", and so have only one side. Check how they meet.`;
          throw new KnotworkError("one-sided", message, { face: face.names[0] });
        }
        keepsSide.set(face, keeps);
      }
    }
  }
  return faces.map((face) => (keepsSide.get(face) ? face : turnOver(face)));
}
