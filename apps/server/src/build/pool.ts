// Builds run in processes of their own, so that no geometry can delay syncing, or take the server down with it.
import { availableParallelism } from "node:os";
import { KnotworkError } from "@knotwork/core";
import type { Part } from "@knotwork/part";
import type { Limits } from "../limits.ts";
import type { Output, Product } from "./order.ts";
import { type BlobReader, BuildProcess } from "./process.ts";
import { Turnstile } from "./turnstile.ts";

const IDLE_MS = 60_000;
const stopping = (): KnotworkError => new KnotworkError("busy", "The server is stopping. Try again shortly.");

export class BuildPool {
  readonly capacity: number;
  readonly #modules: readonly string[];
  readonly #limits: Limits;
  readonly #turnstile: Turnstile;
  readonly #all = new Set<BuildProcess>();
  readonly #idle = new Map<BuildProcess, NodeJS.Timeout>();
  #isClosed = false;

  constructor(modules: readonly string[], limits: Limits) {
    this.#modules = modules;
    this.#limits = limits;
    this.capacity = Math.max(limits.buildsPerCaller + 1, availableParallelism() - 1);
    this.#turnstile = new Turnstile(this.capacity);
  }

  run(part: Part, product: Product, readBlob: BlobReader): Promise<Output> {
    return this.#turnstile.pass(async () => {
      if (this.#isClosed) throw stopping();
      const builder = this.#take();
      try {
        return await builder.build(part, product, readBlob);
      } finally {
        if (builder.isFit)
          this.#idle.set(
            builder,
            setTimeout(() => void builder.stop(stopping()), IDLE_MS),
          );
        else void builder.stop(stopping());
      }
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#all].map((builder) => builder.stop(stopping())));
  }

  /** The one used last, so that the others can fall idle and end. */
  #take(): BuildProcess {
    const rested = [...this.#idle.keys()].findLast((builder) => builder.isFit);
    if (rested) {
      this.#wake(rested);
      return rested;
    }
    const builder = new BuildProcess(this.#modules, this.#limits);
    this.#all.add(builder);
    void builder.ended.then(() => {
      this.#all.delete(builder);
      this.#wake(builder);
    });
    return builder;
  }

  #wake(builder: BuildProcess): void {
    clearTimeout(this.#idle.get(builder));
    this.#idle.delete(builder);
  }
}
