// Gives sketches their regions as faces, to be shaded and picked.
import { type Item, isKnotworkError, type Kind, type Mesh, type MeshOptions } from "@knotwork/core";
import { memo } from "@knotwork/math";
import type { Build, Feature } from "@knotwork/part";
import { regionSheet, type Sketch } from "@knotwork/sketch";
import { meshBody } from "@knotwork/tessellation";

/** Meshes are kept by item, so a sketch with regions needs an identity of its own. */
const twinOf = memo((item: Item): Item => ({ ...item }));

/** Leaves out the sketches that are open or put away, whose regions would cost as much as the bodies made of them. */
export function withRegions(build: Build, features: readonly Feature[], editing: string | undefined): Build {
  const failed = new Set(build.errors.map(({ feature }) => feature));
  const open = features.findIndex(({ id }) => id === editing);
  const done = features
    .slice(0, open < 0 ? undefined : open)
    .filter(({ id, suppressed }) => !suppressed && !failed.has(id));
  const used = new Set(done.map(({ args }) => args.sketch));
  used.delete(features[open]?.args.sketch);
  const datums = build.datums.map((built) => {
    const { id, item, kind } = built;
    if (item.kind !== "sketch" || id === editing || used.has(id)) return built;
    const mesh = (_twin: Item, options: MeshOptions): Mesh => meshWithRegions(item, kind, options);
    return { ...built, item: twinOf(item), kind: { ...kind, mesh } };
  });
  return { ...build, datums };
}

function meshWithRegions(sketch: Item, kind: Kind, options: MeshOptions): Mesh {
  const curves = kind.mesh(sketch, options);
  try {
    const { positions, normals, triangles, faces } = meshBody(regionSheet(sketch as Sketch), options);
    return { ...curves, positions, normals, triangles, faces };
  } catch (error) {
    // Its curves can still be seen, and a feature that uses it says what is wrong.
    if (isKnotworkError(error)) return curves;
    throw error;
  }
}
