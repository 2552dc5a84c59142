// What a server and a worker both stand on: the plugins, the store, Redis if there is one, and the build pool.
import type { Registry } from "@knotwork/core";
import { BuildPool } from "./build/pool.ts";
import { editionOf, loadRegistry } from "./build/registry.ts";
import type { Cluster } from "./cluster/redis.ts";
import type { Limits } from "./limits.ts";
import { createLog, type Log, type LogOptions } from "./log.ts";
import { openStore, type StoreOptions } from "./store/open.ts";
import type { Database } from "./store/schema.ts";
import { ensureUser, OWNER, type User } from "./store/users.ts";

export interface SharedOptions extends StoreOptions, LogOptions {
  /** URLs of modules whose default export is a plugin, or a list of them. */
  readonly plugins?: readonly string[];
  /** Such as `redis://host:6379`. Servers and workers that share a store find each other through it. */
  readonly redisUrl?: string;
}

export interface Foundation {
  readonly registry: Registry;
  /** The plugins from outside, for browsers. */
  readonly pluginScript: string;
  readonly edition: string;
  readonly log: Log;
  readonly db: Database;
  readonly owner: User;
  readonly cluster: Cluster | undefined;
  readonly pool: BuildPool;
  /** Adds a step to closing. The last added runs first. */
  onClose(step: () => unknown): void;
}

/** Starts something on a new foundation. Whatever it has opened is closed again if it fails, or by `close`. */
export async function startOn<Started>(
  options: SharedOptions,
  limits: Limits,
  start: (foundation: Foundation) => Promise<Started>,
): Promise<Started & { close(): Promise<void> }> {
  const steps: (() => unknown)[] = [];
  const onClose = (step: () => unknown): void => void steps.unshift(step);
  let closed: Promise<void> | undefined;
  const runSteps = async (): Promise<void> => {
    for (const step of steps) await step();
  };
  const close = (): Promise<void> => (closed ??= runSteps());
  try {
    const { plugins = [], redisUrl } = options;
    const log = createLog(options);
    const { registry, script: pluginScript } = await loadRegistry(plugins);
    const edition = editionOf(registry, pluginScript);
    const db = await openStore(options);
    onClose(() => db.destroy());
    // Every store makes its own owner, whose id therefore names the store.
    const owner = await ensureUser(db, OWNER);
    const cluster = redisUrl
      ? await (await import("./cluster/redis.ts")).Cluster.join(redisUrl, owner.id, log)
      : undefined;
    onClose(() => cluster?.close());
    const pool = new BuildPool(plugins, limits);
    onClose(() => pool.close());
    return {
      ...(await start({ registry, pluginScript, edition, log, db, owner, cluster, pool, onClose })),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
