// The values that fields hold: which variant they are, what they start as, and what is missing.
import { isRecord } from "@knotwork/core";
import type { Field, FieldOf, Property } from "./fields.ts";

export type Path = readonly (string | number)[];
export type Args = Record<string, unknown>;

export const asRecord = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** Random, so that two people who each add an entry to one record keep both. */
export function newKey(): string {
  return `e${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
}

export function getAt(root: unknown, path: Path): unknown {
  return path.reduce((value, step) => (typeof step === "number" ? asList(value)[step] : asRecord(value)[step]), root);
}

/** A copy with the value at `path` replaced. A key that is set to `undefined` is left out. */
export function setAt(root: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const child = setAt(getAt(root, [step]), rest, value);
  if (typeof step === "number") return Object.assign([...asList(root)], { [step]: child });
  const copy = { ...asRecord(root), [step]: child };
  if (child === undefined) delete copy[step];
  return copy;
}

/** How well a value suits a field; 0 when it can't be one of its values. */
function fit(field: Field, value: unknown): number {
  switch (field.type) {
    case "constant":
      return value === field.value ? 2 : 0;
    case "number":
      return Number(typeof value === "number" || typeof value === "string");
    case "text":
    case "file":
    case "reference":
      return Number(typeof value === "string");
    case "opaque":
      return 0;
    case "boolean":
      return Number(typeof value === "boolean");
    case "tuple":
      return Array.isArray(value) && value.length === field.items.length ? 2 : 0;
    case "list":
      return Number(Array.isArray(value));
    case "pick":
      return Number(field.many ? value === "all" || Array.isArray(value) : isRecord(value));
    case "record":
      return Number(isRecord(value));
    case "union":
      return Math.max(...field.variants.map((variant) => fit(variant, value)));
    case "group": {
      if (!isRecord(value)) return 0;
      const present = field.properties.filter(({ key }) => key in value);
      const clash = present.some(({ key, field }) => field.type === "constant" && field.value !== value[key]);
      return clash ? 0 : 1 + present.length;
    }
  }
}

export function variantOf({ variants }: FieldOf<"union">, value: unknown): Field | undefined {
  const fits = variants.map((variant) => fit(variant, value));
  const best = Math.max(...fits);
  return best > 0 ? variants[fits.indexOf(best)] : undefined;
}

/** The properties that matter, given the values of the others. */
export function propertiesFor({ properties }: FieldOf<"group">, value: unknown): Property[] {
  const holds = ([key, wanted]: [string, unknown]): boolean => {
    const given = asRecord(value)[key] ?? properties.find((it) => it.key === key)?.field.default;
    return Array.isArray(wanted) ? wanted.includes(given) : wanted === (given !== undefined && given !== false);
  };
  return properties.filter(({ field }) => Object.entries(field.when ?? {}).every(holds));
}

/** Starting sizes that give a visible solid, for a schema that has no example. */
const STARTING_NUMBERS: Record<string, number> = { mm: 10, deg: 90 };

/** A starting value. What only the user can supply is an empty string, which `firstGap` then finds. */
export function initialValue(field: Field): unknown {
  // A record's entries are the user's to add: a new sketch starts blank.
  if (field.example !== undefined && field.type !== "record") return field.example;
  if (field.default !== undefined) return field.default;
  switch (field.type) {
    case "number": {
      const start = STARTING_NUMBERS[field.unit ?? ""] ?? 1;
      return Math.min(Math.max(start, field.least ?? start), field.most ?? Infinity);
    }
    case "text":
    case "file":
    case "reference":
      return "";
    case "pick":
      return field.many ? [] : {};
    case "boolean":
      return false;
    case "constant":
      return field.value;
    case "tuple":
      if (field.role === "direction") return [0, 0, 1];
      return field.items.map((item, axis) => (field.role === "point" || (field.role && axis) ? 0 : initialValue(item)));
    case "list":
      return field.item.type === "reference" ? [] : Array.from({ length: field.least }, () => initialValue(field.item));
    case "record":
    case "opaque":
      return {};
    case "union":
      return initialValue(field.variants[0]);
    case "group": {
      const required = field.properties.filter(
        ({ field }) => !field.optional || (field.example !== undefined && field.default === undefined),
      );
      return Object.fromEntries(required.map(({ key, field }) => [key, initialValue(field)]));
    }
  }
}

export interface FieldValue {
  readonly field: Field;
  readonly value: unknown;
  readonly path: Path;
  /** Of the nearest property round it. */
  readonly label: string;
}

/** Every field that a form shows, with its value, parents first. A union is followed by its present variant. */
export function* walk(field: Field, given: unknown, path: Path = [], label = ""): Generator<FieldValue> {
  const value = given ?? field.default;
  yield { field, value, path, label };
  if (value === undefined) return;
  if (field.type === "union") {
    const variant = variantOf(field, value);
    if (variant) yield* walk(variant, value, path, label);
  } else if (field.type === "group") {
    for (const it of propertiesFor(field, value))
      yield* walk(it.field, asRecord(value)[it.key], [...path, it.key], it.label);
  } else if (field.type === "tuple") {
    for (const [at, item] of field.items.entries()) yield* walk(item, asList(value)[at], [...path, at], label);
  } else if (field.type === "list") {
    for (const [at, item] of asList(value).entries()) yield* walk(field.item, item, [...path, at], label);
  } else if (field.type === "record") {
    for (const [key, item] of Object.entries(asRecord(value))) yield* walk(field.item, item, [...path, key], label);
  }
}

export function isGap({ field, value }: FieldValue): boolean {
  if (value === undefined) return !field.optional;
  if (field.type === "list") return asList(value).length < field.least;
  if (field.type === "pick" && !field.many) return Object.keys(asRecord(value)).length === 0;
  // No faces can be meant, as for a closed shell, but no edges never are.
  if (field.type === "pick" && field.entity === "edge")
    return !field.optional && Array.isArray(value) && value.length === 0;
  return value === "" && field.type !== "text";
}

/** The first field that must be filled in before the feature can run. */
export function firstGap(fields: Field, args: Args): FieldValue | undefined {
  return [...walk(fields, args)].find(isGap);
}
