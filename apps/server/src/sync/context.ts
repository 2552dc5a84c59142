import type { Bus } from "../cluster/bus.ts";
import type { Limits } from "../limits.ts";
import type { Log } from "../log.ts";
import type { Metrics } from "../metrics.ts";

/** What every part of syncing works with. */
export interface SyncContext {
  readonly bus: Bus;
  readonly limits: Limits;
  readonly log: Log;
  readonly metrics: Metrics;
}
