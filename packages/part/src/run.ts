// One run of an operation, with a record of everything that it read.
import {
  type AppliedTools,
  type BodyKind,
  type ImportedBody,
  type Item,
  isKnotworkError,
  isRecord,
  KnotworkError,
  type Operation,
  type OperationContext,
  type Progress,
  type Registry,
} from "@knotwork/core";
import { Pending, type Supplies } from "./supplies.ts";
import { messageOf, quote } from "./wording.ts";
import type { Changes, Output, Workspace } from "./workspace.ts";

/** What an operation saw under one id: an item and the colour to paint it, or why there was none. */
type Reading = { readonly item: Item; readonly color: string | undefined } | string;

export interface Run {
  readonly target: string | undefined;
  readonly readings: ReadonlyMap<string, Reading>;
  /** What it saw of the tools of other features. */
  readonly recalled: ReadonlyMap<string, readonly AppliedTools[] | string>;
  readonly outcome: Changes | KnotworkError;
}

function read(workspace: Workspace, id: string, target: string | undefined): Reading {
  const found = workspace.items.get(id);
  if (!found) return workspace.explainAbsence(id);
  const paints = id !== target && found.kind.category === "body" && found.kind.paint;
  return { item: found.item, color: paints ? found.color : undefined };
}

/** Whether the operation would see now just what it saw then. */
export function stillHolds(run: Run, workspace: Workspace): boolean {
  for (const [id, then] of run.readings) {
    const now = read(workspace, id, run.target);
    if (typeof now === "string" || typeof then === "string") {
      if (now !== then) return false;
    } else if (now.item !== then.item || now.color !== then.color) return false;
  }
  return [...run.recalled].every(([id, then]) => workspace.toolsOf(id) === then);
}

/** The refusal of a run that would replace an item that it never read, such as a feature called `split/2`. */
export function takenId({ outcome, readings, target }: Run, workspace: Workspace): KnotworkError | undefined {
  if (isKnotworkError(outcome)) return undefined;
  const id = [...outcome.outputs.keys()].find((id) => workspace.items.has(id) && !readings.has(id) && id !== target);
  if (id === undefined) return undefined;
  return new KnotworkError("duplicate-id", `It would make a second ${quote(id)}. Give one of the features another id.`);
}

/** The name of the file and the line that threw, without the folders. */
function sourceOf(error: unknown): string {
  const place = /([\w.-]+\.[cm]?[jt]s)(?:\?[^:\s]*)?:(\d+):\d+/.exec(error instanceof Error ? (error.stack ?? "") : "");
  return place ? `, at ${place[1]}:${place[2]}` : "";
}

/** Turns whatever was thrown into a typed error, but lets a cancellation through. */
export function asFailure(error: unknown, activity: string): KnotworkError {
  if (isKnotworkError(error) && error.code === "cancelled") throw error;
  if (isKnotworkError(error)) return error;
  const message = `${activity} failed unexpectedly (${messageOf(error)}${sourceOf(error)}). Please report this, with the part.`;
  return Object.assign(new KnotworkError("internal-error", message), { cause: error });
}

export interface Setting {
  readonly featureId: string;
  readonly registry: Registry;
  readonly workspace: Workspace;
  readonly progress: Progress;
  readonly supplies: Supplies;
}

/** Throws `Pending` when the operation must wait for something, and is to be run again. */
export function runOperation(operation: Operation, args: unknown, setting: Setting): Run {
  const { featureId, registry, workspace, progress, supplies } = setting;
  const target = isRecord(args) && typeof args.target === "string" ? args.target : undefined;
  const readings = new Map<string, Reading>();
  const handedOut = new Map<string, Item>();
  const consumed = new Set<string>();
  const applied: AppliedTools[] = [];
  const recalled = new Map<string, readonly AppliedTools[] | string>();

  function get<Value extends Item>(id: string, ...kinds: string[]): Value {
    const reading = read(workspace, id, target);
    readings.set(id, reading);
    if (typeof reading === "string") throw new KnotworkError("missing-input", reading);
    const { item, color } = reading;
    if (kinds.length > 0 && !kinds.includes(item.kind)) {
      throw new KnotworkError("wrong-kind", `${quote(id)} is a ${item.kind}, but a ${kinds.join(" or ")} is needed.`);
    }
    const kind = outputOf(item, registry).kind as BodyKind;
    if (kinds.length > 0 && kind.plain) return kind.plain(item) as Value;
    if (!handedOut.has(id)) {
      handedOut.set(id, color !== undefined && kind.paint ? kind.paint(item, color) : item);
    }
    return handedOut.get(id) as Value;
  }

  const context: OperationContext = {
    featureId,
    progress,
    get,
    kindOf: (item) => outputOf(item, registry).kind,
    build: (source, parameters) => supplies.build(source, parameters),
    formats: registry.formats,
    read: (source) => supplies.read(source),
    consume(id) {
      get(id);
      if (workspace.items.get(id)?.kind.category === "body") consumed.add(id);
    },
    recordTools(tools) {
      applied.push(tools);
    },
    toolsOf(id) {
      const found = workspace.toolsOf(id);
      recalled.set(id, found);
      if (typeof found === "string") throw new KnotworkError("missing-input", found);
      return found;
    },
    wrap: (type, ...values) => wrapperOf(registry, type).wraps.wrap(values, featureId),
    unwrap<Value>(id: string, type: string) {
      const { kind, wraps } = wrapperOf(registry, type);
      return wraps.unwrap(get(id, kind)) as readonly Value[];
    },
  };

  try {
    supplies.prepare(() => operation.prepare?.(args, context));
    const result = operation.run(args, context);
    if (typeof result !== "object" || result === null)
      throw new KnotworkError("invalid-plugin", `${operation.id} returned no body. Its "run" must return one.`);
    const made = "kind" in result ? [[target ?? featureId, result] as const] : [...result];
    const outputs = new Map(made.map(([id, item]) => [id, outputOf(item, registry)]));
    return { target, readings, recalled, outcome: { outputs, consumed, applied } };
  } catch (error) {
    if (error instanceof Pending) throw error;
    return { target, readings, recalled, outcome: asFailure(error, operation.id) };
  }
}

function outputOf(made: Item | ImportedBody, registry: Registry): Output {
  const { body: item, name, color }: ImportedBody = "kind" in made ? { body: made } : made;
  const kind = registry.kinds.get(item.form ?? item.kind);
  if (!kind)
    throw new KnotworkError(
      "unknown-kind",
      `No plugin defines the kind ${quote(item.form ?? item.kind)}. Add one that does.`,
    );
  return { item, kind, name, color };
}

function wrapperOf(registry: Registry, type: string): { kind: string; wraps: NonNullable<BodyKind["wraps"]> } {
  for (const kind of registry.kinds.values()) {
    if (kind.category === "body" && kind.wraps?.type === type) return { kind: kind.kind, wraps: kind.wraps };
  }
  throw new KnotworkError("unknown-kind", `No plugin makes a body of a ${type}. Add one that does.`);
}
