import { unavailable } from "../status.ts";

/** Runs pieces of work one after another. Once one has failed, all the rest are refused. */
export class Turns {
  readonly #onFailure: (error: unknown) => void;
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #hasFailed = false;

  constructor(onFailure: (error: unknown) => void) {
    this.#onFailure = onFailure;
  }

  get isIdle(): boolean {
    return this.#waiting === 0;
  }

  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  take<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.#waiting++;
    const turn = this.#last.then(async () => {
      try {
        if (!this.#hasFailed) return await work();
      } catch (error) {
        this.#hasFailed = true;
        this.#onFailure(error);
      } finally {
        this.#waiting--;
      }
      throw unavailable();
    });
    this.#last = turn.catch(() => {});
    return turn;
  }

  /** A turn that nobody waits for. `onFailure` has heard if it fails. */
  inBackground(work: () => void | Promise<void>): void {
    this.take(work).catch(() => {});
  }
}
