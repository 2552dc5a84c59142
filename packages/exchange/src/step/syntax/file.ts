// An index of a file's entities. Attributes are parsed only when asked for: much of a file is never needed.
import { KnotworkError } from "@knotwork/core/errors";
import { appendTo } from "@knotwork/math";
import { STEP_LIMITS } from "../limits.ts";
import { Entity, type Store } from "./entity.ts";
import { CLOSE, EQUALS, HASH, OPEN, Scanner, SEMICOLON, type Value } from "./scanner.ts";
import { Source, withoutMark } from "./source.ts";
import { decodeText } from "./text.ts";

const MAGIC = "ISO-10303-21";

/** Enough for a licence in a comment before the first word. */
const PREAMBLE_BYTES = 16_384;

export function isStep(bytes: Uint8Array): boolean {
  return new Scanner(new Source(withoutMark(bytes.subarray(0, PREAMBLE_BYTES)))).word() === MAGIC;
}

export class StepFile implements Store {
  readonly #source: Source;
  readonly #scanner: Scanner;
  readonly #offsets = new Map<number, number>();
  readonly #idsByType = new Map<string, number[]>();
  readonly #representations = new Map<number, Value[]>();

  constructor(bytes: Uint8Array) {
    if (bytes.length > STEP_LIMITS.bytes) throw tooLarge(`${STEP_LIMITS.bytes / 1024 / 1024} MB`);
    this.#source = new Source(bytes);
    const scanner = new Scanner(this.#source);
    this.#scanner = scanner;
    if (scanner.word() !== MAGIC) {
      throw new KnotworkError("malformed-file", `This is not a STEP file: line 1 should be "${MAGIC};".`);
    }
    scanner.expect(SEMICOLON);
    for (let section = scanner.word(); section !== `END-${MAGIC}`; section = scanner.word()) {
      if (!section) throw scanner.unexpected("the name of a section");
      if (scanner.peek() === OPEN) scanner.skipList();
      scanner.expect(SEMICOLON);
      if (section === "DATA") this.#indexData();
      else this.#skipSection();
    }
  }

  /** The entities that have any of these types, in the order of their numbers. */
  all(...types: string[]): Entity[] {
    const ids = new Set(types.flatMap((type) => this.#idsByType.get(type) ?? []));
    return [...ids].sort((a, b) => a - b).map((id) => this.entity(id, undefined) as Entity);
  }

  entity(id: number, referrer: Entity | undefined): Entity | undefined {
    const scanner = this.#scanner;
    const offset = this.#offsets.get(id);
    if (offset === undefined) return undefined;
    scanner.at = offset;
    if (!scanner.take(OPEN)) {
      const type = scanner.word();
      return new Entity(this, id, type, this.#valuesOf(id, type), undefined, referrer);
    }
    const parts = new Map<string, Value[]>();
    while (!scanner.take(CLOSE)) parts.set(scanner.word(), scanner.list());
    return new Entity(this, id, [...parts.keys()].join(" & "), [], parts, referrer);
  }

  lineOf(id: number): number {
    return this.#source.lineAt((this.#offsets.get(id) as number) - 1);
  }

  text(from: number, to: number): string {
    return from === to ? "" : decodeText(this.#source.bytes.subarray(from, to));
  }

  /** An assembly's representation lists the axes of all its instances, and each instance refers to it. So it is kept. */
  #valuesOf(id: number, type: string): Value[] {
    if (!type.endsWith("SHAPE_REPRESENTATION")) return this.#scanner.list();
    const values = this.#representations.get(id) ?? this.#scanner.list();
    this.#representations.set(id, values);
    return values;
  }

  #indexData(): void {
    const scanner = this.#scanner;
    while (scanner.take(HASH)) {
      const id = scanner.entityNumber();
      scanner.expect(EQUALS);
      if (this.#offsets.has(id)) {
        const lines = `lines ${this.lineOf(id)} and ${this.#source.lineAt(scanner.at - 1)}`;
        throw new KnotworkError("malformed-file", `The STEP file defines #${id} twice, on ${lines}. Export it again.`);
      }
      if (this.#offsets.size === STEP_LIMITS.entities) throw tooLarge(`${STEP_LIMITS.entities} entities`);
      this.#offsets.set(id, scanner.at);
      const isComplex = scanner.take(OPEN);
      do {
        const type = scanner.word();
        if (!type) throw scanner.unexpected(`the type of #${id}`);
        appendTo(this.#idsByType, type, id);
        scanner.skipList();
      } while (isComplex && !scanner.take(CLOSE));
      scanner.expect(SEMICOLON);
    }
    const end = scanner.at;
    if (scanner.word() === "ENDSEC" && scanner.take(SEMICOLON)) return;
    if (scanner.peek() >= 0) scanner.at = end;
    throw scanner.unexpected('an entity or "ENDSEC;"');
  }

  #skipSection(): void {
    const scanner = this.#scanner;
    for (let word = scanner.word(); word !== "ENDSEC"; word = scanner.word()) {
      if (scanner.peek() === OPEN) scanner.skipList();
      else if (scanner.peek() < 0 || scanner.peek() === HASH) throw scanner.unexpected('"ENDSEC;" and "DATA;"');
      else if (!word) scanner.at++;
    }
    scanner.expect(SEMICOLON);
  }
}

export const tooLarge = (limit: string): KnotworkError =>
  new KnotworkError("too-large", `The STEP file has more than ${limit}. Export its parts as separate files.`);
