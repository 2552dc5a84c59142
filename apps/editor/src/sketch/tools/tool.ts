import type { Rule, Sheet } from "../sheet.ts";
import type { Click } from "../snapping.ts";

/** A dimension that can be typed just after a shape is drawn. */
export interface Size {
  readonly label: string;
  /** By id. They all take the value. */
  readonly rules: Readonly<Record<string, Rule>>;
}

export interface Outcome {
  readonly sizes?: readonly Size[];
  /** The point that stays where it is when a size is typed. */
  readonly anchor?: string;
  /** The point from which the next shape starts. */
  readonly goesOnFrom?: string;
  /** The dimension whose value to ask for. */
  readonly asks?: string;
}

export interface Options {
  readonly selection: readonly string[];
  readonly sides: number;
  /** No more clicks will come. */
  readonly ending: boolean;
  /** A round length that is easy to see at the present zoom. */
  readonly gridStep: number;
}

export interface Tool {
  readonly id: string;
  readonly title: string;
  readonly shortcut?: string;
  /** What to do for each click. */
  readonly prompts: readonly string[];
  /** Whether it takes any number of clicks. */
  readonly endless?: boolean;
  /** Whether its first click picks a thing, rather than a place. */
  readonly picks?: boolean;
  /**
   * Changes the sheet, or returns nothing if the clicks aren't enough yet. It also runs on a copy as the pointer
   * moves, for the preview. Throws an error that says what to do instead.
   */
  apply(sheet: Sheet, clicks: readonly Click[], options: Options): Outcome | undefined;
}

/** A size that becomes a dimension only if it is typed. */
export const sizeOf = (label: string, type: Rule["type"], ...of: string[]): Size => ({
  label,
  rules: { [`${type}-${of.join("-")}`]: { type, of } },
});
