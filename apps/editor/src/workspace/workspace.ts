// One person's view of one part: the document, the selection and the open form, kept in step with the kernel.
import type { OperationInfo } from "@knotwork/core";
import { newFeatureId, type PartEditor } from "@knotwork/document";
import { evaluateParameters, type Feature, type Part } from "@knotwork/part";
import equal from "fast-deep-equal";
import { createStore } from "zustand/vanilla";
import { readFields } from "../forms/fields.ts";
import { fillSlot, nextSlot, type Slot, seedSlots, slotsOf } from "../forms/slots.ts";
import { type Args, asRecord, firstGap, initialValue, type Path } from "../forms/values.ts";
import type { KernelClient, SceneItem } from "../kernel/client.ts";
import { type Draft, nextName, previewOf, rebase, withArgs } from "./draft.ts";
import { afterClick, isSame, type Selected } from "./selection.ts";

export interface WorkspaceState {
  readonly part: Part;
  readonly parameters: ReturnType<typeof evaluateParameters>;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly selection: readonly Selected[];
  readonly hover?: Selected;
  readonly draft?: Draft;
  /** A passing message, such as why an export failed. */
  readonly notice?: string;
}

export function activeSlotOf(draft: Draft | undefined): Slot | undefined {
  if (!draft?.activeSlot) return undefined;
  return slotsOf(draft.fields, draft.feature.args).find(({ path }) => equal(path, draft.activeSlot));
}

export class Workspace {
  readonly editor: PartEditor;
  readonly kernel: KernelClient;
  readonly readOnly: boolean;
  readonly store;
  #openedWith: Args | undefined;

  constructor(editor: PartEditor, kernel: KernelClient, readOnly: boolean) {
    this.editor = editor;
    this.kernel = kernel;
    this.readOnly = readOnly;
    this.store = createStore<WorkspaceState>(() => ({ ...this.#readDocument(), selection: [] }));
    editor.subscribe(() => this.#documentChanged());
    this.store.subscribe((now, before) => {
      if (now.part !== before.part || now.draft !== before.draft) this.#rebuild();
    });
    this.#rebuild();
  }

  /** What the pointer can pick: with a form open, things as they stand before its feature. */
  get pickable(): readonly SceneItem[] {
    const { items, inputs } = this.kernel.store.getState();
    return (this.store.getState().draft && inputs) ?? items;
  }

  hover(hover: Selected | undefined): void {
    if (!isSame(hover, this.store.getState().hover)) this.store.setState({ hover });
  }

  /** A click in the viewport or a list: fills the open form's slot, or else selects. */
  click(clicked: Selected | undefined, extend = false): void {
    const { draft, selection } = this.store.getState();
    if (!draft) {
      this.store.setState({ selection: afterClick(selection, clicked, extend) });
      return;
    }
    const slot = activeSlotOf(draft);
    if (!slot || !clicked || this.readOnly) return;
    const args = fillSlot(draft.fields, draft.feature.args, slot, clicked, this.pickable);
    if (!args) return;
    const next = slot.many ? slot : (nextSlot(slotsOf(draft.fields, args)) ?? slot);
    this.store.setState({ draft: { ...withArgs(draft, args), activeSlot: next.path } });
  }

  notify(notice: string | undefined): void {
    this.store.setState({ notice });
  }

  startFeature(operation: OperationInfo): void {
    if (this.readOnly || !this.#leaveDraft()) return;
    const { part, selection } = this.store.getState();
    const fields = readFields(operation.schema);
    const visible = this.kernel.store.getState().items.filter(({ hidden }) => !hidden);
    const args = seedSlots(fields, asRecord(initialValue(fields)), selection, visible);
    const { id: op, title, version } = operation;
    const name = nextName(title, part.features);
    const feature: Feature = { id: newFeatureId(op), op, name, args, ...(version > 1 && { version }) };
    this.#open({ operation, fields, feature, activeSlot: nextSlot(slotsOf(fields, args))?.path, showFinal: false });
  }

  editFeature(id: string): void {
    if (this.store.getState().draft?.feature.id === id || !this.#leaveDraft()) return;
    const feature = this.store.getState().part.features.find((candidate) => candidate.id === id);
    if (!feature) return;
    const operation = this.kernel.store.getState().operations.find((candidate) => candidate.id === feature.op);
    if (!operation) {
      this.notify(`No plugin here has the operation "${feature.op}", so this feature can't be opened.`);
      return;
    }
    const fields = readFields(operation.schema);
    // Only a list waits for clicks: a stray one must not move an existing sketch to another face.
    const activeSlot = slotsOf(fields, feature.args).find(({ many }) => many)?.path;
    this.#open({ operation, fields, feature, base: feature.args, activeSlot, showFinal: false });
  }

  setArgs(args: Args): void {
    this.#changeDraft((draft) => withArgs(draft, args));
  }

  activateSlot(activeSlot: Path | undefined): void {
    this.#changeDraft((draft) => ({ ...draft, activeSlot }));
  }

  setShowFinal(showFinal: boolean): void {
    this.#changeDraft((draft) => ({ ...draft, showFinal }));
  }

  /** Writes the draft as one undo step. */
  commitDraft(): void {
    const { draft } = this.store.getState();
    if (!draft || this.readOnly || firstGap(draft.fields, draft.feature.args)) return;
    const { id, ...feature } = draft.feature;
    if (draft.base) this.editor.setArguments(id, feature.args, draft.base);
    else this.editor.addFeature(feature, { id });
    this.cancelDraft();
  }

  cancelDraft(): void {
    this.store.setState({ draft: undefined, hover: undefined, notice: undefined });
  }

  /** For Esc, which is often pressed once too often: it closes the form only if that loses nothing. */
  dismissDraft(): void {
    if (this.#leaveDraft()) this.cancelDraft();
  }

  /** Deletes the selected features as one undo step. */
  removeSelected(): void {
    const { selection, part } = this.store.getState();
    const doomed = part.features.filter(({ id }) => selection.some((it) => it.type === "feature" && it.id === id));
    this.editor.step(() => {
      for (const { id } of doomed) this.editor.removeFeature(id);
    });
  }

  /** Whether closing the form would lose something that was entered. */
  get draftIsDirty(): boolean {
    const { draft } = this.store.getState();
    return draft !== undefined && !equal(draft.feature.args, draft.base ?? this.#openedWith);
  }

  #open(draft: Draft): void {
    this.#openedWith = draft.feature.args;
    this.store.setState({ draft, selection: [], hover: undefined, notice: undefined });
  }

  #leaveDraft(): boolean {
    if (!this.draftIsDirty) return true;
    this.notify("Finish the open feature first, with OK or Cancel.");
    return false;
  }

  #changeDraft(change: (draft: Draft) => Draft): void {
    this.store.setState(({ draft }) => ({ draft: draft && change(draft) }));
  }

  #readDocument(): Pick<WorkspaceState, "part" | "parameters" | "canUndo" | "canRedo"> {
    const part = this.editor.part();
    const { canUndo, canRedo } = this.editor;
    return { part, parameters: evaluateParameters(part.parameters), canUndo, canRedo };
  }

  #documentChanged(): void {
    const document = this.#readDocument();
    this.store.setState(({ draft }) => ({ ...document, draft: draft && rebase(draft, document.part) }));
  }

  #rebuild(): void {
    const { part, draft } = this.store.getState();
    this.kernel.build(draft ? { part: previewOf(part, draft), editing: draft.feature.id } : { part });
  }
}
