// The connections to one part, and what they hear of each other, on this server and across servers.
import type { Notice } from "../cluster/bus.ts";
import type { Limits } from "../limits.ts";
import type { Connection } from "./connection.ts";
import { encodePresence, type PresenceEntry } from "./messages.ts";
import { Presence } from "./presence.ts";

export class Audience {
  readonly connections = new Set<Connection>();
  readonly #presence: Presence;
  readonly #publish: (notice: Notice) => void;

  constructor(limits: Limits, publish: (notice: Notice) => void) {
    this.#presence = new Presence(limits);
    this.#publish = publish;
  }

  join(connection: Connection): void {
    this.connections.add(connection);
    this.introduceTo(connection);
  }

  leave(connection: Connection): void {
    this.connections.delete(connection);
    this.#announce(this.#presence.leave(connection), connection);
  }

  introduceTo(connection: Connection): void {
    connection.sendPresence(encodePresence(this.#presence.everyone()));
  }

  receive(sender: Connection, entries: readonly PresenceEntry[]): void {
    this.#announce(this.#presence.receive(sender, entries), sender);
  }

  hear(notice: Notice): void {
    if (notice.type === "gap") this.#publish({ type: "roll-call" });
    if (notice.type === "gap" || notice.type === "roll-call") {
      for (const seat of this.#presence.local()) this.#publish({ type: "presence", ...seat });
    }
    if (notice.type === "presence" && this.#presence.receiveRemote(notice.callerId, notice.entry)) {
      this.#relay(notice.entry);
    }
  }

  broadcast(message: Uint8Array, except?: Connection): void {
    for (const connection of this.connections) if (connection !== except) connection.send(message);
  }

  #relay(entry: PresenceEntry, except?: Connection): void {
    const message = encodePresence([entry]);
    for (const connection of this.connections) if (connection !== except) connection.sendPresence(message);
  }

  #announce(entry: PresenceEntry | undefined, sender: Connection): void {
    if (!entry) return;
    this.#relay(entry, sender);
    this.#publish({ type: "presence", callerId: sender.grant.caller.id, entry });
  }
}
