// Sketching by pointer, in the plane's coordinates. A gesture is a few clicks or a drag, and Esc backs out of it.
import type { Vec2 } from "@knotwork/math";
import { createStore } from "zustand/vanilla";
import type { Grab } from "../viewport/gestures.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { dragFrom } from "./drag.ts";
import { makeReferenceIfNeedless, relationsFor } from "./edits.ts";
import { OpenSketch } from "./open-sketch.ts";
import { gap, SAME } from "./plane.ts";
import { type Rule, Sheet } from "./sheet.ts";
import { type Click, type Snapping, snap } from "./snapping.ts";
import type { Outcome, Tool } from "./tools/tool.ts";

export interface SketcherState {
  readonly tool?: Tool;
  readonly clicks: readonly Click[];
  readonly cursor?: Click;
  /** The sheet as the gesture in hand would leave it, and what that would come to. */
  readonly preview?: { readonly sheet: Sheet; readonly outcome?: Outcome };
  /** Of the shape drawn last, whose sizes can still be typed. */
  readonly drawn?: Outcome;
  /** Entities, points and rules. */
  readonly selection: readonly string[];
  /** The dimension whose value is being typed. */
  readonly asking?: string;
  /** Whether new entities are guides. */
  readonly construction: boolean;
  readonly sides: number;
}

const IDLE = { clicks: [], cursor: undefined, preview: undefined, asking: undefined };
const START: SketcherState = { clicks: [], selection: [], construction: false, sides: 6 };

export class Sketcher {
  readonly store = createStore<SketcherState>(() => START);
  readonly open: OpenSketch;
  readonly #workspace: Workspace;
  #gridStep = 1;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.open = new OpenSketch(workspace);
    workspace.store.subscribe(({ draft }, before) => {
      if (draft?.feature.id !== before.draft?.feature.id) this.store.setState(START, true);
      else if (draft?.activeSlot && !before.draft?.activeSlot) this.store.setState({ ...IDLE, tool: undefined });
    });
    this.open.store.subscribe(() => this.#sheetChanged());
  }

  /** Whether the pointer works on the sketch, rather than choosing its plane. */
  get isActive(): boolean {
    return this.open.sketch !== undefined && !this.#workspace.store.getState().draft?.activeSlot;
  }

  choose(tool: Tool | undefined): void {
    this.#workspace.activateSlot(undefined);
    const { selection } = this.store.getState();
    this.store.setState({ ...IDLE, tool, drawn: undefined, selection: tool?.id === "mirror" ? selection : [] });
  }

  /** Ends the half-drawn shape, or else puts the tool down, or else clears the selection. False if there was none. */
  escape(): boolean {
    const { tool, clicks, selection } = this.store.getState();
    if (tool?.endless && clicks.length > 1) this.#finish(tool, clicks, true);
    this.store.setState({ ...IDLE, ...(clicks.length === 0 && { tool: undefined, drawn: undefined, selection: [] }) });
    return tool !== undefined || selection.length > 0;
  }

