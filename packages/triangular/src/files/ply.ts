// PLY files, as text or binary in either byte order.

import { decodeText } from "@knotwork/core";
import { excerpt, malformed, readNumeral } from "./text.ts";

type Kind = "Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "Float32" | "Float64";

interface Property {
  readonly name: string;
  readonly kind: Kind;
  /** That of its length, if it is a list. */
  readonly countKind: Kind | undefined;
}

interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

const KINDS: readonly (readonly [Kind, string])[] = [
  ["Int8", "char"],
  ["Uint8", "uchar"],
  ["Int16", "short"],
  ["Uint16", "ushort"],
  ["Int32", "int"],
  ["Uint32", "uint"],
  ["Float32", "float"],
  ["Float64", "double"],
];

const MAX_HEADER_BYTES = 1 << 16;

const VERTEX_VALUES = ["x", "y", "z", "nx", "ny", "nz"];

export const isPly = (bytes: Uint8Array): boolean => /^\s*ply\s*[\r\n]/i.test(decodeText(bytes.subarray(0, 32)));

/** Whether the bytes are a PLY file whose header announces faces. */
export const isPlyMesh = (bytes: Uint8Array): boolean =>
  isPly(bytes) && /^[ \t]*element[ \t]+face[ \t]+0*[1-9]/m.test(decodeText(bytes.subarray(0, MAX_HEADER_BYTES)));

/** The vertices, with their normals and faces if there are any. A polygon becomes a fan of triangles. */
export function readPly(bytes: Uint8Array): { points: Float64Array; normals?: Float64Array; triangles?: Uint32Array } {
  const { elements, next } = open(bytes);
  const values = { points: [] as number[], normals: [] as number[], triangles: [] as number[] };
  const vertex = new Array<number>(VERTEX_VALUES.length).fill(NaN);
  for (const { name, count, properties } of elements) {
    const slots = properties.map((property) => (name === "vertex" ? VERTEX_VALUES.indexOf(property.name) : -1));
    if (name === "vertex" && ![0, 1, 2].every((slot) => slots.includes(slot)))
      throw malformed("The PLY file's vertices lack x, y or z.");
    for (let row = 0; row < count && properties.length > 0; row++) {
      properties.forEach(({ name: property, kind, countKind }, at) => {
        const items: number[] = [];
        for (let left = countKind ? next(countKind) : 1; left > 0; left--) items.push(next(kind));
        if (slots[at] >= 0) vertex[slots[at]] = items[0];
        if (name !== "face" || !property.startsWith("vertex_ind")) return;
        for (let i = 2; i < items.length; i++) values.triangles.push(items[0], items[i - 1], items[i]);
      });
      if (name !== "vertex") continue;
      values.points.push(vertex[0], vertex[1], vertex[2]);
      // Some programs write zeros where they have no normals.
      if (vertex.slice(3).some((part) => Math.abs(part) > 0)) values.normals.push(vertex[3], vertex[4], vertex[5]);
    }
  }
  const { points, normals, triangles } = values;
  const stray = triangles.find((index) => !(Number.isInteger(index) && index >= 0 && 3 * index < points.length));
  if (stray !== undefined)
    throw malformed(`A face of the PLY file names vertex ${stray}, but there are only ${points.length / 3}.`);
  return {
    points: Float64Array.from(points),
    ...(normals.length === points.length && { normals: Float64Array.from(normals) }),
    ...(triangles.length > 0 && { triangles: Uint32Array.from(triangles) }),
  };
}

function open(bytes: Uint8Array): { elements: Element[]; next: (kind: Kind) => number } {
  const head = decodeText(bytes.subarray(0, MAX_HEADER_BYTES));
  const end = /^\s*end_header/m.exec(head);
  if (!end) throw malformed('The PLY file has no "end_header". It may be cut short.');
  const lines = head
    .slice(0, end.index)
    .split(/[\r\n]+/)
    .map((line) => line.trim().split(/\s+/));
  const elements: Element[] = [];
  for (const words of lines) {
    if (words[0] === "element") elements.push({ name: words[1], count: Number(words[2]), properties: [] });
    if (words[0] !== "property") continue;
    const countKind = words[1] === "list" ? kindOf(words[2]) : undefined;
    elements
      .at(-1)
      ?.properties.push({ name: words[words.length - 1], kind: kindOf(words[words.length - 2]), countKind });
  }
  const format = lines.find(([keyword]) => keyword === "format")?.[1] ?? "";
  if (format === "ascii") return { elements, next: textReader(decodeText(bytes), end.index + end[0].length) };
  if (!/^binary_(?:little|big)_endian$/.test(format))
    throw malformed(`The PLY file has the unknown format ${excerpt(format)}.`);
  // A comment may hold any bytes, so the data's start is counted in those, not in characters.
  const close = /end_header[ \t]*\r?\n/.exec(new TextDecoder("latin1").decode(bytes.subarray(0, MAX_HEADER_BYTES)));
  if (!close) throw cutShort();
  return { elements, next: binaryReader(bytes, close.index + close[0].length, format.includes("little")) };
}

function kindOf(word: string): Kind {
  const found = KINDS.find(([kind, alias]) => word === alias || word === kind.toLowerCase());
  if (found) return found[0];
  throw malformed(`The PLY file has the unknown type ${excerpt(word ?? "")}.`);
}

const cutShort = () => malformed("The PLY file holds fewer values than its header announces. It may be cut short.");

function textReader(text: string, start: number): () => number {
  const words = /\S+/g;
  words.lastIndex = start;
  return () => {
    const word = words.exec(text)?.[0];
    if (word === undefined) throw cutShort();
    const value = readNumeral(word, word.includes(",") ? "," : ".");
    if (!Number.isNaN(value) || /nan/i.test(word)) return value;
    throw malformed(`The PLY file has ${excerpt(word)} where a number should be.`);
  };
}

function binaryReader(bytes: Uint8Array, start: number, isLittleEndian: boolean): (kind: Kind) => number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const sizes = new Map(KINDS.map(([kind]) => [kind, Number(kind.replace(/\D+/, "")) / 8]));
  let at = start;
  return (kind) => {
    const from = at;
    at += sizes.get(kind) as number;
    if (at > view.byteLength) throw cutShort();
    return view[`get${kind}`](from, isLittleEndian);
  };
}
