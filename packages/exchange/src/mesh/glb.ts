// Binary glTF 2.0: https://registry.khronos.org/glTF/specs/2.0/glTF-2.0.html
import type { ExportedBody, Mesh } from "@knotwork/core";
import { groupBy, norm, normalize, pow, vectorAt } from "@knotwork/math";
import { joinBytes } from "../text-files.ts";
import { channelsOf, colorOf, PLAIN_GREY } from "./objects.ts";

const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const VERTICES = { componentType: 5126, type: "VEC3", target: 34962, width: 3 };
const INDICES = { componentType: 5125, type: "SCALAR", target: 34963, width: 1 };
/** glTF has metres and y up, and we have millimetres and z up. */
const TO_GLTF = { rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2], scale: [1e-3, 1e-3, 1e-3] };

/** A named node per body, with true normals and a material per colour. */
export function writeGlb(bodies: readonly ExportedBody[], title = ""): Uint8Array {
  const chunks: Uint8Array[] = [];
  const [accessors, bufferViews, materials, meshes, nodes]: object[][] = [[], [], [], [], []];
  const materialIndices = new Map<string, number>();
  let byteOffset = 0;

  function store(data: Float32Array | Uint32Array, { target, width, ...layout }: typeof VERTICES, extras = {}): number {
    const bufferView = bufferViews.push({ buffer: 0, byteOffset, byteLength: data.byteLength, target }) - 1;
    chunks.push(new Uint8Array(data.buffer));
    byteOffset += data.byteLength;
    return accessors.push({ bufferView, count: data.length / width, ...layout, ...extras }) - 1;
  }
  function materialOf(color: string | undefined, doubleSided: boolean): number {
    const channels = channelsOf(color) ?? PLAIN_GREY;
    const name = colorOf(channels);
    const key = `${name} ${doubleSided}`;
    const pbrMetallicRoughness = {
      baseColorFactor: [...channels.map(toLinear), 1],
      metallicFactor: 0,
      roughnessFactor: 0.5,
    };
    if (!materialIndices.has(key))
      materialIndices.set(key, materials.push({ name, pbrMetallicRoughness, doubleSided }) - 1);
    return materialIndices.get(key) as number;
  }

  for (const { name, color, body, mesh: meshOf } of bodies) {
    const mesh = meshOf();
    if (mesh.triangles.length === 0) continue;
    const positions = new Float32Array(mesh.positions);
    const attributes = {
      POSITION: store(positions, VERTICES, rangeOf(positions)),
      NORMAL: store(unitNormals(mesh), VERTICES),
    };
    const filled = mesh.faces.filter((face) => face.count > 0);
    const byMaterial = groupBy(filled, (face) => materialOf(face.color ?? color, body.kind !== "solid"));
    const primitives = [...byMaterial].map(([material, faces]) => {
      const runs = faces.map(
        ({ start, count }) => new Uint8Array(mesh.triangles.slice(3 * start, 3 * (start + count)).buffer),
      );
      return { attributes, material, indices: store(new Uint32Array(joinBytes(runs).buffer), INDICES) };
    });
    nodes.push({ name, mesh: meshes.push({ name, primitives }) - 1, ...TO_GLTF });
  }

  // The specification forbids empty lists.
  const scene = { name: title, ...(nodes.length > 0 && { nodes: [...nodes.keys()] }) };
  const content = nodes.length > 0 && {
    nodes,
    meshes,
    materials,
    accessors,
    bufferViews,
    buffers: [{ byteLength: byteOffset }],
  };
  const json = { asset: { version: "2.0", generator: "Knotwork" }, scene: 0, scenes: [scene], ...content };
  const text = new TextEncoder().encode(JSON.stringify(json));
  const padding = new Uint8Array(-text.length & 3).fill(0x20);
  const payload = [
    words(text.length + padding.length, JSON_CHUNK),
    text,
    padding,
    ...(content ? [words(byteOffset, BINARY_CHUNK), ...chunks] : []),
  ];
  return joinBytes([
    words(
      MAGIC,
      2,
      payload.reduce((sum, chunk) => sum + chunk.length, 12),
    ),
    ...payload,
  ]);
}

const words = (...values: number[]): Uint8Array => new Uint8Array(Uint32Array.from(values).buffer);

/** From sRGB. */
function toLinear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : Math.min(1, pow((value + 0.055) / 1.055, 2.4));
}

function rangeOf(positions: Float32Array): { min: number[]; max: number[] } {
  const [min, max] = [[...positions.subarray(0, 3)], [...positions.subarray(0, 3)]];
  positions.forEach((value, index) => {
    min[index % 3] = Math.min(min[index % 3], value);
    max[index % 3] = Math.max(max[index % 3], value);
  });
  return { min, max };
}

/** A cone's tip has no normal, but glTF wants one of unit length. */
function unitNormals({ normals }: Mesh): Float32Array {
  const unit = new Float32Array(normals.length);
  for (let at = 0; at < unit.length; at += 3) {
    const normal = vectorAt(normals, at);
    unit.set(norm(normal) > 0 ? normalize(normal) : [0, 0, 1], at);
  }
  return unit;
}
