// Bodies as three.js geometry. Only this entry point needs three.js installed.
import type { Mesh, MeshOptions } from "@knotwork/core";
import { meshBody } from "@knotwork/tessellation";
import type { Body } from "@knotwork/topology";
import { BufferAttribute, BufferGeometry } from "three";

export interface ThreeGeometry {
  /** For a `Mesh`. It has a group for each face, whose name is at the same place in `userData.names`. */
  readonly faces: BufferGeometry;
  /** For `LineSegments`. */
  readonly edges: BufferGeometry;
}

/** Takes an exact body, or the mesh of any other: `kind.mesh(item, {})` gives that of whatever a part builds. */
export function toThree(source: Body | Mesh, options?: MeshOptions): ThreeGeometry {
  const mesh = "kind" in source ? meshBody(source, options) : source;
  const faces = geometryOf(mesh.positions)
    .setAttribute("normal", new BufferAttribute(mesh.normals.slice(), 3))
    .setIndex(new BufferAttribute(mesh.triangles.slice(), 1));
  for (const { start, count } of mesh.faces) faces.addGroup(3 * start, 3 * count);
  faces.userData.names = mesh.faces.map(({ name }) => name);
  const ends: number[] = [];
  for (const { start, count } of mesh.edges) for (let i = start + 1; i < start + count; i++) ends.push(i - 1, i);
  return { faces, edges: geometryOf(mesh.edgePoints).setIndex(ends) };
}

const geometryOf = (points: Float64Array): BufferGeometry =>
  new BufferGeometry().setAttribute("position", new BufferAttribute(Float32Array.from(points), 3));
