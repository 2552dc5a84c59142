// STL has no unit, so its numbers are taken as millimetres. The winding counts, and the stored normals don't.
import { KnotworkError } from "@knotwork/core/errors";
import { MAX_COORDINATE, type MeshBody, meshFromTriangles, requireTriangleCount, weld } from "@knotwork/meshes";
import { headOf, Lines, quote } from "../text-files.ts";
import { bodiesOf, colorOf, type ImportedMesh, type MeshReadOptions } from "./objects.ts";
import { COUNT_BYTES, HEADER_BYTES, TRIANGLE_BYTES } from "./stl-write.ts";

const START = HEADER_BYTES + COUNT_BYTES;
const NORMAL_BYTES = 12;
const DECORATION = new Set(["", "facet", "outer", "endloop", "color"]);

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const isWholeBinary = (bytes: Uint8Array): boolean =>
  bytes.length >= START && bytes.length === START + TRIANGLE_BYTES * viewOf(bytes).getUint32(HEADER_BYTES, true);

/** Many binary files start with "solid" too. */
function isText(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return !isWholeBinary(bytes) && !head.includes("\0") && /^[ \t]*(solid|facet)\b/im.test(head);
}

export const isStl = (bytes: Uint8Array): boolean =>
  isWholeBinary(bytes) || (isText(bytes) && /\bfacet\s+normal\b/i.test(headOf(bytes)));

/** Binary or text. Each `solid` of a text file is a body. */
export function readStl(bytes: Uint8Array, options: MeshReadOptions = {}): ImportedMesh[] {
  return bodiesOf(isText(bytes) ? readText(bytes, options) : [readBinary(bytes, options)]);
}

function soup(positions: Float64Array, name: string): MeshBody {
  const triangles = new Uint32Array(positions.length / 3).map((_, corner) => corner);
  return weld(meshFromTriangles({ positions, triangles }, name));
}

function readBinary(bytes: Uint8Array, { namePrefix = "mesh", progress }: MeshReadOptions): ImportedMesh {
  const view = viewOf(bytes);
  const room = Math.max(0, Math.floor((bytes.length - START) / TRIANGLE_BYTES));
  const announced = bytes.length < START ? 1 : view.getUint32(HEADER_BYTES, true);
  // Programs that stream their output leave the count at zero, and those that append triangles may leave it too low.
  const count =
    announced === 0 || bytes.length === START + TRIANGLE_BYTES * room ? Math.max(announced, room) : announced;
  if (count > room) {
    const message = `The STL file ends in triangle ${room + 1}, of ${count} that it announces. It is cut short, or isn't STL.`;
    throw new KnotworkError("malformed-file", message);
  }
  requireTriangleCount(count, "Export it more coarsely.");
  const positions = new Float64Array(9 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    for (let index = 0; index < 9; index++) {
      const value = view.getFloat32(START + TRIANGLE_BYTES * triangle + NORMAL_BYTES + 4 * index, true);
      if (!(Math.abs(value) <= MAX_COORDINATE)) {
        throw new KnotworkError(
          "malformed-file",
          `Triangle ${triangle + 1} of the STL file has the coordinate ${value}.`,
        );
      }
      positions[9 * triangle + index] = value;
    }
  }
  progress?.(1 / 2);
  // Materialise's convention for the colour of the whole body.
  const mark = String.fromCharCode(...bytes.subarray(0, HEADER_BYTES - 3)).indexOf("COLOR=");
  const color = mark < 0 ? undefined : colorOf(bytes.subarray(mark + 6, mark + 9));
  return { color, body: soup(positions, `${namePrefix}/1`) };
}

function readText(bytes: Uint8Array, { namePrefix = "mesh", progress }: MeshReadOptions): ImportedMesh[] {
  const lines = new Lines("STL", bytes, progress);
  const objects: ImportedMesh[] = [];
  let solid: { name: string; coordinates: number[] } | undefined;
  let corners = 0;
  function finishSolid(): void {
    if (corners > 0) throw lines.fault('a facet has no "endfacet".');
    if (solid) {
      const body = soup(Float64Array.from(solid.coordinates), `${namePrefix}/${objects.length + 1}`);
      objects.push({ name: solid.name || undefined, body });
    }
    solid = undefined;
  }
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (/^(#|\/\/|;)/.test(line)) continue;
    if (/^(end\s*)?solid\b/i.test(line)) {
      finishSolid();
      if (!/^end/i.test(line)) solid = { name: line.slice("solid".length).trim(), coordinates: [] };
      continue;
    }
    // Some programs put a whole facet on one line.
    const words = line.toLowerCase().split(/\s+/);
    if (!DECORATION.has(words[0]) && words[0] !== "vertex" && words[0] !== "endfacet") {
      throw lines.fault(`expected "facet" or "vertex", not ${quote(line)}.`);
    }
    words.forEach((word, at) => {
      if (word === "vertex") {
        solid ??= { name: "", coordinates: [] };
        for (const axis of [1, 2, 3]) solid.coordinates.push(lines.coordinate(words[at + axis]));
        if (/^[-+.\d]/.test(words[at + 4] ?? "")) throw lines.fault("a vertex has more than three coordinates.");
        corners++;
      } else if (word === "endfacet") {
        if (corners !== 3) throw lines.fault(`a facet needs 3 vertices, but has ${corners}.`);
        corners = 0;
      }
    });
  }
  if (solid) throw lines.fault('the file ends without "endsolid". It may be cut short.');
  return objects;
}
