import { PartEditor } from "@knotwork/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { issueToken } from "../index.ts";
import { start, startWithPart, until, updatesOn } from "../testing/harness.ts";
import { databaseOf, fillDisk, storeTest } from "../testing/stores.ts";
import { encodeUpdate } from "./messages.ts";

const setWidth = (width) => (parameters) => parameters.set("width", width);
const rowsOf = async (db, id) =>
  (await db.selectFrom("updates").select("seq").where("part_id", "=", id).execute()).length;

storeTest("edits reach the others, the part file and the list", async () => {
  const { server, id, share, parameters } = await startWithPart();
  const owner = await server.connect(id);
  const guest = await server.connect(id, (await share("edit")).token, { ack: "0" });
  guest.parameters.set("width", 90);
  new PartEditor(guest.doc).rename("Renamed");
  owner.parameters.set("depth", "width / 2");
  await until(() => expect([owner.parameters.get("width"), guest.parameters.get("depth")]).toEqual([90, "width / 2"]));
  await until(async () => expect(await parameters()).toEqual({ width: 90, depth: "width / 2" }));
  await until(async () => expect((await server.json("GET /api/parts"))[0]).toMatchObject({ id, name: "Renamed" }));
  expect(guest.saved).toBe(0);
});

storeTest("edits made offline arrive, even when a later one overtakes them", async () => {
  const { server, id, parameters } = await startWithPart();
  const client = await server.connect(id);
  client.provider.disconnect();
  client.saved = 0;
  client.parameters.set("width", 81);
  client.parameters.set("offline", 1);
  // As the socket opens, before the server's step 1 is answered.
  client.provider.on("status", ({ status }) => status === "connected" && client.parameters.set("width", 82));
  client.provider.connect();
  await until(() => expect(client.saved).toBeGreaterThanOrEqual(2));
  expect(await parameters()).toEqual({ width: 82, offline: 1 });
});

test("an update whose dependencies are missing changes nothing and isn't acknowledged", async () => {
  const { server, id, parameters } = await startWithPart();
  const [, orphan] = updatesOn((await server.connect(id)).doc, (it) => it.set("first", 1), setWidth(2));
  const { ws, received } = await server.socket(id);
  ws.send(encodeUpdate(orphan));
  await until(() => expect(received.filter(([type, step]) => type === 0 && step === 0)).toHaveLength(2));
  expect(await parameters()).toEqual({ width: 80 });
  expect(received.map(([type]) => type)).not.toContain(100);
});

test("a viewer sees edits but can't make them, live or on reconnecting", async () => {
  const { server, id, share, parameters } = await startWithPart();
  const viewer = await server.connect(id, (await share("view")).token);
  const owner = await server.connect(id);
  await until(() => expect(viewer.saved).toBe(1));
  viewer.parameters.delete("width");
  viewer.provider.disconnect();
  viewer.provider.connect();
  viewer.saved = 0;
  owner.parameters.set("depth", 3);
  await until(() => expect(viewer.parameters.get("depth")).toBe(3));
  viewer.provider.awareness.setLocalState({ done: true });
  await until(() => expect(owner.provider.awareness.getStates().get(viewer.doc.clientID)?.done).toBe(true));
  expect(await parameters()).toEqual({ width: 80, depth: 3 });
  expect(viewer.saved).toBe(0);
});

test("a socket with no right, or that loses it, is closed so that the client stops", async () => {
  const { server, id, share } = await startWithPart();
  const [link, kept] = [await share("edit"), await share("edit")];
  const [guest, other] = [await server.connect(id, link.token), await server.connect(id, kept.token)];
  await server.call(`DELETE /api/parts/${id}/links/${link.id}`);
  const refused = [guest, server.open(id, ""), server.open(id, link.token), server.open("none")];
  refused.push(server.open(id, await issueToken(server.store, "stranger")));
  await until(() => expect(refused.map((it) => it.closeCodes)).toEqual([[4401], [4401], [4401], [4404], [4404]]));
  expect(refused.some((it) => it.provider.shouldConnect)).toBe(false);
  expect(refused[4].parameters.size).toBe(0);
  expect(other.closeCodes).toEqual([]);
});

