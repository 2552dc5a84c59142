// Slots are the fields that a click in the viewport or in a list can fill.
import type { Feature } from "@knotwork/part";
import equal from "fast-deep-equal";
import type { ItemSummary } from "../kernel/protocol.ts";
import type { Selected } from "../workspace/selection.ts";
import { type Entity, type Field, type FieldOf, isOfSketch } from "./fields.ts";
import { type Args, asList, asRecord, type FieldValue, getAt, isGap, type Path, setAt, walk } from "./values.ts";

export interface Candidate extends Pick<ItemSummary, "id" | "name" | "kind" | "placement"> {
  readonly category: ItemSummary["category"] | "feature";
}

/** The features before the one with that id that change a body, and so can be repeated. */
export function featureCandidates(features: readonly Feature[], before?: string): Candidate[] {
  const end = features.findIndex(({ id }) => id === before);
  return features
    .slice(0, end < 0 ? undefined : end)
    .flatMap(({ id, name = id, op, args }) =>
      args.target ? [{ id, name, kind: op, category: "feature" as const }] : [],
    );
}

export interface Slot extends FieldValue {
  readonly takes: Entity | FieldOf<"reference">;
  readonly many: boolean;
}

/** The keys of the argument that names the body on which its neighbours pick. */
const OWNER_KEYS = ["body", "target"];

/** Where a union can be a face or an edge, as a sketch's plane can, the key and the field of that pick. */
function pickVariant(field: Field): { key: string; pick: FieldOf<"pick">; group: FieldOf<"group"> } | undefined {
  for (const group of field.type === "union" ? field.variants : []) {
    if (group.type !== "group") continue;
    for (const { key, field: pick } of group.properties) if (pick.type === "pick") return { key, pick, group };
  }
  return undefined;
}

/** Where a union can be a datum such as this one, as a sketch's plane can, the key that names it. */
export function datumVariant(field: Field, item: Candidate): string | undefined {
  const alone = (field.type === "union" ? field.variants : []).flatMap((it) =>
    it.type === "group" && it.properties.length === 1 ? it.properties : [],
  );
  return alone.find((it) => it.field.type === "reference" && suits(it.field, item))?.key;
}

export function slotsOf(fields: Field, args: Args): Slot[] {
  return [...walk(fields, args)].flatMap((entry): Slot[] => {
    const { field, path } = entry;
    if (field.type === "pick") return [{ ...entry, takes: field.entity, many: field.many }];
    if (field.type === "list" && field.item.type === "reference") return [{ ...entry, takes: field.item, many: true }];
    if (field.type === "reference" && typeof path.at(-1) === "string") return [{ ...entry, takes: field, many: false }];
    const variant = pickVariant(field);
    return variant ? [{ ...entry, takes: variant.pick.entity, many: false }] : [];
  });
}

export function suits({ category, kinds }: FieldOf<"reference">, item: Candidate): boolean {
  return (
    (category === "any" ? item.category !== "feature" : category === item.category) &&
    (kinds.length === 0 || kinds.includes(item.kind))
  );
}

function ownerPath(fields: Field, args: Args, path: Path): Path | undefined {
  const slots = slotsOf(fields, args);
  const isInSketch = slots.some((slot) => isOfSketch(slot.takes) && equal(slot.path, path));
  const paths = (isInSketch ? ["sketch"] : OWNER_KEYS).map((key) => [...path.slice(0, -1), key]);
  return paths.find((owner) => slots.some((slot) => equal(slot.path, owner)));
}

/** The id of the body or sketch that the pick at `path` is made on. */
export function ownerOf(fields: Field, args: Args, path: Path): string {
  const owner = ownerPath(fields, args, path);
  return String((owner && getAt(args, owner)) ?? "");
}

/** Whether a face may stand for its edges. */
export const takesFacesForEdges = ({ field }: Slot): boolean => field.type === "pick" && field.faces === true;

function toggled(list: unknown, entry: unknown, matches: (other: unknown) => boolean): unknown[] {
  const others = asList(list).filter((other) => !matches(other));
  return others.length < asList(list).length ? others : [...others, entry];
}

/** The arguments after `picked` is put in a slot, or nothing if the slot can't take it. A second click removes. */
export function fillSlot(
  fields: Field,
  args: Args,
  slot: Slot,
  picked: Selected,
  items: readonly Candidate[],
): Args | undefined {
  const { takes, path } = slot;
  const { id, name, point } = picked;
  const item = items.find((candidate) => candidate.id === id);
  if (!item) return undefined;
  if (typeof takes !== "string") {
    if (!suits(takes, item)) return undefined;
    return setAt(args, path, slot.many ? toggled(slot.value, id, (other) => other === id) : id) as Args;
  }
  const datumKey = datumVariant(slot.field, item);
  if (datumKey) return setAt(args, path, { [datumKey]: id }) as Args;
  const isRim = picked.type === "face" && takesFacesForEdges(slot);
  if ((picked.type !== takes && !isRim) || (item.category === "body") === isOfSketch(takes)) return undefined;
  const pick = { name, ...(point && { hint: point }), ...(isRim && { face: true }) };
  const variant = pickVariant(slot.field);
  if (variant) {
    const owner = variant.group.properties.find(({ key }) => OWNER_KEYS.includes(key));
    return setAt(args, path, { ...(owner && { [owner.key]: id }), [variant.key]: pick }) as Args;
  }
  const owner = ownerPath(fields, args, path);
  // Picks belong to one body, so a pick on another starts the list afresh.
  const kept = owner && getAt(args, owner) !== id ? [] : slot.value;
  const value = slot.many ? toggled(kept, pick, (other) => asRecord(other).name === name) : pick;
  const filled = setAt(owner ? setAt(args, owner, id) : args, path, value) as Args;
  // The form then shows where the click fell, to be dragged or typed over.
  const isSpot = point && "origin" in args && spotSlot([slot]);
  return isSpot ? { ...filled, origin: point.map((coordinate) => Number(coordinate.toFixed(2))) } : filled;
}

