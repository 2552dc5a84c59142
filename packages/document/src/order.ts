// The order of features: fractional keys, with ties broken by id.
import { generateKeyBetween, generateNKeysBetween } from "fractional-indexing";
import type * as Y from "yjs";
import { compareText, decode, encode } from "./json.ts";
import { allFields, type Fields, type Write } from "./layout.ts";

export interface Placed {
  readonly id: string;
  readonly fields: Fields;
  readonly order: string;
}

/** Keys grow by a character for about six insertions at one spot; the library recurses once per character. */
const ORDER_KEY = /^[A-Za-z][0-9A-Za-z]{1,2000}$/;
const FIRST_KEY = "a0";

function orderOf(fields: Fields): string {
  const order = decode(fields.get("order"));
  if (typeof order !== "string" || !ORDER_KEY.test(order)) return FIRST_KEY;
  try {
    // The library's only way to validate a key is to use it.
    generateKeyBetween(order, null);
    return order;
  } catch {
    return FIRST_KEY;
  }
}

/** Every feature in order, deleted ones too: they keep their place for when they come back. */
export function placedFeatures(doc: Y.Doc): Placed[] {
  return allFields(doc)
    .map(([id, fields]) => ({ id, fields, order: orderOf(fields) }))
    .sort((a, b) => compareText(a.order, b.order) || compareText(a.id, b.id));
}

/** An order key that puts `id` just ahead of `before`, or last when there is no such feature. */
export function makeRoom(doc: Y.Doc, id: string, before: string | undefined, write: Write): string {
  const others = placedFeatures(doc).filter((it) => it.id !== id);
  const found = others.findIndex((it) => it.id === before);
  const index = found < 0 ? others.length : found;
  const low = others[index - 1]?.order ?? null;
  // Features added at one spot at the same moment share a key, and nothing fits between them until they move up.
  const tied = others.slice(index).filter((it) => it.order === low);
  const high = others[index + tied.length]?.order ?? null;
  const [order, ...raised] = generateNKeysBetween(low, high, tied.length + 1);
  for (const [i, { fields }] of tied.entries()) write(fields, "order", encode(raised[i]));
  return order;
}
