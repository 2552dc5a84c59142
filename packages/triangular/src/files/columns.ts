// Which columns of a table hold the coordinates.
import { ambiguous, excerpt, isNumeral, malformed } from "./text.ts";

export interface Columns {
  /** Of x, y and z. */
  readonly point: readonly number[];
  /** Those that hold a normal if every row has one there. */
  readonly normal: readonly number[];
  /** Millimetres in the unit of each of x, y and z. */
  readonly units: readonly number[];
}

const AXES = ["x", "y", "z"];

const MILLIMETRES = new Map([
  ["µm", 1e-3],
  ["um", 1e-3],
  ["mm", 1],
  ["cm", 10],
  ["m", 1000],
  ["in", 25.4],
  ["inch", 25.4],
  ["inches", 25.4],
  ["ft", 304.8],
]);

/** Words that may stand beside an axis in the name of a coordinate, as in "Position X" or "x-coordinate". */
const PLACE = /^(?:pos|position|point|points|coord|coordinate|koordinate|axis|value|actual|measured)$/;

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** The columns that a header names, if it names all three coordinates. */
export function namedColumns(header: readonly string[]): Columns | undefined {
  const names = header.map(wordsOf);
  const cores = names.map((words) => words.filter((word) => !MILLIMETRES.has(word) && !PLACE.test(word)).join(""));
  const point = AXES.map((axis) => cores.indexOf(axis));
  if (point.includes(-1)) return undefined;
  const twice = AXES.find((axis, i) => cores.lastIndexOf(axis) !== point[i]);
  if (twice) throw ambiguous(`Two columns are called ${twice}. Rename or delete one.`);
  const normal = AXES.map((axis) =>
    cores.findIndex((core) => [`n${axis}`, `normal${axis}`, `${axis}normal`].includes(core)),
  );
  const stated = point.map((column) => MILLIMETRES.get(names[column].findLast((word) => MILLIMETRES.has(word)) ?? ""));
  const units = stated.map((unit) => unit ?? stated.find((other) => other !== undefined) ?? 1);
  return { point, normal: normal.includes(-1) ? [] : normal, units };
}

/** The first three columns that hold mostly numbers, after one that numbers the points. */
export function guessedColumns(rows: readonly (readonly string[])[]): Columns {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const numeric = [...new Array(width).keys()].filter(
    (column) => 2 * rows.filter((row) => isNumeral(row[column])).length > rows.length,
  );
  if (numeric.length < 3)
    throw malformed(`The rows, such as ${excerpt(rows[0].join(" "))}, don't keep x, y and z in the same columns.`);
  const labels = rows.map((row) => row[numeric[0]]).filter(isNumeral);
  // A repeated row repeats its label too.
  const isLabel =
    labels.every((cell) => /^\d+$/.test(cell)) &&
    new Set(labels).size >= new Set(rows.map((row) => row.join())).size - 1;
  const start = numeric.length > 3 && isLabel ? 1 : 0;
  const normal = numeric.slice(start + 3).slice(-3);
  return { point: numeric.slice(start, start + 3), normal: normal.length === 3 ? normal : [], units: [1, 1, 1] };
}
