// Text as programs and people save it.
import { KnotworkError } from "@knotwork/core/errors";

export const malformed = (message: string): KnotworkError => new KnotworkError("malformed-file", message);

export const ambiguous = (message: string): KnotworkError => new KnotworkError("ambiguous-file", message);

/** A line or a value for a message. */
export const excerpt = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

export const SEPARATORS = ["\t", ";", "|", ",", " "] as const;

export type Separator = (typeof SEPARATORS)[number];

/** A line's cells, without their quotes and padding. A space stands for any run of white space. */
export function cellsOf(line: string, separator: Separator): string[] {
  if (!line.includes('"'))
    return separator === " " ? line.trim().split(/\s+/) : line.split(separator).map((cell) => cell.trim());
  const cells = [""];
  let isQuoted = false;
  for (const character of line) {
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && (character === separator || (separator === " " && character === "\t"))) cells.push("");
    else cells[cells.length - 1] += character;
  }
  return cells.map((cell) => cell.trim()).filter((cell) => cell !== "" || separator !== " ");
}

const NUMERAL = /^[-+−]?(?:\d{1,3}(?:[ '’\u00a0\u202f]\d{3})+(?:[.,]\d*)?|\d[\d.,]*|[.,]\d+)(?:[eEdD][-+]?\d+)?$/;

/** Whether a cell is a number in some country's spelling. */
export const isNumeral = (cell: string | undefined): boolean => cell !== undefined && NUMERAL.test(cell);

export type DecimalMark = "." | ",";

/** Such as 1,234 or 1.234, which may be a thousand or may be one. */
const TWO_WAYS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that a numeral proves, if it does. */
export function markOf(numeral: string): DecimalMark | undefined {
  const [point, comma] = [numeral.lastIndexOf("."), numeral.lastIndexOf(",")];
  if (point === comma || TWO_WAYS.test(numeral)) return undefined;
  const [last, other] = point > comma ? ([".", ","] as const) : ([",", "."] as const);
  return numeral.indexOf(last) === Math.max(point, comma) ? last : other;
}

const GROUPED = { ".": /^[-+−]?\d{1,3}(?:,\d{3})+(?:\.\d*)?$/, ",": /^[-+−]?\d{1,3}(?:\.\d{3})+(?:,\d*)?$/ };

/** NaN if the numeral isn't spelled with that decimal mark. */
export function readNumeral(numeral: string, mark: DecimalMark): number {
  const grouping = mark === "." ? "," : ".";
  if (numeral.includes(grouping))
    return GROUPED[mark].test(numeral) ? readNumeral(numeral.replaceAll(grouping, ""), mark) : NaN;
  const plain = Number(numeral);
  if (!Number.isNaN(plain)) return plain;
  return Number(
    numeral
      .replace(/[\s'’]/g, "")
      .replace(",", ".")
      .replace("−", "-")
      .replace(/d/i, "e"),
  );
}
