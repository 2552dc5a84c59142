import type { WebSocket } from "ws";

/** What Node keeps for each write, beside its bytes. */
const OVERHEAD_BYTES = 512;

/** Counts what all sockets have been sent and not yet taken, and keeps that within a limit. */
export class Outbox {
  readonly #maxBytes: number;
  readonly #unread = new Map<WebSocket, number>();
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get bytes(): number {
    return this.#bytes;
  }

  send(socket: WebSocket, message: Uint8Array): void {
    if (socket.readyState !== socket.OPEN) return;
    const bytes = message.length + OVERHEAD_BYTES;
    this.#add(socket, bytes);
    socket.send(message, () => this.#unread.has(socket) && this.#add(socket, -bytes));
    while (this.#bytes > this.#maxBytes) {
      // It will reconnect and catch up, which costs less than buffering for it without end.
      const [slowest, unread] = [...this.#unread].reduce((a, b) => (b[1] > a[1] ? b : a));
      this.#add(slowest, -unread);
      slowest.terminate();
    }
  }

  #add(socket: WebSocket, bytes: number): void {
    const unread = (this.#unread.get(socket) ?? 0) + bytes;
    this.#bytes += bytes;
    if (unread > 0) this.#unread.set(socket, unread);
    else this.#unread.delete(socket);
  }
}
