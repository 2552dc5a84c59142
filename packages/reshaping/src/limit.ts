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

/** What `attempt` gives for the size; or its refusal, with the largest size for which it gives none. */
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
  const isDear = !!body && facesOf(body).some(({ surface }) => surface.kind === "nurbs");
  const largest = largestSize(Math.abs(size), (magnitude) => {
    try {
      attempt(Math.sign(size) * magnitude);
      return { isDear };
    } catch (error) {
      refusalOf(error);
      return undefined;
    }
  });
  if (largest === undefined) throw refusal;
  const amount = `${Math.sign(size) * largest}${unit === "mm" ? " mm" : unit}`;
  const message = `${refusal.message} The largest ${noun} ${isDear ? "found to work" : "that works"} is ${amount}.`;
  throw new KnotworkError(code, message, { ...refusal.place, argument });
}

/** Sizes down to a 256th of the one asked for are tried. */
const QUARTERINGS = 4;
/** Where each try is dear, the search stops within this share of the limit. */
const ROUGHLY = 0.1;

/**
 * The largest number of three digits below `size` that works, provided that what works is one range.
 * `attempt` returns nothing for a size that fails. For one that works, it tells whether such tries are dear.
 */
export function largestSize(
  size: number,
  attempt: (size: number) => { readonly isDear: boolean } | undefined,
): number | undefined {
  let [good, bad] = [size, size];
  let found: ReturnType<typeof attempt>;
  for (let tries = 0; !found; tries++) {
    if (tries === QUARTERINGS) return undefined;
    [good, bad] = [threeDigits(good / 4), good];
    found = attempt(good);
  }
  while (!found.isDear || bad - good > ROUGHLY * good) {
    const middle = threeDigits(Math.sqrt(good * bad));
    if (middle <= good || middle >= bad) break;
    if (attempt(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

const threeDigits = (value: number): number => Number(value.toPrecision(3));
