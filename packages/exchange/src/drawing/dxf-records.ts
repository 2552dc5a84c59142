// A DXF file is pairs of lines: a group code and its value. Code 0 starts a record.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import type { Vec3 } from "@knotwork/math";
import { MAX_COORDINATE } from "@knotwork/meshes";
import { headOf, Lines, malformed, parseNumber, quote } from "../text-files.ts";

const BINARY_MARK = "AutoCAD Binary DXF";
const COMMENT = 999;
/** Codes from here on are other programs' notes. */
const EXTENDED_DATA = 1000;

export class DxfRecord {
  readonly type: string;
  readonly line: number;
  readonly groups: [code: number, value: string][] = [];
  /** The vertices of a POLYLINE, or the entities of a BLOCK. */
  readonly children: DxfRecord[] = [];

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  fault(cause: string): KnotworkError {
    return malformed("DXF", this.line, `the ${this.type.slice(0, 40)} ${cause}`);
  }

  text(code: number): string | undefined {
    return this.groups.find(([own]) => own === code)?.[1];
  }

  parse(value: string): number {
    const number = parseNumber(value);
    if (Math.abs(number) <= MAX_COORDINATE) return number;
    throw this.fault(`has ${quote(value)} for a number.`);
  }

  /** Without a fallback, the group must be there. */
  number(code: number, fallback?: number): number {
    const value = this.text(code);
    if (value !== undefined) return this.parse(value);
    if (fallback === undefined) throw this.fault(`lacks its group ${code}.`);
    return fallback;
  }

  numbers(code: number): number[] {
    return this.groups.flatMap(([own, value]) => (own === code ? [this.parse(value)] : []));
  }

  /** Seen from above: its height is dropped. */
  point(code: number): Vec3 {
    return [this.number(code), this.number(code + 10), 0];
  }

  points(code: number): Vec3[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length !== ys.length) throw this.fault("has a point without both x and y.");
    return xs.map((x, index) => [x, ys[index], 0]);
  }
}

export interface DxfDocument {
  /** The value of `$INSUNITS`. */
  readonly unit: number;
  /** In upper case, as are the names of the blocks. */
  readonly hiddenLayers: ReadonlySet<string>;
  readonly blocks: ReadonlyMap<string, DxfRecord>;
  readonly entities: readonly DxfRecord[];
}

export function isDxf(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return head.startsWith(BINARY_MARK) || /^[ \t]*0[ \t]*[\r\n]+[ \t]*SECTION[ \t]*[\r\n]+[ \t]*2\s/im.test(head);
}

function* recordsOf(lines: Lines): Generator<DxfRecord> {
  let record: DxfRecord | undefined;
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (line === "") continue;
    if (!/^-?\d{1,4}$/.test(line)) throw lines.fault(`expected a group code, not ${quote(line)}.`);
    const code = Number(line);
    let value = lines.next();
    // A name or a note may be empty, but a type or a number never is.
    while (value === "" && (code === 0 || (code >= 10 && code < 100))) value = lines.next();
    if (value === undefined) break;
    if (code === 0) {
      if (record) yield record;
      record = new DxfRecord(value.toUpperCase(), lines.number);
      if (record.type === "EOF") return;
    } else if (code !== COMMENT && code < EXTENDED_DATA) record?.groups.push([code, value]);
  }
  if (record?.type === "ENDSEC") yield record;
  else throw lines.fault("the file ends inside a section. It may be cut short.");
}

export function parseDxf(bytes: Uint8Array, progress?: Progress): DxfDocument {
  if (headOf(bytes).startsWith(BINARY_MARK)) {
    throw new KnotworkError("unsupported", "Binary DXF isn't read. Save the drawing as ASCII DXF.");
  }
  const hiddenLayers = new Set<string>();
  const blocks = new Map<string, DxfRecord>();
  const entities: DxfRecord[] = [];
  let [unit, section] = [0, ""];
  let list: DxfRecord[] | undefined;
  for (const record of recordsOf(new Lines("DXF", bytes, progress))) {
    const { type, groups } = record;
    const name = record.text(2)?.toUpperCase() ?? "";
    if (type === "SECTION" || type === "ENDSEC") {
      section = name;
      list = section === "ENTITIES" ? entities : undefined;
      const at = groups.findIndex(([code, value]) => code === 9 && value.toUpperCase() === "$INSUNITS");
      if (at >= 0) unit = record.parse(groups[at + 1]?.[1] ?? "");
    } else if (type === "LAYER" && section === "TABLES") {
      const isFrozen = record.number(70, 0) & 1;
      if (isFrozen || record.number(62, 0) < 0) hiddenLayers.add(name);
    } else if (type === "BLOCK") {
      blocks.set(name, record);
      list = record.children;
    } else if (type === "ENDBLK") list = undefined;
    else if (type === "VERTEX") list?.at(-1)?.children.push(record);
    else list?.push(record);
  }
  return { unit, hiddenLayers, blocks, entities };
}
