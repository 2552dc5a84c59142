// A PLY file with faces is a mesh. One without is a scan, which the triangular plugin reads.
import { meshFromTriangles, tidy } from "@knotwork/meshes";
import { readPly } from "@knotwork/triangular";
import { bodiesOf, type ImportedMesh, type MeshReadOptions } from "./objects.ts";

export function readPlyMesh(bytes: Uint8Array, { namePrefix = "mesh" }: MeshReadOptions = {}): ImportedMesh[] {
  const { points: positions, triangles = new Uint32Array() } = readPly(bytes);
  return bodiesOf([{ body: tidy(meshFromTriangles({ positions, triangles }, `${namePrefix}/1`)) }]);
}
