// The mesh body, as hosts and other plugins see it.
import type { BodyKind, Triangles } from "@knotwork/core";
import { type MeshBody, meshBox, requireTriangleCount } from "./body.ts";
import { combineMeshes } from "./booleans/combine.ts";
import { loadMeshBooleans } from "./booleans/engine.ts";
import { measureMesh } from "./measure.ts";
import { mendMesh } from "./mend.ts";
import { joinMeshes, meshFromFacets, meshFromTriangles, tidy } from "./rebuild.ts";
import { facetsOf } from "./shading.ts";
import { transformMesh } from "./transform.ts";

export const meshKind: BodyKind<MeshBody> = {
  category: "body",
  kind: "mesh",
  measure: measureMesh,
  mesh: facetsOf,
  bounds(body) {
    const { min, max } = meshBox(body);
    return body.faceOf.length > 0 ? [min, max] : undefined;
  },
  transform: transformMesh,
  paint: (body, color) => ({ ...body, faces: body.faces.map((face) => (face.color ? face : { ...face, color })) }),
  wraps: {
    type: "triangles",
    wrap(values, name) {
      const parts = values.map((it, index) => meshFromTriangles(it as Triangles, `${name}/${index + 1}`));
      return mendMesh(tidy(joinMeshes(parts)));
    },
    unwrap: ({ positions, triangles }) => [{ positions, triangles }],
  },
  booleans: {
    prepare: loadMeshBooleans,
    adopt: (facets) => ({ ...meshFromFacets(facets), uncrossed: true }),
    combine: combineMeshes,
    repeat(body, copies, progress) {
      requireTriangleCount((copies.length + 1) * body.faceOf.length, "Lower the count.");
      const moved = copies.map(({ map, prefix }) => transformMesh(body, map, (name) => `${prefix}/${name}`));
      return combineMeshes("union", body, moved, progress);
    },
  },
};
