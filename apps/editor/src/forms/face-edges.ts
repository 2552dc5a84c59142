// A face stands for its edges in a field that takes edges.
import type { MeshRange } from "@knotwork/core";
import { Vector3 } from "three";
import type { DisplayMesh } from "../kernel/protocol.ts";

/** Faces whose normals differ by less than this many radians meet smoothly. */
const SMOOTH = 0.01;

/** The names of a face's edges, without those at which it runs smoothly into its neighbour. */
export function sharpEdgesOf(mesh: DisplayMesh, face: string): string[] {
  const faces = new Map(mesh.faces.map((range) => [range.name, range]));
  return mesh.edges.flatMap(({ name, start, count }) => {
    // An edge is named for the faces on either side of it.
    const sides = name.split("@")[0].split("|");
    if (!sides.includes(face)) return [];
    const point = new Vector3().fromArray(mesh.edgePoints, 3 * (start + (count >> 1)));
    const [own, other] = sides.flatMap((side) => faces.get(side) ?? []).map((range) => normalNear(mesh, range, point));
    return other && own.angleTo(other) < SMOOTH ? [] : [name];
  });
}

function normalNear(mesh: DisplayMesh, { start, count }: MeshRange, point: Vector3): Vector3 {
  const corner = new Vector3();
  const away = (vertex: number): number => corner.fromArray(mesh.positions, 3 * vertex).distanceToSquared(point);
  const nearest = mesh.triangles
    .subarray(3 * start, 3 * (start + count))
    .reduce((a, b) => (away(b) < away(a) ? b : a), mesh.triangles[3 * start]);
  return new Vector3().fromArray(mesh.normals, 3 * nearest);
}
