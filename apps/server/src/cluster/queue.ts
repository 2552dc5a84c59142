// Builds handed from servers to workers through BullMQ. Both ends are here.
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import { type Job, Queue, Worker } from "bullmq";
import type { Order, Refusal } from "../build/order.ts";
import type { Delivery, Workshop } from "../build/workshop.ts";
import type { Log } from "../log.ts";
import { sharedCache } from "./cache.ts";
import type { Cluster } from "./redis.ts";

/** The output itself travels through the shared cache. */
type Receipt = Pick<Delivery, "key" | "wasCached"> | { readonly refusal: Refusal };

const BEAT_MS = 1000;
/** A worker that has been silent this long is taken for dead, and its builds go to another. */
const SILENCE_MS = 5000;
const FINISHED_JOBS = { age: 60 };

/** Each set of plugins has its own queue, so that no worker builds what it would build differently. */
const aliveKey = (cluster: Cluster, edition: string): string => `${cluster.prefix}:workers:${edition}`;

export class BuildQueue {
  readonly #cluster: Cluster;
  readonly #edition: string;
  readonly #queue: Queue<Order, Receipt>;

  constructor(cluster: Cluster, edition: string) {
    this.#cluster = cluster;
    this.#edition = edition;
    this.#queue = new Queue(edition, {
      connection: cluster.commands,
      prefix: cluster.prefix,
      defaultJobOptions: { removeOnComplete: FINISHED_JOBS, removeOnFail: FINISHED_JOBS },
    });
    this.#queue.on("error", () => {});
  }

  /** `undefined` if there is no worker, or Redis failed on the way. The server then builds for itself. */
  async make(order: Order): Promise<Delivery | undefined> {
    const receipt = await this.#send(order).catch(() => undefined);
    if (!receipt) return undefined;
    if ("refusal" in receipt) throw new KnotworkError(receipt.refusal.code, receipt.refusal.message);
    const output = await sharedCache(this.#cluster).get(receipt.key);
    return output && { ...receipt, output };
  }

  close(): Promise<void> {
    return this.#queue.close();
  }

  async #hasWorkers(): Promise<boolean> {
    return (await this.#cluster.commands.exists(aliveKey(this.#cluster, this.#edition))) === 1;
  }

  async #send(order: Order): Promise<Receipt | undefined> {
    if (!(await this.#hasWorkers())) return undefined;
    const job = await this.#queue.add("build", order);
    let wake = (): void => {};
    const unsubscribe = this.#cluster.subscribe(`build:${this.#edition}:${job.id}`, () => wake());
    const beat = setInterval(() => wake(), BEAT_MS);
    try {
      for (;;) {
        const woken = new Promise<void>((resolve) => {
          wake = resolve;
        });
        const state = await job.getState();
        if (state === "completed") return (await this.#queue.getJob(String(job.id)))?.returnvalue;
        if (state === "failed" || state === "unknown" || !(await this.#hasWorkers())) return undefined;
        await woken;
      }
    } finally {
      clearInterval(beat);
      unsubscribe();
      job.remove().catch(() => {});
    }
  }
}

/** Takes builds from the queue. Resolves, once servers can see this worker, with the way to stop. */
export async function takeBuilds(cluster: Cluster, workshop: Workshop, log: Log): Promise<() => Promise<void>> {
  const { edition } = workshop;
  async function work(job: Job<Order, Receipt>): Promise<Receipt> {
    try {
      const { key, wasCached } = await workshop.make(job.data);
      log.info({ product: job.data.product.type, wasCached }, "Built");
      return { key, wasCached };
    } catch (error) {
      if (isKnotworkError(error)) return { refusal: { code: error.code, message: error.message } };
      log.error({ error }, "A build failed.");
      throw error;
    }
  }
  const worker = new Worker(edition, work, {
    connection: cluster.connect({ maxRetriesPerRequest: null }),
    prefix: cluster.prefix,
    concurrency: workshop.capacity,
    lockDuration: SILENCE_MS,
    stalledInterval: SILENCE_MS,
    runRetryDelay: BEAT_MS,
  });
  worker.on("error", () => {});
  worker.on("completed", (job) => cluster.publish(`build:${edition}:${job.id}`, { type: "built" }));
  await worker.waitUntilReady();

  const announce = (): Promise<unknown> =>
    cluster.commands.set(aliveKey(cluster, edition), 1, "PX", SILENCE_MS).catch(() => {});
  await announce();
  const beat = setInterval(announce, BEAT_MS);
  return async () => {
    // Without Redis, builds under way have nowhere to go.
    await worker.close(!cluster.isConnected);
    clearInterval(beat);
  };
}
