// One entity of a file, with accessors that check each attribute and name the entity in every refusal.
import { isKnotworkError, KnotworkError, type Place } from "@knotwork/core/errors";
import { STEP_LIMITS } from "../limits.ts";
import type { Value } from "./scanner.ts";

export interface Store {
  entity(id: number, referrer: Entity | undefined): Entity | undefined;
  lineOf(id: number): number;
  text(from: number, to: number): string;
}

type Tagged = Extract<Value, { kind: string }>;

const tagged = (value: Value): Tagged | undefined => (typeof value === "object" && "kind" in value ? value : undefined);

/** Errors with these codes already say all that there is to say. */
const FINAL_CODES = ["malformed-file", "unsupported", "too-large", "cancelled"];

export class Entity {
  readonly id: number;
  /** For a complex instance, the types of all its parts. */
  readonly type: string;
  readonly values: readonly Value[];
  readonly #store: Store;
  readonly #parts: ReadonlyMap<string, readonly Value[]> | undefined;
  /** The entity through which this one was reached. */
  readonly #referrer: Entity | undefined;

  constructor(
    store: Store,
    id: number,
    type: string,
    values: readonly Value[],
    parts: ReadonlyMap<string, readonly Value[]> | undefined,
    referrer: Entity | undefined,
  ) {
    this.id = id;
    this.type = type;
    this.values = values;
    this.#store = store;
    this.#parts = parts;
    this.#referrer = referrer;
  }

  is(type: string): boolean {
    return this.type === type || this.#parts?.has(type) === true;
  }

  /** The attributes that `type` adds: its own part of a complex instance, or what follows the `inherited` ones. */
  as(type: string, inherited: number): Entity {
    const values = this.#parts ? this.#parts.get(type) : this.values.slice(inherited);
    if (!values) throw this.fault(`has no ${type} part`);
    return this.#holding(values);
  }

  /** An attribute that is a list, with the same accessors for its members. */
  list(index: number): Entity {
    const value = this.values[index];
    if (!Array.isArray(value)) throw this.#lacks("a list");
    return this.#holding(value);
  }

  /** Reads each member of a list. */
  map<Result>(read: (list: Entity, index: number) => Result): Result[] {
    return this.values.map((_, index) => read(this, index));
  }

  has(index: number): boolean {
    return this.values[index] !== undefined;
  }

  isReference(index: number): boolean {
    return tagged(this.values[index])?.kind === "reference";
  }

  number(index: number): number {
    const value = this.values[index];
    if (typeof value !== "number") throw this.#lacks("a number");
    return value;
  }

  numbers(index: number): number[] {
    return this.list(index).map((list, i) => list.number(i));
  }

  enumeration(index: number): string {
    const value = tagged(this.values[index]);
    if (value?.kind !== "enumeration") throw this.#lacks("a word between points");
    return value.name;
  }

  flag(index: number): boolean {
    const name = this.enumeration(index);
    if (name !== "T" && name !== "F") throw this.#lacks(".T. or .F.");
    return name === "T";
  }

  /** Empty where the file has no text. */
  text(index: number): string {
    const value = tagged(this.values[index]);
    return value?.kind === "text" ? this.#store.text(value.from, value.to) : "";
  }

  /** The number of the entity that an attribute refers to. */
  idAt(index: number): number {
    const value = tagged(this.values[index]);
    if (value?.kind !== "reference") throw this.#lacks("a reference");
    return value.id;
  }

  /** The entity that an attribute refers to, which must have the `type` if one is given. */
  get(index: number, type?: string): Entity {
    const id = this.idAt(index);
    let depth = 0;
    for (let link: Entity | undefined = this; link; link = link.#referrer, depth++) {
      if (link.id === id) throw this.fault(`refers to #${id} in a circle`);
    }
    if (depth > STEP_LIMITS.nesting) throw this.tooLarge(`is nested more than ${STEP_LIMITS.nesting} deep`);
    const entity = this.#store.entity(id, this);
    if (!entity) throw this.fault(`refers to #${id}, which the file doesn't have`);
    if (type && !entity.is(type)) throw this.fault(`needs #${id} to be a ${type}, not a ${entity.type}`);
    return entity;
  }

  all(index: number, type?: string): Entity[] {
    return this.list(index).map((list, i) => list.get(i, type));
  }

  /** Through how many entities of its own type it was reached. */
  depthInOwnType(): number {
    let depth = 0;
    for (let link = this.#referrer; link; link = link.#referrer) if (link.type === this.type) depth++;
    return depth;
  }

  fault(what: string, place?: Place): KnotworkError {
    return this.#error("malformed-file", `${what}. Repair the model, or export it again.`, place);
  }

  unsupported(what: string, remedy = "Export the model as exact solids or surfaces."): KnotworkError {
    return this.#error("unsupported", `is ${what}, which Knotwork can't read. ${remedy}`);
  }

  tooLarge(what: string): KnotworkError {
    return this.#error("too-large", `${what}.`);
  }

  /** Runs `build`, and lays any refusal by the geometry packages at this entity's door. */
  blame<Result>(build: () => Result): Result {
    try {
      return build();
    } catch (error) {
      if (!isKnotworkError(error) || FINAL_CODES.includes(error.code)) throw error;
      const point = error.place?.point;
      throw this.#error("malformed-file", `is unsound: ${error.message}`, point && { point });
    }
  }

  #holding(values: readonly Value[]): Entity {
    return new Entity(this.#store, this.id, this.type, values, undefined, this.#referrer);
  }

  #lacks(wanted: string): KnotworkError {
    return this.fault(`has something else where ${wanted} belongs`);
  }

  #error(code: string, rest: string, place?: Place): KnotworkError {
    const where = `In the STEP file, #${this.id} (${this.type}, line ${this.#store.lineOf(this.id)})`;
    return new KnotworkError(code, `${where} ${rest}`, place);
  }
}
