// One client's socket: its rights, its pace, and how many of its edits are saved.
import { isKnotworkError, type KnotworkError } from "@knotwork/core";
import type { WebSocket } from "ws";
import type { Caller, Role } from "../access.ts";
import type { Limits } from "../limits.ts";
import { closeCodeOf } from "../status.ts";
import { decodeMessage, encodePresence, encodeSaved, type Message, malformed } from "./messages.ts";

export interface Grant {
  readonly partId: string;
  readonly caller: Caller;
  readonly role: Role;
  readonly wantsAcks: boolean;
}

/** Two missed heartbeats are a busy network; more, a client that has gone without closing. */
const MAX_SILENT_BEATS = 3;
const SECOND_MS = 1000;

export class Connection {
  readonly grant: Grant;
  /** Once refused, even the messages that it sent earlier and that still wait are dropped. */
  isRefused = false;
  /** One of its updates was dropped, so that later ones can't be called saved until a step 2 fills the gap. */
  isBehind = false;

  readonly #socket: WebSocket;
  readonly #limits: Limits;
  #handledEdits = 0;
  #silentBeats = 0;
  #second = { start: 0, messages: 0 };

  constructor(socket: WebSocket, grant: Grant, limits: Limits) {
    this.#socket = socket;
    this.grant = grant;
    this.#limits = limits;
  }

  /** A message that can't be decoded, or on which `onMessage` throws, closes the socket. */
  listen(onMessage: (message: Message) => void, onClose: () => void): void {
    this.#socket.on("close", onClose);
    this.#socket.on("pong", () => {
      this.#silentBeats = 0;
    });
    this.#socket.on("message", (bytes: Buffer, isBinary) => {
      if (this.isRefused) return;
      this.#silentBeats = 0;
      this.#pace();
      try {
        if (!isBinary) throw malformed();
        onMessage(decodeMessage(bytes, this.#limits));
      } catch (error) {
        this.refuse(isKnotworkError(error) ? error : malformed());
      }
    });
  }

  send(message: Uint8Array): void {
    // It will reconnect and catch up, which costs less than buffering for it without end.
    if (this.#socket.bufferedAmount > this.#limits.unreadBytes) this.#socket.terminate();
    else if (this.#socket.readyState === this.#socket.OPEN) this.#socket.send(message);
  }

  /** Notes that `count` more step 2 and update messages are dealt with, and says so if all are stored. */
  acknowledge(count: number): void {
    this.#handledEdits += count;
    if (this.grant.wantsAcks && !this.isBehind) this.send(encodeSaved(this.#handledEdits));
  }

  refuse(error: KnotworkError): void {
    this.isRefused = true;
    this.#socket.close(closeCodeOf(error), error.message);
  }

  heartbeat(): void {
    if (++this.#silentBeats > MAX_SILENT_BEATS) this.#socket.terminate();
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    this.#socket.ping();
    // A browser's script sees no pings.
    this.send(encodePresence([]));
  }

  /** Slows a flood down instead of closing it, so that a script's burst of edits still arrives whole. */
  #pace(): void {
    const now = performance.now();
    if (now - this.#second.start >= SECOND_MS) this.#second = { start: now, messages: 0 };
    if (++this.#second.messages !== this.#limits.messagesPerSecond) return;
    this.#socket.pause();
    setTimeout(() => this.#socket.resume(), this.#second.start + SECOND_MS - now).unref();
  }
}
