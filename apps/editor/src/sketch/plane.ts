// Points and entities in the sketch's plane.
import { curveBreaks, curvePoint, nearestOnCurve, type Segment } from "@knotwork/curves";
import { memo, type Vec2 } from "@knotwork/math";
import { type Entity, entityPoints, entitySegment } from "@knotwork/sketch";

export type Line = Extract<Entity, { type: "line" }>;

/** Points nearer than this many millimetres are at one place. */
export const SAME = 1e-6;

export const plus = (a: Vec2, b: Vec2, times = 1): Vec2 => [a[0] + times * b[0], a[1] + times * b[1]];
export const minus = (a: Vec2, b: Vec2): Vec2 => plus(a, b, -1);
export const dot = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vec2, b: Vec2): number => a[0] * b[1] - a[1] * b[0];
export const gap = (a: Vec2, b: Vec2): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const middle = (a: Vec2, b: Vec2): Vec2 => plus(a, minus(b, a), 0.5);
export const leftOf = ([x, y]: Vec2): Vec2 => [-y, x];
export const towards = (from: Vec2, to: Vec2): Vec2 => plus([0, 0], minus(to, from), 1 / gap(from, to));
export const polar = (center: Vec2, radius: number, angle: number): Vec2 =>
  plus(center, [Math.cos(angle), Math.sin(angle)], radius);

/** On the endless line. */
export function footOnLine({ from, to }: Line, point: Vec2): Vec2 {
  const along = towards(from, to);
  return plus(from, along, dot(minus(point, from), along));
}

export const segmentOf: (entity: Entity) => Segment = memo((entity: Entity) => entitySegment("", entity));
export const pointsOf: (entity: Entity) => Readonly<Record<string, Vec2>> = memo(entityPoints);

export function pointAt({ curve }: Segment, t: number): Vec2 {
  const [x, y] = curvePoint(curve, t);
  return [x, y];
}

export function footOn(entity: Entity, [x, y]: Vec2): { point: Vec2; t: number; distance: number } {
  const { point, t, distance } = nearestOnCurve(segmentOf(entity), [x, y, 0]);
  return { point: [point[0], point[1]], t, distance };
}

/** Chords between two breaks of a curve; a conic breaks at least every quarter turn. */
const CHORDS = 18;

export function sample(segment: Segment): Vec2[] {
  const breaks = curveBreaks(segment);
  const chords = segment.curve.kind === "line" ? 1 : CHORDS;
  const inner = breaks
    .slice(1)
    .flatMap((end, at) =>
      Array.from({ length: chords }, (_, step) => breaks[at] + ((end - breaks[at]) * step) / chords),
    );
  return [...inner, segment.to].map((t) => pointAt(segment, t));
}

/** Empty for an entity that can't be drawn, as one may be for a moment during a gesture. */
export const outlineOf: (entity: Entity) => readonly Vec2[] = memo((entity: Entity) => {
  try {
    return entity.type === "line" ? [entity.from, entity.to] : sample(segmentOf(entity));
  } catch {
    return [];
  }
});

/** The entity under a map that keeps shapes, such as a mirroring or a scaling. */
export function mapped(entity: Entity, map: (point: Vec2) => Vec2): Entity {
  switch (entity.type) {
    case "line":
      return { ...entity, from: map(entity.from), to: map(entity.to) };
    case "arc":
      return { ...entity, from: map(entity.from), through: map(entity.through), to: map(entity.to) };
    case "circle":
      return { ...entity, center: map(entity.center), radius: entity.radius * gap(map([0, 0]), map([1, 0])) };
    case "ellipse": {
      const [center, x, y] = Object.values(pointsOf(entity)).map(map);
      const angle = Math.atan2(x[1] - center[1], x[0] - center[0]);
      return { ...entity, center, radii: [gap(center, x), gap(center, y)], angle };
    }
    case "bezier":
      return { ...entity, points: entity.points.map(map) };
    case "spline":
      return { ...entity, through: entity.through.map(map) };
    case "curve":
      throw new Error("A projected or offset free-form curve can't be copied. Draw a spline through it instead.");
  }
}
