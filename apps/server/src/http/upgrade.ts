import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";

/**
 * Serves a request that offered another protocol as plain HTTP/1.1. Java's client and `curl --http2` offer HTTP/2
 * on ordinary calls, and Node hands every such request to the `upgrade` listener, with no way to give it back.
 */
export function declineUpgrade(server: Server, request: IncomingMessage, stream: Duplex, head: Buffer): void {
  const { method, url, httpVersion, headersDistinct } = request;
  const headers = Object.entries(headersDistinct)
    .filter(([name]) => name !== "upgrade")
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));
  const preamble = `${method} ${url} HTTP/${httpVersion}\r\n${headers.join("")}\r\n`;
  stream.unshift(Buffer.concat([Buffer.from(preamble, "latin1"), head]));
  server.emit("connection", stream);
}
