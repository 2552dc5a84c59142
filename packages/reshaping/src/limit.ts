// Refusing a size by naming the largest that works.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { facesOf, type SolidBody } from "@knotwork/topology";

export interface Sizing {
  readonly size: number;
  /** The solid that is changed. With free-form faces each try is dear, so the search is coarser. */
  readonly body?: SolidBody;
  /** Its name in the caller's arguments, such as `thickness`. */
  readonly argument: string;
  /** What a message calls it, if not that. */
  readonly noun?: string;
  readonly unit: "mm" | "°";
  /** For a refusal that a smaller size avoids. */
  readonly code: string;
}

/** Sizes down to a few thousandths of the one asked for are tried. */
const SHRINKINGS = 4;
const SHRINK = 4;
/** Enough to narrow a fourfold range to three digits. */
const MAX_TRIES = 12;
const MAX_DEAR_TRIES = 3;

/** What `attempt` gives for the size; or its refusal, with the largest size to three digits for which it gives none. */
export function withLargestSize<Result>(
  { size, body, argument, noun = argument, unit, code }: Sizing,
  attempt: (size: number) => Result,
): Result {
  const refusalOf = (error: unknown): KnotworkError => {
    if (isKnotworkError(error) && error.code !== "cancelled") return error;
    throw error;
  };
  let refusal: KnotworkError;
  try {
    return attempt(size);
  } catch (error) {
    refusal = refusalOf(error);
  }
  const works = (magnitude: number): boolean => {
    try {
      attempt(Math.sign(size) * magnitude);
      return true;
    } catch (error) {
      refusalOf(error);
      return false;
    }
  };
  let [good, bad] = [threeDigits(Math.abs(size) / SHRINK), Math.abs(size)];
  for (let shrinkings = 1; !works(good); shrinkings++) {
    if (shrinkings === SHRINKINGS) throw refusal;
    [good, bad] = [threeDigits(good / SHRINK), good];
  }
  const isDear = body && facesOf(body).some(({ surface }) => surface.kind === "nurbs");
  for (let tries = 0; tries < (isDear ? MAX_DEAR_TRIES : MAX_TRIES); tries++) {
    const middle = threeDigits((good + bad) / 2);
    if (middle <= good || middle >= bad) break;
    if (works(middle)) good = middle;
    else bad = middle;
  }
  const largest = `${Math.sign(size) * good}${unit === "mm" ? " mm" : unit}`;
  const message = `${refusal.message} The largest ${noun} ${isDear ? "found to work" : "that works"} is ${largest}.`;
  throw new KnotworkError(code, message, { ...refusal.place, argument });
}

const threeDigits = (value: number): number => Number(value.toPrecision(3));
