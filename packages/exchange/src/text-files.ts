// What the readers and writers of text formats share.
import { decodeText, KnotworkError, type Progress } from "@knotwork/core";
import { MAX_COORDINATE } from "@knotwork/meshes";

/** The largest file that is read, and the most that a zipped one may unpack to. */
export const MAX_FILE_BYTES = 256 * 1024 * 1024;
const HEAD_BYTES = 4096;
const LINES_PER_REPORT = 20_000;
const MAX_QUOTED_LENGTH = 40;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const quote = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);

export const malformed = (format: string, line: number, cause: string): KnotworkError =>
  new KnotworkError("malformed-file", `Line ${line} of the ${format} file: ${cause}`);

export function requireFileSize(bytes: number, subject: string): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const message = `${subject} is over the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB. Export it more coarsely, or in parts.`;
  throw new KnotworkError("too-large", message);
}

/** NaN unless the text is a plain number. A decimal comma counts, as some programs follow the system's language. */
export function parseNumber(text: string): number {
  const plain = text.replace(",", ".");
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}

/** The start of a file as text, to recognise it by. */
export const headOf = (bytes: Uint8Array): string => decodeText(bytes.subarray(0, HEAD_BYTES));

/** Walks a file line by line, whatever ends its lines, and words faults with the line's number. */
export class Lines {
  number = 0;
  readonly #format: string;
  readonly #text: string;
  readonly #ends = /\r\r?\n|[\r\n]/g;
  readonly #progress: Progress | undefined;
  #offset = 0;

  constructor(format: string, bytes: Uint8Array, progress?: Progress) {
    requireFileSize(bytes.length, `The ${format} file`);
    this.#format = format;
    // DOS programs end a file with Ctrl-Z.
    this.#text = decodeText(bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes);
    this.#progress = progress;
  }

  /** Without the space round it. */
  next(): string | undefined {
    const start = this.#offset;
    if (start >= this.#text.length) return undefined;
    if (++this.number % LINES_PER_REPORT === 0) this.#progress?.(start / this.#text.length);
    const end = this.#ends.exec(this.#text);
    this.#offset = end ? this.#ends.lastIndex : this.#text.length;
    return this.#text.slice(start, end?.index).trim();
  }

  fault(cause: string): KnotworkError {
    return malformed(this.#format, this.number, cause);
  }

  coordinate(word: string | undefined): number {
    if (word === undefined) throw this.fault("a point needs three coordinates. The file may be cut short.");
    const value = parseNumber(word);
    if (Math.abs(value) <= MAX_COORDINATE) return value;
    throw this.fault(`${quote(word)} ${Number.isNaN(value) ? "isn't a number" : "is too large"}.`);
  }
}

/** Twelve digits keep a nanometre in a metre, and drop the noise of arithmetic. */
export const formatNumber = (value: number): string => String(Number(value.toPrecision(12)));

/** A user's text on one line, with nothing that would end a field or that no encoding holds. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu, " ").trim();

export const escapeXml = (text: string): string =>
  oneLine(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const LINES_PER_CHUNK = 10_000;

/** UTF-8, encoded in chunks, as a large mesh would overflow one string. */
export function encodeLines(lines: Iterable<string>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const batch: string[] = [];
  const flush = () => chunks.push(new TextEncoder().encode(batch.splice(0).join("")));
  for (const line of lines) if (batch.push(`${line}\n`) === LINES_PER_CHUNK) flush();
  flush();
  return joinBytes(chunks);
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The three numbers of one vertex or triangle in a flat table. */
export const rowOf = (table: ArrayLike<number>, row: number): number[] => [
  table[3 * row],
  table[3 * row + 1],
  table[3 * row + 2],
];
