// What people draw, in the 2D coordinates of a sketch's plane, and the curve that each entity stands for.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import {
  arcThrough,
  bezier,
  circle,
  ellipse,
  interpolate,
  lineSegment,
  recognizeSegment,
  type Segment,
  wholeCurve,
} from "@knotwork/curves";
import { cos, type Frame, LINEAR_RESOLUTION, sin, TAU, type Vec2, type Vec3 } from "@knotwork/math";

export type Entity = (
  | { readonly type: "line"; readonly from: Vec2; readonly to: Vec2 }
  | { readonly type: "arc"; readonly from: Vec2; readonly through: Vec2; readonly to: Vec2 }
  | { readonly type: "circle"; readonly center: Vec2; readonly radius: number }
  | { readonly type: "ellipse"; readonly center: Vec2; readonly radii: Vec2; readonly angle?: number }
  | { readonly type: "bezier"; readonly points: readonly Vec2[]; readonly weights?: readonly number[] }
  | { readonly type: "spline"; readonly through: readonly Vec2[]; readonly closed?: boolean }
  /** Any other curve in the xy plane, such as a projected edge. */
  | { readonly type: "curve"; readonly segment: Segment }
) & {
  /** A guide: it is drawn, but bounds no region and is no part of a path. */
  readonly construction?: boolean;
  /** The id of the `offset` constraint that made it. Solving makes it anew. */
  readonly follows?: string;
};

/** An entity's curve, under the entity's id. */
export interface NamedSegment {
  readonly id: string;
  readonly segment: Segment;
}

export const lift = ([x, y]: Vec2): Vec3 => [x, y, 0];

/** The curve in the world's xy plane. A refusal names the entity. */
export function entitySegment(id: string, entity: Entity): Segment {
  try {
    return segmentOf(entity);
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    const message = `The ${entity.type} "${id}" can't be drawn. ${error.message}`;
    throw new KnotworkError("bad-entity", message, { argument: `entities.${id}`, edge: id });
  }
}

function segmentOf(entity: Entity): Segment {
  switch (entity.type) {
    case "line":
      return lineSegment(lift(entity.from), lift(entity.to));
    case "arc":
      return arcThrough(lift(entity.from), lift(entity.through), lift(entity.to));
    case "circle":
      return { curve: circle(turnedFrame(entity.center, 0), checkedRadius(entity.radius)), from: 0, to: TAU };
    case "ellipse": {
      const frame = turnedFrame(entity.center, entity.angle ?? 0);
      const [x, y] = entity.radii.map(checkedRadius);
      return { curve: x === y ? circle(frame, x) : ellipse(frame, x, y), from: 0, to: TAU };
    }
    case "bezier":
      return recognizeSegment(wholeCurve(bezier(entity.points.map(lift), entity.weights)));
    case "spline":
      return recognizeSegment(wholeCurve(interpolate(entity.through.map(lift), { closed: entity.closed ?? false })));
    case "curve":
      return entity.segment;
  }
}

function checkedRadius(radius: number): number {
  if (radius > LINEAR_RESOLUTION && radius < Infinity) return radius;
  throw new KnotworkError("bad-size", `Its radius is ${radius}, but must be more than ${LINEAR_RESOLUTION} mm.`);
}

function turnedFrame(center: Vec2, angle: number): Frame {
  return { origin: lift(center), x: [cos(angle), sin(angle), 0], y: [0 - sin(angle), cos(angle), 0], z: [0, 0, 1] };
}

/** The first point and the last; none for an entity that is closed by its nature. */
export function entityEnds(entity: Entity): readonly Vec2[] {
  if (entity.type === "line" || entity.type === "arc") return [entity.from, entity.to];
  if (entity.type === "bezier") return firstAndLast(entity.points);
  return entity.type === "spline" && !entity.closed ? firstAndLast(entity.through) : [];
}

const firstAndLast = (points: readonly Vec2[]): Vec2[] =>
  points.length < 2 ? [] : [points[0], points[points.length - 1]];

export function withEnds(entity: Entity, from: Vec2, to: Vec2): Entity {
  if (entity.type === "line" || entity.type === "arc") return { ...entity, from, to };
  if (entity.type === "bezier") return { ...entity, points: [from, ...entity.points.slice(1, -1), to] };
  return entity.type === "spline" ? { ...entity, through: [from, ...entity.through.slice(1, -1), to] } : entity;
}
