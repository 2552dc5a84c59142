// A PLY file with faces is a mesh. One without is a scan, which the triangular plugin reads.
import { meshFromTriangles, tidy } from "@knotwork/meshes";
import { readScan } from "@knotwork/triangular";
import { bodiesOf, type ImportedMesh, type MeshReadOptions } from "./objects.ts";

export function readPlyMesh(bytes: Uint8Array, { namePrefix = "mesh" }: MeshReadOptions = {}): ImportedMesh[] {
  const { points, triangles = [] } = readScan(bytes);
  const mesh = { positions: Float64Array.from(points), triangles: Uint32Array.from(triangles) };
  return bodiesOf([{ body: tidy(meshFromTriangles(mesh, `${namePrefix}/1`)) }]);
}
