// A draft is a feature whose form is open. It is previewed here and, unless it is a sketch, reaches the document only on OK.
import type { OperationInfo } from "@knotwork/core";
import { newFeatureId } from "@knotwork/document";
import type { Feature, Part } from "@knotwork/part";
import equal from "fast-deep-equal";
import { aimedAtTarget, inRoundInches, withAxisInPlane, withHostBody, withSoleTarget } from "../forms/defaults.ts";
import { type Field, readFields } from "../forms/fields.ts";
import { type Candidate, featureCandidates, nextSlot, seedSlots, slotsOf, withoutStalePicks } from "../forms/slots.ts";
import { type Args, asRecord, firstGap, initialValue, type Path, setAt } from "../forms/values.ts";
import type { Unit } from "../ui/quantities.ts";
import type { Selected } from "./selection.ts";

export interface Draft {
  readonly operation: OperationInfo;
  readonly fields: Field;
  readonly feature: Feature;
  /** The arguments that the edits started from; absent for a new feature. */
  readonly base?: Args;
  /** The slot that clicks in the viewport fill. */
  readonly activeSlot?: Path;
  /** Whether the preview includes the features after this one. */
  readonly showFinal: boolean;
  /** Only for a sketch, which is written stroke by stroke: the editor's count of steps before and after it opened. */
  readonly live?: { readonly since: number; readonly floor: number };
}

/** A new feature, filled from the selection and then from the likeliest of `items`. */
export function newDraft(
  operation: OperationInfo,
  features: readonly Feature[],
  selection: readonly Selected[],
  items: readonly Candidate[],
  unit: Unit,
): Draft {
  const { id: op, title, version, schema } = operation;
  const fields = readFields(schema);
  const start = asRecord(initialValue(fields));
  const seeded = seedSlots(fields, unit === "in" ? inRoundInches(fields, start) : start, selection, [
    ...items,
    ...featureCandidates(features),
  ]);
  const args = withAxisInPlane(fields, withHostBody(fields, seeded, features), items);
  const feature = { id: newFeatureId(op), op, name: nextName(title, features), args, ...(version > 1 && { version }) };
  return { operation, fields, feature, activeSlot: nextSlot(slotsOf(fields, args))?.path, showFinal: false };
}

export function draftOf(operation: OperationInfo, feature: Feature): Draft {
  const fields = readFields(operation.schema);
  // Only a list waits for clicks: a stray one must not move an existing sketch to another face.
  const activeSlot = slotsOf(fields, feature.args).find(({ many }) => many)?.path;
  return { operation, fields, feature, base: feature.args, activeSlot, showFinal: false };
}

/** The draft after the user has changed its arguments, with what follows from that. */
export function edited(draft: Draft, given: Args, features: readonly Feature[], items: readonly Candidate[]): Draft {
  const { fields, feature, base } = draft;
  let args = withoutStalePicks(fields, feature.args, given);
  if (!base && args.sketch !== feature.args.sketch) args = withHostBody(fields, args, features);
  if (slotsOf(fields, args).some(({ path }) => equal(path, ["target"])))
    args = withSoleTarget(feature.args, args, items);
  return { ...draft, feature: { ...feature, args: aimedAtTarget(feature.args, args, features) } };
}

/**
 * Takes in a colleague's changes to the arguments that the form hasn't touched.
 * A touched one keeps its base, so that OK still writes only this person's changes to it.
 */
export function rebase(draft: Draft, part: Part): Draft {
  const stored = part.features.find(({ id }) => id === draft.feature.id);
  if (!stored || !draft.base) return draft;
  let { base } = draft;
  let { args } = draft.feature;
  for (const key of Object.keys({ ...base, ...stored.args })) {
    if (!equal(args[key], base[key])) continue;
    args = setAt(args, [key], stored.args[key]) as Args;
    base = setAt(base, [key], stored.args[key]) as Args;
  }
  return { ...draft, base, feature: { ...stored, args } };
}

/** The part as it would be after OK. Until the form is complete, the feature is left out of the build. */
export function previewOf(part: Part, draft: Draft): Part {
  const feature = { ...draft.feature, suppressed: firstGap(draft.fields, draft.feature.args) !== undefined };
  const at = part.features.findIndex(({ id }) => id === feature.id);
  if (at < 0) return { ...part, features: [...part.features, feature] };
  const features = part.features.with(at, feature);
  return { ...part, features: draft.showFinal ? features : features.slice(0, at + 1) };
}

/** The part without the feature `first` and those after it. */
export function rolledBack(part: Part, first: string | undefined): Part {
  const at = part.features.findIndex(({ id }) => id === first);
  return at < 0 ? part : { ...part, features: part.features.slice(0, at) };
}

/** "Box 1", "Box 2", and so on. */
function nextName(title: string, features: readonly Feature[]): string {
  const names = new Set(features.map(({ name }) => name));
  let number = 1;
  while (names.has(`${title} ${number}`)) number++;
  return `${title} ${number}`;
}
