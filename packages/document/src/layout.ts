// The root maps of a document. This is a stored format: docs/document.md describes it.
import * as Y from "yjs";
import { decode } from "./json.ts";

/** Raised when older code would misread a document. */
export const LAYOUT_VERSION = 1;

export type Fields = Y.Map<unknown>;

/** Writes one key, or removes it when `value` is undefined. */
export type Write = (map: Fields, key: string, value: unknown) => void;

export const writeDirectly: Write = (map, key, value) => {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
};

export const metaOf = (doc: Y.Doc): Fields => doc.getMap("meta");
export const parametersOf = (doc: Y.Doc): Fields => doc.getMap("parameters");
export const parameterRanksOf = (doc: Y.Doc): Fields => doc.getMap("parameterRanks");
const featuresOf = (doc: Y.Doc): Fields => doc.getMap("features");

/** Whether a later release wrote this document, so that this one must not edit it. */
export function hasNewerLayout(doc: Y.Doc): boolean {
  const layout = metaOf(doc).get("layout");
  return typeof layout === "number" && layout > LAYOUT_VERSION;
}

export function fieldsOf(doc: Y.Doc, id: string): Fields | undefined {
  const fields = featuresOf(doc).get(JSON.stringify(id));
  return fields instanceof Y.Map ? fields : undefined;
}

/** A new feature's map. It reads as deleted until its `present` flag is set. */
export function createFields(doc: Y.Doc, id: string): Fields {
  return featuresOf(doc).set(JSON.stringify(id), new Y.Map<unknown>());
}

export const isPresent = (fields: Fields): boolean => fields.get("present") === "true";

/** Every feature, deleted ones too, in no particular order. */
export function allFields(doc: Y.Doc): [id: string, fields: Fields][] {
  const found: [string, Fields][] = [];
  for (const [key, fields] of featuresOf(doc)) {
    const id = decode(key);
    // Other spellings of one string would give two features the same id.
    const isId = typeof id === "string" && id !== "" && JSON.stringify(id) === key;
    if (isId && fields instanceof Y.Map) found.push([id, fields]);
  }
  return found;
}
