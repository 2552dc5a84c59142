// The shapes that two clicks draw, as a sketch's entities.
import type { Args } from "../forms/values.ts";

export type Point2 = readonly [number, number];
export type Quantity = number | string;

export interface Tool {
  readonly id: string;
  readonly title: string;
  readonly shortcut: string;
  /** The type of entity that it draws. */
  readonly draws: string;
  /** What to do for the first click and for the second. */
  readonly prompts: readonly [string, string];
  /** The names of the sizes that can be typed after drawing. */
  readonly sizes: readonly string[];
  /** Whether the next shape starts where this one ends. */
  readonly chains: boolean;
  measure(from: Point2, to: Point2): number[];
  entities(from: Point2, to: Point2, sizes: readonly Quantity[]): Args[];
  /** The polyline shown while drawing. */
  outline(from: Point2, to: Point2): Point2[];
}

/** Drops the binary noise of sums such as 0.1 + 0.2, far below the kernel's resolution. */
export const tidy = (value: number): number => Number(value.toFixed(10)) + 0;

const bracketed = (expression: string): string => (/^[\w.]+$/.test(expression) ? expression : `(${expression})`);

/** The coordinate at `size` from `start`, in the direction of `towards`. An expression stays one. */
function step(start: number, towards: number, size: Quantity): Quantity {
  const forwards = towards >= start;
  if (typeof size === "number") return tidy(forwards ? start + size : start - size);
  if (start === 0) return forwards ? size : `-${bracketed(size)}`;
  return `${start} ${forwards ? "+" : "-"} ${bracketed(size)}`;
}

function cornersOf<Value>([left, bottom]: readonly Value[], [right, top]: readonly Value[]): [Value, Value][] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
    [left, bottom],
  ];
}

export const distance2 = (a: Point2, b: Point2): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

const CIRCLE_SIDES = 72;
/** A drawn circle's diameter is rounded to a hundredth of a millimetre. */
const diameterOf = (center: Point2, rim: Point2): number => Number((2 * distance2(center, rim)).toFixed(2));

export const TOOLS: readonly Tool[] = [
  {
    id: "line",
    title: "Line",
    shortcut: "l",
    draws: "line",
    prompts: ["Click where the line starts", "Click its end, or press Esc to finish"],
    sizes: [],
    chains: true,
    measure: (from, to) => [distance2(from, to)],
    entities: (from, to) => [{ type: "line", from, to }],
    outline: (from, to) => [from, to],
  },
  {
    id: "rectangle",
    title: "Rectangle",
    shortcut: "r",
    draws: "line",
    prompts: ["Click one corner", "Click the opposite corner"],
    sizes: ["Width", "Height"],
    chains: false,
    measure: (from, to) => [tidy(Math.abs(to[0] - from[0])), tidy(Math.abs(to[1] - from[1]))],
    entities(from, to, [width, height]) {
      const corners = cornersOf<Quantity>(from, [step(from[0], to[0], width), step(from[1], to[1], height)]);
      return corners.slice(1).map((corner, side) => ({ type: "line", from: corners[side], to: corner }));
    },
    outline: cornersOf,
  },
  {
    id: "circle",
    title: "Circle",
    shortcut: "c",
    draws: "circle",
    prompts: ["Click the centre", "Click a point on the circle"],
    sizes: ["Diameter"],
    chains: false,
    measure: (center, rim) => [diameterOf(center, rim)],
    entities(center, _rim, [diameter]) {
      const radius = typeof diameter === "number" ? diameter / 2 : `${bracketed(diameter)} / 2`;
      return [{ type: "circle", center, radius }];
    },
    outline(center, rim) {
      const radius = distance2(center, rim);
      return Array.from({ length: CIRCLE_SIDES + 1 }, (_, side) => {
        const angle = (2 * Math.PI * side) / CIRCLE_SIDES;
        return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
      });
    },
  },
];
