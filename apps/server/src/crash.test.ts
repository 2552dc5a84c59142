import { expect, test } from "vitest";
import { lumpPart, start, startWithPart, until } from "./testing/harness.ts";
import { spawnServer } from "./testing/spawn.ts";
import { temporaryStore } from "./testing/stores.ts";

const KILLS = Number(process.env.KNOTWORK_TEST_KILLS ?? 2);
const TIMEOUT_MS = 60_000 * KILLS;

test("no edit that was acknowledged, or that anyone saw, is lost to SIGKILL", { timeout: TIMEOUT_MS }, async () => {
  const store = await temporaryStore();
  let server = await spawnServer(store);
  const { id } = await server.json("POST /api/parts", lumpPart);

  const promised = new Map();

  for (let round = 0; round < KILLS; round++) {
    const watcher = await server.connect(id);
    const writers = await Promise.all([0, 1, 2, 3].map(() => server.connect(id)));
    const nameOf = (i) => `w${round}_${i}`;
    let count = 0;
    const writing = setInterval(() => {
      count++;
      for (const [i, writer] of writers.entries()) writer.parameters.set(nameOf(i), count);
    }, 1);
    await until(() => expect(writers[round % 4].saved).toBeGreaterThan(30 + (round % 17)));
    await server.kill();
    clearInterval(writing);
    // With the writers gone, only the store can bring their edits back.
    for (const { provider } of [watcher, ...writers]) provider.destroy();

    server = await spawnServer(store);
    const { parameters } = await server.json(`GET /api/parts/${id}`);
    for (const [i, writer] of writers.entries()) {
      // The first message acknowledged is the step 2.
      promised.set(nameOf(i), Math.max(writer.saved - 1, watcher.parameters.get(nameOf(i)) ?? 0));
    }
    expect([...promised].filter(([name, least]) => (parameters[name] ?? 0) < least)).toEqual([]);
  }
});

test("clients ride out a restart, with what they wrote meanwhile", async () => {
  const { server, id, share } = await startWithPart();
  const [a, b] = [await server.connect(id), await server.connect(id, (await share("edit")).token)];
  await server.close();
  a.parameters.set("a", 1);
  b.parameters.set("b", 2);
  await start({ store: server.store, port: server.port });
  for (const client of [a, b]) await until(() => expect(client.parameters.toJSON()).toEqual({ width: 80, a: 1, b: 2 }));
});
