// The tokens and values of ISO 10303-21, read straight from the bytes.
import { KnotworkError } from "@knotwork/core/errors";
import { STEP_LIMITS } from "../limits.ts";
import type { Source } from "./source.ts";

/** `$` and `*` are undefined, and a typed value such as `LENGTH_MEASURE(1.)` is the value inside. */
export type Value =
  | number
  | undefined
  | readonly Value[]
  | { readonly kind: "reference"; readonly id: number }
  | { readonly kind: "enumeration"; readonly name: string }
  | { readonly kind: "text"; readonly from: number; readonly to: number };

const codes = (characters: string): number[] => [...characters].map((it) => it.charCodeAt(0));

export const [OPEN, CLOSE, HASH, EQUALS, SEMICOLON] = /* @__PURE__ */ codes("()#=;");
const [COMMA, QUOTE, DOUBLE_QUOTE, DOLLAR, STAR, SLASH, BACKSLASH] = /* @__PURE__ */ codes(`,'"$*/\\`);
const [BLANK, PLUS, MINUS, POINT, ZERO, NINE, UNDERSCORE, BANG] = /* @__PURE__ */ codes(" +-.09_!");
const [LETTER_A, LETTER_E, LETTER_S, LETTER_Z] = /* @__PURE__ */ codes("AESZ");

const upper = (byte: number): number => byte & ~32;
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;
const isLetter = (byte: number): boolean => upper(byte) >= LETTER_A && upper(byte) <= LETTER_Z;
const isInWord = (byte: number): boolean =>
  isLetter(byte) || isDigit(byte) || byte === UNDERSCORE || byte === MINUS || byte === BANG;

/** The powers of ten that a double holds exactly. */
const POWERS = /* @__PURE__ */ Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** No word or number of a real file is a tenth as long. */
const MAX_TOKEN = 1000;

export class Scanner {
  at = 0;
  readonly #source: Source;
  readonly #bytes: Uint8Array;
  /** By hash, so that a word seen before costs no new string. */
  readonly #words = new Map<number, string>();

  constructor(source: Source) {
    this.#source = source;
    this.#bytes = source.bytes;
  }

  /** The next byte that is no blank and in no comment; −1 at the end. */
  peek(): number {
    const bytes = this.#bytes;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (byte <= BLANK) this.at++;
      else if (byte === SLASH && bytes[this.at + 1] === STAR) this.#skipComment();
      else return byte;
    }
    return -1;
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  expect(byte: number): void {
    if (!this.take(byte)) throw this.unexpected(`"${String.fromCharCode(byte)}"`);
  }

  unexpected(wanted: string): KnotworkError {
    const line = this.#source.lineAt(this.at);
    const message =
      this.at < this.#bytes.length
        ? `Line ${line} of the STEP file should have ${wanted}, but has ${JSON.stringify(this.#ascii(this.at, this.at + 12))}. Export the file again.`
        : `The STEP file is cut short at line ${line}. Download or export it again.`;
    return new KnotworkError("malformed-file", message);
  }

  /** In upper case; empty if no word comes next. */
  word(): string {
    this.peek();
    const bytes = this.#bytes;
    const from = this.at;
    let to = from;
    let hash = 0;
    while (isInWord(bytes[to])) hash = (Math.imul(hash, 31) + bytes[to++]) & 0x3fffffff;
    this.at = to;
    const known = this.#words.get(hash);
    let isSame = known?.length === to - from;
    for (let i = from; isSame && i < to; i++) isSame = known?.charCodeAt(i - from) === bytes[i];
    if (isSame) return known as string;
    const word = this.#ascii(from, to).toUpperCase();
    this.#words.set(hash, word);
    return word;
  }