/** Regions and lines belong to their sketch, so choosing another sketch drops them. */
export function withoutStalePicks(fields: Field, before: Args, after: Args): Args {
  const stale = slotsOf(fields, after).filter(
    ({ takes, path }) =>
      isOfSketch(takes) &&
      getAt(before, path) === getAt(after, path) &&
      ownerOf(fields, before, path) !== ownerOf(fields, after, path),
  );
  return stale.reduce((args, { path }) => setAt(args, path, undefined) as Args, after);
}

/** What a slot holds, to be highlighted. */
export function contentsOf(fields: Field, args: Args, slot: Slot): Selected[] {
  const { takes, path, value, field } = slot;
  if (field.type === "union") {
    const inner = slotsOf(fields, args).filter((it) => it.field.type === "pick" && equal(it.path.slice(0, -1), path));
    return inner.flatMap((it) => contentsOf(fields, args, it));
  }
  const entries = slot.many ? asList(value) : [value];
  if (typeof takes !== "string")
    return entries.map((id) => ({ type: takes.category === "feature" ? "feature" : "item", id: String(id) }));
  const id = ownerOf(fields, args, path);
  return entries
    .map(asRecord)
    .flatMap(({ name, face }) => (typeof name === "string" ? [{ type: face ? "face" : takes, id, name }] : []));
}

/** An optional face that says where a feature goes, instead of a sketch. */
const spotSlot = (slots: readonly Slot[]): Slot | undefined =>
  slots.find(
    ({ field, path, many, takes }) =>
      field.type === "pick" && field.optional && !many && path.length === 1 && !isOfSketch(takes),
  );

/** The slot that a form should wait on: the first that is empty, else one that takes faces or edges. */
export function nextSlot(slots: readonly Slot[]): Slot | undefined {
  // No regions means all of them, so that slot can wait.
  const others = slots.filter(({ takes }) => !isOfSketch(takes));
  const empty = others.filter((slot) => isGap(slot) || (slot.many && equal(slot.value, [])));
  const wanted = others.filter(({ value }) => value !== undefined);
  // A pick fills in its body too, so it saves a click to ask for it first.
  const takesEntities = (slot: Slot): boolean => typeof slot.takes === "string";
  return (
    empty.find(takesEntities) ??
    empty[0] ??
    wanted.find(takesEntities) ??
    slots.find(({ takes, value }) => takes === "line" && !value) ??
    slots.find(({ takes }) => takes === "region") ??
    (wanted.some(({ path }) => path.at(-1) === "sketch") ? undefined : spotSlot(slots))
  );
}

/** Fills a new feature's slots from the selection, and then with the likeliest bodies and sketches. */
export function seedSlots(
  fields: Field,
  start: Args,
  selection: readonly Selected[],
  items: readonly Candidate[],
): Args {
  let args = start;
  const used = new Set<string>();
  const slots = slotsOf(fields, start);
  const fill = ({ path }: Slot, picked: Selected): boolean => {
    const slot = slotsOf(fields, args).find((it) => equal(it.path, path));
    const filled = slot && (slot.many || !slot.value || typeof slot.takes === "string");
    const next = filled && fillSlot(fields, args, slot, picked, items);
    if (next) args = next;
    if (next) used.add(picked.id);
    return Boolean(next);
  };
  for (const slot of slots) {
    const isOffered = slot.value !== undefined || slot === spotSlot(slots);
    if (typeof slot.takes === "string" && isOffered) for (const picked of selection) fill(slot, picked);
  }
  const isPlaced = spotSlot(slotsOf(fields, args))?.value !== undefined;
  for (const slot of slots) {
    if (typeof slot.takes === "string") continue;
    for (const picked of selection) if (!used.has(picked.id)) fill(slot, picked);
    if (slot.many || (slot.field.optional && (isPlaced || slot.path.at(-1) !== "sketch"))) continue;
    // Tools are usually made after the body that they change; a lone input is usually the latest thing made.
    const hasTools = slots.some(
      (other) => other.many && typeof other.takes !== "string" && other.takes.category !== "feature",
    );
    const hasPeers = slots.some((other) => other !== slot && equal(other.takes, slot.takes));
    const unused = items.filter(({ id }) => !used.has(id));
    (hasTools || hasPeers ? unused : unused.toReversed()).some(({ id }) => fill(slot, { type: "item", id }));
  }
  return args;
}
