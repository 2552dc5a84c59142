// Admits sockets to `/sync/:partId`, and sends them away again.
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import { WebSocket, WebSocketServer } from "ws";
import { authorize, identify, identifyHash } from "../access.ts";
import { closeCodeOf, unavailable } from "../status.ts";
import type { Database } from "../store/schema.ts";
import { Connection, type Grant } from "./connection.ts";
import type { SyncContext } from "./context.ts";
import { Outbox } from "./outbox.ts";
import type { Rooms } from "./rooms.ts";

/** What is asked of a socket before its rights are. Each check throws to refuse. */
interface Checks {
  origin(request: IncomingMessage): void;
  pace(callerId: string): Promise<void>;
}

const CLOSE_GOING_AWAY = 1001;
const CLOSE_TOO_BIG = 1009;
/** Enough for the step 1 that a client sends before it hears that it is refused. */
const STRANGER_BYTES = 64 * 1024;
/** A client that ignores being closed is cut off after 5 s. */
const SOCKET_OPTIONS = { noServer: true, autoPong: false, closeTimeout: 5000 };
const SOONEST_BEAT_MS = 20;
const RIGHTS_CHANNEL = "rights";

/** After ws's own 1009 the stock client would send the same message again, several times a second. */
class SyncSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    const tooLarge = code === CLOSE_TOO_BIG && new KnotworkError("too-large", "A message was too large.");
    if (tooLarge) super.close(closeCodeOf(tooLarge), tooLarge.message);
    else super.close(code, reason);
  }
}

export class Gate {
  readonly #db: Database;
  readonly #rooms: Rooms;
  readonly #context: SyncContext;
  readonly #checks: Checks;
  readonly #outbox: Outbox;
  readonly #admitted: WebSocketServer;
  readonly #refused = new WebSocketServer({ ...SOCKET_OPTIONS, maxPayload: STRANGER_BYTES });
  readonly #unsubscribe: () => void;
  #rightsChanges = 0;
  #isRecheckingAll = false;

