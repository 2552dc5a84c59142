import { KnotworkError } from "@knotwork/core";
import type { Feature, Part } from "@knotwork/part";
import type * as Y from "yjs";
import { readArguments, writeArguments } from "./arguments.ts";
import { isParameterValue, LABELS, readDocument, writeFeature, writePart } from "./document.ts";
import { newFeatureId } from "./feature-id.ts";
import { History } from "./history.ts";
import { encode, entriesOf, isJson, MAX_ARGUMENT_DEPTH } from "./json.ts";
import {
  createFields,
  type Fields,
  fieldsOf,
  hasNewerLayout,
  isPresent,
  metaOf,
  parameterRanksOf,
  parametersOf,
  type Write,
  writeDirectly,
} from "./layout.ts";
import { makeRoom } from "./order.ts";

export type FeatureLabels = Pick<Feature, (typeof LABELS)[number]>;

/** All of one person's writes to a part, with their own undo. The editor is the origin of its transactions. */
export class PartEditor {
  readonly #doc: Y.Doc;
  readonly #history = new History();
  readonly #listeners = new Set<() => void>();
  #part: Part | undefined;

  readonly #write: Write = (map, key, value) => {
    this.#history.write(map, key, value);
    this.#part = undefined;
  };

  constructor(doc: Y.Doc) {
    this.#doc = doc;
    const changes = ({ changed }: Y.Transaction): boolean => changed.size > 0;
    // Before any observer runs, so that none of them is handed a stale part.
    doc.on("beforeObserverCalls", (transaction) => {
      if (changes(transaction)) this.#part = undefined;
    });
    doc.on("afterTransaction", (transaction) => {
      // An undo may change nothing but `canUndo`.
      if (changes(transaction) || transaction.origin === this) for (const listener of [...this.#listeners]) listener();
    });
  }

  /** The part as it stands: the same object until the document changes. Don't modify it. */
  part(): Part {
    this.#part ??= readDocument(this.#doc);
    return this.#part;
  }

  /** Calls `listener` after any change of the document, `canUndo` or `canRedo`. Returns the way to stop. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Makes several calls one undo step and one transaction. If `edit` throws, the part stays as it was. */
  step(edit: () => void): void {
    this.#transact(() => this.#history.record(edit));
  }

  rename(name: string): void {
    this.step(() => this.#write(metaOf(this.#doc), "name", encode(name)));
  }

  setParameter(name: string, value: number | string): void {
    if (!isParameterValue(value)) {
      throw new KnotworkError("invalid-argument", `The parameter "${name}" must be a finite number or an expression.`);
    }
    this.step(() => {
      const ranks = parameterRanksOf(this.#doc);
      if (!parametersOf(this.#doc).has(name)) {
        const last = [...ranks.values()].reduce<number>(
          (a, b) => (Number.isFinite(b) ? Math.max(a, Number(b)) : a),
          -1,
        );
        this.#write(ranks, name, last + 1);
      }
      this.#write(parametersOf(this.#doc), name, value);
    });
  }

  removeParameter(name: string): void {
    this.step(() => this.#write(parametersOf(this.#doc), name, undefined));
  }

  /** Adds a feature ahead of `before`, or last. Returns its permanent id, which is random unless one is given. */
  addFeature(feature: Omit<Feature, "id">, options: { before?: string; id?: string } = {}): string {
    const { before, id = newFeatureId(feature.op) } = options;
    checkArguments(feature.args);
    const existing = fieldsOf(this.#doc, id);
    if (id === "" || (existing && isPresent(existing))) {
      throw new KnotworkError("duplicate-id", `The id "${id}" is empty or taken. Leave it out to get a new one.`);
    }
    this.step(() => {
      const order = makeRoom(this.#doc, id, before, this.#write);
      const fields = existing ?? createFields(this.#doc, id);
      // Undo takes back only the flag of a new feature, so that redo finds a colleague's edits still there.
      writeFeature(fields, feature, order, existing ? this.#write : writeDirectly);
      this.#write(fields, "present", encode(true));
    });
    return id;
  }

  /**
   * Writes what differs between `base` and `args`, one key per argument, sketch entity and pick.
   * Pass the arguments that a form opened with as `base`, and it won't overwrite what colleagues changed meanwhile.
   */
  setArguments(id: string, args: Record<string, unknown>, base?: Record<string, unknown>): void {
    checkArguments(args);
    const fields = this.#fields(id);
    this.step(() => writeArguments(fields, args, base ?? readArguments(fields), this.#write));
  }

  /** Rewrites a feature's arguments for another version of its operation, as `migrateFeature` gives them. */
  setVersion(id: string, version: number, args: Record<string, unknown>): void {
    this.step(() => {
      this.setArguments(id, args);
      this.#write(this.#fields(id), "version", encode(version));
    });
  }

  /** Changes the labels given. One given as `undefined` is removed. */
  updateFeature(id: string, labels: FeatureLabels): void {
    const fields = this.#fields(id);
    this.step(() => {
      for (const key of LABELS) if (key in labels) this.#write(fields, key, encode(labels[key]));
    });
  }

  /** Moves a feature ahead of `before`, or to the end. */
  moveFeature(id: string, before: string | undefined): void {
    const fields = this.#fields(id);
    if (before === id) return;
    this.step(() => this.#write(fields, "order", encode(makeRoom(this.#doc, id, before, this.#write))));
  }

  removeFeature(id: string): void {
    const fields = this.#fields(id);
    this.step(() => this.#write(fields, "present", encode(false)));
  }

  /** Makes the document hold another part, such as a named version, by ordinary edits of what differs. */
  replace(part: Part): void {
    for (const { args } of part.features) checkArguments(args);
    this.step(() => writePart(this.#doc, part, this.#write));
  }

  /** How many steps this editor has made and not undone. */
  get steps(): number {
    return this.#history.steps;
  }

  /**
   * Makes one undo step, the latest, of all that were made since `steps` had that value; or of those among them that
   * changed one feature, such as the strokes of a sketch. False if there were none.
   */
  joinSteps(since: number, featureId?: string): boolean {
    let isJoined = false;
    this.#transact(() => {
      isJoined = this.#history.join(since, featureId === undefined ? undefined : this.#fields(featureId));
    });
    return isJoined;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** Takes back this editor's last step, except where someone else has since written something different. */
  undo(): void {
    this.#transact(() => this.#history.undo());
  }

  redo(): void {
    this.#transact(() => this.#history.redo());
  }

  #transact(edit: () => void): void {
    if (hasNewerLayout(this.#doc)) {
      throw new KnotworkError("newer-layout", "A newer Knotwork saved this part. Reload, or upgrade, to edit it.");
    }
    this.#doc.transact(() => {
      try {
        edit();
      } finally {
        this.#part = undefined;
      }
    }, this);
  }

  /** A deleted feature still takes edits: a colleague may have removed it a moment ago, and may undo that. */
  #fields(id: string): Fields {
    const fields = fieldsOf(this.#doc, id);
    if (!fields) throw new KnotworkError("unknown-feature", `This part has no feature with the id "${id}".`);
    return fields;
  }
}

function checkArguments(args: Record<string, unknown>): void {
  for (const [name, value] of entriesOf(args)) {
    if (isJson(value, MAX_ARGUMENT_DEPTH)) continue;
    const message = `The argument "${name}" must be JSON with finite numbers, nested at most ${MAX_ARGUMENT_DEPTH} deep.`;
    throw new KnotworkError("invalid-argument", message, { argument: name });
  }
}
