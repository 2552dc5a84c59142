import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { issueToken } from "./index.ts";
import { databaseIn, start, startWithPart, temporaryFolder } from "./testing/harness.ts";

test("every start prints a link that works, older ones keep working, and the examples are added once", async () => {
  const first = await start();
  const parts = await first.json("GET /api/parts");
  const examples = readdirSync(new URL("../../../examples/", import.meta.url)).filter((it) => it.endsWith(".json"));
  expect(parts).toHaveLength(examples.length);
  await first.close();
  const second = await start({ data: first.data });
  expect(second.owner).not.toBe(first.owner);
  for (const token of [first.owner, second.owner]) {
    expect(await second.json("GET /api/parts", undefined, token)).toEqual(parts);
  }
});

test("a token can be issued before a server starts or while it runs, and one name is one user", async () => {
  const data = join(temporaryFolder(), "not", "yet");
  const early = await issueToken({ data }, "Zoë'); --");
  const server = await start({ data });
  const late = await issueToken({ data }, "Zoë'); --");
  expect(await server.json("GET /api/me", undefined, late)).toEqual({ name: "Zoë'); --", kind: "user" });
  const { id } = await server.json("POST /api/parts", { format: "knotwork-part", version: 1, features: [] }, early);
  expect(await server.json("GET /api/parts", undefined, late)).toMatchObject([{ id, name: "Untitled" }]);
  await expect(issueToken({ data }, " ")).rejects.toMatchObject({ code: "invalid-name" });
});

test("no token reaches the disk or the log", async () => {
  const { server, id, share } = await startWithPart();
  const tokens = [server.owner, (await share("edit")).token, await issueToken(server, "ada")];
  databaseIn(server.data).exec("ALTER TABLE parts RENAME TO lost");
  expect((await server.call(`GET /api/parts/${id}?token=${server.owner}`)).status).toBe(500);
  expect(await (await server.socket(id)).closed).toBe(4503);
  expect(server.logged).toHaveLength(2);
  const files = readdirSync(server.data).map((file) => readFileSync(join(server.data, file), "latin1"));
  for (const token of tokens) expect([...files, ...server.logged].join()).not.toContain(token);
});

test("a port that is taken is named, with what to do", async () => {
  const { port } = await start();
  await expect(start({ port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is already in use. Stop`);
});

test("a store that a later release has migrated is refused", async () => {
  const data = temporaryFolder();
  await issueToken({ data }, "ada");
  databaseIn(data).exec("INSERT INTO kysely_migration VALUES ('999-later', '2999-01-01T00:00:00.000Z')");
  await expect(start({ data })).rejects.toThrow("a newer Knotwork has written to it");
});
