// Which columns of a table hold the coordinates.
import { ambiguous, excerpt, isNumeral, malformed } from "./text.ts";

export interface Columns {
  /** Of x, y and z. */
  readonly point: readonly number[];
  /** Those that hold a normal if every row has one there. */
  readonly normal: readonly number[];
  /** Millimetres in the unit of each of x, y and z, where the header gives one. */
  readonly units: readonly (number | undefined)[];
}

const AXES = ["x", "y", "z"];

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(?:[µμu]m|microns?|micromet(?:er|re)s?)$/, 1e-3],
  [/^(?:mm|millimet(?:er|re)s?)$/, 1],
  [/^(?:cm|centimet(?:er|re)s?)$/, 10],
  [/^(?:m|met(?:er|re)s?)$/, 1000],
  [/^(?:mils?|thou)$/, 0.0254],
  [/^(?:in|inch|inches|zoll)$/, 25.4],
  [/^(?:ft|foot|feet)$/, 304.8],
];

/** The millimetres in a unit. */
const unitOf = (word: string): number | undefined => UNITS.find(([spelling]) => spelling.test(word))?.[1];

const lastUnitOf = (words: readonly string[]): number | undefined => words.map(unitOf).findLast((unit) => unit);

/** What surveyors, and programs that number a vector's parts, call the columns. */
const ALIASES = new Map([
  ["easting", "x"],
  ["northing", "y"],
  ["elevation", "z"],
  ...AXES.flatMap((axis, index): [string, string][] => [
    [`points${index}`, axis],
    [`normals${index}`, `n${axis}`],
  ]),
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
  const bare = names.map((words) => words.filter((word) => !unitOf(word)));
  const plain = bare.map((words) => words.filter((word) => !PLACE.test(word)).join(""));
  const cores = bare.map((words, column) => {
    const alias = ALIASES.get(words.join(""));
    return alias && !plain.includes(alias) ? alias : plain[column];
  });
  const point = AXES.map((axis) => cores.indexOf(axis));
  if (point.includes(-1)) return undefined;
  const twice = AXES.find((axis, i) => cores.lastIndexOf(axis) !== point[i]);
  if (twice) throw ambiguous(`Two columns are called ${twice}. Rename or delete one.`);
  const normal = AXES.map((axis) =>
    cores.findIndex((core) => [`n${axis}`, `normal${axis}`, `${axis}normal`].includes(core)),
  );
  const stated = point.map((column) => lastUnitOf(names[column]));
  const units = stated.map((unit) => unit ?? stated.find((other) => other !== undefined));
  return { point, normal: normal.includes(-1) ? [] : normal, units };
}

/** The units of x, y and z that a line above the points gives: in each one's column, or as in "Units: inches". */
export function statedUnits(cells: readonly string[], { point }: Columns): number[] | undefined {
  const own = point.flatMap((column) => unitOf(wordsOf(cells[column] ?? "").join(" ")) ?? []);
  if (own.length === 3) return own;
  const words = wordsOf(cells.join(" "));
  const label = words.findIndex((word) => /^(?:units?|einheit)$/.test(word));
  // The last of the next two words, as "in" is no unit in "units in mm".
  const unit = label < 0 ? undefined : lastUnitOf(words.slice(label + 1, label + 3));
  return unit ? [unit, unit, unit] : undefined;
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
  return { point: numeric.slice(start, start + 3), normal: normal.length === 3 ? normal : [], units: [] };
}
