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
