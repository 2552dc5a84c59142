// A figure for each vertex of a body's mesh, taken on the exact surfaces.
import { dot, sub, type Vec3, vectorAt } from "@knotwork/math";
import { nearestOnSurface, nearestOnSurfaceFrom, type SurfaceFoot, surfaceCurvature } from "@knotwork/surfaces";
import { type Body, type Face, namesOf } from "@knotwork/topology";
import type { DisplayMesh } from "../kernel/protocol.ts";
import type { CurvatureKind } from "./views.ts";

/** This share of the vertices at each end may lie off the scale, so that one tight round doesn't flatten the rest. */
const OUTLIERS = 0.02;

const facesByName = (body: Body): Map<string, Face> =>
  new Map([...namesOf(body).faces].map(([face, name]) => [name, face]));

/** Reads each vertex at its foot on the face of the same name. Vertices without such a face get 0. */
function mapOnto(
  mesh: DisplayMesh,
  faces: ReadonlyMap<string, Face>,
  read: (face: Face, foot: SurfaceFoot, point: Vec3) => number,
): Float32Array {
  const values = new Float32Array(mesh.positions.length / 3);
  const feet: SurfaceFoot[] = [];
  for (const { name, start, count } of mesh.faces) {
    const face = faces.get(name);
    for (let triangle = start; face && triangle < start + count; triangle++) {
      const corners = [...mesh.triangles.subarray(3 * triangle, 3 * triangle + 3)];
      for (const vertex of corners.filter((corner) => !feet[corner])) {
        const near = corners.map((corner) => feet[corner]).find(Boolean);
        const point = vectorAt(mesh.positions, 3 * vertex);
        feet[vertex] = near
          ? nearestOnSurfaceFrom(face.surface, point, near.u, near.v)
          : nearestOnSurface(face.surface, point);
        values[vertex] = read(face, feet[vertex], point);
      }
    }
  }
  return values;
}

/** Positive where the surface bulges outwards. */
export function curvatureMap(mesh: DisplayMesh, body: Body, kind: CurvatureKind): Float32Array {
  return mapOnto(mesh, facesByName(body), ({ surface, flipped }, { u, v }) => {
    const { max, min, mean, gaussian } = surfaceCurvature(surface, u, v);
    return (flipped ? { max, min, mean, gaussian } : { max: -min, min: -max, mean: -mean, gaussian })[kind];
  });
}

/** In mm, and positive where the surface moved outwards. */
export function movementMap(mesh: DisplayMesh, body: Body, before: Body | undefined): Float32Array {
  const faces = before && before !== body ? facesByName(before) : new Map<string, Face>();
  return mapOnto(mesh, faces, ({ flipped }, foot, point) =>
    dot(sub(point, foot.point), foot.normal) < 0 === flipped ? foot.distance : -foot.distance,
  );
}

export function curvatureRange(maps: readonly Float32Array[]): [number, number] {
  const sorted = Float32Array.from(maps.flatMap((values) => [...values]))
    .filter(Number.isFinite)
    .sort();
  const skipped = Math.floor(OUTLIERS * sorted.length);
  return [sorted[skipped] ?? 0, sorted[sorted.length - 1 - skipped] ?? 0];
}

export function movementRange(maps: readonly Float32Array[]): [number, number] {
  let farthest = 0;
  for (const values of maps) for (const value of values) farthest = Math.max(farthest, Math.abs(value));
  return [-farthest, farthest];
}
