// These need PostgreSQL and Redis: source .ci/services first.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { lumpPart, sha256, start, startWithPart, until } from "../testing/harness.ts";
import { freePort, spawnRedis, spawnServer, spawnWorker } from "../testing/spawn.ts";
import { administer, hasServices, redisUrl, temporaryFolder, temporaryStore } from "../testing/stores.ts";

const seenBy = (client, other) => client.provider.awareness.getStates().get(other.doc.clientID);

/** Neither heartbeats nor polling can stand in for Redis within a test's time. */
const NO_POLLING = { heartbeatMs: 600_000, catchUpMs: 600_000 };

describe.runIf(hasServices)("servers that share PostgreSQL and Redis", () => {
  test("carry each other's edits, presence and revocations", async () => {
    const options = { store: await temporaryStore("PostgreSQL"), redisUrl, limits: NO_POLLING };
    const [{ server: first, id, share }, second] = await Promise.all([startWithPart(options), start(options)]);
    const owner = await first.connect(id);
    owner.provider.awareness.setLocalState({ at: 1 });
    const link = await share("edit");
    const guest = await second.connect(id, link.token);
    await until(() => expect(seenBy(guest, owner)).toEqual({ at: 1, user: { name: "owner", guest: false } }));
    guest.provider.awareness.setLocalState({});
    guest.parameters.set("depth", 2);
    owner.parameters.set("width", 1);
    for (const client of [owner, guest])
      await until(() => expect(client.parameters.toJSON()).toEqual({ width: 1, depth: 2 }));
    await until(() => expect(seenBy(owner, guest)?.user.guest).toBe(true));

    await first.call(`DELETE /api/parts/${id}/links/${link.id}`);
    await until(() => expect(guest.closeCodes).toEqual([4401]));
    await until(() => expect(seenBy(owner, guest)).toBeUndefined());
    // There is no worker, so the server builds.
    expect((await second.json(`GET /api/parts/${id}/report`)).bodies).toMatchObject([{ volume: 2 }]);
    expect([...first.logged, ...second.logged]).toEqual([]);
  });

  test("refuse edits visibly while the database is lost, and save them afterwards", async () => {
    const store = await temporaryStore("PostgreSQL");
    const { server, id, parameters } = await startWithPart({ store, redisUrl });
    const [author, watcher] = [await server.connect(id), await server.connect(id)];
    await administer(`ALTER DATABASE ${store.name} ALLOW_CONNECTIONS false`);
    await administer(`SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE datname = '${store.name}'`);
    author.parameters.set("width", 90);
    await until(() => expect(author.closeCodes).toContain(4503));
    expect([await server.status("GET /healthz"), await server.status("GET /api/parts")]).toEqual([503, 503]);
    expect(watcher.parameters.get("width")).toBe(80);
    await administer(`ALTER DATABASE ${store.name} ALLOW_CONNECTIONS true`);
    await until(() => expect(watcher.parameters.get("width")).toBe(90));
    expect(await parameters()).toEqual({ width: 90 });
  });

  test("lose nothing when a worker, a server and Redis are killed in mid-edit", { timeout: 300_000 }, async () => {
    const redisPort = await freePort();
    const redis = await spawnRedis(redisPort);
    const options = { ...(await temporaryStore("PostgreSQL")), redisUrl: `redis://127.0.0.1:${redisPort}` };
    const [first, second, ...workers] = await Promise.all(
      [spawnServer, spawnServer, spawnWorker, spawnWorker].map((spawn) => spawn(options)),
    );
    const { id } = await first.json("POST /api/parts", lumpPart);
    const link = await first.json(`POST /api/parts/${id}/links`, { role: "view" });
    const writers = await Promise.all([first, second, first, second].map((server) => server.connect(id)));
    let count = 0;
    // Each edit has its own key, so that a later one can't hide a loss.
    const writing = setInterval(() => writers[count % 4].parameters.set(`p${count++}`, 1), 15);
    onTestFinished(() => clearInterval(writing));
    async function editsFlow() {
      const names = [0, 1, 2, 3].map((i) => `p${count + i}`);
      await until(() => expect(writers.every(({ parameters }) => names.every((it) => parameters.has(it)))).toBe(true));
    }

    const folder = temporaryFolder();
    const [mark, release] = [join(folder, "mark"), join(folder, "release")];
    /** Calls `disrupt` with the id of the process that has begun a build, and resolves with the one that ends it. */
    async function buildDespite(disrupt) {
      for (const file of [mark, release]) rmSync(file, { force: true });
      const report = first.json(`POST /api/parts/${id}/ops/test.stall`, { args: { mark, release } });
      await until(() => expect(readFileSync(mark, "utf8")).not.toBe(""));
      await disrupt(Number(readFileSync(mark, "utf8")));
      writeFileSync(release, "");
      return (await report).bodies.at(-1).volume;
    }

    const finisher = await buildDespite((pid) =>
      workers
        .splice(
          workers.findIndex((it) => it.pid === pid),
          1,
        )[0]
        .kill(),
    );
    expect([workers[0].pid, first.pid]).toContain(finisher);
    await editsFlow();

    const blob = Uint8Array.of(3, 4);
    await first.call(`PUT /api/parts/${id}/blobs/${sha256(blob)}`, blob);
    const weighed = await second.json(`POST /api/parts/${id}/ops/test.weigh`, {
      args: { blob: sha256(blob) },
      save: true,
    });
    expect([weighed.saved, weighed.bodies.at(-1).volume]).toEqual([true, 7]);

    await second.kill();
    const seen = [...writers[1].parameters.keys()].filter((name) => Number(name.slice(1)) % 4 !== 1);
    expect(Object.keys((await first.json(`GET /api/parts/${id}`)).parameters)).toEqual(expect.arrayContaining(seen));
    const revived = await spawnServer({ ...options, port: second.port });
    await editsFlow();

    const guest = await revived.connect(id, link.token);
    expect(await buildDespite(redis.kill)).toBe(first.pid);
    await editsFlow();
    await first.call(`DELETE /api/parts/${id}/links/${link.id}`);
    await until(() => expect(guest.closeCodes).toEqual([4401]));
    await spawnRedis(redisPort);
    await until(async () => expect(await buildDespite(() => {})).toBe(workers[0].pid));
    await editsFlow();

    clearInterval(writing);
    const all = { width: 80, ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`p${i}`, 1])) };
    for (const { parameters } of writers) await until(() => expect(parameters.toJSON()).toEqual(all));
    for (const { provider } of writers) provider.destroy();
    await Promise.all([first.kill(), revived.kill()]);
    const stored = await (await start({ store: options })).json(`GET /api/parts/${id}`);
    expect([stored.parameters, stored.features.length]).toEqual([all, 2]);
  });
});
