import { KnotworkError } from "@knotwork/core";
import { readDocument } from "@knotwork/document";
import { withBuiltIns } from "./build/registry.ts";
import { Workshop } from "./build/workshop.ts";
import { sharedCache } from "./cluster/cache.ts";
import { type SharedOptions, startOn } from "./foundation.ts";
import { LIMITS, type Limits } from "./limits.ts";
import { UpdateLog } from "./store/update-log.ts";

export interface WorkerOptions extends SharedOptions {
  readonly redisUrl: string;
}

export interface RunningWorker {
  /** Finishes the builds under way, then stops. */
  close(): Promise<void>;
}

/** Takes builds from the servers that share its store, its Redis and its plugins. */
export function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  return startBareWorker({ ...options, plugins: withBuiltIns(options.plugins) }, LIMITS);
}

/** With no plugins but those given. */
export function startBareWorker(options: WorkerOptions, limits: Limits): Promise<RunningWorker> {
  return startOn(options, limits, async ({ db, cluster, pool, edition, log, onClose }) => {
    if (!cluster) throw new KnotworkError("unusable-redis", "A worker takes its builds from Redis. Give --redis-url.");
    const { takeBuilds } = await import("./cluster/queue.ts");
    const updates = new UpdateLog(db);
    const readPart = async (partId: string) => readDocument(await updates.load(partId));
    onClose(await takeBuilds(cluster, new Workshop({ db, pool, edition, readPart, cache: sharedCache(cluster) }), log));
    return {};
  });
}
