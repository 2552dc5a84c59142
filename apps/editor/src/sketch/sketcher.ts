// Drawing into the open form's entities by pointer. A gesture is two clicks, and Esc backs out of it.
import type { Placement } from "@knotwork/core";
import { evaluateExpression } from "@knotwork/part";
import { createStore } from "zustand/vanilla";
import { type Field, propertyOf } from "../forms/fields.ts";
import { type Args, asList, asRecord, newKey, walk } from "../forms/values.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { distance2, type Point2, type Quantity, TOOLS, type Tool, tidy } from "./shapes.ts";

/** The shape drawn last, whose sizes can still be typed. */
export interface Shape {
  readonly tool: Tool;
  readonly from: Point2;
  readonly to: Point2;
  readonly sizes: readonly Quantity[];
  readonly keys: readonly string[];
}

export interface SketcherState {
  /** Empty unless the open form is of something flat that holds entities. */
  readonly tools: readonly Tool[];
  readonly placement?: Placement;
  readonly tool?: Tool;
  readonly anchor?: Point2;
  readonly cursor?: Point2;
  readonly shape?: Shape;
}

/** In millimetres at the present zoom. */
export interface Snapping {
  readonly gridStep: number;
  /** How near the pointer must be to an entity's point to take it. */
  readonly reach: number;
}

const IDLE = { tool: undefined, anchor: undefined, cursor: undefined };

/** The argument that is a record of entities, and the tools whose entities its schema allows. */
function canvasOf(fields: Field | undefined): { key: string; tools: Tool[] } | undefined {
  for (const { key, field } of fields?.type === "group" ? fields.properties : []) {
    if (field.type !== "record" || field.item.type !== "union") continue;
    const types = field.item.variants.map((variant) => propertyOf(variant, "type"));
    const tools = TOOLS.filter(({ draws }) => types.some((type) => type?.type === "constant" && type.value === draws));
    if (tools.length > 0) return { key, tools };
  }
  return undefined;
}

export class Sketcher {
  readonly store = createStore<SketcherState>(() => ({ tools: [] }));
  readonly #workspace: Workspace;
  #featureId: string | undefined;
  #canvasKey = "";
  #drawnKeys: string[][] = [];

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    workspace.store.subscribe(() => this.#follow());
    workspace.kernel.store.subscribe(() => this.#follow());
  }

  choose(tool: Tool | undefined): void {
    if (tool) this.#workspace.activateSlot(undefined);
    this.store.setState({ ...IDLE, tool });
  }

  /** Drops the half-drawn shape, or else the tool. False when there was neither. */
  escape(): boolean {
    const { tool, anchor } = this.store.getState();
    this.store.setState(anchor ? { anchor: undefined } : IDLE);
    return tool !== undefined;
  }

  move(point: Point2 | undefined, snapping: Snapping): void {
    this.store.setState({ cursor: point && this.#snap(point, snapping) });
  }

  click(point: Point2, snapping: Snapping): void {
    const { tool, anchor: from } = this.store.getState();
    if (!tool) return;
    const to = this.#snap(point, snapping);
    if (!from) {
      this.store.setState({ anchor: to, cursor: to, shape: undefined });
      return;
    }
    const sizes = tool.measure(from, to);
    if (sizes.includes(0)) return;
    const meetsEntity = this.#points().some((other) => distance2(other, to) === 0);
    const keys = tool.entities(from, to, sizes).map(newKey);
    this.#drawnKeys.push(keys);
    this.#draw({ tool, from, to, sizes, keys });
    this.store.setState({ anchor: tool.chains && !meetsEntity ? to : undefined });
  }

  resize(index: number, size: Quantity): void {
    const { shape } = this.store.getState();
    if (shape) this.#draw({ ...shape, sizes: shape.sizes.with(index, size) });
  }

  /** Takes back the last shape drawn since the form opened. */
  undo(): void {
    const keys = this.#drawnKeys.pop();
    if (!keys) return;
    this.#setEntities(Object.fromEntries(Object.entries(this.#entities()).filter(([key]) => !keys.includes(key))));
    this.store.setState({ anchor: undefined, shape: undefined });
  }

  #entities(): Args {
    return asRecord(this.#workspace.store.getState().draft?.feature.args[this.#canvasKey]);
  }

  #setEntities(entities: Args): void {
    this.#workspace.setArgs({ ...this.#workspace.store.getState().draft?.feature.args, [this.#canvasKey]: entities });
  }

  #draw(shape: Shape): void {
    const entities = { ...this.#entities() };
    // While a size is being retyped, the sketch keeps the last whole shape.
    if (!shape.sizes.includes("")) {
      const drawn = shape.tool.entities(shape.from, shape.to, shape.sizes);
      for (const [index, entity] of drawn.entries()) entities[shape.keys[index]] = entity;
    }
    this.#setEntities(entities);
    this.store.setState({ shape });
  }

  #snap(point: Point2, { gridStep, reach }: Snapping): Point2 {
    const [nearest] = this.#points().sort((a, b) => distance2(a, point) - distance2(b, point));
    if (nearest && distance2(nearest, point) <= reach) return nearest;
    const [x, y] = point.map((coordinate) => tidy(Math.round(coordinate / gridStep) * gridStep));
    return [x, y];
  }

  /** The ends, centres and other points of the entities so far. */
  #points(): Point2[] {
    const { draft, parameters } = this.#workspace.store.getState();
    const field = draft && propertyOf(draft.fields, this.#canvasKey);
    if (!field) return [];
    return [...walk(field, this.#entities())].flatMap(({ field, value }): Point2[] => {
      if (field.type !== "tuple" || field.role !== "point") return [];
      try {
        const [x, y] = asList(value).map((it) => evaluateExpression(String(it), parameters.values));
        return [[x, y]];
      } catch {
        return []; // The form already shows what is wrong with that expression.
      }
    });
  }

  #follow(): void {
    const { draft } = this.#workspace.store.getState();
    const id = draft?.feature.id;
    if (id !== this.#featureId) {
      const canvas = this.#workspace.readOnly ? undefined : canvasOf(draft?.fields);
      this.#featureId = id;
      this.#drawnKeys = [];
      this.#canvasKey = canvas?.key ?? "";
      this.store.setState({ tools: canvas?.tools ?? [] }, true);
    }
    const { tools, tool, placement: known } = this.store.getState();
    if (tools.length === 0) return;
    if (tool && draft?.activeSlot) this.store.setState(IDLE);
    // A sketch that fails halfway through a drawing has no placement, and keeps the one it had.
    const placement = this.#workspace.kernel.store.getState().items.find((item) => item.id === id)?.placement;
    if (placement && placement !== known) this.store.setState({ placement });
  }
}
