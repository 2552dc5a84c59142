// Times the bracket example from asking for its page to its meshes in the scene, fresh and after 100,000 edits.
// Every edit is of another value than the last, which is the history that Yjs can shorten least.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { Designer } from "./designer.ts";
import { Server } from "./server.ts";

const EDITS = 100_000;
const EDITS_PER_MESSAGE = 1000;
const KEYS = 20;
const REPEATS = 7;

const server = new Server();
let link = await server.start();
const { origin, hash } = new URL(link);
const token = hash.replace("#token=", "");

async function addPart(edits: number): Promise<string> {
  const body = readFileSync(join(import.meta.dirname, "../../../examples/bracket.json"));
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const { id } = await (await fetch(`${origin}/api/parts`, { method: "POST", headers, body })).json();
  const options = { params: { token }, WebSocketPolyfill: WebSocket as never, disableBc: true };
  const [writer, watcher] = [0, 1].map(
    () => new WebsocketProvider(`${origin.replace("http", "ws")}/sync`, id, new Y.Doc(), options),
  );
  await Promise.all([writer, watcher].map((client) => new Promise((synced) => client.once("sync", synced))));
  for (let start = 0; start < edits; start += EDITS_PER_MESSAGE) {
    const seen = new Promise((resolve) => watcher.doc.once("update", resolve));
    writer.doc.transact(() => {
      for (let n = start; n < Math.min(edits, start + EDITS_PER_MESSAGE); n++)
        writer.doc.getMap("parameters").set(`p${n % KEYS}`, n);
    });
    await seen;
  }
  for (const client of [writer, watcher]) {
    client.destroy();
    client.doc.destroy();
  }
  return id;
}

/** With a new browser and a new server, so that neither has the part at hand. */
async function open(id: string): Promise<number> {
  await server.kill();
  link = await server.start();
  const designer = await Designer.at(link);
  try {
    await designer.button("New part").waitFor();
    const start = performance.now();
    await designer.page.goto(`${origin}/p/${id}`);
    await designer.page.locator("canvas[aria-busy=false]").waitFor({ state: "attached" });
    await designer.panel("Bodies").getByRole("listitem").first().waitFor();
    return performance.now() - start;
  } finally {
    await designer.close();
  }
}

try {
  const ids = [await addPart(KEYS), await addPart(EDITS)];
  const times: number[][] = [[], []];
  for (let turn = 0; turn < 2 * REPEATS; turn++) times[turn % 2].push(await open(ids[turn % 2]));
  const [fresh, old] = times.map((side) => side.sort((a, b) => a - b)[REPEATS >> 1]);
  console.log(
    `A part opens in a median ${fresh.toFixed(0)} ms, and after ${EDITS.toLocaleString("en")} edits in ${old.toFixed(0)} ms: ${(old / fresh).toFixed(2)} times as long.`,
  );
} finally {
  await server.dispose();
}
