// Which bodies and datums are drawn, and in what colour.
import type { OperationInfo } from "@knotwork/core";
import type { Feature } from "@knotwork/part";
import { readFields } from "../forms/fields.ts";
import { walk } from "../forms/values.ts";
import type { SceneItem } from "../kernel/client.ts";

const DEFAULT_BODY_COLOR = "#a7bdd8";

export function colorOf({ color }: Pick<SceneItem, "color">): string {
  return color ?? DEFAULT_BODY_COLOR;
}

const knownReferences = new WeakMap<Feature, unknown[]>();

/** The ids that a feature's arguments refer to. */
function referencesOf(feature: Feature, operations: readonly OperationInfo[]): unknown[] {
  const schema = operations.find(({ id }) => id === feature.op)?.schema;
  if (!schema || feature.suppressed) return [];
  const references =
    knownReferences.get(feature) ??
    [...walk(readFields(schema), feature.args)].flatMap(({ field, value }) =>
      field.type === "reference" ? [value] : [],
    );
  knownReferences.set(feature, references);
  return references;
}

/** A datum that a feature has used is put away, as it would only clutter the body made from it, unless it is `wanted`. */
export function shownItems(
  items: readonly SceneItem[],
  features: readonly Feature[],
  operations: readonly OperationInfo[],
  wanted: readonly unknown[],
): SceneItem[] {
  const hasDatums = items.some(({ category }) => category === "datum");
  const used = new Set(hasDatums ? features.flatMap((feature) => referencesOf(feature, operations)) : []);
  return items.filter(
    ({ id, hidden, category }) => wanted.includes(id) || !(hidden || (category === "datum" && used.has(id))),
  );
}
