// One client's socket: its rights, its pace, and how many of its edits are saved.
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import type { WebSocket } from "ws";
import type { Caller } from "../access.ts";
import { closeCodeOf } from "../status.ts";
import type { SyncContext } from "./context.ts";
import { decodeMessage, encodePresence, encodeSaved, type Message, malformed } from "./messages.ts";
import type { Outbox } from "./outbox.ts";

export interface Grant {
  readonly partId: string;
  readonly caller: Caller;
  readonly canEdit: boolean;
  readonly wantsAcks: boolean;
}

/** Two missed heartbeats are a busy network; more, a client that has gone without closing. */
const MAX_SILENT_BEATS = 3;
const SECOND_MS = 1000;
/** The pace is counted in small messages. This many bytes count as one more. */
const BYTES_PER_MESSAGE = 8192;
/** A message whose answer may cost as much as the whole part counts as this share of a second's allowance. */
const COSTLY_SHARE = 1 / 20;
/** Its own presence goes to everyone else in the part. */
const PRESENCE_SHARE = 1 / 500;
/** How far a client may lag in repeating presence, in seconds of its allowance. */
const ECHO_SECONDS = 10;

const bulkOf = (message: Uint8Array): number => Math.floor(message.length / BYTES_PER_MESSAGE);

export class Connection {
  readonly grant: Grant;
  /** Once refused, even the messages that it sent earlier and that still wait are dropped. */
  isRefused = false;
  /** One of its updates was dropped, so that later ones can't be called saved until a step 2 fills the gap. */
  isBehind = false;

  /** Whom it speaks for in presence, once it has spoken. */
  clientId: number | undefined;
  readonly #socket: WebSocket;
  readonly #outbox: Outbox;
  readonly #context: SyncContext;
  #handledEdits = 0;
  #silentBeats = 0;
  #echoesDue = 0;
  #second = { start: 0, messages: 0, floodedBefore: 0 };

  constructor(socket: WebSocket, grant: Grant, outbox: Outbox, context: SyncContext) {
    this.#socket = socket;
    this.grant = grant;
    this.#outbox = outbox;
    this.#context = context;
  }

  /** A message that can't be decoded, or on which `onMessage` throws, closes the socket. */
  listen(onMessage: (message: Message) => void): void {
    const { limits } = this.#context;
    this.#socket.on("pong", () => this.#hear(() => this.#pace(1)));
    this.#socket.on("ping", (data) =>
      this.#hear(() => {
        this.#pace(1);
        // Answers to a client that never reads would pile up.
        if (this.#socket.bufferedAmount === 0) this.#socket.pong(data);
      }),
    );
    this.#socket.on("message", (bytes: Buffer, isBinary) =>
      this.#hear(() => {
        if (!isBinary) throw malformed();
        const message = decodeMessage(bytes, limits);
        this.#pace(this.#costOf(message, bulkOf(bytes)));
        onMessage(message);
      }),
    );
  }

  send(message: Uint8Array): void {
    this.#outbox.send(this.#socket, message);
  }

  /** The stock client repeats the presence that it hears. That is others' doing, and doesn't count against its pace. */
  sendPresence(message: Uint8Array): void {
    const most = ECHO_SECONDS * this.#context.limits.messagesPerSecond;
    this.#echoesDue = Math.min(most, this.#echoesDue + bulkOf(message) + 1);
    this.send(message);
  }

  /** Notes that `count` more step 2 and update messages are dealt with, and says so if all are stored. */
  acknowledge(count: number): void {
    this.#handledEdits += count;
    if (this.grant.wantsAcks && !this.isBehind) this.send(encodeSaved(this.#handledEdits));
  }

  refuse(error: KnotworkError): void {
    if (this.isRefused) return;
    this.isRefused = true;
    this.#context.metrics.refusals.inc({ code: closeCodeOf(error) });
    this.#socket.close(closeCodeOf(error), error.message);
  }

  heartbeat(): void {
    if (++this.#silentBeats > MAX_SILENT_BEATS) this.#socket.terminate();
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    this.#socket.ping();
    // A browser's script sees no pings.
    this.send(encodePresence([]));
  }

  #hear(handle: () => void): void {
    if (this.isRefused) return;
    this.#silentBeats = 0;
    try {
      handle();
    } catch (error) {
      this.refuse(isKnotworkError(error) ? error : malformed());
    }
  }

  #costOf(message: Message, bulk: number): number {
    const { messagesPerSecond } = this.#context.limits;
    if (message.type === "update") return bulk + 1;
    if (message.type !== "presence") return bulk + messagesPerSecond * COSTLY_SHARE;
    if (message.entries.some(({ clientId }) => clientId === this.clientId))
      return bulk + messagesPerSecond * PRESENCE_SHARE;
    const excused = Math.min(this.#echoesDue, bulk + 1);
    this.#echoesDue -= excused;
    return bulk + 1 - excused;
  }

  /** A burst is slowed down. A flood is closed with "try again", and an honest client then sends it as one step 2. */
  #pace(messages: number): void {
    const { messagesPerSecond, floodSeconds } = this.#context.limits;
    const now = performance.now();
    const last = this.#second;
    if (now - last.start >= SECOND_MS) {
      const goesOn = last.messages >= messagesPerSecond && now - last.start < 2 * SECOND_MS;
      this.#second = { start: now, messages: 0, floodedBefore: goesOn ? last.floodedBefore + 1 : 0 };
    }
    const second = this.#second;
    second.messages += messages;
    if (second.messages < messagesPerSecond) return;
    // What has been read already still arrives after a pause.
    if (second.floodedBefore + second.messages / messagesPerSecond > floodSeconds) {
      throw new KnotworkError("busy", "This connection sent too many messages.");
    }
    if (this.#socket.isPaused) return;
    this.#socket.pause();
    setTimeout(() => this.#socket.resume(), second.start + SECOND_MS - now).unref();
  }
}
