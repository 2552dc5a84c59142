// Drags a point, a rim or a whole entity.
import type { Vec2 } from "@knotwork/math";
import { startDrag } from "@knotwork/sketch";
import equal from "fast-deep-equal";
import { roundTo } from "../ui/quantities.ts";
import type { SolvedSketch } from "./open-sketch.ts";
import { gap, minus, plus, SAME } from "./plane.ts";
import { Sheet } from "./sheet.ts";
import { type Snapping, snap, thingAt, tie } from "./snapping.ts";

/** A drag moves in steps of this share of the grid. */
const STEP = 1 / 10;

/**
 * Nothing if nothing that can move is at `start`. Otherwise a function that solves for a place of the pointer, and
 * puts what moved into a sheet. That sheet may have gained a colleague's edits since, which stay.
 */
export function dragFrom(
  { sheet, drawing, freedom, conflict }: SolvedSketch,
  start: Vec2,
  { reach, gridStep }: Snapping,
): ((into: Sheet, pointer: Vec2) => Sheet) | undefined {
  const name = thingAt(sheet, start, reach);
  if (!name || !freedom.free.has(name) || conflict.length > 0) return undefined;
  const drag = startDrag(drawing);
  const isRim = ["circle", "arc"].includes(sheet.entity(name)?.type ?? "");
  // Ends that meet stay together, constrained or not.
  const own = sheet.points().filter(([point]) => point === name || sheet.ownerOf(point) === name);
  const held = sheet.points().filter(([, point]) => own.some(([, other]) => gap(point, other) < SAME));
  const rest = new Sheet(sheet);
  const heldEntities = new Set(held.map(([point]) => sheet.ownerOf(point)));
  for (const id of heldEntities) delete rest.entities[id];

  return (into, pointer) => {
    const landing = sheet.point(name) && snap(rest, pointer, { reach, gridStep: STEP * gridStep });
    const [x, y] = minus(pointer, start).map((it) => roundTo(it, STEP * gridStep));
    const places = held.map(([point, at]) => [point, landing?.point ?? plus(at, [x, y])]);
    const moved = drag(isRim ? { [name]: pointer } : Object.fromEntries(places));
    for (const [id, entity] of Object.entries(into.entities)) {
      const isUntouched = equal(entity, sheet.entities[id]);
      if (freedom.free.has(id) && (isUntouched || heldEntities.has(id))) into.entities[id] = moved[id];
    }
    const reached = into.point(name);
    if (landing && reached && gap(reached, landing.point) < SAME) tie(into, name, landing);
    return into;
  };
}
