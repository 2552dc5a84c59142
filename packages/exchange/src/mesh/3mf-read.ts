// Reads a 3MF package: unzips its model parts, and places their meshes as the build items say.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { compose, determinant, scaling, type Transform } from "@knotwork/math";
import { requireTriangleCount, transformMesh } from "@knotwork/meshes";
import { unzipSync } from "fflate";
import { quote, requireFileSize } from "../text-files.ts";
import { faultIn, type Model, type ModelObject, parseModel, parseXml, type Reference } from "./3mf-model.ts";
import { type ImportedMesh, MAX_BODIES, type MeshReadOptions, requireBodyCount } from "./objects.ts";

const MAX_ENTRIES = 65_535;
const MAX_NESTING = 32;
/** Counts assemblies too, which give no body of their own. */
const MAX_PLACEMENTS = 10 * MAX_BODIES;
const RELATIONSHIPS = "_rels/.rels";
/** A zip's list of names comes last. */
const TAIL_BYTES = 65_536;

export function is3mf(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return false;
  return /3D\/[^\0]{1,200}\.model/i.test(new TextDecoder("latin1").decode(bytes.subarray(-TAIL_BYTES)));
}

/** Part names ignore case, and may be percent-encoded. */
function keyOf(path: string): string {
  const key = path.replaceAll("\\", "/").replace(/^\.?\//, "");
  try {
    return decodeURIComponent(key).toLowerCase();
  } catch {
    return key.toLowerCase();
  }
}

function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  requireFileSize(bytes.length, "The 3MF file");
  let [entries, total] = [0, 0];
  function isWanted({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean {
    if (++entries > MAX_ENTRIES) throw new KnotworkError("too-complex", `The 3MF file has over ${MAX_ENTRIES} parts.`);
    if (keyOf(name) !== RELATIONSHIPS && !keyOf(name).endsWith(".model")) return false;
    total += Math.max(size, originalSize);
    requireFileSize(total, "Unzipped, the 3MF file");
    return true;
  }
  try {
    return new Map(Object.entries(unzipSync(bytes, { filter: isWanted })).map(([name, data]) => [keyOf(name), data]));
  } catch (error) {
    if (isKnotworkError(error)) throw error;
    const cause = error instanceof Error ? error.message : error;
    throw new KnotworkError("malformed-file", `The 3MF file can't be unzipped (${cause}). It may be cut short.`);
  }
}

function rootOf(parts: ReadonlyMap<string, Uint8Array>): string {
  let root = "3d/3dmodel.model";
  const open = (_: string, { Type, Target }: Readonly<Record<string, string | undefined>>): void => {
    if (Target && Type?.endsWith("/3dmodel")) root = keyOf(Target);
  };
  const relationships = parts.get(RELATIONSHIPS);
  if (relationships) parseXml(RELATIONSHIPS, relationships, { open });
  return root;
}

/** A body for each placed mesh, with its name and colours. */
export function read3mf(bytes: Uint8Array, { namePrefix = "mesh", progress }: MeshReadOptions = {}): ImportedMesh[] {
  const parts = unpack(bytes);
  const models = new Map<string, Model>();
  function modelAt(path: string): Model {
    const part = parts.get(path);
    if (!part) throw new KnotworkError("malformed-file", `The 3MF file lacks its part ${quote(path)}.`);
    const model = models.get(path) ?? parseModel(path, part, progress);
    models.set(path, model);
    return model;
  }

  const placed: (Pick<Required<ModelObject>, "name" | "color" | "mesh"> & { map: Transform })[] = [];
  let [placements, triangles] = [0, 0];
  function place(reference: Reference, from: string, outer: Transform, trail: readonly ModelObject[]): void {
    const fault = (cause: string) => faultIn(from, reference.line, `object ${quote(reference.objectId)} ${cause}`);
    const path = reference.path === undefined ? from : keyOf(reference.path);
    const object = modelAt(path).objects.get(reference.objectId);
    const map = compose(outer, reference.map);
    if (!object) throw fault("doesn't exist.");
    if (trail.includes(object)) throw fault("contains itself.");
    if (trail.length === MAX_NESTING) throw fault(`is nested deeper than ${MAX_NESTING}.`);
    if (!determinant(map)) throw fault("is flattened by its transform.");
    if (++placements > MAX_PLACEMENTS) requireBodyCount(placements);
    const { mesh, color, components } = object;
    if (mesh?.faceOf.length) {
      const name = object.name ?? trail.findLast((parent) => parent.name)?.name;
      triangles += mesh.faceOf.length;
      requireTriangleCount(triangles, "Export fewer objects at once.");
      requireBodyCount(placed.push({ name, color, mesh, map }));
    }
    for (const component of components) place(component, path, map, [...trail, object]);
  }

  const root = rootOf(parts);
  const { items, unit } = modelAt(root);
  for (const item of items) place(item, root, scaling([0, 0, 0], [unit, unit, unit]), []);
  return placed.map(({ name, color, mesh, map }, index) => {
    const rename = (own: string): string => `${namePrefix}/${index + 1}${own && `/${own}`}`;
    return { name, color, body: transformMesh(mesh, map, rename) };
  });
}