  /** The number after a `#`. */
  entityNumber(): number {
    if (!isDigit(this.peek())) throw this.unexpected("an entity's number");
    let id = 0;
    while (isDigit(this.#bytes[this.at])) id = 10 * id + this.#bytes[this.at++] - ZERO;
    return id;
  }

  /** Passes a bracketed list without reading its values. */
  skipList(): void {
    const bytes = this.#bytes;
    this.expect(OPEN);
    for (let depth = 1, at = this.at; depth > 0; this.at = at) {
      const byte = bytes[at];
      if (byte === QUOTE) at = this.#endOfText(at) + 1;
      else if (byte === SLASH && bytes[at + 1] === STAR) at = this.#skipComment();
      else if (byte === SEMICOLON || byte === EQUALS || at >= bytes.length) throw this.unexpected('")"');
      else {
        depth += byte === OPEN ? 1 : byte === CLOSE ? -1 : 0;
        at++;
      }
    }
  }

  list(depth = 0): Value[] {
    if (depth > STEP_LIMITS.nesting) {
      const message = `Line ${this.#source.lineAt(this.at)} of the STEP file nests more than ${STEP_LIMITS.nesting} brackets.`;
      throw new KnotworkError("too-large", message);
    }
    const values: Value[] = [];
    this.expect(OPEN);
    if (this.take(CLOSE)) return values;
    do values.push(this.#value(depth));
    while (this.take(COMMA));
    this.expect(CLOSE);
    return values;
  }

  #value(depth: number): Value {
    const byte = this.peek();
    const from = this.at;
    if (byte === OPEN) return this.list(depth + 1);
    if (isDigit(byte) || byte === MINUS || byte === PLUS || (byte === POINT && isDigit(this.#bytes[from + 1])))
      return this.#number();
    if (isLetter(byte) && this.word()) return this.list(depth + 1)[0];
    if (this.take(HASH)) return { kind: "reference", id: this.entityNumber() };
    if (this.take(DOLLAR) || this.take(STAR)) return undefined;
    if (this.take(POINT)) {
      const name = this.word();
      this.expect(POINT);
      return { kind: "enumeration", name };
    }
    const to =
      byte === QUOTE ? this.#endOfText(from) : byte === DOUBLE_QUOTE ? this.#bytes.indexOf(byte, from + 1) : -1;
    if (to < 0) throw this.unexpected("a value");
    this.at = to + 1;
    return { kind: "text", from: from + 1, to };
  }

  #number(): number {
    const bytes = this.#bytes;
    const from = this.at;
    let at = bytes[from] === MINUS || bytes[from] === PLUS ? from + 1 : from;
    let digits = isDigit(bytes[at]) || isDigit(bytes[at + 1]) ? 0 : Number.NaN;
    let decimals = 0;
    while (isDigit(bytes[at])) digits = 10 * digits + (bytes[at++] - ZERO);
    if (bytes[at] === POINT) for (at++; isDigit(bytes[at]); decimals++) digits = 10 * digits + (bytes[at++] - ZERO);
    const hasExponent = upper(bytes[at]) === LETTER_E;
    if (hasExponent) for (at += 2; isDigit(bytes[at]); ) at++;
    // The quotient of two exact doubles is correctly rounded.
    const isExact = !hasExponent && digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS.length;
    const value = isExact
      ? (bytes[from] === MINUS ? 0 - digits : digits) / POWERS[decimals]
      : Number(this.#ascii(from, at));
    if (!Number.isFinite(value) || at - from > MAX_TOKEN) throw this.unexpected("a finite number");
    this.at = at;
    return value;
  }

  /** The offset of the quote that closes the one at `open`. */
  #endOfText(open: number): number {
    const bytes = this.#bytes;
    for (let at = open + 1; at < bytes.length; at++) {
      if (bytes[at] !== QUOTE) continue;
      if (bytes[at + 1] === QUOTE) at++;
      else if (!this.#isShiftedQuote(at)) return at;
    }
    this.at = bytes.length;
    throw this.unexpected("a quote");
  }

  /** `\S\'` is a section sign, unless the string is just a path that ends so. */
  #isShiftedQuote(at: number): boolean {
    const bytes = this.#bytes;
    const isShifted = bytes[at - 1] === BACKSLASH && bytes[at - 2] === LETTER_S && bytes[at - 3] === BACKSLASH;
    return isShifted && bytes[at + 1] !== COMMA && bytes[at + 1] !== CLOSE;
  }

  #skipComment(): number {
    const bytes = this.#bytes;
    let at = this.at + 3;
    while (at < bytes.length && !(bytes[at] === SLASH && bytes[at - 1] === STAR)) at++;
    this.at = at + 1;
    return this.at;
  }

  #ascii(from: number, to: number): string {
    const end = Math.min(to, from + MAX_TOKEN, this.#bytes.length);
    let text = "";
    for (let at = from; at < end; at++) text += String.fromCharCode(this.#bytes[at]);
    return text;
  }
}
