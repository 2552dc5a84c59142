// The full checker: topology's checks of structure, and then that no loops and no faces cross.
import { isKnotworkError } from "@knotwork/core/errors";
import { curvePeriod, curveTangent } from "@knotwork/curves";
import { intersectCurveSurface, intersectCurves } from "@knotwork/intersection";
import { cross, distance, distanceToBox, dot, LINEAR_RESOLUTION, norm, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  type Body,
  checkBody,
  type Edge,
  edgesOfFaces,
  type Face,
  type Fault,
  faceContains,
  facesOf,
  GENERIC_SHARE,
  pointAt,
  usesByEdge,
} from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { holdsPoint, intersectFaces } from "./imprint/face-contacts.ts";
import { edgeIndexOf, pairOf } from "./imprint/pairs.ts";
import { isNearEdge } from "./locate-point.ts";
import { edgeReach, faceReach, loosenessOf } from "./reach.ts";

/** Every fault found; none for a valid body. Faces may touch, but not cross. */
export function findFaults(body: Body): Fault[] {
  const structural = checkBody(body);
  if (structural.length > 0) return structural;
  const faces = facesOf(body);
  const index = new BoxIndex(faces, faceReach);
  const faults = faces.flatMap(crossingLoops);
  const uses = usesByEdge(faces);
  for (const [edge, own] of uses) {
    for (const face of index.search(edgeReach(edge))) {
      if (!own.some((use) => use.face === face)) faults.push(...piercings(edge, face));
    }
  }
  const done = new Set<Face>();
  for (const face of faces) {
    done.add(face);
    const neighbours = new Set(
      edgesOfFaces([face])
        .flatMap((edge) => uses.get(edge) ?? [])
        .map((use) => use.face),
    );
    for (const other of index.search(faceReach(face))) {
      if (!done.has(other) && !neighbours.has(other) && !(isFlat(face) && isFlat(other)))
        faults.push(...innerCrossings(face, other));
    }
  }
  return faults;
}

const isFlat = (face: Face): boolean => face.surface.kind === "plane";

/** A crossing counts only where it goes this many tolerances deep before the edge ends. */
const DEPTH = 8;

/** Whether an edge that crosses something at `point`, with the sine `slope`, clearly goes on to both sides. */
function clearlyCrosses(edge: Edge, point: Vec3, slope: number, tolerance: number): boolean {
  const run = Math.min(...[edge.start, edge.end].map((vertex) => (vertex ? distance(vertex.point, point) : Infinity)));
  return slope > Math.sqrt(tolerance) && run * slope > DEPTH * tolerance;
}

function crossingLoops(face: Face): Fault[] {
  const faults: Fault[] = [];
  const done = new Set<Edge>();
  for (const edge of edgesOfFaces([face])) {
    done.add(edge);
    for (const other of edgeIndexOf(face).search(edgeReach(edge))) {
      if (done.has(other)) continue;
      const tolerance = loosenessOf(edge) + loosenessOf(other);
      for (const { point, t, s, tangent } of intersectCurves(edge, other, tolerance).points) {
        const slope = norm(cross(curveTangent(edge.curve, t), curveTangent(other.curve, s)));
        if (!tangent && [edge, other].every((it) => clearlyCrosses(it, point, slope, tolerance))) {
          faults.push({ message: "A face's edges cross.", face, edge, point });
        }
      }
    }
  }
  return faults;
}

function piercings(edge: Edge, face: Face): Fault[] {
  const tolerance = loosenessOf(edge) + LINEAR_RESOLUTION;
  return intersectCurveSurface(edge, face.surface, tolerance).points.flatMap(({ point, t, tangent }) => {
    if (tangent || distanceToBox(faceReach(face), point) > 0) return [];
    const { u, v, normal } = nearestOnSurface(face.surface, point);
    const slope = Math.abs(dot(normal, curveTangent(edge.curve, t)));
    if (
      !clearlyCrosses(edge, point, slope, tolerance) ||
      !faceContains(face, u, v) ||
      isNearEdge(face, point, DEPTH / slope)
    )
      return [];
    return [{ message: "An edge passes through a face.", face, edge, point }];
  });
}

/** Curved faces can cross in a closed curve that meets no edge. */
function innerCrossings(a: Face, b: Face): Fault[] {
  try {
    return intersectFaces(pairOf(a, b), []).curves.flatMap(({ segment, tangent }) => {
      if (tangent || curvePeriod(segment.curve) === 0) return [];
      const point = pointAt(segment, GENERIC_SHARE);
      const isInside = (face: Face): boolean => holdsPoint(face, point) && !isNearEdge(face, point, DEPTH);
      return isInside(a) && isInside(b) ? [{ message: "Two faces cross.", face: a, point }] : [];
    });
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    return [{ message: `It can't be told whether two faces cross. ${error.message}`, face: a }];
  }
}
