/** Lets a number of tasks run at once, and the others in the order in which they came. */
export class Turnstile {
  readonly #width: number;
  readonly #waiting: (() => void)[] = [];
  #tasks = 0;

  constructor(width: number) {
    this.#width = width;
  }

  /** Running and waiting. */
  get tasks(): number {
    return this.#tasks;
  }

  async pass<Result>(task: () => Promise<Result>): Promise<Result> {
    if (++this.#tasks > this.#width) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await task();
    } finally {
      this.#tasks--;
      this.#waiting.shift()?.();
    }
  }
}
