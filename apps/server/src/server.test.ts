import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Migrator, sql } from "kysely";
import { expect, test } from "vitest";
import { issueToken } from "./index.ts";
import { migrations } from "./store/migrations.ts";
import { using } from "./store/open.ts";
import { hashToken } from "./store/secrets.ts";
import { connectSqlite } from "./store/sqlite.ts";
import { lumpPart, start, startWithPart, until } from "./testing/harness.ts";
import { databaseOf, storeTest, temporaryFolder, temporaryStore } from "./testing/stores.ts";

storeTest(
  "every start prints a link that works until the owner has a password, and adds the examples once",
  async () => {
    const first = await start();
    const parts = await first.json("GET /api/parts");
    const examples = readdirSync(new URL("../../../examples/", import.meta.url)).filter((it) => it.endsWith(".json"));
    expect(parts).toHaveLength(examples.length);
    await first.close();
    const second = await start({ store: first.store });
    for (const token of [first.owner, second.owner]) {
      expect(await second.json("GET /api/parts", undefined, token)).toEqual(parts);
    }
    await second.call("PUT /api/me/password", { password: "a long password" });
    expect(await second.status("GET /api/me", undefined, first.owner)).toBe(401);
    expect((await start({ store: first.store })).signInUrl).toBeUndefined();
  },
);

storeTest("a token can be issued before a server starts or while it runs, and one name is one user", async () => {
  const empty = await temporaryStore();
  const store = { ...empty, data: join(empty.data, "not", "yet") };
  const early = await issueToken(store, "Zoë'); --");
  const server = await start({ store });
  const late = await issueToken(store, "Zoë'); --".normalize("NFD"));
  expect(await server.json("GET /api/me", undefined, late)).toMatchObject({ name: "Zoë'); --", admin: false });
  const { id } = await server.json("POST /api/parts", { format: "knotwork-part", version: 1, features: [] }, early);
  expect(await server.json("GET /api/parts", undefined, late)).toMatchObject([{ id, name: "Untitled" }]);
  await expect(issueToken(store, " ")).rejects.toMatchObject({ code: "invalid-name" });
});

test("no secret reaches the disk, the log or the metrics", async () => {
  const { server, id, share } = await startWithPart({ logLevel: "info" });
  const password = "correct horse battery";
  const invitation = await server.json("POST /api/invitations", { name: "ada" });
  const session = await server.json("POST /api/invitations/accept", { token: invitation.token, password });
  await server.call("POST /api/sessions", { name: password, password });
  await server.connect(id);
  const secrets = [server.owner, (await share("edit")).token, invitation.token, session.token, password];
  await sql`ALTER TABLE parts RENAME TO lost`.execute(await databaseOf(server.store));
  expect(await server.status(`GET /api/parts/${id}?token=${server.owner}`)).toBe(500);
  expect(await server.status(`GET /${server.owner}`)).toBe(404);
  expect(await (await server.socket(id)).closed).toBe(4503);

  const lines = server.logged.map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ level: "error", route: "/api/parts/:id" }));
  expect(lines).toContainEqual(expect.objectContaining({ level: "info", route: "/api/sessions", status: 401 }));
  const metrics = await (await server.call("GET /metrics")).text();
  expect(metrics).toContain('knotwork_socket_refusals_total{code="4503"}');
  const { data } = server.store;
  const files = readdirSync(data).map((file) => readFileSync(join(data, file), "latin1"));
  for (const secret of secrets) expect([...files, ...server.logged, metrics].join().includes(secret)).toBe(false);
});

test("a request under way is answered before the server stops", async () => {
  const server = await start({ limits: { drainMs: 60_000 } });
  const folder = temporaryFolder();
  const args = { mark: join(folder, "mark"), release: join(folder, "release") };
  const report = server.json("POST /api/build", { ...lumpPart, features: [{ id: "a", op: "test.stall", args }] });
  await until(() => expect(readdirSync(folder)).toContain("mark"));
  const closed = server.close();
  await until(async () => expect(await server.status("GET /healthz")).toBe(503));
  writeFileSync(args.release, "");
  expect((await report).ok).toBe(true);
  await closed;
});

test("what can't be used is named, with what to do", async () => {
  const { port } = await start();
  await expect(start({ port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is already in use. Stop`);
  await expect(start({ databaseUrl: "mysql://me:secret@127.0.0.1" })).rejects.toThrow(
    "Can't use the database (its URL must start with postgres://). See --database-url.",
  );
  await expect(start({ redisUrl: "127.0.0.1" })).rejects.toThrow("must start with redis://");
  await expect(start({ publicUrl: "cad.example.com" })).rejects.toThrow("must be like https://");
});

test("a store of the first schema is migrated, and its tokens still work", async () => {
  const data = temporaryFolder();
  await using(connectSqlite(join(data, "knotwork.sqlite")), async (db) => {
    await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateUp();
    await sql`INSERT INTO users VALUES ('u', 'owner', '2025-01-01')`.execute(db);
    await sql`INSERT INTO tokens VALUES (${hashToken("old")}, 'u', 'api', '2025-01-01')`.execute(db);
  });
  const server = await start({ store: { data } });
  expect(await server.json("GET /api/me", undefined, "old")).toMatchObject({ id: "u", admin: true });
});

storeTest("a store that a later release has migrated is refused", async () => {
  const store = await temporaryStore();
  await sql`INSERT INTO kysely_migration VALUES ('999-later', '2999-01-01T00:00:00.000Z')`.execute(
    await databaseOf(store),
  );
  await expect(start({ store })).rejects.toThrow("a newer Knotwork has written to it");
});
