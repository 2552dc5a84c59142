// The mesh by which a body or a datum is shown and picked.
import { isKnotworkError, type Mesh, type MeshOptions } from "@knotwork/core";
import type { BuiltItem } from "@knotwork/part";
import { regionSheet, type Sketch } from "@knotwork/sketch";
import { meshBody } from "@knotwork/tessellation";

/** Finer than for export, as a designer zooms in on small rounds. */
const DISPLAY_QUALITY: MeshOptions = { angle: 10 };

/** A sketch's regions are its faces. */
export function meshOf({ item, kind }: BuiltItem): Mesh {
  const mesh = kind.mesh(item, DISPLAY_QUALITY);
  if (item.kind !== "sketch") return mesh;
  try {
    const { positions, normals, triangles, faces } = meshBody(regionSheet(item as Sketch), DISPLAY_QUALITY);
    return { ...mesh, positions, normals, triangles, faces };
  } catch (error) {
    // Its curves can still be seen, and a feature that uses it says what is wrong.
    if (isKnotworkError(error)) return mesh;
    throw error;
  }
}
