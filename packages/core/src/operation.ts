// The contract of an operation: one definition gives argument checking, the form, the route and the help.
import type { z } from "zod";
import type { Progress } from "./errors.ts";
import type { Item } from "./kind.ts";

/** What an operation may ask of the part around it. Whatever it reads here becomes part of its cache key. */
export interface OperationContext {
  /** The prefix for the names of new faces. */
  readonly featureId: string;
  /**
   * A body or datum as it stands at this feature.
   * Throws `missing-input` when there is none, and `wrong-kind` when `kinds` are given and it is none of them.
   */
  get<Value extends Item = Item>(id: string, ...kinds: Value["kind"][]): Value;
  /** Uses a body up, provided that the feature succeeds. */
  consume(id: string): void;
  /** Makes one body of bare geometry, through the kind that wraps `type`. */
  wrap(type: string, ...values: unknown[]): Item;
  /** The bare geometry of a body whose kind wraps `type`. */
  unwrap<Value>(id: string, type: string): readonly Value[];
  readonly progress: Progress;
}

/**
 * One item replaces the feature's `target` if it has one, and otherwise takes the feature's id.
 * A map stores each item under its own key.
 */
export type OperationResult = Item | ReadonlyMap<string, Item>;

export interface Operation<Args extends z.ZodType = z.ZodType> {
  /** Such as `solid.box`. The part before the dot groups it in the toolbar. */
  readonly id: string;
  /** Raised when the same arguments would come to mean something else. 1 if absent. */
  readonly version?: number;
  readonly title: string;
  /** A sentence or two for the tooltip, the help and the reference. */
  readonly doc: string;
  /** A strict object schema, built from the helpers in this package so that hosts know units and picks. */
  readonly args: Args;
  /** Pure: the same arguments and inputs give the same result. Refuses by throwing a `KnotworkError`. */
  run(args: z.output<Args>, context: OperationContext): OperationResult;
}

/** Types `run` from the schema. */
export function defineOperation<Args extends z.ZodType>(operation: Operation<Args>): Operation<Args> {
  return operation;
}
