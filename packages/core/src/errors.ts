// Errors and progress. This entry point imports nothing, so the geometry libraries stay small.

/** Where a fault lies, so that a host can point at it. */
export interface Place {
  /** The path to an argument, such as `size[1]`. */
  readonly argument?: string;
  readonly face?: string;
  readonly edge?: string;
  readonly point?: readonly [number, number, number];
}

/** A refusal. `code` is stable and kebab-case; `message` names the cause and what to try. */
export class KnotworkError extends Error {
  override readonly name = "KnotworkError";
  readonly code: string;
  readonly place: Place | undefined;

  constructor(code: string, message: string, place?: Place) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

/** Use this rather than `instanceof`: a plugin may carry its own copy of this package. */
export function isKnotworkError(error: unknown): error is KnotworkError {
  return error instanceof Error && error.name === "KnotworkError" && "code" in error;
}

/**
 * Long work calls this now and then with the fraction done, from 0 to 1.
 * To cancel the work, throw from it: see `cancelled`.
 */
export type Progress = (fraction: number) => void;

/** The progress of one stage of the work, which runs from the fraction `from` of the whole to `to`. */
export function stageOf(progress: Progress | undefined, from: number, to: number): Progress | undefined {
  return progress && ((fraction) => progress(Math.min(to, from + (to - from) * fraction)));
}

/** The error that a `Progress` callback throws to stop the work. */
export function cancelled(): KnotworkError {
  return new KnotworkError("cancelled", "The work was cancelled.");
}
