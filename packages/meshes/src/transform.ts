import { KnotworkError } from "@knotwork/core/errors";
import {
  cross,
  determinant,
  normalize,
  scale,
  type Transform,
  transformPoint,
  transformVector,
  vectorAt,
} from "@knotwork/math";
import type { MeshBody } from "./body.ts";
import { rewind } from "./rebuild.ts";

/** The furthest that a mesh may reach from the origin, in mm: enough for map coordinates. */
export const MAX_COORDINATE = 1e10;

/** A map that mirrors leaves the mesh facing outwards. Throws `bad-size` for one that flattens or overflows it. */
export function transformMesh(body: MeshBody, map: Transform, rename?: (name: string) => string): MeshBody {
  const handedness = Math.sign(determinant(map));
  const positions = new Float64Array(body.positions.length);
  for (let at = 0; at < positions.length; at += 3) positions.set(transformPoint(map, vectorAt(body.positions, at)), at);
  if (!handedness || !positions.every((coordinate) => Math.abs(coordinate) <= MAX_COORDINATE)) {
    const fault = handedness ? "make the mesh too large" : "flatten the mesh";
    throw new KnotworkError("bad-size", `The transform would ${fault}. Use a scale nearer to 1.`);
  }
  // Normals go by the cofactors, which keeps them square to a stretched surface.
  const dual = { ...map, x: cross(map.y, map.z), y: cross(map.z, map.x), z: cross(map.x, map.y) };
  const normals = body.normals?.slice();
  for (let at = 0; normals && at < normals.length; at += 3) {
    normals.set(scale(normalize(transformVector(dual, vectorAt(normals, at))), handedness), at);
  }
  const faces = rename ? body.faces.map((face) => ({ ...face, name: rename(face.name) })) : body.faces;
  const moved = { ...body, positions, normals, faces };
  return handedness < 0 ? rewind(moved, () => true) : moved;
}
