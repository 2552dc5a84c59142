import { expect, test } from "vitest";
import { startWithPart, until } from "../testing/harness.ts";
import { encodePresence } from "./messages.ts";

const seenBy = (client, other) => client.provider.awareness.getStates().get(other.doc.clientID);

test("names come from the token, guests are marked, and those who leave disappear", async () => {
  const { server, id, share } = await startWithPart();
  const owner = await server.connect(id);
  owner.provider.awareness.setLocalState({ user: { name: "Someone else", color: "red" }, selection: ["a"] });
  const guest = await server.connect(id, (await share("view")).token);
  guest.provider.awareness.setLocalState({ user: { name: "owner", guest: false } });
  const signed = { user: { name: "owner", color: "red", guest: false }, selection: ["a"] };
  await until(() => expect(seenBy(guest, owner)).toEqual(signed));
  await until(() => expect(seenBy(owner, guest)).toEqual({ user: { name: "owner", guest: true } }));

  guest.provider.ws.terminate();
  await until(() => expect(seenBy(owner, guest)).toBeUndefined());
  await until(() => expect(guest.provider.synced).toBe(true));
  guest.provider.awareness.setLocalState({});
  await until(() => expect(seenBy(owner, guest)).toEqual({ user: { name: "Guest", guest: true } }));
});

test("a connection speaks for one client id, and never for someone else's", async () => {
  const { server, id, share } = await startWithPart();
  const { token } = await share("edit");
  const [owner, guest, watcher] = [await server.connect(id), await server.connect(id, token), await server.connect(id)];
  for (const client of [owner, guest]) {
    client.provider.awareness.setLocalState({});
    await until(() => expect(seenBy(watcher, client)).toBeDefined());
  }
  const { ws } = await server.socket(id, token);
  const say = (clientId, clock, state) => ws.send(encodePresence([{ clientId, clock, state: JSON.stringify(state) }]));
  say(owner.doc.clientID, 999, { forged: true });
  say(owner.doc.clientID, 1000, null);
  say(guest.doc.clientID, 999, { forged: true });
  say(1, 1, {});
  say(2, 1, {});
  say(1, 2, { last: true });
  const states = watcher.provider.awareness.getStates();
  await until(() => expect(states.get(1)?.last).toBe(true));
  expect(seenBy(watcher, guest).forged).toBeUndefined();
  expect(states.has(2)).toBe(false);
  expect(seenBy(watcher, owner)).toEqual({ user: { name: "owner", guest: false } });
});

test("repeating the presence of busy neighbours is no flood", async () => {
  const { server, id, share } = await startWithPart({ limits: { messagesPerSecond: 100, floodSeconds: 1 } });
  const bystander = await server.connect(id);
  const { token } = await share("view");
  const neighbours = [];
  for (let i = 0; i < 10; i++) neighbours.push(await server.socket(id, token));
  const state = JSON.stringify({ text: "x".repeat(200_000) });
  for (const [i, { ws }] of neighbours.entries()) ws.send(encodePresence([{ clientId: i + 1, clock: 1, state }]));
  await until(() => expect(bystander.provider.awareness.getStates().size).toBe(11));
  bystander.parameters.set("width", 1);
  await until(async () => expect((await server.json(`GET /api/parts/${id}`)).parameters.width).toBe(1));
  expect(bystander.closeCodes).toEqual([]);
});
