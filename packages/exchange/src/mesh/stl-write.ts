// Binary STL: an 80-byte header, a count, and 50 bytes per triangle, all little-endian.
import type { Triangles } from "@knotwork/core";
import { encodeLines, oneLine } from "../text-files.ts";

export const HEADER_BYTES = 80;
export const COUNT_BYTES = 4;
export const TRIANGLE_BYTES = 50;

/**
 * Writes meshes as one file, in millimetres. STL holds single precision, so a triangle with two corners
 * that round to one point is left out; that keeps a watertight mesh watertight.
 */
export function writeStl(meshes: readonly Triangles[], title = ""): Uint8Array {
  const most = meshes.reduce((sum, mesh) => sum + mesh.triangles.length / 3, 0);
  const bytes = new Uint8Array(HEADER_BYTES + COUNT_BYTES + most * TRIANGLE_BYTES);
  const view = new DataView(bytes.buffer);
  // Readers take a file that starts with "solid" for text, so the title never comes first.
  const header = `Knotwork (mm) ${title.slice(0, HEADER_BYTES).replace(/[^ -~]/g, "_")}`;
  new TextEncoder().encodeInto(header.padEnd(HEADER_BYTES), bytes.subarray(0, HEADER_BYTES));

  let offset = HEADER_BYTES + COUNT_BYTES;
  let count = 0;
  const facet = new Float32Array(12);
  for (const { positions, triangles } of meshes) {
    for (let first = 0; first < triangles.length; first += 3) {
      for (let corner = 0; corner < 3; corner++) {
        for (let axis = 0; axis < 3; axis++) {
          // Some readers match corners by their bytes, so −0 must become 0.
          facet[3 + 3 * corner + axis] = Math.fround(positions[3 * triangles[first + corner] + axis]) + 0;
        }
      }
      if (samePoint(facet, 3, 6) || samePoint(facet, 6, 9) || samePoint(facet, 9, 3)) continue;
      setNormal(facet);
      for (let index = 0; index < facet.length; index++) view.setFloat32(offset + 4 * index, facet[index], true);
      offset += TRIANGLE_BYTES;
      count++;
    }
  }
  view.setUint32(HEADER_BYTES, count, true);
  return offset === bytes.length ? bytes : bytes.slice(0, offset);
}

const samePoint = (facet: Float32Array, a: number, b: number): boolean =>
  facet[a] === facet[b] && facet[a + 1] === facet[b + 1] && facet[a + 2] === facet[b + 2];

/** A facet is its normal, then its three corners. */
function setNormal(facet: Float32Array): void {
  const [ax, ay, az] = [facet[6] - facet[3], facet[7] - facet[4], facet[8] - facet[5]];
  const [bx, by, bz] = [facet[9] - facet[3], facet[10] - facet[4], facet[11] - facet[5]];
  const [x, y, z] = [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
  const size = Math.sqrt(x * x + y * y + z * z) || 1;
  facet[0] = x / size;
  facet[1] = y / size;
  facet[2] = z / size;
}

/** The same triangles as text, with a `solid` for each mesh. */
export function writeTextStl(solids: readonly { readonly name: string; readonly mesh: Triangles }[]): Uint8Array {
  function* lines(): Generator<string> {
    for (const { name, mesh } of solids) {
      const bytes = writeStl([mesh]);
      const view = new DataView(bytes.buffer);
      // Nine digits tell any two single-precision numbers apart.
      const vector = (at: number): string =>
        [0, 4, 8].map((step) => Number(view.getFloat32(at + step, true).toPrecision(9))).join(" ");
      // Many readers look for keywords anywhere, so the name is one word.
      const label = oneLine(name).replace(/\s+/g, "_");
      yield `solid ${label}`;
      for (let at = HEADER_BYTES + COUNT_BYTES; at < bytes.length; at += TRIANGLE_BYTES) {
        yield `facet normal ${vector(at)}\n outer loop`;
        for (const corner of [12, 24, 36]) yield `  vertex ${vector(at + corner)}`;
        yield " endloop\nendfacet";
      }
      yield `endsolid ${label}`;
    }
  }
  return encodeLines(lines());
}
