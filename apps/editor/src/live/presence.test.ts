import { expect, onTestFinished, test } from "vitest";
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
import { Doc } from "yjs";
import { readMotion, trimmed } from "./motion.ts";
import { Presence } from "./presence.ts";

function room(size) {
  const members = Array.from({ length: size }, () => new Awareness(new Doc()));
  for (const member of members) {
    onTestFinished(() => member.destroy());
    member.on("update", (_changes, origin) => {
      if (origin !== "local") return;
      const update = encodeAwarenessUpdate(member, [member.clientID]);
      for (const other of members) if (other !== member) applyAwarenessUpdate(other, update, "socket");
    });
  }
  return members;
}

test("people end up with different colours, and see each other's selections", () => {
  const people = room(5).map((awareness, index) => new Presence(awareness, `Person ${index}`, false));
  for (const person of people) person.announce();
  expect(new Set(people.map(({ store }) => store.getState().me.color)).size).toBe(5);
  const selection = [{ type: "face", id: "plate", name: "top" }];
  people[0].share({ selection });
  expect(people[1].store.getState().others).toContainEqual(people[0].store.getState().me);
  expect(people[0].store.getState().me.selection).toEqual(selection);
});

test("nonsense from another browser is made harmless", () => {
  const [mine, theirs] = room(2);
  const presence = new Presence(mine, "Me", false);
  theirs.setLocalState({ user: { name: {}, color: "url(x)" }, selection: [null, 3, { type: "face", id: 1 }] });
  const color = expect.stringMatching(/^#\w{6}$/);
  expect(presence.store.getState().others).toMatchObject([{ name: "Guest", color, selection: [] }]);
});

test("a drag is thinned to a small message, and nonsense from another browser is dropped", () => {
  const stroke = Array.from({ length: 500 }, (_, at) => [at / 3, 0, 0]);
  const { strokes } = readMotion(JSON.parse(JSON.stringify(trimmed({ strokes: Array(100).fill(stroke) }))));
  expect(strokes.flat().length).toBeLessThan(200);
  expect([strokes[0][0], strokes[0].at(-1)]).toEqual([
    [0, 0, 0],
    [166.33, 0, 0],
  ]);
  expect(readMotion({ pointer: [1, "x", 3], strokes: [7, [[1, 2]]], view: [1] })).toEqual({ strokes: [[], []] });
});
