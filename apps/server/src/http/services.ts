import type { Registry } from "@knotwork/core";
import type { BuildPool } from "../build/pool.ts";
import type { Limits } from "../limits.ts";
import type { Log } from "../log.ts";
import type { Database } from "../store/schema.ts";
import type { Gate } from "../sync/gate.ts";
import type { Rooms } from "../sync/rooms.ts";

/** What routes work with. */
export interface Services {
  readonly db: Database;
  readonly registry: Registry;
  readonly rooms: Rooms;
  readonly gate: Gate;
  readonly builds: BuildPool;
  readonly limits: Limits;
  readonly log: Log;
}
