// From a finished build to the bytes that were ordered.
import { isKnotworkError, type Mesh, type MeshOptions, type Registry } from "@knotwork/core";
import { type Build, type BuiltItem, exportBuild, type FeatureError, formatFor, reportOf } from "@knotwork/part";
import { causeOf } from "../log.ts";
import type { Output, Product } from "./order.ts";
import { drawThumbnail } from "./thumbnail.ts";

const json = (value: unknown): Uint8Array => Buffer.from(JSON.stringify(value));

export function produce(product: Product, build: Build, partName: string, registry: Registry): Output {
  const output = (bytes: Uint8Array, omittedBodies = 0): Output => ({
    bytes,
    partName,
    failedFeatures: build.errors.length,
    omittedBodies,
  });
  switch (product.type) {
    case "report":
      return output(json(reportOf(build, product.options)));
    case "export": {
      const { bytes, omitted } = exportBuild(build, formatFor(registry, product.extension), partName, product.options);
      return output(bytes, omitted.length);
    }
    case "mesh": {
      const { meshed, errors } = meshAll([...build.bodies, ...build.datums], product.options);
      return output(json({ errors: [...build.errors, ...errors], items: meshed.map(describe) }));
    }
    case "thumbnail": {
      const [bodies, datums] = [build.bodies, build.datums].map((items) => items.filter(({ hidden }) => !hidden));
      return output(drawThumbnail(meshAll(bodies.length > 0 ? bodies : datums, {}).meshed));
    }
  }
}

type Meshed = BuiltItem & { readonly mesh: Mesh };

/** An item that can't be meshed becomes an error, and the others are still shown. */
function meshAll(items: readonly BuiltItem[], options: MeshOptions): { meshed: Meshed[]; errors: FeatureError[] } {
  const errors: FeatureError[] = [];
  const meshed = items.flatMap((built) => {
    try {
      return { ...built, mesh: built.kind.mesh(built.item, options) };
    } catch (error) {
      errors.push({
        feature: built.id,
        code: isKnotworkError(error) ? error.code : "internal",
        message: causeOf(error),
      });
      return [];
    }
  });
  return { meshed, errors };
}

const base64 = (array: Float32Array | Uint32Array): string =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString("base64");

/** Arrays are in the single precision that WebGL takes. */
function describe({ id, name, color, hidden, kind, mesh }: Meshed): object {
  return {
    ...{ id, name, color, hidden, category: kind.category, kind: kind.kind },
    positions: base64(new Float32Array(mesh.positions)),
    normals: base64(mesh.normals),
    triangles: base64(mesh.triangles),
    edgePoints: base64(new Float32Array(mesh.edgePoints)),
    faces: mesh.faces,
    edges: mesh.edges,
  };
}
