// The edge or face closest to a point.
import { nearestOnCurve } from "@knotwork/curves";
import { distanceToBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { isFreeForm, nearestOnSurface, nearestOnSurfaceFrom, type SurfaceFoot } from "@knotwork/surfaces";
import { edgeBox, faceBox } from "./boxes.ts";
import { faceContains } from "./chart/chart.ts";
import { interiorPoints } from "./chart/interior.ts";
import { edgesOfFaces } from "./entities.ts";
import type { Edge, Face } from "./types.ts";

/** Of edges equally near, the first. */
export function nearestEdge(edges: readonly Edge[], point: Vec3): { edge: Edge; distance: number } | undefined {
  let best: { edge: Edge; distance: number } | undefined;
  for (const edge of edges) {
    if (best && distanceToBox(edgeBox(edge), point) >= best.distance) continue;
    const { distance } = nearestOnCurve(edge, point);
    if (!best || distance < best.distance - LINEAR_RESOLUTION) best = { edge, distance };
  }
  return best;
}

/** Of faces equally near, the first. */
export function nearestFace(faces: readonly Face[], point: Vec3): { face: Face; distance: number } | undefined {
  let best: { face: Face; distance: number } | undefined;
  for (const face of faces) {
    if (best && distanceToBox(faceBox(face), point) >= best.distance) continue;
    const distance = distanceToFace(face, point);
    if (!best || distance < best.distance - LINEAR_RESOLUTION) best = { face, distance };
  }
  return best;
}

function distanceToFace(face: Face, point: Vec3): number {
  const { surface } = face;
  const isInFace = ({ u, v }: SurfaceFoot): boolean => faceContains(face, u, v);
  const foot = nearestOnSurface(surface, point);
  if (isInFace(foot)) return foot.distance;
  const toBoundary = nearestEdge(edgesOfFaces([face]), point)?.distance ?? Infinity;
  if (!isFreeForm(surface)) return toBoundary;
  // A free-form surface may come close more than once.
  const localFeet = [...interiorPoints(face)].map(({ u, v }) => nearestOnSurfaceFrom(surface, point, u, v));
  return localFeet.filter(isInFace).reduce((least, local) => Math.min(least, local.distance), toBoundary);
}
