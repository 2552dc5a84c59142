// Who is in a part. Each connection speaks for one client id, under the name that its token gives it.
import { isRecord, KnotworkError } from "@knotwork/core";
import { type Caller, GUEST_NAME } from "../access.ts";
import type { Limits } from "../limits.ts";
import type { Connection } from "./connection.ts";
import { malformed, type PresenceEntry } from "./messages.ts";

interface Seat {
  readonly callerId: string;
  readonly entry: PresenceEntry;
  /** Absent for someone on another server, or who has gone. Their seat stays, so that no echo can claim their id. */
  readonly holder?: Connection;
  readonly heardAt: number;
}

const GONE = "null";
/** Clients renew their presence twice in this time. A server that has crashed says no farewells. */
const OUTDATED_MS = 30_000;

export class Presence {
  readonly #limits: Limits;
  readonly #seats = new Map<number, Seat>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  everyone(): PresenceEntry[] {
    return [...this.#seats.values()].filter(isOccupied).map((seat) => seat.entry);
  }

  /** Those who are connected to this server. */
  local(): Pick<Seat, "callerId" | "entry">[] {
    return [...this.#seats.values()].filter((seat) => seat.holder).map(({ callerId, entry }) => ({ callerId, entry }));
  }

  /** Takes an entry that another server has signed, and says whether to relay it. */
  receiveRemote(callerId: string, entry: PresenceEntry): boolean {
    const seat = this.#seats.get(entry.clientId);
    // Someone who has moved here is bidden farewell by the server that they left.
    const leastClock = (seat?.entry.clock ?? 0) + (seat?.holder ? 1 : 0);
    if (seat && (seat.callerId !== callerId || entry.clock < leastClock)) return false;
    this.#seat({ callerId, entry });
    return true;
  }

  /** The sender's own news among `entries`, fit to relay. Clients repeat all they hear, so the rest is no offence. */
  receive(sender: Connection, entries: readonly PresenceEntry[]): PresenceEntry | undefined {
    const own = entries.find((entry) => this.#speaksFor(sender, entry));
    if (!own) return undefined;
    if (own.state.length > this.#limits.presenceBytes) throw new KnotworkError("too-large", "Presence is too large.");
    const { caller } = sender.grant;
    const entry = { ...own, state: this.#signed(own.state, caller) };
    sender.clientId = entry.clientId;
    this.#seat({ callerId: caller.id, entry, holder: sender });
    return entry;
  }

  /** The entry that tells the others that this connection has gone. */
  leave(connection: Connection): PresenceEntry | undefined {
    const { clientId } = connection;
    const seat = clientId === undefined ? undefined : this.#seats.get(clientId);
    if (seat?.holder !== connection) return undefined;
    const entry = { ...seat.entry, state: GONE };
    this.#seat({ callerId: seat.callerId, entry });
    return entry;
  }

  /** Seats are kept in the order in which they were last heard, and the oldest empty ones are cleared. */
  #seat(seat: Omit<Seat, "heardAt">): void {
    this.#seats.delete(seat.entry.clientId);
    this.#seats.set(seat.entry.clientId, { ...seat, heardAt: performance.now() });
    for (const [id, { holder }] of this.#seats) {
      if (this.#seats.size <= 2 * this.#limits.socketsPerPart) break;
      if (!holder) this.#seats.delete(id);
    }
  }

  #speaksFor(sender: Connection, { clientId, clock, state }: PresenceEntry): boolean {
    const seat = this.#seats.get(clientId);
    if (sender.clientId !== undefined) return seat?.holder === sender;
    if (state === GONE) return false;
    if (!seat) return true;
    const { caller } = sender.grant;
    if (seat.callerId !== caller.id) return false;
    // A user may reconnect before their old socket is seen to be dead, and an echo never has a newer clock.
    // One link may have many holders, so a guest waits until the seat is empty.
    return !isOccupied(seat) || (caller.kind === "user" && clock > seat.entry.clock);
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

function isOccupied({ entry, holder, heardAt }: Seat): boolean {
  return entry.state !== GONE && (holder !== undefined || performance.now() - heardAt < OUTDATED_MS);
}