test("a malformed or oversized message closes its own socket and changes nothing", async () => {
  const { server, id, parameters } = await startWithPart({ limits: { messageBytes: 20_000, documentBytes: 10_000 } });
  const bystander = await server.connect(id);
  const sizable = (length) => encodeUpdate(updatesOn(bystander.doc, setWidth("1".repeat(length)))[0]);
  const [update] = updatesOn(bystander.doc, setWidth(1));
  const [deep] = updatesOn(bystander.doc, setWidth(JSON.parse("[".repeat(100) + "]".repeat(100))));
  const presence = (text) => Uint8Array.of(1, text.length + 4, 1, 9, 1, text.length, ...Buffer.from(text));
  const cases = [
    ...["text", new Uint8Array(), Uint8Array.of(77), Uint8Array.of(0, 9, 0), Uint8Array.of(0, 0, 1, 5)],
    ...[encodeUpdate(update).subarray(0, -1), encodeUpdate(update.subarray(0, -2)), encodeUpdate(deep)],
    ...[presence("{"), presence("[]")],
  ].map((message) => [message, 4400]);
  for (const [message, code] of [...cases, [sizable(15_000), 4413], [sizable(25_000), 4413]]) {
    const { ws, closed } = await server.socket(id);
    ws.send(message);
    expect(await closed, String(message).slice(0, 50)).toBe(code);
  }
  expect(await parameters()).toEqual({ width: 80 });
  expect([bystander.parameters.toJSON(), bystander.closeCodes]).toEqual([{ width: 80 }, []]);
});

test("after an update with any one byte corrupted, memory, the store and other clients agree", async () => {
  const { server, id } = await startWithPart();
  const bystander = await server.connect(id);
  let refusals = 0;
  const edit = (parameters) => {
    parameters.set("width", 1);
    parameters.set("nested", new Y.Map([["a", 1]]));
  };
  const { length } = updatesOn(bystander.doc, edit)[0];
  for (let at = 0; at < length; at++) {
    const [update] = updatesOn(bystander.doc, edit);
    update[at] ^= [1, 0x20, 0x80][at % 3];
    const { ws, received, closed } = await server.socket(id);
    // As a step 2, which is always either acknowledged or refused.
    ws.send(encodeUpdate(update).with(1, 1));
    await until(() => expect(ws.readyState === ws.CLOSED || received.some(([type]) => type === 100)).toBe(true));
    ws.close();
    if ((await closed) === 4400) refusals++;
  }
  expect(refusals).toBeGreaterThan(0);
  const inMemory = Y.snapshot((await server.connect(id)).doc);
  await until(() => expect(Y.equalSnapshots(Y.snapshot(bystander.doc), inMemory)).toBe(true));
  await server.close();
  const stored = await (await start({ store: server.store })).connect(id);
  expect(Y.equalSnapshots(Y.snapshot(stored.doc), inMemory)).toBe(true);
  expect(server.logged).toEqual([]);
});

storeTest("while the store refuses writes nobody sees or is told of an edit, and afterwards it is saved", async () => {
  const { server, id, parameters } = await startWithPart();
  const [author, watcher] = [await server.connect(id), await server.connect(id)];
  await until(() => expect(author.saved).toBe(1));
  const freeSpace = await fillDisk(server.store);
  author.parameters.set("width", 90);
  await until(() => expect(author.closeCodes.slice(0, 2)).toEqual([4503, 4503]));
  expect([watcher.parameters.get("width"), author.saved]).toEqual([80, 1]);
  expect(server.logged[0]).toContain("disk full");
  await freeSpace();
  await until(() => expect(watcher.parameters.get("width")).toBe(90));
  expect(await parameters()).toEqual({ width: 90 });
});

storeTest("a burst is slowed but arrives whole, and the log stays short", async () => {
  const { server, id, parameters } = await startWithPart({ limits: { logRows: 50, messagesPerSecond: 2000 } });
  const client = await server.connect(id);
  for (let width = 1; width <= 2500; width++) client.parameters.set("width", width);
  await until(() => expect(client.saved).toBe(2501));
  expect(await parameters()).toEqual({ width: 2500 });
  expect(await rowsOf(await databaseOf(server.store), id)).toBeLessThan(500);
});

test("a part whose log is not compacted arrives as it is now, not state by state", async () => {
  const { server, id } = await startWithPart();
  const author = await server.connect(id);
  for (const width of [81, 82, 83]) author.parameters.set("width", width);
  await until(() => expect(author.saved).toBe(4));
  expect(await rowsOf(await databaseOf(server.store), id)).toBeGreaterThan(1);
  const reader = (await start({ store: server.store })).open(id, server.owner);
  const widths = [];
  reader.parameters.observe(() => widths.push(reader.parameters.get("width")));
  await until(() => expect(reader.provider.synced).toBe(true));
  expect(widths).toEqual([83]);
});

