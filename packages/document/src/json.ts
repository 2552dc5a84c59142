// Values are stored as JSON text: it can't be changed in place, and every key and string survives the wire.

import { isRecord } from "@knotwork/core";

/** As deep as a part file may nest. */
const MAX_DEPTH = 64;

/** What that leaves for an argument's value, below the file, its features, the feature and its `args`. */
export const MAX_ARGUMENT_DEPTH = MAX_DEPTH - 4;

/** Whether JSON text would bring the value back as it is. Keys that hold `undefined` count as absent. */
export function isJson(value: unknown, depthLeft = MAX_DEPTH): boolean {
  if (value === null || typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value !== "object") return Number.isFinite(value);
  if (depthLeft === 0) return false;
  const children = Array.isArray(value) ? value : entriesOf(value).map(([, child]) => child);
  return children.every((child) => isJson(child, depthLeft - 1));
}

export function entriesOf(record: object): [string, unknown][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}

/** The value in stored text, or `undefined` for anything else that a client may have put there. */
export function decode(stored: unknown): unknown {
  if (typeof stored !== "string") return undefined;
  try {
    const value: unknown = JSON.parse(stored);
    return isJson(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function encode(value: unknown): string | undefined {
  return value === undefined ? undefined : JSON.stringify(value);
}

/** Deep equality that ignores the order of keys. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((it, i) => sameJson(it, b[i]));
  if (!isRecord(a) || !isRecord(b)) return a === b;
  const entries = entriesOf(a);
  return (
    entries.length === entriesOf(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && sameJson(value, b[key]))
  );
}

/** By code unit, which unlike `localeCompare` is the same everywhere. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
