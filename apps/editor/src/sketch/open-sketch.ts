// The sketch whose form is open: kept solved as the document changes, and written back after each gesture.
import { evaluateExpression } from "@knotwork/part";
import { type Freedom, freedomOf, loadSolver } from "@knotwork/sketch";
import equal from "fast-deep-equal";
import { createStore } from "zustand/vanilla";
import { asRecord } from "../forms/values.ts";
import type { Quantity } from "../ui/quantities.ts";
import { messageOf } from "../ui/text.ts";
import type { Selected } from "../workspace/selection.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Contents, projectionId, readContents, type Setting, solveSheet, writeContents } from "./contents.ts";
import { scaleToFirstDimension } from "./edits.ts";
import { Sheet } from "./sheet.ts";
import type { Size } from "./tools/tool.ts";

export interface SolvedSketch extends Contents, Setting {
  readonly freedom: Freedom;
}

/** A value that is typed back as a field showed it is off by less than this. */
const AS_SHOWN = 1e-4;

export class OpenSketch {
  /** Nothing until a sketch is open, its plane is known and the solver has loaded. */
  readonly store = createStore<{ readonly sketch?: SolvedSketch }>(() => ({}));
  /** Told when the sketch has been scaled as a whole, so that the view can follow. */
  onScale: (factor: number) => void = () => {};
  readonly #workspace: Workspace;
  #solver: "absent" | "loading" | "ready" = "absent";

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    workspace.store.subscribe(() => this.#follow());
    workspace.kernel.store.subscribe(() => this.#follow());
  }

  get sketch(): SolvedSketch | undefined {
    return this.store.getState().sketch;
  }

  /** Makes one undo step of a change to the sheet, unless it returns nothing. A refusal becomes a notice. */
  change<Result>(edit: (sheet: Sheet, sketch: SolvedSketch) => Result | undefined): Result | undefined {
    const { sketch } = this;
    if (!sketch || this.#workspace.readOnly) return undefined;
    try {
      const sheet = new Sheet(sketch.sheet);
      const result = edit(sheet, sketch);
      if (result === undefined) return undefined;
      for (const id of Object.keys(sketch.drawing.locked ?? {})) {
        const [now, then] = [sheet, sketch.sheet].map(({ entities }) => ({ ...entities[id], construction: false }));
        if (!(id in sheet.entities) || equal(now, then)) continue;
        throw new Error(
          "That follows an edge, an offset or an expression, so it can't be reshaped. Draw over it instead.",
        );
      }
      this.#workspace.notify(undefined);
      this.#workspace.setArgs(writeContents(sketch.sheet, solveSheet(sheet, sketch).sheet, sketch));
      return result;
    } catch (error) {
      this.#workspace.notify(messageOf(error));
      return undefined;
    }
  }

  setValue(id: string, value: Quantity): void {
    const factor = this.change((sheet, { parameters, drawing }) => {
      if (!sheet.rules[id]) return undefined;
      const number = evaluateExpression(String(value), parameters);
      const { reference, ...rule } = sheet.rules[id];
      if (reference && Math.abs(number - (sheet.measure(rule) ?? 0)) < AS_SHOWN) return undefined;
      sheet.rules[id] = { ...rule, value };
      return Object.keys(drawing.locked ?? {}).length > 0 ? 1 : scaleToFirstDimension(sheet, id, number);
    });
    if (factor && factor !== 1) this.onScale(factor);
  }

  /** Dimensions a shape that was just drawn, keeping the point `anchor` where it is if that can be. */
  setSize({ rules }: Size, value: Quantity, anchor: string | undefined): void {
    this.change((sheet, sketch) => {
      evaluateExpression(String(value), sketch.parameters);
      for (const [id, rule] of Object.entries(rules)) sheet.rules[id] = { ...rule, ...sheet.rules[id], value };
      const anchored = new Sheet(sheet);
      if (anchor) anchored.relate("fixed", anchor);
      const solved = solveSheet(anchored, sketch);
      return Object.assign(sheet.entities, solved.conflict.length === 0 && solved.sheet.drawn());
    });
  }

  /** Adds a body's edge to the sketch as an outline, wherever in space it lies. */
  project({ id: body, name = "", point }: Selected, construction: boolean): void {
    const { sketch } = this;
    if (!sketch) return;
    const projection = { type: "projection", body, edge: { name, hint: point }, ...(construction && { construction }) };
    const entities = { ...asRecord(sketch.args.entities), [projectionId(body, name)]: projection };
    this.#workspace.setArgs({ ...sketch.args, entities });
  }

  #follow(): void {
    const { draft, parameters } = this.#workspace.store.getState();
    const { backdrop } = this.#workspace.kernel.store.getState();
    if (draft?.operation.id === "sketch" && this.#solver === "absent") void this.#loadSolver();
    const known = this.sketch;
    if (!draft || backdrop?.sketch !== draft.feature.id || this.#solver !== "ready") {
      if (known) this.store.setState({ sketch: undefined });
      return;
    }
    const setting = { args: draft.feature.args, parameters: parameters.values, backdrop };
    if (known?.args === setting.args && known.parameters === setting.parameters && known.backdrop === backdrop) return;
    try {
      const contents = readContents(setting);
      this.store.setState({ sketch: { ...setting, ...contents, freedom: freedomOf(contents.drawing) } });
    } catch {
      // Too large to solve: the build says so in the form.
      if (known) this.store.setState({ sketch: undefined });
    }
  }

  async #loadSolver(): Promise<void> {
    this.#solver = "loading";
    try {
      await loadSolver();
      this.#solver = "ready";
      this.#follow();
    } catch (error) {
      this.#workspace.notify(messageOf(error));
      this.#solver = "absent";
    }
  }
}
