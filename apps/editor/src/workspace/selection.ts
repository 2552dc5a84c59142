// Selections are held by persistent name, so they outlive rebuilds and mean the same in every browser.
import { isRecord, type Point } from "@knotwork/core";

const TYPES = ["face", "edge", "region", "line", "item", "feature"] as const;

export interface Selected {
  /** An `item` is a whole body or datum. */
  readonly type: (typeof TYPES)[number];
  /** The id of the body, datum or feature. */
  readonly id: string;
  /** The persistent name of a face or an edge, or of a sketch's region or line. */
  readonly name?: string;
  /** Where it was clicked. */
  readonly point?: Point;
}

export function isSelected(value: unknown): value is Selected {
  if (!isRecord(value)) return false;
  const named = value.name === undefined || typeof value.name === "string";
  return TYPES.some((type) => type === value.type) && typeof value.id === "string" && named;
}

export function isSame(a: Selected | undefined, b: Selected | undefined): boolean {
  return a?.type === b?.type && a?.id === b?.id && a?.name === b?.name;
}

/** A plain click selects one thing, or clears the selection. With `extend` it adds or removes. */
export function afterClick(selection: readonly Selected[], clicked: Selected | undefined, extend: boolean): Selected[] {
  if (!extend) return clicked ? [clicked] : [];
  const others = selection.filter((selected) => !isSame(selected, clicked));
  return clicked && others.length === selection.length ? [...others, clicked] : others;
}
