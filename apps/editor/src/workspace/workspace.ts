// One person's view of one part: the document, the selection and the open form, kept in step with the kernel.
import type { OperationInfo } from "@knotwork/core";
import type { PartEditor } from "@knotwork/document";
import { evaluateParameters, type Feature } from "@knotwork/part";
import equal from "fast-deep-equal";
import { createStore } from "zustand/vanilla";
import { contentsOf, featureCandidates, fillSlot, nextSlot, slotsOf } from "../forms/slots.ts";
import { type Args, firstGap, type Path } from "../forms/values.ts";
import type { KernelClient, SceneItem } from "../kernel/client.ts";
import { preferences } from "../ui/preferences.ts";
import { messageOf } from "../ui/text.ts";
import { type Draft, draftOf, edited, newDraft, rebase, rolledBack } from "./draft.ts";
import { afterClick, isSame, type Selected } from "./selection.ts";
import { shownItems } from "./shown.ts";
import { activeSlotOf, jobOf, SHAPING, type WorkspaceState } from "./state.ts";
import { keepingUnchanged } from "./unchanged.ts";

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
      if (SHAPING.some((key) => now[key] !== before[key])) kernel.build(jobOf(now));
    });
    kernel.build(jobOf(this.store.getState()));
  }

  /** What the pointer can pick: with a form open, things as they stand before its feature. */
  get pickable(): readonly SceneItem[] {
    const { items, inputs } = this.kernel.store.getState();
    return (this.store.getState().draft && inputs) ?? items;
  }

  /** Those of `items` that are in view. */
  shown(items: readonly SceneItem[], editing?: string): SceneItem[] {
    const { operations, errors } = this.kernel.store.getState();
    const { part, rollback, draft } = this.store.getState();
    const built = rolledBack(rolledBack(part, rollback), draft?.feature.id).features;
    const succeeded = built.filter(({ id }) => errors.every(({ feature }) => feature !== id));
    // The sketch of the open form comes back, so that its regions can be picked.
    return shownItems(items, succeeded, operations, [editing, draft?.feature.args.sketch]);
  }

  select(selection: readonly Selected[]): void {
    this.store.setState({ selection });
  }

  rollBackTo(rollback: string | undefined): void {
    this.store.setState({ rollback });
  }

  hover(hover: Selected | undefined): void {
    if (!isSame(hover, this.store.getState().hover)) this.store.setState({ hover });
  }

  /** A click in the viewport or a list: fills the open form's slot, or else selects. */
  click(clicked: Selected | undefined, extend = false): void {
    const { draft, selection, part } = this.store.getState();
    if (!draft) {
      this.store.setState({ selection: afterClick(selection, clicked, extend) });
      return;
    }
    const slot = activeSlotOf(draft);
    if (!slot || !clicked || this.readOnly) return;
    const args = fillSlot(draft.fields, draft.feature.args, slot, clicked, [
      ...this.pickable,
      ...featureCandidates(part.features, draft.feature.id),
    ]);
    if (!args) return;
    this.setArgs(args);
    if (!slot.many) this.advanceSlot();
  }

  /** Goes on to the slot that the form now waits on, if there is one. */
  advanceSlot(): void {
    const { draft } = this.store.getState();
    const next = draft && nextSlot(slotsOf(draft.fields, draft.feature.args));
    if (next) this.activateSlot(next.path);
  }

  /** Adds to the open form's list whichever of these it hasn't got. */
  fill(found: readonly Selected[]): void {
    for (const selected of found) {
      const { draft } = this.store.getState();
      const slot = activeSlotOf(draft);
      const held = draft && slot ? contentsOf(draft.fields, draft.feature.args, slot) : [];
      if (slot?.many && !held.some((it) => isSame(it, selected))) this.click(selected);
    }
  }

  notify(notice: string | undefined): void {
    this.store.setState({ notice });
  }

  startFeature(operation: OperationInfo): void {
    if (this.readOnly || !this.#leaveDraft()) return;
    const { part, selection } = this.store.getState();
    const { items } = this.kernel.store.getState();
    const shown = this.shown(items);
    const offered = items.filter((item) => shown.includes(item) || selection.some(({ id }) => id === item.id));
    this.#open(newDraft(operation, part.features, selection, offered, preferences.getState().unit));
  }

  editFeature(id: string): void {
    if (this.store.getState().draft?.feature.id === id || !this.#leaveDraft()) return;
    const feature = this.store.getState().part.features.find((candidate) => candidate.id === id);
    if (!feature) return;
    const { operations, stale } = this.kernel.store.getState();
    // The list of features shows before the kernel has said which operations it has.
    if (operations.length === 0 && stale) {
      void this.kernel.settled().then(() => this.editFeature(id));
      return;
    }
    const operation = operations.find((candidate) => candidate.id === feature.op);
    if (!operation) this.notify(`No plugin here has the operation "${feature.op}", so this feature can't be opened.`);
    else if ((feature.version ?? 1) === operation.version) this.#open(draftOf(operation, feature));
    else this.#editMigrated(feature).catch((error) => this.notify(messageOf(error)));
  }

  /** A form knows only the present version's arguments. */
  async #editMigrated(feature: Feature): Promise<void> {
    if (this.readOnly) throw new Error("Only an editor can open a feature that is written for another version.");
    const { id, version = 1, args } = await this.kernel.ask("migrate", feature);
    // A colleague may have changed it meanwhile.
    if (this.editor.part().features.some((it) => equal(it, feature))) this.editor.setVersion(id, version, args);
    if (!this.store.getState().draft) this.editFeature(id);
  }

  setArgs(args: Args): void {
    const { draft, part } = this.store.getState();
    if (draft?.live) this.editor.setArguments(draft.feature.id, args, draft.base);
    else this.#changeDraft((open) => edited(open, args, part.features, this.pickable));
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
    if (draft.live) this.editor.joinSteps(draft.live.since, draft.feature.id);
    else if (draft.base) this.editor.setArguments(draft.feature.id, draft.feature.args, draft.base);
    else this.add(draft.feature);
    this.#close();
  }

  /** Adds a feature at the end, or at the rollback bar. */
  add({ id, ...feature }: Feature): void {
    const { part, rollback } = this.store.getState();
    this.editor.addFeature(feature, { id, before: part.features.find((it) => it.id === rollback)?.id });
  }

  /** Of a sketch, takes back this person's strokes as one step, which redo brings back. */
  cancelDraft(): void {
    const { draft } = this.store.getState();
    this.#close();
    if (!draft?.live) return;
    const { id } = draft.feature;
    const takeBack = (since: number): boolean => {
      const isJoined = this.editor.joinSteps(since, id);
      if (isJoined) this.editor.undo();
      return isJoined;
    };
    const hadStrokes = takeBack(draft.live.floor);
    const left = this.editor.part().features.find((feature) => feature.id === id)?.args;
    // A new sketch goes too, unless a colleague has drawn in it.
    if (draft.live.since === draft.live.floor || !equal(left, this.#openedWith)) return;
    if (hadStrokes) this.editor.redo();
    takeBack(draft.live.since);
  }

  /** For Esc, which is often pressed once too often: it closes the form only if that loses nothing. */
  dismissDraft(): void {
    if (!this.#hasStrokes && this.#leaveDraft()) this.cancelDraft();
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

  get #hasStrokes(): boolean {
    const live = this.store.getState().draft?.live;
    return live !== undefined && this.editor.steps > live.floor;
  }

  #open(opened: Draft): void {
    let draft = opened;
    if (draft.operation.id === "sketch" && !this.readOnly) {
      const since = this.editor.steps;
      if (!draft.base) this.add(draft.feature);
      draft = { ...draft, base: draft.feature.args, live: { since, floor: this.editor.steps } };
    }
    this.#openedWith = draft.feature.args;
    this.store.setState({ draft, selection: [], hover: undefined, notice: undefined });
  }

  #close(): void {
    this.store.setState({ draft: undefined, hover: undefined, notice: undefined });
  }

  /** False if the open form holds something that isn't written yet. */
  #leaveDraft(): boolean {
    if (this.#hasStrokes) this.commitDraft();
    else if (this.store.getState().draft?.live) this.cancelDraft();
    if (!this.draftIsDirty) return true;
    this.notify("Finish the open feature first, with OK or Cancel.");
    return false;
  }

  #changeDraft(change: (draft: Draft) => Draft): void {
    this.store.setState(({ draft }) => ({ draft: draft && change(draft) }));
  }

  #readDocument(): Pick<WorkspaceState, "part" | "parameters" | "steps" | "canUndo" | "canRedo"> {
    const part = this.editor.part();
    const { steps, canUndo, canRedo } = this.editor;
    return { part, parameters: evaluateParameters(part.parameters), steps, canUndo, canRedo };
  }

  #documentChanged(): void {
    const document = this.#readDocument();
    const part = keepingUnchanged(this.store.getState().part, document.part);
    this.store.setState(({ draft }) => ({ ...document, part, draft: draft && rebase(draft, part) }));
  }
}
