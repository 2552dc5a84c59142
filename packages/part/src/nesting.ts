// Parts that are built inside other parts.
import { type FileSource, KnotworkError } from "@knotwork/core";
import type { FileLoader } from "./supplies.ts";
import { quote } from "./wording.ts";

const MAX_DEPTH = 16;
/** For one feature of the outermost part, however the inserts nest. */
const MAX_INSERTS = 1000;

/** Where a build stands among the parts that insert it. */
export interface Nesting {
  /** The texts of the inserted parts that lead here. */
  readonly trail: readonly string[];
  readonly tally: { inserts: number };
}

export const outermost = (): Nesting => ({ trail: [], tally: { inserts: 0 } });

export function descend({ trail, tally }: Nesting, text: string): Nesting {
  if (trail.includes(text)) throw new KnotworkError("circular-insert", "The part inserts itself. Remove that feature.");
  if (trail.length === MAX_DEPTH || ++tally.inserts > MAX_INSERTS) {
    const message = `An insert may lead to ${MAX_INSERTS} others, ${MAX_DEPTH} deep. Use patterns for repeats.`;
    throw new KnotworkError("too-complex", message);
  }
  return { trail: [...trail, text], tally };
}

/** An inserted file's own paths start at its folder. */
export function loaderWithin(loader: FileLoader, { file = "" }: FileSource): FileLoader {
  const folder = file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
  const load = loader.file?.bind(loader);
  const isAbsolute = (path: string): boolean => /^([a-z]:)?[\\/]/i.test(path);
  return { blob: loader.blob?.bind(loader), file: load && ((path) => load(isAbsolute(path) ? path : folder + path)) };
}

/** The fault of an inserted part's feature, as that of the feature that inserts it. */
export function failureWithin(name: string, error: { feature: string; code: string; message: string }): KnotworkError {
  return new KnotworkError(error.code, `In ${quote(name)}, at ${quote(error.feature)}: ${error.message}`);
}
