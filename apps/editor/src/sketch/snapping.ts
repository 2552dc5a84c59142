// What lies under the pointer, where a click there lands, and the constraint that this implies.
import { curveTangent } from "@knotwork/curves";
import type { Vec2 } from "@knotwork/math";
import { AXES, type Entity } from "@knotwork/sketch";
import { roundTo } from "../ui/quantities.ts";
import { cross, dot, footOn, footOnLine, gap, type Line, middle, pointsOf, SAME, segmentOf } from "./plane.ts";
import { ORIGIN, type Sheet } from "./sheet.ts";

/** In millimetres at the present zoom. */
export interface Snapping {
  readonly gridStep: number;
  /** How near the pointer must be to a thing to take it. */
  readonly reach: number;
}

export interface Click {
  /** Where the pointer is. */
  readonly raw: Vec2;
  readonly point: Vec2;
  /** The point or entity under the pointer. */
  readonly hit?: string;
  /** Whether `point` is the middle of the line that was hit. */
  readonly halves?: boolean;
}

/** Directions within this sine of each other were meant to be the same. */
const ALIGNED = 0.04;

function nearest<Thing>(
  things: readonly Thing[],
  distanceOf: (thing: Thing) => number,
  reach: number,
): Thing | undefined {
  let [best, least]: [Thing | undefined, number] = [undefined, reach];
  for (const thing of things) {
    const distance = distanceOf(thing);
    if (distance < least - SAME) [best, least] = [thing, distance];
  }
  return best;
}

/** Points come before curves, outlines before the guides under them, and the sketch's own things before the bodies' edges and the axes. */
export function thingAt(sheet: Sheet, raw: Vec2, reach: number): string | undefined {
  const points = [...sheet.points(), [ORIGIN, [0, 0]] as const, ...sheet.points(sheet.edges)];
  const curveIn = (entities: Readonly<Record<string, Entity>>): string | undefined =>
    nearest(
      Object.keys(entities).sort(
        (a, b) => Number(entities[a].construction === true) - Number(entities[b].construction === true),
      ),
      (id) => footOn(entities[id], raw).distance,
      reach,
    );
  return (
    nearest(points, ([, point]) => gap(point, raw), reach)?.[0] ??
    curveIn(sheet.entities) ??
    curveIn(sheet.edges) ??
    nearest(Object.keys(AXES), (id) => gap(footOnLine(AXES[id] as Line, raw), raw), reach)
  );
}

/** Away from everything it lands on the grid, or level or in line with `previous`. */
export function snap(sheet: Sheet, raw: Vec2, { gridStep, reach }: Snapping, previous?: Vec2): Click {
  const hit = thingAt(sheet, raw, reach);
  const [x, y] = raw.map((value, axis) =>
    previous && Math.abs(value - previous[axis]) < reach ? previous[axis] : roundTo(value, gridStep),
  );
  const entity = hit === undefined ? undefined : sheet.entity(hit);
  if (hit === undefined) return { raw, point: [x, y] };
  if (!entity) return { raw, hit, point: sheet.point(hit) ?? raw };
  if (entity.type !== "line") return { raw, hit, point: footOn(entity, raw).point };
  const half = middle(entity.from, entity.to);
  const halves = !(hit in AXES) && gap(half, raw) < reach;
  return { raw, hit, halves, point: halves ? half : footOnLine(entity, [x, y]) };
}

/** Holds a new point to what its click landed on. */
export function tie(sheet: Sheet, name: string, { hit, halves }: Click): void {
  if (hit !== undefined) sheet.relate(halves ? "midpoint" : "coincident", name, hit);
}

function tangentAt(entity: Entity, point: Vec2): Vec2 {
  const [x, y] = curveTangent(segmentOf(entity).curve, footOn(entity, point).t);
  return [x, y];
}

/** Infers how a new line or arc stands to the axes, or else to what it meets at its ends. */
export function inferDirection(sheet: Sheet, id: string): void {
  const entity = sheet.entities[id];
  const { from, to } = pointsOf(entity);
  const flat = entity.type === "line" ? [0, 1].findIndex((axis) => Math.abs(from[axis] - to[axis]) < SAME) : -1;
  if (flat >= 0) sheet.relate(flat === 0 ? "vertical" : "horizontal", id);
  for (const [name, point] of sheet.points()) {
    const other = sheet.ownerOf(name);
    if (other === id || !/\.(from|to)$/.test(name) || Math.min(gap(point, from), gap(point, to)) > SAME) continue;
    const [mine, theirs] = [entity, sheet.entities[other]].map((it) => tangentAt(it, point));
    if (Math.abs(cross(mine, theirs)) < ALIGNED) sheet.relate("tangent", id, other);
    else if (flat < 0 && Math.abs(dot(mine, theirs)) < ALIGNED) sheet.relate("perpendicular", id, other);
  }
}
