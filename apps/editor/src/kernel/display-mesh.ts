import type { Mesh } from "@knotwork/core";
import type { DisplayMesh } from "./protocol.ts";

/** Copies every array, since a kind may keep the mesh that it returns and a transfer would empty it. */
export function toDisplayMesh(mesh: Mesh): DisplayMesh {
  return {
    positions: new Float32Array(mesh.positions),
    normals: mesh.normals.slice(),
    triangles: mesh.triangles.slice(),
    edgePoints: new Float32Array(mesh.edgePoints),
    faces: mesh.faces,
    edges: mesh.edges,
  };
}

export function emptyMesh(): DisplayMesh {
  const none = (): Float32Array => new Float32Array();
  return { positions: none(), normals: none(), triangles: new Uint32Array(), edgePoints: none(), faces: [], edges: [] };
}

export function buffersOf({ positions, normals, triangles, edgePoints }: DisplayMesh): Transferable[] {
  return [positions, normals, triangles, edgePoints].map((array) => array.buffer);
}
