// Real servers, stores and clients, all cleared away when the test ends.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { MESSAGE_SAVED } from "@knotwork/document";
import * as decoding from "lib0/decoding";
import { expect, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { LIMITS } from "../limits.ts";
import { startBareServer } from "../server.ts";
import { issueToken } from "../upkeep.ts";
import { temporaryStore } from "./stores.ts";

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

/** Without the kernel, which takes a second to load into each process. */
export const TEST_PLUGINS = [new URL("./plugin.ts", import.meta.url).href];

export async function start({ store, limits, ...more } = {}) {
  store ??= await temporaryStore();
  const logged = [];
  const options = { port: 0, host: "127.0.0.1", plugins: TEST_PLUGINS, log: (line) => logged.push(line) };
  const server = await startBareServer({ ...options, ...store, ...more }, { ...LIMITS, drainMs: 0, ...limits });
  onTestFinished(server.close);
  const client = clientOf(`${server.url}/${server.signInUrl ? new URL(server.signInUrl).hash : ""}`);
  async function addUser(name) {
    const token = await issueToken(store, name);
    return { ...(await client.json("GET /api/me", undefined, token)), token };
  }
  return { ...server, ...client, store, logged, addUser };
}

/** A server with one part in it. */
export async function startWithPart(options) {
  const server = await start(options);
  const { id } = await server.json("POST /api/parts", lumpPart);
  const share = (role, expiresAt) => server.json(`POST /api/parts/${id}/links`, { role, expiresAt });
  const parameters = async () => (await server.json(`GET /api/parts/${id}`)).parameters;
  return { server, id, share, parameters };
}

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export function clientOf(signInUrl) {
  const { origin, hash, port } = new URL(signInUrl);
  const owner = new URLSearchParams(hash.slice(1)).get("token");
  const syncUrl = `${origin.replace("http", "ws")}/sync`;

  function call(route, body, token = owner, more = {}) {
    const [method, path] = route.split(" ");
    const headers = { ...(token && { authorization: `Bearer ${token}` }), ...more };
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
  async function socket(id, token = owner, options = {}) {
    const ws = new WebSocket(`${syncUrl}/${id}?ack=1&token=${token}`, options);
    const received = [];
    ws.on("message", (bytes) => received.push([...bytes]));
    const closed = new Promise((resolve) => ws.on("close", resolve));
    onTestFinished(() => ws.terminate());
    await once(ws, "open");
    return { ws, received, closed };
  }

  const json = async (...args) => (await call(...args)).json();
  const status = async (...args) => (await call(...args)).status;
  return { owner, status, port: Number(port), call, json, open, connect, socket };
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
