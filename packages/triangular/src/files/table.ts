// XYZ and CSV files: one point a line.
import { norm, vectorAt } from "@knotwork/math";
import type { Scan } from "../fit/scan.ts";
import { type Columns, guessedColumns, namedColumns, statedUnits } from "./columns.ts";
import {
  ambiguous,
  cellsOf,
  type DecimalMark,
  excerpt,
  isNumeral,
  malformed,
  markOf,
  readNumeral,
  SEPARATORS,
  type Separator,
} from "./text.ts";

interface Row {
  /** From 1. */
  readonly line: number;
  /** x, y, z, and then the normal's cells. */
  readonly cells: readonly string[];
}

/** The layout is judged by this many lines, spread over the file. */
const SAMPLE_LINES = 2000;

/** Three decimals leave a unit normal's length off by less than this. */
const UNIT_ROUNDING = 0.01;

/** A spreadsheet's error, such as #N/A or #DIV/0!, starts no comment: it stands for a missing value. */
const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|\/\/|%|!)/;

const SUMMARY = /^\W*(?:grand )?(?:totals?|sum|summe|mean|average|min|max)\b/i;

const numeralCount = (cells: readonly string[]): number => cells.filter(isNumeral).length;

/** Throws `malformed-file` or `ambiguous-file`, naming the line. */
export function readTable(text: string): Scan {
  const lines = text.split(/\r\n|\r|\n/).map(withoutBrackets);
  const live = lines.filter((line) => /\d/.test(line) && !COMMENT.test(line));
  const stride = Math.ceil(live.length / SAMPLE_LINES);
  const sample = live.filter((_, index) => index % stride === 0).map(withoutRemark);
  const counts = SEPARATORS.map(
    (separator) => sample.filter((line) => numeralCount(cellsOf(line, separator)) >= 3).length,
  );
  const most = Math.max(...counts);
  if (most === 0)
    throw malformed("No line holds three numbers. A point file has x, y and z of one point on each line.");
  // Decimal commas make numbers of a few more lines, so an earlier separator wins unless it is far behind.
  const separator = mixesSpaces(counts) ? " " : SEPARATORS[counts.findIndex((count) => 2 * count > most)];
  const cellsAt = (index: number): string[] => cellsOf(withoutRemark(lines[index]), separator);
  const typical = sample.map((line) => cellsOf(line, separator)).filter((cells) => numeralCount(cells) >= 3);
  const header = headerOf(lines, separator);
  const columns = header?.columns ?? guessedColumns(typical);
  if (separator === ",") refuseSplitDecimals(typical, header?.width);

  const rows: Row[] = [];
  const wanted = [...columns.point, ...columns.normal];
  let pending: number | undefined;
  for (let index = header ? header.index + 1 : 0; index < lines.length; index++) {
    if (COMMENT.test(lines[index]) || SUMMARY.test(lines[index])) continue;
    const all = cellsAt(index);
    const cells = wanted.map((column) => all[column] ?? "");
    const found = numeralCount(cells.slice(0, 3));
    if (found === 3 && pending === undefined) rows.push({ line: index + 1, cells });
    else if (found === 3) throw badLine(lines, pending as number);
    else if (found === 2 && (rows.length > 0 || header || all.length === typical[0].length))
      throw badLine(lines, index);
    else if (rows.length > 0 && SEPARATORS.some((other) => numeralCount(cellsOf(lines[index], other)) >= 2))
      pending ??= index;
  }
  const stated = lines
    .slice(0, rows[0]?.line)
    .map((line) => statedUnits(cellsOf(line.replace(COMMENT, ""), separator), columns))
    .findLast((units) => units);
  const units = [0, 1, 2].map((axis) => columns.units[axis] ?? stated?.[axis] ?? 1);
  return scanOf(rows, units, columns.normal.length > 0, decimalMarkOf(rows, separator));
}

/** Whether tabs part only some of the rows that white space parts. */
const mixesSpaces = (counts: readonly number[]): boolean =>
  counts[0] > 0 && counts[0] < counts[SEPARATORS.indexOf(" ")];