storeTest("an idle part is compacted and leaves memory", async () => {
  const { server, id, parameters } = await startWithPart({ limits: { idlePartMs: 20 } });
  const client = await server.connect(id);
  const db = await databaseOf(server.store);
  client.parameters.set("width", 90);
  await until(async () => expect(await rowsOf(db, id)).toBe(2));
  client.provider.destroy();
  await until(async () => expect(await rowsOf(db, id)).toBe(1));
  expect(await (await server.call("GET /metrics")).text()).toContain("knotwork_open_parts 0\n");
  expect(await parameters()).toEqual({ width: 90 });
});

test("a flood closes its socket, and an honest client still loses nothing", async () => {
  const { server, id, parameters } = await startWithPart({ limits: { messagesPerSecond: 100 } });
  const [client, bystander] = [await server.connect(id), await server.connect(id)];
  for (let width = 1; width <= 2000; width++) client.parameters.set("width", width);
  await until(() => expect(bystander.parameters.get("width")).toBe(2000));
  expect([client.closeCodes, bystander.closeCodes]).toEqual([[4503], []]);
  expect(await parameters()).toEqual({ width: 2000 });
});

test("a socket that never reads is dropped, and the others go on", async () => {
  const { server, id } = await startWithPart({ limits: { unreadBytes: 4_000_000 } });
  const [author, reader] = [await server.connect(id), await server.connect(id)];
  const sluggard = await server.socket(id);
  sluggard.ws.pause();
  // Until the system's own buffers are full too.
  for (let i = 0; !(await (await server.call("GET /metrics")).text()).includes("knotwork_sockets 2\n"); i++) {
    const text = `${i}`.padEnd(900_000);
    author.provider.awareness.setLocalState({ text });
    await until(() => expect(reader.provider.awareness.getStates().get(author.doc.clientID)?.text === text).toBe(true));
  }
  sluggard.ws.resume();
  expect(await sluggard.closed).toBe(1006);
  expect([author.closeCodes, reader.closeCodes]).toEqual([[], []]);
});

test("one caller can't take every place in a part", async () => {
  const { server, id, share } = await startWithPart({ limits: { socketsPerCaller: 1 } });
  const { token } = await share("view");
  await server.connect(id, token);
  expect(await (await server.socket(id, token)).closed).toBe(4503);
  expect((await server.connect(id)).closeCodes).toEqual([]);
});

test("nonsense in a document becomes a feature's error", async () => {
  const { server, id } = await startWithPart();
  const client = await server.connect(id);
  client.doc.transact(() => {
    client.parameters.set("width", new Y.Array());
    client.doc.getMap("meta").set("name", { not: "text" });
    client.doc.getMap("features").set("junk", 7);
    client.doc.getMap("features").set(
      '"odd"',
      new Y.Map([
        ["present", "true"],
        ["op", null],
        ["order", "\0"],
      ]),
    );
  });
  await until(() => expect(client.saved).toBe(2));
  const { errors } = await server.json(`GET /api/parts/${id}/report`);
  expect(errors.map(({ feature }) => feature).sort()).toEqual(["lump", "odd"]);
  expect((await server.json("GET /api/parts"))[0]).toMatchObject({ id, name: "Untitled" });
});

test("a quiet socket hears heartbeats, and one that stops answering is dropped", async () => {
  const { server, id } = await startWithPart({ limits: { heartbeatMs: 50 } });
  const { ws, received, closed } = await server.socket(id);
  await until(() => expect(received.filter((it) => it.join() === "1,1,0").length).toBeGreaterThan(2));
  ws.pong = () => {};
  expect(await closed).toBe(1006);
});

test("nobody can lock a part by claiming that a later release wrote it", async () => {
  const { server, id, share } = await startWithPart();
  const client = await server.connect(id, (await share("edit")).token);
  client.doc.getMap("meta").set("layout", 99);
  await until(() => expect(client.saved === 2 || client.closeCodes.length > 0).toBe(true));
  expect(await server.status(`PATCH /api/parts/${id}`, { name: "Still mine" })).toBe(204);
  expect(client.closeCodes).toEqual([4400]);
});

test("opening a socket counts as a request, and too many are told to come back", async () => {
  const { server, id, share } = await startWithPart({ limits: { requestsPerTenSeconds: 3 } });
  const { token } = await share("view");
  const sockets = await Promise.all([1, 2, 3, 4].map(() => server.socket(id, token)));
  expect(await Promise.race(sockets.map(({ closed }) => closed))).toBe(4503);
  expect((await server.connect(id)).closeCodes).toEqual([]);
});
