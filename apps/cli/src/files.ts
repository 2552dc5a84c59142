// The command's files on disk.
import { mkdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname, parse, resolve } from "node:path";
import { decodeText, KnotworkError, type Registry, readerFor } from "@knotwork/core";
import { type Feature, type FileLoader, type Part, parsePart, readPart } from "@knotwork/part";
import { causeOf } from "./terminal.ts";

const MEBIBYTE = 1024 * 1024;
const MAX_FILE_BYTES = 256 * MEBIBYTE;

export const partOf = (name: string, features: readonly Feature[]): Part =>
  readPart({ format: "knotwork-part", version: 1, name, features });

/** A part file, or for any other file that a format reads, a part that imports it. */
export async function openPart(file: string, registry: Registry): Promise<{ part: Part; isImport: boolean }> {
  const bytes = await read(file);
  const { name, base, ext } = parse(file);
  const isNamedJson = ext.toLowerCase() === ".json";
  const isImport = !isNamedJson && readerFor(registry.formats.values(), bytes, base) !== undefined;
  if (!isImport && !isNamedJson && !decodeText(bytes).trimStart().startsWith("{")) {
    const titles = [...registry.formats.values()].filter((format) => format.read).map((format) => format.title);
    const message = `${base} is no part file, and is in no format that can be read. Save it as one of ${titles.join(", ")}.`;
    throw new KnotworkError("unknown-format", message);
  }
  const features = [{ id: "import", op: "exchange.import", args: { file: base } }];
  return { part: isImport ? partOf(name, features) : parsePart(bytes), isImport };
}

/** Paths start at the part's folder. A blob is the file there that is named by its SHA-256. */
export function loaderBeside(partFile: string, note?: (file: string) => void): FileLoader {
  const load = (path: string): Promise<Uint8Array> => {
    const file = resolve(dirname(partFile), path);
    note?.(file);
    return read(file);
  };
  return { file: load, blob: load };
}

export async function read(file: string): Promise<Uint8Array> {
  try {
    const status = await stat(file);
    if (status.size > MAX_FILE_BYTES) throw new RangeError(`it is over ${MAX_FILE_BYTES / MEBIBYTE} MiB`);
    if (status.isCharacterDevice()) throw new TypeError("it is a device");
    return await readFile(file);
  } catch (error) {
    throw new KnotworkError("unreadable-file", `Can't read ${file}: ${causeOf(error)}.`);
  }
}

export async function write(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes);
  } catch (error) {
    throw new KnotworkError("unwritable-file", `Can't write ${path}: ${causeOf(error)}.`);
  }
}
