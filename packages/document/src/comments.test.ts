import { expect, test } from "vitest";
import { addComment, readThreads, resolveThread } from "./index.ts";
import { bracket, peers } from "./testing/peers.ts";

const pin = { body: "plate", face: "plate/top", point: [1, 2, 8] };
const said = (text, at) => ({ author: "A designer", text, at });

test("replies made at once all stay, after their comment even where a clock is behind", () => {
  const { docs, editors, sync } = peers(2);
  const id = addComment(docs[0], pin, said("Too thin?", 50));
  sync();
  addComment(docs[0], id, said("Make it 10", 70));
  addComment(docs[1], id, said("Yes", 10));
  resolveThread(docs[1], id, true);
  sync();
  expect(readThreads(docs[0])).toEqual(readThreads(docs[1]));
  const [{ remarks, resolved }] = readThreads(docs[0]);
  expect([resolved, ...remarks.map(({ text }) => text)]).toEqual([true, "Too thin?", "Yes", "Make it 10"]);
  expect([editors[0].part(), editors[0].canUndo]).toEqual([bracket, false]);
});

test("nonsense among the comments is skipped", () => {
  const [doc] = peers(1).docs;
  const junk = [7, "{", "[]", JSON.stringify({ ...said("Where?", 1), pin: { ...pin, point: [1] } })];
  for (const [key, value] of junk.entries()) doc.getMap("comments").set(String(key), value);
  addComment(doc, "no such thread", said("Hello?", 2));
  expect(readThreads(doc)).toEqual([]);
});
