// What a person does from moment to moment. It is shown to colleagues, and never stored.
import type { Point } from "@knotwork/core";
import { asList, asRecord } from "../forms/values.ts";

export interface Motion {
  readonly pointer?: Point;
  /** What they are drawing or dragging, as polylines in the world. */
  readonly strokes?: readonly (readonly Point[])[];
  /** Their target, the quaternion of their orientation, and the millimetres that their viewport is high. */
  readonly view?: readonly number[];
  /** The normal and the constant of the plane at which their section view cuts. */
  readonly section?: readonly number[];
}

/** Keeps a message to a few kilobytes. */
const MAX_POINTS = 160;
const VIEW_NUMBERS = 8;
const SECTION_NUMBERS = 4;

const isNumbers = (value: unknown, count: number): boolean =>
  asList(value).length === count && asList(value).every(Number.isFinite);
const isPoint = (value: unknown): value is Point => isNumbers(value, 3);
const rounded = ([x, y, z]: Point): Point => [+x.toPrecision(5), +y.toPrecision(5), +z.toPrecision(5)];

/** Long strokes are thinned out, and those beyond the limit left off. */
export function trimmed({ pointer, strokes = [], view, section }: Motion): Motion {
  const kept = strokes.slice(0, MAX_POINTS / 4);
  const stride = Math.ceil((2 * kept.flat().length) / MAX_POINTS);
  const thinned = kept.map((stroke) =>
    stroke.filter((_, at) => at % stride === 0 || at === stroke.length - 1).map(rounded),
  );
  return { pointer: pointer && rounded(pointer), strokes: thinned, view, section };
}

/** It comes from another browser, and may hold anything. */
export function readMotion(state: unknown): Motion {
  const { pointer, strokes, view, section } = asRecord(state);
  return {
    pointer: isPoint(pointer) ? pointer : undefined,
    strokes: asList(strokes)
      .slice(0, MAX_POINTS)
      .map((stroke) => asList(stroke).slice(0, MAX_POINTS).filter(isPoint)),
    view: isNumbers(view, VIEW_NUMBERS) ? (view as number[]) : undefined,
    section: isNumbers(section, SECTION_NUMBERS) ? (section as number[]) : undefined,
  };
}
