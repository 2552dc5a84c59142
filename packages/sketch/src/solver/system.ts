// A drawing's entities as variables, to which the constraints add equations.
import { KnotworkError } from "@knotwork/core/errors";
import { atan2, HALF_PI, type Vec2 } from "@knotwork/math";
import { AXES, arcAbout, arcTurn, type Drawing, entityPoints, gap } from "../constraints.ts";
import { type Entity, entitySegment } from "../entities.ts";
import type { Equation } from "./equations.ts";

/** The variables of x and y. */
export type Pair = readonly [number, number];

/** A point, or an entity with its points. A `round` is a circle or an arc. */
export interface Thing {
  readonly kind: "point" | "line" | "round" | "ellipse" | "curve";
  /** A point's one pair is under `at`. */
  readonly points: Readonly<Record<string, Pair>>;
  readonly radius?: number;
}

/** A dimension's variable, with what it measures now and what it should. */
export interface Dimension {
  readonly variable: number;
  readonly from: number;
  readonly to: number;
  readonly angular: boolean;
}

/** The variable that is always 0. */
export const ZERO = 0;

export class System {
  readonly values: number[] = [0];
  /** The variables that solving must leave as they are. */
  readonly constants: number[] = [ZERO];
  readonly equations: Equation[] = [];
  readonly dimensions: Dimension[] = [];
  /** The coordinates of locked entities that have gone elsewhere. */
  readonly travels: Omit<Dimension, "angular">[] = [];
  readonly things = new Map<string, Thing>([["@origin", { kind: "point", points: { at: [ZERO, ZERO] } }]]);

  constructor({ entities, locked = {} }: Pick<Drawing, "entities" | "locked">) {
    const still = new Map(Object.entries({ ...locked, "@x": [], "@y": [] }));
    const all = Object.entries({ ...entities, ...AXES }).sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [id, entity] of all) this.#addEntity(id, entity, still.get(id));
  }

  variable(value: number): number {
    return this.values.push(value) - 1;
  }

  constant(value: number): number {
    this.constants.push(this.values.length);
    return this.variable(value);
  }

  require(kind: Equation["kind"], ...variables: (number | readonly number[])[]): void {
    this.equations.push({ kind, variables: variables.flat() });
  }

  at([x, y]: Pair): Vec2 {
    return [this.values[x], this.values[y]];
  }

  /** The entity as the variables now have it. */
  read(id: string, entity: Entity): Entity {
    const { points, radius = ZERO } = this.things.get(id) as Thing;
    const at = (name: string): Vec2 => this.at(points[name]);
    switch (entity.type) {
      case "line":
        return { ...entity, from: at("from"), to: at("to") };
      case "arc":
        return { ...entity, ...arcAbout(at("center"), at("from"), at("to"), arcTurn(entity) > 0) };
      case "circle":
        return { ...entity, center: at("center"), radius: this.values[radius] };
      case "ellipse": {
        const [center, x, y] = ["center", "x", "y"].map(at);
        const angle = atan2(x[1] - center[1], x[0] - center[0]);
        return { ...entity, center, radii: [gap(center, x), gap(center, y)], angle };
      }
      case "bezier":
        return { ...entity, points: Object.keys(points).map(at) };
      case "spline":
        return { ...entity, through: Object.keys(points).map(at) };
      case "curve":
        return entity;
    }
  }

  #startAt(variables: readonly number[], starts: readonly number[]): void {
    for (const [index, variable] of variables.entries()) {
      if (starts[index] !== this.values[variable])
        this.travels.push({ variable, from: starts[index], to: this.values[variable] });
      this.values[variable] = starts[index];
    }
  }

  #addEntity(id: string, entity: Entity, seen: readonly Vec2[] | undefined): void {
    const locked = seen !== undefined || entity.type === "curve" || entity.follows !== undefined;
    const make = (value: number): number => (locked ? this.constant(value) : this.variable(value));
    const places = entityPoints(entity);
    if (!Object.values(places).flat().every(Number.isFinite)) {
      entitySegment(id, entity);
      throw new KnotworkError("bad-entity", `The ${entity.type} "${id}" has no finite size.`, { edge: id });
    }
    const points: Record<string, Pair> = {};
    for (const [name, [x, y]] of Object.entries(places)) {
      points[name] = [make(x), make(y)];
      if (!this.things.has(`${id}.${name}`))
        this.things.set(`${id}.${name}`, { kind: "point", points: { at: points[name] } });
    }
    if (seen?.length === Object.keys(points).length) this.#startAt(Object.values(points).flat(), seen.flat());
    if (entity.type !== "circle" && entity.type !== "arc") {
      this.things.set(id, {
        kind: entity.type === "line" || entity.type === "ellipse" ? entity.type : "curve",
        points,
      });
      if (entity.type !== "ellipse" || locked) return;
      this.require("angle", points.center, points.x, points.center, points.y, this.constant(HALF_PI));
      return;
    }
    const radius = make(entity.type === "circle" ? entity.radius : gap(places.center, places.from));
    this.things.set(id, { kind: "round", points, radius });
    if (entity.type === "circle" || locked) return;
    for (const end of [points.from, points.to]) this.require("distance", points.center, end, radius);
  }
}

export function variablesOf({ points, radius }: Thing): number[] {
  return [...Object.values(points).flat(), ...(radius === undefined ? [] : [radius])];
}
