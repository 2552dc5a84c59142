// Who is in a part. Each connection speaks for one client id, under the name that its token gives it.
import { KnotworkError } from "@knotwork/core";
import { type Caller, GUEST_NAME } from "../access.ts";
import type { Limits } from "../limits.ts";
import type { Connection } from "./connection.ts";
import { malformed, type PresenceEntry } from "./messages.ts";

interface Seat {
  readonly callerId: string;
  readonly entry: PresenceEntry;
  /** Absent once its holder has gone. The seat stays, so that a late echo of them can't claim their id. */
  readonly holder?: Connection;
}

const GONE = "null";

export class Presence {
  readonly #limits: Limits;
  readonly #seats = new Map<number, Seat>();
  readonly #clientIds = new Map<Connection, number>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  everyone(): PresenceEntry[] {
    return [...this.#seats.values()].map((seat) => seat.entry).filter((entry) => entry.state !== GONE);
  }

  /** The sender's own news among `entries`, fit to relay. Clients repeat all they hear, so the rest is no offence. */
  receive(sender: Connection, entries: readonly PresenceEntry[]): PresenceEntry | undefined {
    const own = entries.find((entry) => this.#speaksFor(sender, entry));
    if (!own) return undefined;
    if (own.state.length > this.#limits.presenceBytes) throw new KnotworkError("too-large", "Presence is too large.");
    const { caller } = sender.grant;
    const entry = { ...own, state: this.#signed(own.state, caller) };
    this.#clientIds.set(sender, entry.clientId);
    this.#seats.set(entry.clientId, { callerId: caller.id, entry, holder: sender });
    return entry;
  }

  /** The entry that tells the others that this connection has gone. */
  leave(connection: Connection): PresenceEntry | undefined {
    const clientId = this.#clientIds.get(connection);
    this.#clientIds.delete(connection);
    const seat = clientId === undefined ? undefined : this.#seats.get(clientId);
    if (seat?.holder !== connection) return undefined;
    const entry = { ...seat.entry, state: GONE };
    this.#seats.set(entry.clientId, { callerId: seat.callerId, entry });
    for (const [id, { holder }] of this.#seats) {
      if (this.#seats.size <= 2 * this.#limits.socketsPerPart) break;
      if (!holder) this.#seats.delete(id);
    }
    return entry;
  }

  #speaksFor(sender: Connection, { clientId, clock, state }: PresenceEntry): boolean {
    const seat = this.#seats.get(clientId);
    if (this.#clientIds.has(sender)) return seat?.holder === sender;
    if (state === GONE) return false;
    if (!seat) return true;
    // Someone may reconnect before their old socket is seen to be dead. An echo never has a newer clock.
    return seat.callerId === sender.grant.caller.id && (!seat.holder || clock > seat.entry.clock);
  }

  #signed(text: string, caller: Caller): string {
    const state: unknown = JSON.parse(text);
    if (state === null) return GONE;
    if (!isRecord(state)) throw malformed();
    const user = isRecord(state.user) ? state.user : {};
    const chosen = typeof user.name === "string" ? user.name.trim().slice(0, this.#limits.nameLength) : "";
    const name = caller.kind === "user" ? caller.name : chosen || GUEST_NAME;
    return JSON.stringify({ ...state, user: { ...user, name, guest: caller.kind === "link" } });
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
