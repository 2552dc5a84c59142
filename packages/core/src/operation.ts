// The contract of an operation: one definition gives argument checking, the form, the route and the help.
import type { z } from "zod";
import type { FileSource } from "./arguments.ts";
import type { Progress } from "./errors.ts";
import type { FileFormat, ImportedBody } from "./format.ts";
import type { Item, Kind, SetOperation } from "./kind.ts";

/** Bodies that a feature combined with its target. */
export interface AppliedTools {
  readonly operation: SetOperation;
  readonly tools: readonly Item[];
  /** For tools that go right through: the same again, `reach` long, so that their copies go through too. */
  readonly lengthened?: (reach: number) => readonly Item[];
}

/** What an operation may ask of the part around it. Whatever it reads here becomes part of its cache key. */
export interface OperationContext {
  /** The prefix for the names of new faces. */
  readonly featureId: string;
  /**
   * A body or datum as it stands at this feature.
   * Throws `missing-input` when there is none, and `wrong-kind` when `kinds` are given and it is none of them.
   * A body with a `form` comes in that form only if no `kinds` are given.
   */
  get<Value extends Item = Item>(id: string, ...kinds: Value["kind"][]): Value;
  /** How to mesh, move or combine an item of any kind. */
  kindOf(item: Item): Kind;
  /** Uses a body up, provided that the feature succeeds. */
  consume(id: string): void;
  /** Notes tools that this feature applies to its target, so that a later pattern or mirror can apply them again. */
  recordTools(applied: AppliedTools): void;
  /** What an earlier feature recorded, in order. Throws `missing-input` if it didn't run or recorded nothing. */
  toolsOf(featureId: string): readonly AppliedTools[];
  /** Makes one body of bare geometry, through the kind that wraps `type`. */
  wrap(type: string, ...values: unknown[]): Item;
  /** The bare geometry of a body whose kind wraps `type`. */
  unwrap<Value>(id: string, type: string): readonly Value[];
  /**
   * The bytes of the file that `fileArguments` name. Call it before any long work and outside any `try`:
   * while the host fetches them it throws, and the operation is then run again.
   */
  read(source: FileSource): Uint8Array;
  /** The visible bodies of a part file, built with other values for some parameters. It waits as `read` does. */
  build(source: FileSource, parameters: Readonly<Record<string, number>>): readonly ImportedBody[];
  /** The host's file formats, by id. */
  readonly formats: ReadonlyMap<string, FileFormat>;
  readonly progress: Progress;
}

/**
 * One item replaces the feature's `target` if it has one, and otherwise takes the feature's id.
 * A map stores each item under its own key, with a name and a colour if it comes with them.
 */
export type OperationResult = Item | ReadonlyMap<string, Item | ImportedBody>;

export interface Operation<Args extends z.ZodType = z.ZodType> {
  /** Such as `solid.box`. The part before the dot groups it in the toolbar. */
  readonly id: string;
  /** Raised when the same arguments would come to mean something else. 1 if absent. */
  readonly version?: number;
  /**
   * Under each earlier version, what turns its arguments into those of the next. They come as they were saved:
   * without defaults, and with expressions as text.
   */
  readonly migrations?: Readonly<Record<number, (args: Record<string, unknown>) => Record<string, unknown>>>;
  readonly title: string;
  /** A sentence or two for the tooltip, the help and the reference. */
  readonly doc: string;
  /** A strict object schema, built from the helpers in this package so that hosts know units and picks. */
  readonly args: Args;
  /**
   * Loads what `run` will need for these arguments and inputs, such as WebAssembly. `buildAsync` waits for it before
   * every run, so it should load once and remember. `build` never calls it.
   */
  prepare?(args: z.output<Args>, context: OperationContext): Promise<unknown> | undefined;
  /** Pure: the same arguments and inputs give the same result. Refuses by throwing a `KnotworkError`. */
  run(args: z.output<Args>, context: OperationContext): OperationResult;
}

/** Types `run` from the schema. */
export function defineOperation<Args extends z.ZodType>(operation: Operation<Args>): Operation<Args> {
  return operation;
}
