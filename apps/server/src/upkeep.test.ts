import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { backUpStore, moveStore, restoreStore } from "./index.ts";
import { lumpPart, sha256, start, startWithPart, until } from "./testing/harness.ts";
import { hasServices, storeTest, temporaryFolder, temporaryStore } from "./testing/stores.ts";

const bytes = Buffer.alloc(700_000, "blob");

/** A server with something in every table, and a way to see all of it through another. */
async function furnished() {
  const { server, id, share } = await startWithPart();
  const [link, ada] = [await share("view"), await server.addUser("ada")];
  const part = `/api/parts/${id}`;
  await server.call(`POST ${part}/people`, { name: "ada", role: "edit" });
  await server.call(`PUT ${part}/blobs/${sha256(bytes)}`, bytes);
  await server.call(`POST ${part}/versions`, { name: "First" });
  await server.call(`PATCH ${part}`, { name: "Edited" });
  await server.call(`DELETE /api/parts/${(await server.json("POST /api/parts", lumpPart)).id}`);
  const survey = async (other) => [
    await other.json(`GET ${part}`, undefined, link.token),
    await other.json(`GET ${part}/versions`, undefined, link.token),
    await other.json("GET /api/parts", undefined, ada.token),
    await other.json("GET /api/bin", undefined, server.owner),
    sha256(Buffer.from(await (await other.call(`GET ${part}/blobs/${sha256(bytes)}`)).arrayBuffer())),
  ];
  return { server, id, link, survey };
}

storeTest("a backup taken in mid-edit restores into a new store, even one that is being served", async () => {
  const { server, survey } = await furnished();
  const { id } = await server.json("POST /api/parts", lumpPart);
  const writer = await server.connect(id);
  let width = 0;
  const writing = setInterval(() => writer.parameters.set("width", ++width), 1);
  await until(() => expect(writer.saved).toBeGreaterThan(5));
  const acknowledged = writer.saved - 1;
  const folder = temporaryFolder();
  await backUpStore(server.store, join(folder, "backup")).finally(() => clearInterval(writing));
  expect(readdirSync(folder)).toEqual(["backup"]);

  const other = await start();
  expect(await restoreStore(other.store, join(folder, "backup"))).toMatchObject({ users: 2, reverted: 0 });
  expect(await survey(other)).toEqual(await survey(server));
  expect((await other.json(`GET /api/parts/${id}`)).parameters.width).toBeGreaterThanOrEqual(acknowledged);
  expect(await restoreStore(other.store, join(folder, "backup"))).toMatchObject({ added: 0, reverted: 0 });
});

storeTest("restoring on a live server reverts open parts, loses nothing and revives no revoked link", async () => {
  const { server, id, link } = await furnished();
  const file = join(temporaryFolder(), "backup");
  await backUpStore(server.store, file);
  const client = await server.connect(id);
  client.parameters.set("width", 1);
  await until(() => expect(client.saved).toBe(2));
  await server.call(`DELETE /api/parts/${id}/links/${link.id}`);
  const newer = await server.json("POST /api/parts", lumpPart);

  expect(await restoreStore(server.store, file)).toMatchObject({ added: 0, reverted: 1 });
  const kept = (await server.json(`GET /api/parts/${id}/versions`)).find(({ name }) => name.includes("backup"));
  expect((await server.json(`GET /api/parts/${id}/versions/${kept.id}`)).parameters).toEqual({ width: 1 });
  expect((await server.json(`GET /api/parts/${id}`)).parameters).toEqual({ width: 80 });
  await until(() => expect(client.parameters.get("width")).toBe(80));
  expect(await server.status(`GET /api/parts/${newer.id}`)).toBe(200);
  expect(await server.status("GET /api/me", undefined, link.token)).toBe(401);
});

test.runIf(hasServices)("a SQLite store moves into PostgreSQL whole", async () => {
  const { server, survey } = await furnished();
  const { databaseUrl } = await temporaryStore("PostgreSQL");
  await moveStore({ data: server.store.data, databaseUrl });
  const moved = await start({ store: { data: "unused", databaseUrl } });
  expect(await survey(moved)).toEqual(await survey(server));
  expect(await moved.json("GET /api/parts")).toEqual(await server.json("GET /api/parts"));
});

test("a backup never overwrites, and a bad one is refused", async () => {
  const { store } = await start();
  const folder = temporaryFolder();
  const file = join(folder, "backup");
  await expect(backUpStore({ data: folder }, file)).rejects.toThrow("There is no store");
  await backUpStore(store, file);
  await expect(backUpStore(store, file)).rejects.toThrow("exists already");
  const whole = readFileSync(file);
  for (const content of ["", "not a database", whole.subarray(0, whole.length / 2)]) {
    writeFileSync(file, content);
    await expect(restoreStore(store, file)).rejects.toThrow("Nothing was changed");
  }
});
