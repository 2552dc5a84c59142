// The pairs of faces that meet anywhere but along the edges, and at the vertices, that they were made to share.
import { curvePoint } from "@knotwork/curves";
import { intersectCurveSurface } from "@knotwork/intersection";
import { distance, distanceToBox, LINEAR_RESOLUTION, once, type Vec3 } from "@knotwork/math";
import { isFreeForm } from "@knotwork/surfaces";
import { type Edge, edgesOfFaces, type Face, GENERIC_SHARE, type Vertex } from "@knotwork/topology";
import { BoxIndex } from "../box-index.ts";
import { innerCrossings } from "../full-check.ts";
import { holdsPoint } from "../imprint/face-contacts.ts";
import { pairOf } from "../imprint/pairs.ts";
import { isNearEdge } from "../locate-point.ts";
import { faceReach, loosenessOf } from "../reach.ts";

/** Faces that are both `untouched` are known not to clash. Edges must have been welded, at the `joints`. */
export function findClashes(
  faces: readonly Face[],
  untouched: ReadonlySet<Face>,
  joints: ReadonlySet<Vertex | undefined>,
): [Face, Face][] {
  const index = new BoxIndex(faces, faceReach);
  const partsOf = once(
    (face: Face) => new Set(edgesOfFaces([face]).flatMap((edge) => (edge.start ? [edge, edge.start, edge.end] : edge))),
  );

  function clash(a: Face, b: Face): boolean {
    const { edgesA, edgesB } = pairOf(a, b);
    const meets = (edge: Edge, face: Face): boolean => {
      const parts = partsOf(face);
      if ([edge.start, edge.end].some((end) => end && joints.has(end) && parts.has(end))) return true;
      return !parts.has(edge) && entersFace(edge, face);
    };
    if (edgesA.some((edge) => meets(edge, b)) || edgesB.some((edge) => meets(edge, a))) return true;
    if (a.surface.kind === "plane" && b.surface.kind === "plane") return false;
    // Free-form neighbours are dear to intersect, above all if they are tangent.
    if ((isFreeForm(a.surface) || isFreeForm(b.surface)) && edgesA.some((edge) => partsOf(b).has(edge))) return false;
    return innerCrossings(a, b).length > 0;
  }

  const clashes: [Face, Face][] = [];
  const done = new Set<Face>();
  for (const face of faces) {
    if (untouched.has(face)) continue;
    done.add(face);
    for (const other of index.search(faceReach(face)))
      if (!done.has(other) && clash(face, other)) clashes.push([face, other]);
  }
  return clashes;
}

/** A tangency at a vertex is smeared over about this many millimetres. */
const SMEAR = 1e4 * LINEAR_RESOLUTION;

/** Whether the edge meets the inside of the face. Welding has found its contacts with the boundary. */
function entersFace(edge: Edge, face: Face): boolean {
  const tolerance = loosenessOf(edge) + LINEAR_RESOLUTION;
  const { points, overlaps } = intersectCurveSurface(edge, face.surface, tolerance);
  const isInside = (point: Vec3): boolean =>
    distanceToBox(faceReach(face), point) <= tolerance && !isNearEdge(face, point, 2) && holdsPoint(face, point);
  const isSmear = (point: Vec3): boolean =>
    [edge.start, edge.end].some((end) => end && distance(end.point, point) < SMEAR && isNearEdge(face, end.point, 2));
  return (
    points.some(({ point }) => !isSmear(point) && isInside(point)) ||
    overlaps.some(({ from, to }) => isInside(curvePoint(edge.curve, from + (to - from) * GENERIC_SHARE)))
  );
}
