// Constraints, and the names by which they refer to entities and their points.
import { curvePoint } from "@knotwork/curves";
import { cos, distance, sin, type Vec2 } from "@knotwork/math";
import { type Entity, lift } from "./entities.ts";

export const RELATIONS = [
  "coincident",
  "horizontal",
  "vertical",
  "parallel",
  "perpendicular",
  "tangent",
  "equal",
  "concentric",
  "midpoint",
  "symmetric",
  "fixed",
] as const;

export const LENGTHS = ["distance", "horizontalDistance", "verticalDistance", "radius", "diameter"] as const;

export interface Constraint {
  readonly type: (typeof RELATIONS)[number] | (typeof LENGTHS)[number] | "angle" | "offset";
  /** Entities by id, their points as `ID.from`, `ID.center`, `ID.0`…, or `@origin`, `@x` and `@y`. */
  readonly of: readonly string[];
  /** Of a dimension: millimetres, or radians. */
  readonly value?: number;
  /** For an angle: measure to the second line taken from its end to its start. For an offset: go left of the first entity. */
  readonly reversed?: boolean;
  /** An offset's value when the entities were drawn, so that those tied to its curves keep their sides of them. */
  readonly seen?: number;
  /** A dimension that only shows a size, and holds nothing. */
  readonly reference?: boolean;
}

/** The entities' coordinates are where solving starts, and so they decide among several solutions. */
export interface Drawing {
  readonly entities: Readonly<Record<string, Entity>>;
  readonly constraints: Readonly<Record<string, Constraint>>;
  /**
   * The entities that constraints can't move, such as projected edges. Each may list where its points were when the
   * others were drawn, so that those keep their sides of it however far it has gone since.
   */
  readonly locked?: Readonly<Record<string, readonly Vec2[]>>;
}

/** What every sketch can refer to, beside `@origin`. */
export const AXES: Readonly<Record<string, Entity>> = {
  "@x": { type: "line", from: [0, 0], to: [1, 0] },
  "@y": { type: "line", from: [0, 0], to: [0, 1] },
};

/** The points of an entity that constraints can name. An ellipse's `x` and `y` are the ends of its axes. */
export function entityPoints(entity: Entity): Record<string, Vec2> {
  switch (entity.type) {
    case "line":
      return { from: entity.from, to: entity.to };
    case "arc":
      return { from: entity.from, to: entity.to, center: arcCenter(entity) };
    case "circle":
      return { center: entity.center };
    case "ellipse": {
      const { center, radii, angle = 0 } = entity;
      const [x, y] = center;
      const [c, s] = [cos(angle), sin(angle)];
      return { center, x: [x + radii[0] * c, y + radii[0] * s], y: [x - radii[1] * s, y + radii[1] * c] };
    }
    case "bezier":
      return Object.fromEntries(entity.points.entries());
    case "spline":
      return Object.fromEntries(entity.through.entries());
    case "curve": {
      const { curve, from, to } = entity.segment;
      const [start, end] = [curvePoint(curve, from), curvePoint(curve, to)];
      return { from: [start[0], start[1]], to: [end[0], end[1]] };
    }
  }
}

type Arc = Extract<Entity, { type: "arc" }>;

/** Twice the area of the arc's three points: positive when it runs anticlockwise. */
export function arcTurn({ from, through, to }: Arc): number {
  return (through[0] - from[0]) * (to[1] - from[1]) - (through[1] - from[1]) * (to[0] - from[0]);
}

function arcCenter(arc: Arc): Vec2 {
  const { from, through, to } = arc;
  const [ax, ay, bx, by] = [through[0] - from[0], through[1] - from[1], to[0] - from[0], to[1] - from[1]];
  const [a, b, turn] = [ax * ax + ay * ay, bx * bx + by * by, 2 * arcTurn(arc)];
  return [from[0] + (by * a - ay * b) / turn, from[1] + (ax * b - bx * a) / turn];
}

/** The arc about `center` between two points that are equally far from it. */
export function arcAbout(center: Vec2, from: Vec2, to: Vec2, anticlockwise: boolean): Arc {
  const reach = (anticlockwise ? 1 : -1) * (gap(center, from) / gap(from, to));
  const through: Vec2 = [center[0] + reach * (to[1] - from[1]), center[1] - reach * (to[0] - from[0])];
  return { type: "arc", from, through, to };
}

export const gap = (a: Vec2, b: Vec2): number => distance(lift(a), lift(b));
