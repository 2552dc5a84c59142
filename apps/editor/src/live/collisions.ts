// Finds what an incoming change takes from this person although its author hadn't seen it.
//
// Yjs keeps the writes to one key as a chain whose right end counts, and each write names the one that its author
// replaced. That tells exactly whether an overwritten value was seen. A feature is deleted through a key of its own,
// which says nothing of the others, so there the server's order decides: what it hasn't confirmed, nobody has seen.
// The keys are those of docs/document.md.
import { compareIDs, type Doc, type ID, type Item, isDeleted, type Transaction, Map as YMap } from "yjs";

/** By client id, the clock from which that client's writes are meant. */
export type Clocks = ReadonlyMap<number, number>;

/** A key, and what this person had stored under it. */
export interface Edit {
  readonly key: string;
  readonly mine: unknown;
}

export interface Override extends Edit {
  readonly theirs: unknown;
}

export interface FeatureLabel {
  readonly id: string;
  readonly name: string;
}

export type Collision =
  | { readonly kind: "parameters" | "meta"; readonly overrides: readonly Override[] }
  | { readonly kind: "feature"; readonly feature: FeatureLabel; readonly overrides: readonly Override[] }
  /** Told of every deletion, though `edits` are only those that the deleter hadn't seen. */
  | { readonly kind: "deleted"; readonly feature: FeatureLabel; readonly edits: readonly Edit[] }
  /** The other way round, which only this side can know: a feature deleted here had edits on their way. */
  | { readonly kind: "deleted-here"; readonly feature: FeatureLabel; readonly unseen: Clocks };

type Fields = YMap<unknown>;

const PRESENT = "present";

const isWithin = (clocks: Clocks, { client, clock }: ID): boolean => clock >= (clocks.get(client) ?? Infinity);
const isNew = ({ beforeState }: Transaction, { client, clock }: ID): boolean => clock >= (beforeState.get(client) ?? 0);
const contentOf = (item: Item): unknown => item.content.getContent().at(-1);

/** The value in stored text. It comes from another browser, and may hold anything. */
export function parsed(text: unknown): unknown {
  try {
    return typeof text === "string" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

export class Collisions {
  readonly #doc: Doc;
  readonly #listeners: ((collision: Collision) => void)[] = [];
  /** The writes that earlier visits left unsaved in this browser. */
  readonly #inherited: Clocks;
  readonly #unconfirmed: Map<number, number>;

  constructor(doc: Doc, inherited: Clocks = new Map()) {
    this.#doc = doc;
    this.#inherited = inherited;
    this.#unconfirmed = new Map(inherited);
    // Just after this event, Yjs discards the values that were overwritten.
    doc.on("afterTransaction", (transaction) => {
      if (transaction.local) this.#wrote(transaction);
      else if (transaction.beforeState.size > 0) this.#received(transaction);
    });
  }

  get unconfirmed(): Clocks {
    return this.#unconfirmed;
  }

  /** The server has stored every edit made here. */
  confirmed(): void {
    this.#unconfirmed.clear();
  }

  subscribe(listener: (collision: Collision) => void): void {
    this.#listeners.push(listener);
  }

  /** A feature, even a deleted one, and what this page has written to it from the clock `since` on. */
  editsOf(id: string, since: number): { feature: FeatureLabel; edits: Edit[] } | undefined {
    const fields = this.#doc.getMap("features").get(JSON.stringify(id));
    if (!(fields instanceof YMap)) return undefined;
    return { feature: labelOf(fields), edits: editsWithin(fields, new Map([[this.#doc.clientID, since]])) };
  }

  #wrote({ changed, beforeState }: Transaction): void {
    const { clientID } = this.#doc;
    if (changed.size > 0 && !this.#unconfirmed.has(clientID))
      this.#unconfirmed.set(clientID, beforeState.get(clientID) ?? 0);
  }

  /** Looks only at the keys that changed. */
  #received(transaction: Transaction): void {
    for (const [type, changed] of transaction.changed) {
      if (!(type instanceof YMap)) continue;
      const keys = [...changed].filter((key) => key !== null);
      const collision =
        type.parent === this.#doc.getMap("features")
          ? this.#inFeature(transaction, type, keys)
          : this.#inRoot(transaction, type, keys);
      if (collision) for (const listener of this.#listeners) listener(collision);
    }
  }

  #inRoot(transaction: Transaction, map: Fields, keys: readonly string[]): Collision | undefined {
    const kind = (["parameters", "meta"] as const).find((name) => map === this.#doc.getMap(name));
    const overrides = kind ? this.#overrides(transaction, map, keys) : [];
    return kind && overrides.length > 0 ? { kind, overrides } : undefined;
  }

  #inFeature(transaction: Transaction, fields: Fields, keys: readonly string[]): Collision | undefined {
    const overrides = this.#overrides(transaction, fields, keys);
    if (fields.get(PRESENT) === "true")
      return overrides.length > 0 ? { kind: "feature", feature: labelOf(fields), overrides } : undefined;

    const feature = labelOf(fields);
    const flag = displaced(transaction, fields, PRESENT);
    if (flag && contentOf(flag) === "true")
      return { kind: "deleted", feature, edits: [...overrides, ...editsWithin(fields, this.#unconfirmed)] };

    const deletion = fields._map.get(PRESENT);
    if (!deletion || !isWithin(this.#unconfirmed, deletion.id)) return undefined;
    const writes = keys.flatMap((key) => fields._map.get(key)?.id ?? []).filter((id) => isNew(transaction, id));
    const unseen = new Map(writes.map(({ client }) => [client, transaction.beforeState.get(client) ?? 0]));
    return unseen.size > 0 ? { kind: "deleted-here", feature, unseen } : undefined;
  }

  #overrides(transaction: Transaction, map: Fields, keys: readonly string[]): Override[] {
    return keys.flatMap((key) => {
      const old = displaced(transaction, map, key);
      if (!old || (old.id.client !== this.#doc.clientID && !isWithin(this.#inherited, old.id))) return [];
      // With no write after it, it was removed by its id, which takes having seen it.
      const wasSeen = !old.right || compareIDs(old.right.origin, old.lastId);
      return wasSeen ? [] : [{ key, mine: contentOf(old), theirs: map.get(key) }];
    });
  }
}

/** The write that counted for a key before the transaction, if it no longer does. */
function displaced(transaction: Transaction, map: Fields, key: string): Item | undefined {
  let item = map._map.get(key) ?? null;
  while (item && isNew(transaction, item.id)) item = item.left;
  return item && isDeleted(transaction.deleteSet, item.lastId) ? item : undefined;
}

function editsWithin(fields: Fields, clocks: Clocks): Edit[] {
  return [...fields._map]
    .filter(([, item]) => !item.deleted && isWithin(clocks, item.id))
    .map(([key, item]) => ({ key, mine: contentOf(item) }));
}

function labelOf(fields: Fields): FeatureLabel {
  const [id, name] = [parsed(fields._item?.parentSub), parsed(fields.get("name"))];
  const text = typeof id === "string" ? id : "";
  return { id: text, name: typeof name === "string" ? name : text };
}
