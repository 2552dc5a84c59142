// A face stands for its edges in a field that takes edges.
import type { MeshRange } from "@knotwork/core";
import { memo } from "@knotwork/math";
import { Vector3 } from "three";
import type { DisplayMesh } from "../kernel/protocol.ts";

/** Faces whose normals differ by less than this many radians meet smoothly. */
const SMOOTH = 0.01;

/** The names of a face's edges, without those at which it runs smoothly into its neighbour. */
export function sharpEdgesOf(mesh: DisplayMesh, face: string): string[] {
  const faces = new Map(mesh.faces.map((range) => [range.name, range]));
  const vertices = memo((range: MeshRange) => verticesOf(mesh, range));
  return mesh.edges.flatMap(({ name, start, count }) => {
    // An edge is named for the faces on either side of it.
    const sides = name.split("@")[0].split("|");
    if (!sides.includes(face)) return [];
    const place = keyOf(mesh.edgePoints, start + (count >> 1));
    const [own, other] = sides
      .flatMap((side) => faces.get(side) ?? [])
      .flatMap((range) => vertices(range).get(place) ?? [])
      .map((vertex) => new Vector3().fromArray(mesh.normals, 3 * vertex));
    return other && own.angleTo(other) < SMOOTH ? [] : [name];
  });
}

const keyOf = (points: Float32Array, index: number): string => points.subarray(3 * index, 3 * index + 3).join();

/** A face's vertices by their place. Those on its edges are the very points of the edges. */
function verticesOf({ triangles, positions }: DisplayMesh, { start, count }: MeshRange): Map<string, number> {
  const vertices = new Set(triangles.subarray(3 * start, 3 * (start + count)));
  return new Map([...vertices].map((vertex) => [keyOf(positions, vertex), vertex]));
}
