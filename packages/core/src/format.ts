// File formats that a plugin contributes.
import type { z } from "zod";
import type { Progress } from "./errors.ts";
import type { Item, Mesh } from "./kind.ts";

/** A body or datum with the name and colour (`#rrggbb`) that a file gave it. */
export interface ImportedBody {
  readonly name?: string;
  readonly color?: string;
  readonly body: Item;
}

export interface ReadOptions {
  /** The prefix for the names of the faces. */
  readonly namePrefix: string;
  readonly progress: Progress;
}

export interface ExportedBody {
  readonly id: string;
  readonly name: string;
  readonly color?: string;
  readonly body: Item;
  /** Meshes the body to the tolerance that the user asked for. */
  mesh(): Mesh;
}

export interface FileFormat<Settings extends z.ZodType = z.ZodType> {
  readonly id: string;
  readonly title: string;
  /** Lower case, without the dot; the first is the usual one. */
  readonly extensions: readonly string[];
  readonly mediaType: string;
  /** The kinds of body and datum that `write` takes. */
  readonly holds: readonly string[];
  /** What a user may choose when writing: a strict object schema in which every key is optional or has a default. */
  readonly settings?: Settings;
  /** Whether the bytes are surely of this format, sound or not. Quick, and never throws. */
  recognize?(bytes: Uint8Array): boolean;
  /** The file's bodies, in its order and in millimetres. Refuses by throwing a `KnotworkError`. */
  read?(bytes: Uint8Array, options: ReadOptions): readonly ImportedBody[];
  write?(bodies: readonly ExportedBody[], partName: string, settings: z.output<Settings>): Uint8Array;
}

/** Types `write` from the schema of the settings. */
export function defineFormat<Settings extends z.ZodType>(format: FileFormat<Settings>): FileFormat<Settings> {
  return format;
}

/** The format that can read a file. Content decides, and the name's extension serves only where it doesn't. */
export function readerFor(formats: Iterable<FileFormat>, bytes: Uint8Array, name = ""): FileFormat | undefined {
  const readers = [...formats].filter((format) => format.read);
  const named = readers.find(({ extensions }) => extensions.some((it) => name.toLowerCase().endsWith(`.${it}`)));
  if (named?.recognize?.(bytes)) return named;
  return readers.find((format) => format.recognize?.(bytes)) ?? named;
}
