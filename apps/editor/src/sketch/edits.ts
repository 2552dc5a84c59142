// Changes to a sheet that come from the toolbar and the keyboard rather than from a tool's clicks.
import type { Vec2 } from "@knotwork/math";
import { freedomOf } from "@knotwork/sketch";
import { solveSheet } from "./contents.ts";
import type { SolvedSketch } from "./open-sketch.ts";
import { mapped, plus } from "./plane.ts";
import { isDimension, type Rule, type Sheet } from "./sheet.ts";

/** The rules that a relation's button would add for a selection: to all of it, to each, or to each with the first. */
export function relationsFor(sheet: Sheet, type: Rule["type"], selection: readonly string[]): Rule[] {
  const [first, ...rest] = selection;
  const ways = [[selection], selection.map((name) => [name]), rest.map((name) => [first, name])];
  const suits = (sets: readonly (readonly string[])[]): boolean =>
    sets.length > 0 && sets.every((of) => sheet.measure({ type, of }) !== undefined);
  return (ways.find(suits) ?? []).map((of) => ({ type, of }));
}

/** A new dimension that takes no freedom away would only clash with the others later, so it just shows its size. */
export function makeReferenceIfNeedless(sheet: Sheet, id: string, before: SolvedSketch): void {
  if (before.conflict.length > 0 || freedomOf(solveSheet(sheet, before).drawing).degrees < before.freedom.degrees)
    return;
  sheet.rules[id] = { ...sheet.rules[id], reference: true };
}

/** A first dimension further than this factor from what was drawn scales the whole sketch. */
const MOST_STRETCH = 2;

/**
 * A freehand sketch has the right proportions but any size, so its first length sets the scale.
 * Returns the factor, which is 1 if the sketch is left as it is.
 */
export function scaleToFirstDimension(sheet: Sheet, id: string, value: number): number {
  const rule = sheet.rules[id];
  const factor = value / (sheet.measure(rule) ?? 0);
  const isHeld = Object.entries(sheet.rules).some(
    ([key, it]) => key !== id && (isDimension(it) || it.type === "fixed"),
  );
  const isFar = factor > 0 && factor < Infinity && Math.max(factor, 1 / factor) > MOST_STRETCH;
  if (isHeld || !isFar || !/distance/i.test(rule.type) || Object.keys(sheet.edges).length > 0) return 1;
  const scaled = (point: Vec2): Vec2 => plus([0, 0], point, factor);
  for (const [key, entity] of Object.entries(sheet.entities)) sheet.entities[key] = mapped(entity, scaled);
  if (rule.label) sheet.rules[id] = { ...rule, label: scaled(rule.label) };
  return factor;
}
