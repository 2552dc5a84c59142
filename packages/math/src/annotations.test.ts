import { expect, test } from "vitest";
import { Annotations } from "./annotations.ts";

test.each([
  ["a plain object", { x: 1 }],
  ["a frozen object", Object.freeze({ x: 1 })],
  ["an array", [1]],
])("%s keeps a value for each owner, and hands none to a copy", (_, key) => {
  const [first, second] = [new Annotations<object, string>(), new Annotations<object, string>()];
  const copy = structuredClone(key);
  first.set(key, "old");
  second.set(key, "other");
  first.set(key, "new");
  expect([first.get(key), second.get(key), first.get({ ...key })]).toEqual(["new", "other", undefined]);
  expect(key).toStrictEqual(copy);
});
