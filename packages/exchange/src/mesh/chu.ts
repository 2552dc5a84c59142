// The text format of Chu (1990), section 2.4.1: a title; the numbers of vertices and of polygons; a line per vertex;
// and a line per polygon, with its number of corners and then the corners, clockwise.
import type { Triangles } from "@knotwork/core";
import { tidy } from "@knotwork/meshes";
import { encodeLines, formatNumber, headOf, Lines, oneLine, parseNumber, quote, rowOf } from "../text-files.ts";
import { bodiesOf, type ImportedMesh, MAX_POLYGON_CORNERS, MeshDraft, type MeshReadOptions } from "./objects.ts";

const COUNTS = /^\d+[\s,;]+\d+[\s,;]*$/;

/** Where semicolons or tabs part the fields, a comma is a decimal one. */
function fieldsOf(line: string): string[] {
  const separators = /;|[^,\s]\t/.test(line) ? /[\s;]+/ : /[\s,]+/;
  return line.split(separators).filter((field) => field !== "");
}

export function isChu(bytes: Uint8Array): boolean {
  const [, counts = "", vertex = ""] = headOf(bytes).split(/[\r\n]+/, 3);
  return COUNTS.test(counts.trim()) && fieldsOf(vertex).length === 3;
}

/** Vertices are numbered from 1, unless a polygon uses a vertex 0. */
export function readChu(bytes: Uint8Array, { namePrefix = "mesh", progress }: MeshReadOptions = {}): ImportedMesh[] {
  const lines = new Lines("polyhedron", bytes, progress);
  function nextFilled(): string | undefined {
    let line = lines.next();
    while (line !== undefined && fieldsOf(line).length === 0) line = lines.next();
    return line;
  }
  function row(wanted: string): string[] {
    const line = nextFilled();
    if (line === undefined) throw lines.fault(`the file ends before ${wanted}. It may be cut short.`);
    return fieldsOf(line);
  }
  function whole(field: string): number {
    const value = parseNumber(field);
    if (Number.isInteger(value) && value >= 0) return value;
    throw lines.fault(`${quote(field)} isn't a whole number.`);
  }

  const title = lines.next() ?? "";
  // Blank lines may come before the title, and the title may be blank itself.
  const second = nextFilled() ?? "";
  const isLate = title === "" && !COUNTS.test(second);
  const counts = isLate ? row("the counts") : fieldsOf(second);
  if (counts.length !== 2) throw lines.fault('expected the numbers of vertices and polygons, such as "8, 6".');
  const [vertexCount, polygonCount] = counts.map(whole);

  const points: number[] = [];
  for (let vertex = 1; vertex <= vertexCount; vertex++) {
    const fields = row(`vertex ${vertex} of ${vertexCount}`);
    if (fields.length !== 3)
      throw lines.fault(`vertex ${vertex} has ${fields.length} numbers, not 3. Write decimals with a point.`);
    points.push(...fields.map((field) => lines.coordinate(field)));
  }
  const polygons: { line: number; corners: number[] }[] = [];
  for (let polygon = 1; polygon <= polygonCount; polygon++) {
    const [count, ...corners] = row(`polygon ${polygon} of ${polygonCount}`).map(whole);
    if (count !== corners.length)
      throw lines.fault(`the polygon announces ${count} corners, but has ${corners.length}.`);
    if (count < 3 || count > MAX_POLYGON_CORNERS)
      throw lines.fault(`a polygon needs 3 to ${MAX_POLYGON_CORNERS} corners.`);
    polygons.push({ line: lines.number, corners });
  }
  if (nextFilled() !== undefined)
    throw lines.fault(`the file goes on after its ${polygonCount} polygons. Check the counts.`);

  const first = polygons.some(({ corners }) => corners.includes(0)) ? 0 : 1;
  const draft = new MeshDraft();
  for (const { line, corners } of polygons) {
    lines.number = line;
    const missing = corners.find((corner) => corner - first >= vertexCount);
    if (missing !== undefined)
      throw lines.fault(`there is no vertex ${missing}, counting ${vertexCount} from ${first}.`);
    draft.add(points, corners.map((corner) => corner - first).reverse(), { name: `${namePrefix}/1` });
  }
  return bodiesOf([{ name: (isLate ? second : title) || undefined, body: tidy(draft.finish()) }]);
}

export function writeChu({ positions, triangles }: Triangles, title = ""): Uint8Array {
  function* lines(): Generator<string> {
    yield oneLine(title) || "Untitled";
    yield `${positions.length / 3}, ${triangles.length / 3}`;
    for (let row = 0; 3 * row < positions.length; row++) yield rowOf(positions, row).map(formatNumber).join(", ");
    for (let row = 0; 3 * row < triangles.length; row++) {
      yield [
        3,
        ...rowOf(triangles, row)
          .reverse()
          .map((corner) => corner + 1),
      ].join(", ");
    }
  }
  return encodeLines(lines());
}
