// From a part to a document, and back.
import { isRecord, KnotworkError } from "@knotwork/core";
import type { Feature, Part } from "@knotwork/part";
import { generateNKeysBetween } from "fractional-indexing";
import type * as Y from "yjs";
import { readArguments, writeArguments } from "./arguments.ts";
import { compareText, decode, encode, entriesOf } from "./json.ts";
import {
  createFields,
  type Fields,
  fieldsOf,
  isPresent,
  LAYOUT_VERSION,
  metaOf,
  parameterRanksOf,
  parametersOf,
  type Write,
  writeDirectly,
} from "./layout.ts";
import { placedFeatures } from "./order.ts";

/** What `updateFeature` may change. */
export const LABELS = ["name", "color", "suppressed", "hidden"] as const;
const FIELDS = ["op", "version", ...LABELS] as const;

/** A feature's keys that this release doesn't know, which a part file keeps. */
const extrasOf = (feature: object): [string, unknown][] =>
  entriesOf(feature).filter(([key]) => !["id", "args", ...FIELDS].includes(key));

/** Fills an empty document. Do it once, on the server: a second seeding would compete with the first. */
export function seedDocument(doc: Y.Doc, part: Part): void {
  if (metaOf(doc).has("layout")) {
    throw new KnotworkError("already-seeded", "This document already holds a part. Change it through a PartEditor.");
  }
  doc.transact(() => {
    metaOf(doc).set("layout", LAYOUT_VERSION);
    writePart(doc, part, writeDirectly);
  }, seedDocument);
}

/** Writes a part over whatever the document holds. */
export function writePart(doc: Y.Doc, part: Part, write: Write): void {
  write(metaOf(doc), "name", encode(part.name));
  for (const name of [...parametersOf(doc).keys()]) {
    if (!Object.hasOwn(part.parameters, name)) write(parametersOf(doc), name, undefined);
  }
  for (const [rank, [name, value]] of Object.entries(part.parameters).entries()) {
    write(parametersOf(doc), name, value);
    write(parameterRanksOf(doc), name, rank);
  }

  const wanted = new Set(part.features.map(({ id }) => id));
  const placed = placedFeatures(doc);
  for (const { id, fields } of placed) if (!wanted.has(id)) write(fields, "present", encode(false));
  // Keys that are in order already stay, so that a feature which a colleague is adding lands where they meant.
  const kept = placed.filter(({ id }) => wanted.has(id));
  const isInOrder = part.features.every(({ id }, i) => kept[i]?.id === id);
  const orders = isInOrder ? kept.map(({ order }) => order) : generateNKeysBetween(null, null, part.features.length);
  for (const [i, feature] of part.features.entries()) {
    const fields = fieldsOf(doc, feature.id) ?? createFields(doc, feature.id);
    writeFeature(fields, feature, orders[i], write);
    write(fields, "present", encode(true));
  }
}

export function writeFeature(fields: Fields, feature: Omit<Feature, "id">, order: string, write: Write): void {
  write(fields, "order", encode(order));
  for (const key of FIELDS) write(fields, key, encode(feature[key]));
  const extras = extrasOf(feature);
  write(fields, "extras", extras.length > 0 ? encode(Object.fromEntries(extras)) : undefined);
  writeArguments(fields, feature.args, readArguments(fields), write);
}

/** The part that a document holds. Skips whatever makes no sense, and gives every client the same answer. */
export function readDocument(doc: Y.Doc): Part {
  return {
    format: "knotwork-part",
    version: 1,
    name: readPartName(doc),
    parameters: readParameters(doc),
    features: placedFeatures(doc)
      .filter(({ fields }) => isPresent(fields))
      .map(({ id, fields }) => readFeature(id, fields)),
  };
}

/** The part's name, without the cost of reading its features. */
export function readPartName(doc: Y.Doc): string {
  const name = decode(metaOf(doc).get("name"));
  return typeof name === "string" ? name : "Untitled";
}

export const isParameterValue = (value: unknown): value is number | string =>
  typeof value === "string" || Number.isFinite(value);

/** Parameters that an outside program set have no rank, and come last. */
function readParameters(doc: Y.Doc): Part["parameters"] {
  const rankOf = (name: string): number => {
    const rank = parameterRanksOf(doc).get(name);
    return Number.isFinite(rank) ? Number(rank) : Number.MAX_VALUE;
  };
  const entries = [...parametersOf(doc)].filter((entry): entry is [string, number | string] =>
    isParameterValue(entry[1]),
  );
  return Object.fromEntries(entries.sort(([a], [b]) => rankOf(a) - rankOf(b) || compareText(a, b)));
}

function readFeature(id: string, fields: Fields): Feature {
  const [op, version, name, color, suppressed, hidden] = FIELDS.map((key) => decode(fields.get(key)));
  const extras = decode(fields.get("extras"));
  return {
    id,
    // A feature that has lost its operation stays in view, with an error, so that someone can remove it.
    op: typeof op === "string" && op !== "" ? op : "unknown",
    args: readArguments(fields),
    ...(typeof name === "string" && { name }),
    ...(typeof color === "string" && { color }),
    ...(typeof suppressed === "boolean" && { suppressed }),
    ...(typeof hidden === "boolean" && { hidden }),
    ...(typeof version === "number" && Number.isInteger(version) && version > 0 && { version }),
    ...(isRecord(extras) && Object.fromEntries(extrasOf(extras))),
  };
}
