// What a workspace holds, and what follows from that.
import type { evaluateParameters, Part } from "@knotwork/part";
import equal from "fast-deep-equal";
import { type Slot, slotsOf } from "../forms/slots.ts";
import type { BuildJob } from "../kernel/protocol.ts";
import { type Draft, previewOf, rolledBack } from "./draft.ts";
import type { Selected } from "./selection.ts";

export interface WorkspaceState {
  readonly part: Part;
  readonly parameters: ReturnType<typeof evaluateParameters>;
  readonly steps: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly selection: readonly Selected[];
  readonly hover?: Selected;
  readonly draft?: Draft;
  /** The first feature that this person has rolled back. New features go before it. */
  readonly rollback?: string;
  /** Values that parameters take in this view only, while one is played through a range. */
  readonly overrides?: Part["parameters"];
  readonly playing?: boolean;
  /** A passing message, such as why an export failed. */
  readonly notice?: string;
}

/** What the built part depends on. */
export const SHAPING = ["part", "draft", "rollback", "overrides", "playing"] as const;

export function activeSlotOf(draft: Draft | undefined): Slot | undefined {
  if (!draft?.activeSlot) return undefined;
  return slotsOf(draft.fields, draft.feature.args).find(({ path }) => equal(path, draft.activeSlot));
}

/** With a form open, only a sketch's own strokes can be undone. */
export function historyOf({ draft, steps, canUndo, canRedo }: WorkspaceState): { undoes: boolean; redoes: boolean } {
  if (!draft) return { undoes: canUndo, redoes: canRedo };
  return { undoes: steps > (draft.live?.floor ?? Infinity), redoes: canRedo && draft.live !== undefined };
}

export function jobOf({ part: whole, draft, rollback, overrides, playing }: WorkspaceState): BuildJob {
  const built = rolledBack(whole, rollback);
  const editsLater = draft?.base && built.features.every(({ id }) => id !== draft.feature.id);
  const part = { ...(editsLater ? whole : built), parameters: { ...whole.parameters, ...overrides } };
  return draft ? { part: previewOf(part, draft), editing: draft.feature.id } : { part, unmeasured: playing };
}
