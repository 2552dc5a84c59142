// Real servers, stores and clients, all cleared away when the test ends.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MESSAGE_SAVED } from "@knotwork/document";
import * as decoding from "lib0/decoding";
import Sqlite from "libsql";
import { expect, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { LIMITS } from "../limits.ts";
import { startWithLimits } from "../server.ts";

// Each stock client listens for the process's exit.
process.setMaxListeners(100);

export const lumpPart = {
  format: "knotwork-part",
  version: 1,
  name: "Lump",
  parameters: { width: 80 },
  features: [{ id: "lump", op: "test.lump", args: { volume: "width * 2" } }],
};

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "knotwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function start({ data = temporaryFolder(), port = 0, limits = {} } = {}) {
  const logged = [];
  const plugins = [new URL("./plugin.ts", import.meta.url).href];
  const options = { data, port, host: "127.0.0.1", plugins, log: (line) => logged.push(line) };
  const server = await startWithLimits(options, { ...LIMITS, ...limits });
  onTestFinished(server.close);
  return { ...server, ...clientOf(server.signInUrl), data, logged };
}

/** A server with one part in it. */
export async function startWithPart(options) {
  const server = await start(options);
  const { id } = await server.json("POST /api/parts", lumpPart);
  const share = (role) => server.json(`POST /api/parts/${id}/links`, { role });
  const parameters = async () => (await server.json(`GET /api/parts/${id}`)).parameters;
  return { server, id, share, parameters };
}

/** A second connection to a server's database. */
export function databaseIn(data) {
  const sqlite = new Sqlite(join(data, "knotwork.sqlite"));
  sqlite.exec("PRAGMA busy_timeout = 10000");
  onTestFinished(() => void sqlite.close());
  return sqlite;
}

export function clientOf(signInUrl) {
  const { origin, hash, port } = new URL(signInUrl);
  const owner = new URLSearchParams(hash.slice(1)).get("token");
  const syncUrl = `${origin.replace("http", "ws")}/sync`;

  function call(route, body, token = owner) {
    const [method, path] = route.split(" ");
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const isRaw = typeof body === "string" || body instanceof Uint8Array;
    return fetch(origin + path, { method, headers, body: isRaw ? body : JSON.stringify(body) });
  }

  /** The unmodified y-websocket client. `saved` is the last count acknowledged. */
  function open(id, token = owner, { doc = new Y.Doc(), ack = "1" } = {}) {
    const options = { params: { token, ack }, WebSocketPolyfill: WebSocket, disableBc: true };
    const provider = new WebsocketProvider(syncUrl, id, doc, options);
    const client = { doc, provider, parameters: doc.getMap("parameters"), saved: 0, closeCodes: [] };
    provider.messageHandlers[MESSAGE_SAVED] = (_, decoder) => {
      client.saved = decoding.readVarUint(decoder);
    };
    provider.on("connection-close", (event) => event && client.closeCodes.push(event.code));
    onTestFinished(() => {
      provider.destroy();
      doc.destroy();
    });
    return client;
  }

  async function connect(...args) {
    const client = open(...args);
    await until(() => expect(client.provider.synced).toBe(true));
    return client;
  }

  /** A bare socket, for saying what the stock client never would. */
  async function socket(id, token = owner) {
    const ws = new WebSocket(`${syncUrl}/${id}?ack=1&token=${token}`);
    const received = [];
    ws.on("message", (bytes) => received.push([...bytes]));
    const closed = new Promise((resolve) => ws.on("close", resolve));
    onTestFinished(() => ws.terminate());
    await once(ws, "open");
    return { ws, received, closed };
  }

  const json = async (...args) => (await call(...args)).json();
  return { owner, port: Number(port), call, json, open, connect, socket };
}

/** The updates that `edits` make, one each, on a copy of `doc`. */
export function updatesOn(doc, ...edits) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  copy.clientID = 7;
  const updates = [];
  copy.on("update", (update) => updates.push(update));
  for (const edit of edits) copy.transact(() => edit(copy.getMap("parameters")));
  return updates;
}
