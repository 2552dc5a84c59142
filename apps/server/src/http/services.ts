import type { Registry } from "@knotwork/core";
import type { Builds } from "../build/builds.ts";
import type { Limits } from "../limits.ts";
import type { Log } from "../log.ts";
import type { Metrics } from "../metrics.ts";
import type { Database } from "../store/schema.ts";
import type { Gate } from "../sync/gate.ts";
import type { Rooms } from "../sync/rooms.ts";
import type { Throttle } from "./throttle.ts";

/** What routes work with. */
export interface Services {
  readonly db: Database;
  readonly registry: Registry;
  readonly rooms: Rooms;
  readonly gate: Gate;
  readonly builds: Builds;
  readonly throttle: Throttle;
  readonly limits: Limits;
  readonly log: Log;
  readonly metrics: Metrics;
  /** Where people reach the server, if not at the address that their requests name. */
  readonly publicOrigin?: string;
}
