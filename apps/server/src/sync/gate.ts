// Admits sockets to `/sync/:partId`, and sends them away again.
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import { WebSocket, WebSocketServer } from "ws";
import { authorize, identify } from "../access.ts";
import type { Limits } from "../limits.ts";
import { describeError, type Log } from "../log.ts";
import { closeCodeOf } from "../status.ts";
import type { Database } from "../store/schema.ts";
import { Connection, type Grant } from "./connection.ts";
import type { Rooms } from "./rooms.ts";

const CLOSE_GOING_AWAY = 1001;
const CLOSE_TOO_BIG = 1009;
/** Enough for the step 1 that a client sends before it hears that it is refused. */
const STRANGER_BYTES = 64 * 1024;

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
  readonly #limits: Limits;
  readonly #log: Log;
  readonly #admitted: WebSocketServer;
  readonly #refused = new WebSocketServer({ noServer: true, maxPayload: STRANGER_BYTES });
  readonly #heartbeat: NodeJS.Timeout;
  #revocations = 0;

  constructor(db: Database, rooms: Rooms, limits: Limits, log: Log) {
    this.#db = db;
    this.#rooms = rooms;
    this.#limits = limits;
    this.#log = log;
    this.#admitted = new WebSocketServer({ noServer: true, maxPayload: limits.messageBytes, WebSocket: SyncSocket });
    this.#heartbeat = setInterval(() => {
      for (const connection of rooms.connections()) connection.heartbeat();
    }, limits.heartbeatMs);
  }

  /** Rights are checked before the handshake is answered, so no message can arrive before it is listened for. */
  async upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    stream.on("error", () => stream.destroy());
    try {
      let grant: Grant;
      let revocations: number;
      // A link revoked during the check would find no connection to close.
      do {
        revocations = this.#revocations;
        grant = await this.#check(request);
      } while (revocations !== this.#revocations);
      if (this.#rooms.get(grant.partId).connections.size >= this.#limits.socketsPerPart) {
        throw new KnotworkError("busy", "Too many people have this part open.");
      }
      this.#admitted.handleUpgrade(request, stream, head, (socket) => this.#admit(socket, grant));
    } catch (error) {
      if (!isKnotworkError(error)) this.#log(`A socket could not be admitted: ${describeError(error)}`);
      const refusal = isKnotworkError(error) ? error : new KnotworkError("busy", "Try again shortly.");
      // The stock client takes a refused handshake for a network fault, and retries for ever.
      this.#refused.handleUpgrade(request, stream, head, (socket) => {
        socket.on("error", () => {});
        socket.close(closeCodeOf(refusal), refusal.message);
      });
    }
  }

  /** Closes the sockets that came in through a link that no longer exists. */
  revoke(linkId: string): void {
    this.#revocations++;
    for (const connection of this.#rooms.connections()) {
      const { caller } = connection.grant;
      if (caller.kind !== "link" || caller.id !== linkId) continue;
      connection.refuse(new KnotworkError("unauthorized", "This link has been revoked."));
    }
  }

  /** Stops listening, stores and acknowledges what has arrived, and hangs up. */
  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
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
    const [, partId, query] = /^\/sync\/([^/?]+)\/?(?:\?(.*))?$/.exec(request.url ?? "") ?? [];
    if (!partId) throw new KnotworkError("not-found", "Sockets open at /sync/PART_ID.");
    const parameters = new URLSearchParams(query);
    const caller = await identify(this.#db, parameters.get("token") ?? undefined);
    const role = await authorize(this.#db, caller, partId, "view");
    return { partId, caller, role, wantsAcks: parameters.get("ack") === "1" };
  }

  #admit(socket: WebSocket, grant: Grant): void {
    // ws closes the socket itself after an error, which is always the client's.
    socket.on("error", () => {});
    const room = this.#rooms.get(grant.partId);
    const connection = new Connection(socket, grant, this.#limits);
    connection.listen(
      (message) => room.receive(connection, message),
      () => room.leave(connection),
    );
    room.join(connection);
  }
}
