// Wavefront OBJ. It has no unit, so its numbers are taken as millimetres. Its colours lie in a second file.
import type { ExportedBody } from "@knotwork/core";
import { meshFromFacets, tidy } from "@knotwork/meshes";
import { encodeLines, formatNumber, headOf, Lines, oneLine, quote, rowOf } from "../text-files.ts";
import { bodiesOf, type ImportedMesh, MAX_POLYGON_CORNERS, MeshDraft, type MeshReadOptions } from "./objects.ts";

/** Statements that add no surface. */
const IGNORED = new Set(
  "vt vn vp s l p mg mtllib maplib usemap bevel c_interp d_interp lod shadow_obj trace_obj ctech stech cstype deg bmat step curv curv2 parm end".split(
    " ",
  ),
);

export const isObj = (bytes: Uint8Array): boolean => /^[ \t]*v([ \t]+[-+.\d]\S*){3}/m.test(headOf(bytes));

/** Each object or group is a body, and each material in it a face. */
export function readObj(bytes: Uint8Array, { namePrefix = "mesh", progress }: MeshReadOptions = {}): ImportedMesh[] {
  const lines = new Lines("OBJ", bytes, progress);
  const points: number[] = [];
  const polygons: { line: number; corners: number[]; draft: MeshDraft; name: string }[] = [];
  const drafts = new Map<string, { name: string; draft: MeshDraft; number: number }>();
  let [object, group, material] = ["", "", ""];
  let objectLine = 0;

  function cornerOf(word: string): number {
    const index = /^[+-]?\d+(\/|$)/.test(word) ? Number.parseInt(word, 10) : 0;
    const corner = index < 0 ? points.length / 3 + index : index - 1;
    if (corner < 0) throw lines.fault(`${quote(word)} names no vertex.`);
    return corner;
  }
  function addPolygon(words: readonly string[]): void {
    if (words.length < 3 || words.length > MAX_POLYGON_CORNERS) {
      throw lines.fault(`a face needs 3 to ${MAX_POLYGON_CORNERS} corners, but has ${words.length}.`);
    }
    // Objects may share a name, as the copies in an assembly do. Only groups are taken up again.
    const key = `${objectLine} ${group}`;
    const entry = drafts.get(key) ?? { name: object || group, draft: new MeshDraft(), number: drafts.size + 1 };
    drafts.set(key, entry);
    const name = `${namePrefix}/${entry.number}${material && `/${material}`}`;
    const corners = words.map(cornerOf);
    if (corners.every((corner) => 3 * corner < points.length)) entry.draft.add(points, corners, { name });
    else polygons.push({ line: lines.number, corners, draft: entry.draft, name });
  }

  for (let line = statement(lines); line !== undefined; line = statement(lines)) {
    const [first, ...words] = line.split(/\s+/);
    const keyword = first.toLowerCase();
    if (keyword === "v") for (const axis of [0, 1, 2]) points.push(lines.coordinate(words[axis]));
    else if (keyword === "f" || keyword === "fo") addPolygon(words);
    else if (keyword === "o") [object, group, objectLine] = [words.join(" "), "", lines.number];
    else if (keyword === "g") group = words.join(" ");
    else if (keyword === "usemtl") material = words.join(" ");
    else if (keyword === "surf") throw lines.fault("free-form surfaces aren't read. Export polygons, or STEP.");
    else if (keyword !== "" && !IGNORED.has(keyword)) throw lines.fault(`${quote(first)} is no OBJ statement.`);
  }
  // These came before their vertices.
  for (const { line, corners, draft, name } of polygons) {
    const missing = corners.find((corner) => 3 * corner >= points.length);
    lines.number = line;
    if (missing !== undefined)
      throw lines.fault(`the face uses vertex ${missing + 1}, but there are ${points.length / 3}.`);
    draft.add(points, corners, { name });
  }
  return bodiesOf(
    [...drafts.values()].map(({ name, draft }) => ({ name: name || undefined, body: tidy(draft.finish()) })),
  );
}

/** The next line without its comment, and with the lines that a backslash joins to it. */
function statement(lines: Lines): string | undefined {
  const pieces: string[] = [];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const comment = line.search(/(^|\s)#/);
    const text = comment < 0 ? line : line.slice(0, comment);
    pieces.push(text.replace(/\\$/, ""));
    if (!text.endsWith("\\")) break;
  }
  return pieces.length === 0 ? undefined : pieces.join(" ").trim();
}

/** An object per body, with shared vertices and true normals. */
export function writeObj(bodies: readonly ExportedBody[], title = ""): Uint8Array {
  const plain = (name: string): string => oneLine(name).replace(/[#\\]/g, "_");
  function* lines(): Generator<string> {
    yield `# ${plain(title)} (Knotwork, mm)`;
    let [vertices, normalCount] = [1, 1];
    for (const body of bodies) {
      const mesh = body.mesh();
      // Each corner's normal goes through the weld as its number, so that normals stay shared too.
      const numbers = Float32Array.from(mesh.normals, (_, index) => Math.floor(index / 3));
      const { positions, triangles, normals = numbers } = meshFromFacets({ ...mesh, normals: numbers });
      yield `o ${plain(body.name)}`;
      for (let row = 0; 3 * row < positions.length; row++)
        yield `v ${rowOf(positions, row).map(formatNumber).join(" ")}`;
      for (let row = 0; 3 * row < mesh.normals.length; row++) {
        yield `vn ${rowOf(mesh.normals, row)
          .map((part) => Number(part.toFixed(6)))
          .join(" ")}`;
      }
      const reference = (corner: number): string =>
        `${vertices + triangles[corner]}//${normalCount + normals[3 * corner]}`;
      for (let corner = 0; corner < triangles.length; corner += 3) {
        yield `f ${reference(corner)} ${reference(corner + 1)} ${reference(corner + 2)}`;
      }
      vertices += positions.length / 3;
      normalCount += mesh.normals.length / 3;
    }
  }
  return encodeLines(lines());
}
