import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { MessageChannel } from "node:worker_threads";
import { KnotworkError } from "@knotwork/core";
import { Piscina } from "piscina";
import type { Limits } from "../limits.ts";
import type { Job, Outcome, Results, Task } from "./worker.ts";

const IDLE_THREAD_MS = 60_000;
/** Two, so that one endless build doesn't hold up every other. */
const MIN_THREADS = 2;

/** Builds parts in worker threads, so that no geometry ever runs on the thread that syncs. */
export class BuildPool {
  readonly #plugins: readonly string[];
  readonly #limits: Limits;
  readonly #threads: Piscina;
  #jobs = 0;

  constructor(plugins: readonly string[], limits: Limits) {
    this.#plugins = plugins;
    this.#limits = limits;
    this.#threads = new Piscina({
      filename: new URL(`./worker${extname(import.meta.url)}`, import.meta.url).href,
      minThreads: 0,
      maxThreads: Math.max(MIN_THREADS, availableParallelism() - 1),
      idleTimeout: IDLE_THREAD_MS,
      resourceLimits: { maxOldGenerationSizeMb: limits.buildHeapMib },
    });
  }

  async run<Asked extends Job>(job: Asked): Promise<Results[Asked["type"]]> {
    if (this.#jobs >= this.#threads.maxThreads + this.#limits.waitingBuilds) {
      throw new KnotworkError("busy", "Too many builds are waiting. Try again shortly.");
    }
    const overdue = new AbortController();
    const { port1, port2: started } = new MessageChannel();
    let timer: NodeJS.Timeout | undefined;
    port1.once("message", () => {
      timer = setTimeout(() => overdue.abort(), this.#limits.buildMs);
    });
    this.#jobs++;
    try {
      const task: Task = { job, plugins: this.#plugins, started };
      const options = { signal: overdue.signal, transferList: [started] };
      const outcome: Outcome<Results[Asked["type"]]> = await this.#threads.run(task, options);
      if ("result" in outcome) return outcome.result;
      throw new KnotworkError(outcome.refusal.code, outcome.refusal.message);
    } catch (error) {
      throw this.#explain(error, overdue.signal.aborted);
    } finally {
      this.#jobs--;
      clearTimeout(timer);
      port1.removeAllListeners().close();
    }
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }

  #explain(error: unknown, isOverdue: boolean): unknown {
    const advice = "Simplify the part, or build it with `knotwork build`, which has no such limit.";
    if (isOverdue) {
      return new KnotworkError("build-timeout", `The build took over ${this.#limits.buildMs / 1000} s. ${advice}`);
    }
    if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
      return new KnotworkError("build-memory", `The build needed over ${this.#limits.buildHeapMib} MiB. ${advice}`);
    }
    return error;
  }
}