  constructor(db: Database, rooms: Rooms, checks: Checks, context: SyncContext) {
    const { bus, limits, metrics } = context;
    this.#db = db;
    this.#rooms = rooms;
    this.#checks = checks;
    this.#context = context;
    this.#outbox = new Outbox(limits.unreadBytes);
    this.#admitted = new WebSocketServer({ ...SOCKET_OPTIONS, maxPayload: limits.messageBytes, WebSocket: SyncSocket });
    this.#unsubscribe = bus.subscribe(RIGHTS_CHANNEL, (notice) => {
      void (notice.type === "rights" ? this.#recheckSubject(notice.subject) : this.#recheckAll());
    });
    metrics.gauge("sockets", "Open sockets", () => this.#admitted.clients.size);
    metrics.gauge("unread_bytes", "Bytes that sockets have yet to take", () => this.#outbox.bytes);
  }

  /** Rights are checked before the handshake is answered, so no message can arrive before it is listened for. */
  async upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    stream.on("error", () => stream.destroy());
    try {
      const changes = this.#rightsChanges;
      const grant = await this.#check(request);
      // A right revoked during the check would find no connection to close.
      if (changes !== this.#rightsChanges) return await this.upgrade(request, stream, head);
      this.#checkSpace(grant);
      this.#admitted.handleUpgrade(request, stream, head, (socket) => this.#admit(socket, grant));
    } catch (error) {
      if (!isKnotworkError(error)) this.#context.log.error({ error }, "A socket could not be admitted.");
      const refusal = isKnotworkError(error) ? error : unavailable();
      this.#context.metrics.refusals.inc({ code: closeCodeOf(refusal) });
      // The stock client takes a refused handshake for a network fault, and retries for ever.
      this.#refused.handleUpgrade(request, stream, head, (socket) => {
        socket.on("error", () => {});
        socket.close(closeCodeOf(refusal), refusal.message);
      });
    }
  }

  /** Closes, on every server, the sockets of a user, a link or a part that no longer have the right they came with. */
  rightsChanged(subject: string): Promise<void> {
    this.#context.bus.publish(RIGHTS_CHANNEL, { type: "rights", subject });
    return this.#recheckSubject(subject);
  }

  /** Stops listening, stores and acknowledges what has arrived, and hangs up. */
  async close(): Promise<void> {
    this.#unsubscribe();
    for (const server of [this.#admitted, this.#refused]) server.close();
    const sockets = [...this.#admitted.clients, ...this.#refused.clients];
    for (const socket of sockets) socket.removeAllListeners("message");
    await this.#rooms.close();
    for (const socket of sockets) {
      socket.close(CLOSE_GOING_AWAY, "The server is stopping.");
      socket.terminate();
    }
  }

  async #check(request: IncomingMessage): Promise<Grant> {
    this.#checks.origin(request);
    const [, partId, query] = /^\/sync\/([^/?]+)\/?(?:\?(.*))?$/.exec(request.url ?? "") ?? [];
    if (!partId) throw new KnotworkError("not-found", "Sockets open at /sync/PART_ID.");
    const parameters = new URLSearchParams(query);
    const caller = await identify(this.#db, parameters.get("token") ?? undefined);
    await this.#checks.pace(caller.id).catch(() => {
      // After a 4429 the stock client would never come back.
      throw new KnotworkError("busy", "Too many requests. Try again shortly.");
    });
    const role = await authorize(this.#db, caller, partId, "view");
    return { partId, caller, canEdit: role !== "view", wantsAcks: parameters.get("ack") === "1" };
  }

  #checkSpace({ partId, caller }: Grant): void {
    const { socketsPerPart, socketsPerCaller } = this.#context.limits;
    const present = [...this.#rooms.get(partId).connections];
    const own = present.filter(({ grant }) => grant.caller.id === caller.id);
    if (present.length < socketsPerPart && own.length < socketsPerCaller) return;
    throw new KnotworkError("busy", "Too many people have this part open.");
  }

  #admit(socket: WebSocket, grant: Grant): void {
    const { limits, log } = this.#context;
    const room = this.#rooms.get(grant.partId);
    const connection = new Connection(socket, grant, this.#outbox, this.#context);
    const expiry = grant.caller.expiresAt === null ? Infinity : Date.parse(grant.caller.expiresAt);
    const untilBeat = (): number => Math.min(limits.heartbeatMs, Math.max(SOONEST_BEAT_MS, expiry - Date.now()));
    const beat = (): void => {
      connection.heartbeat();
      void this.#recheck(connection);
      timer = setTimeout(beat, Date.now() > expiry ? limits.heartbeatMs : untilBeat());
    };
    let timer = setTimeout(beat, untilBeat());
    const who = { part: grant.partId, caller: grant.caller.id };
    log.info(who, "A socket opened.");
    // ws closes the socket itself after an error, which is always the client's.
    socket.on("error", () => {});
    socket.on("close", (code) => {
      clearTimeout(timer);
      room.leave(connection);
      log.info({ ...who, code }, "A socket closed.");
    });
    connection.listen((message) => room.receive(connection, message));
    room.join(connection);
  }

  async #recheckSubject(subject: string): Promise<void> {
    this.#rightsChanges++;
    const concerned = this.#rooms
      .connections()
      .filter(({ grant: { partId, caller } }) =>
        [partId, caller.id, caller.kind === "link" && caller.ownerId].includes(subject),
      );
    await Promise.all(concerned.map((connection) => this.#recheck(connection)));
  }

  /** One at a time, so that an outage of Redis doesn't swamp the store. */
  async #recheckAll(): Promise<void> {
    if (this.#isRecheckingAll) return;
    this.#isRecheckingAll = true;
    for (const connection of this.#rooms.connections()) await this.#recheck(connection);
    this.#isRecheckingAll = false;
  }

  async #recheck(connection: Connection): Promise<void> {
    const { caller, partId, canEdit } = connection.grant;
    try {
      const role = await authorize(
        this.#db,
        await identifyHash(this.#db, caller.tokenHash),
        partId,
        canEdit ? "edit" : "view",
      );
      if (!canEdit && role !== "view") connection.refuse(new KnotworkError("busy", "Connect again to edit."));
    } catch (error) {
      connection.refuse(isKnotworkError(error) ? error : unavailable());
    }
  }
}
