import type { OutputCache } from "../build/cache.ts";
import type { Cluster } from "./redis.ts";

const KEPT_SECONDS = 600;
/** A larger output stays only until the server that asked for it has fetched it. */
const SMALL_BYTES = 4 * 1024 * 1024;
const HANDOVER_SECONDS = 30;

/** One cache for all workers, each entry a line of JSON and then the bytes. While Redis is away it is empty. */
export function sharedCache({ commands, prefix }: Cluster): OutputCache {
  return {
    async get(key) {
      const stored = await commands.getBuffer(`${prefix}:output:${key}`).catch(() => null);
      if (!stored) return undefined;
      const end = stored.indexOf("\n");
      return { ...JSON.parse(stored.toString("utf8", 0, end)), bytes: stored.subarray(end + 1) };
    },
    async set(key, { bytes, ...labels }) {
      const stored = Buffer.concat([Buffer.from(`${JSON.stringify(labels)}\n`), bytes]);
      const seconds = bytes.length > SMALL_BYTES ? HANDOVER_SECONDS : KEPT_SECONDS;
      await commands.set(`${prefix}:output:${key}`, stored, "EX", seconds).catch(() => {});
    },
  };
}