  move(point: Vec2 | undefined, snapping: Snapping): void {
    const { tool, clicks } = this.store.getState();
    const cursor = point && this.#clickAt(point, snapping);
    this.store.setState({ cursor, preview: tool && cursor && this.#previewOf(tool, [...clicks, cursor]) });
  }

  click(point: Vec2, snapping: Snapping): void {
    const { tool, clicks: earlier } = this.store.getState();
    const click = this.#clickAt(point, snapping);
    if (!click) return;
    if (!tool) {
      this.toggle(click.hit);
      return;
    }
    const clicks = [...earlier, click];
    if (this.#finish(tool, clicks, false)) return;
    const isWanted = tool.endless || clicks.length < tool.prompts.length;
    const isIdle = tool.picks ? click.hit === undefined : earlier.some((it) => gap(it.point, click.point) < SAME);
    if (isWanted && !isIdle) this.store.setState({ clicks, drawn: undefined, asking: undefined });
  }

  /** Adds a thing to the selection or takes it out. Nothing clears it. */
  toggle(name: string | undefined): void {
    this.store.setState(({ selection }) => {
      const others = selection.filter((it) => it !== name);
      return { selection: name === undefined ? [] : others.length < selection.length ? others : [...others, name] };
    });
  }

  /** Nothing where there is nothing to drag. The sketch is solved at each move, and written once at the end. */
  grab(start: Vec2, snapping: Snapping): Grab<Vec2> | undefined {
    const { sketch } = this.open;
    const follow = sketch && !this.#workspace.readOnly && dragFrom(sketch, start, snapping);
    if (!follow) return undefined;
    return {
      move: (raw) =>
        this.store.setState({ cursor: undefined, preview: { sheet: follow(new Sheet(sketch.sheet), raw) } }),
      cancel: () => this.store.setState(IDLE),
      end: (raw) => {
        this.store.setState(IDLE);
        this.open.change((sheet) => follow(sheet, raw));
      },
    };
  }

  relate(type: Rule["type"]): void {
    this.#changeSelected((sheet, selection) => {
      for (const { of } of relationsFor(sheet, type, selection)) sheet.relate(type, ...of);
    });
  }

  removeSelected(): void {
    this.#changeSelected((sheet, selection) => {
      for (const name of selection) sheet.remove(name);
    });
  }

  /** Turns the selected entities into guides or back. With none selected, it does so for those drawn next. */
  toggleConstruction(): void {
    const { selection, construction } = this.store.getState();
    if (selection.length === 0) this.store.setState({ construction: !construction });
    this.#changeSelected(({ entities }) => {
      const chosen = selection.filter((id) => id in entities);
      if (chosen.some((id) => entities[id].follows !== undefined))
        throw new Error("An offset's curves can't be guides.");
      const guides = chosen.some((id) => !entities[id].construction);
      for (const id of chosen) entities[id] = { ...entities[id], construction: guides };
    });
  }

  #changeSelected(edit: (sheet: Sheet, selection: readonly string[]) => void): void {
    const { selection } = this.store.getState();
    if (selection.length > 0) this.open.change((sheet) => edit(sheet, selection) ?? true);
    this.store.setState({ selection: [] });
  }

  #clickAt(point: Vec2, snapping: Snapping): Click | undefined {
    this.#gridStep = snapping.gridStep;
    const sheet = this.open.sketch?.sheet;
    return sheet && snap(sheet, point, snapping, this.store.getState().clicks.at(-1)?.point);
  }

  #apply(tool: Tool, sheet: Sheet, clicks: readonly Click[], ending: boolean): Outcome | undefined {
    const { selection, sides, construction } = this.store.getState();
    const known = new Set(Object.keys(sheet.entities));
    const outcome = tool.apply(sheet, clicks, { selection, sides, ending, gridStep: this.#gridStep });
    for (const [id, entity] of construction && !tool.picks ? Object.entries(sheet.entities) : []) {
      if (!known.has(id)) sheet.entities[id] = { ...entity, construction };
    }
    return outcome;
  }

  #previewOf(tool: Tool, clicks: readonly Click[]): SketcherState["preview"] {
    const sheet = this.open.sketch && new Sheet(this.open.sketch.sheet);
    try {
      const outcome = sheet && this.#apply(tool, sheet, clicks, true);
      return sheet && outcome && { sheet, outcome };
    } catch {
      return undefined; // A click here would say why not.
    }
  }

  #finish(tool: Tool, clicks: readonly Click[], ending: boolean): boolean {
    const drawn = this.open.change((sheet, before) => {
      const outcome = this.#apply(tool, sheet, clicks, ending);
      if (outcome?.asks) makeReferenceIfNeedless(sheet, outcome.asks, before);
      return outcome;
    });
    if (!drawn) return false;
    const { goesOnFrom: hit, asks: asking } = drawn;
    const point = hit && this.open.sketch?.sheet.point(hit);
    this.store.setState({ ...IDLE, drawn, asking, selection: [], clicks: point ? [{ hit, point, raw: point }] : [] });
    if (tool.id === "mirror") this.choose(undefined);
    return true;
  }

  /** An undo, a typed size or a colleague may have moved or removed what a gesture refers to. */
  #sheetChanged(): void {
    const sheet = this.open.sketch?.sheet;
    const exists = (name: string | undefined): boolean =>
      name === undefined || Boolean(sheet?.entity(name) ?? sheet?.point(name) ?? sheet?.rules[name]);
    this.store.setState(({ clicks, selection, drawn }) => ({
      preview: undefined,
      selection: selection.filter(exists),
      drawn: drawn?.sizes?.every(({ rules }) => Object.values(rules).every(({ of }) => of.every(exists)))
        ? drawn
        : undefined,
      clicks: clicks.every(({ hit }) => exists(hit))
        ? clicks.map((click) => ({ ...click, point: sheet?.point(click.hit ?? "") ?? click.point }))
        : [],
    }));
  }
}