/** Scripts print a point as (1, 2, 3), [1, 2, 3] or {1, 2, 3}, and part those of a list with commas. */
const withoutBrackets = (line: string): string =>
  /^\s*[([{]{1,2}([^()[\]{}]*)[)\]}][\s)\]},]*$/.exec(line)?.[1] ?? line;

const withoutRemark = (line: string): string => line.replace(/\s(?:#|\/\/)[^"]*$/, "");

const badLine = (lines: readonly string[], index: number) =>
  malformed(
    `Line ${index + 1}, ${excerpt(lines[index])}, doesn't give x, y and z as the others do. Mend or delete it.`,
  );

/** The last line before the points that names the coordinates. */
function headerOf(
  lines: readonly string[],
  separator: Separator,
): { index: number; width: number; columns: Columns } | undefined {
  let header: ReturnType<typeof headerOf>;
  for (const [index, line] of lines.entries()) {
    const bare = line.replace(COMMENT, "").replace(/^\s*\w+:\s+/, "");
    const cells = cellsOf(separator === " " ? bare.replace(/\s+(?=[([])/g, "").replace(/[,;]/g, " ") : bare, separator);
    if (numeralCount(cells) >= 3 && !COMMENT.test(line)) {
      // A title such as "Scan of x y z" has more cells than the rows.
      const width = header?.width ?? 0;
      return separator === " " && width > cells.length ? undefined : header;
    }
    const columns = namedColumns(cells);
    if (columns) header = { index, width: cells.length, columns };
  }
  return header;
}

/** Commas as both separator and decimal mark leave whole numbers only, and too many of them. */
function refuseSplitDecimals(rows: readonly (readonly string[])[], headerWidth: number | undefined): void {
  const isWhole = rows.every((cells) => !cells.some((cell) => isNumeral(cell) && /[.,]/.test(cell)));
  const suspect =
    headerWidth === undefined
      ? rows.find((cells) => isWhole && numeralCount(cells) > 4)
      : rows.find((cells) => numeralCount(cells) > headerWidth);
  if (!suspect) return;
  const advice = "Save the file with decimal points or with semicolons, or name every column in a header.";
  throw ambiguous(`The commas in ${excerpt(suspect.join(","))} may part columns, or may lie within numbers. ${advice}`);
}

function decimalMarkOf(rows: readonly Row[], separator: Separator): DecimalMark {
  let doubt: { line: number; cell: string } | undefined;
  let hasWhole = false;
  for (const { line, cells } of rows) {
    for (const cell of cells.slice(0, 3)) {
      const mark = markOf(cell);
      if (mark) return mark;
      if (cell.includes(",")) doubt ??= { line, cell };
      else hasWhole = true;
    }
  }
  if (!doubt) return ".";
  if (separator === ";" && !hasWhole) return ",";
  throw ambiguous(
    `On line ${doubt.line}, the comma in ${excerpt(doubt.cell)} may mark decimals or thousands. Save the file with decimal points, and no other marks.`,
  );
}

function scanOf(rows: readonly Row[], units: readonly number[], mayHaveNormals: boolean, mark: DecimalMark): Scan {
  const points = new Float64Array(3 * rows.length);
  const normals = new Float64Array(points.length);
  let hasNormals = mayHaveNormals;
  rows.forEach(({ line, cells }, row) => {
    for (let axis = 0; axis < 3; axis++) {
      points[3 * row + axis] = units[axis] * readNumeral(cells[axis], mark);
      if (hasNormals) normals[3 * row + axis] = readNumeral(cells[3 + axis], mark);
      if (!Number.isNaN(points[3 * row + axis])) continue;
      throw ambiguous(
        `On line ${line}, ${excerpt(cells[axis])} isn't a number with the decimal mark "${mark}", which others have. Use one mark throughout.`,
      );
    }
    hasNormals &&= Math.abs(norm(vectorAt(normals, 3 * row)) - 1) <= UNIT_ROUNDING;
  });
  return hasNormals ? { points, normals } : { points };
}
