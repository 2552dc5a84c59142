import type { UpdateLog } from "../store/update-log.ts";
import type { Connection } from "./connection.ts";
import type { SyncContext } from "./context.ts";
import { Room } from "./room.ts";

/** The parts that are in memory. One opens when it is asked for, and leaves when it has been idle for a while. */
export class Rooms {
  readonly #updates: UpdateLog;
  readonly #context: SyncContext;
  readonly #open = new Map<string, { room: Room; timer: NodeJS.Timeout }>();
  readonly #closing = new Set<Promise<void>>();

  constructor(updates: UpdateLog, context: SyncContext) {
    this.#updates = updates;
    this.#context = context;
    context.metrics.gauge("open_parts", "Parts in memory", () => this.#open.size);
  }

  /** Use the room at once: after an `await`, ask again. */
  get(partId: string): Room {
    if (this.#open.get(partId)?.room.hasFailed) this.#evict(partId);
    const open = this.#open.get(partId);
    if (open) {
      open.timer.refresh();
      return open.room;
    }
    const room = new Room(partId, this.#updates, this.#context);
    const timer = setInterval(() => room.isIdle && this.#evict(partId), this.#context.limits.idlePartMs);
    this.#open.set(partId, { room, timer });
    return room;
  }

  connections(): Connection[] {
    return [...this.#open.values()].flatMap(({ room }) => [...room.connections]);
  }

  /** Resolves once every edit received so far is stored. */
  async close(): Promise<void> {
    for (const partId of this.#open.keys()) this.#evict(partId);
    await Promise.all(this.#closing);
  }

  #evict(partId: string): void {
    const open = this.#open.get(partId);
    if (!open) return;
    clearInterval(open.timer);
    this.#open.delete(partId);
    const closed = open.room.close().finally(() => this.#closing.delete(closed));
    this.#closing.add(closed);
  }
}
