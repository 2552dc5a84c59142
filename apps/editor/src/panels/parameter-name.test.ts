import { expect, test } from "vitest";
import { partOf } from "../testing/blocks.ts";
import { faultOfName } from "./parameter-name.ts";

test("a new parameter needs a free name that expressions can use", () => {
  const names = ["wall_2", "constructor", "width", "2nd", "5", "my wall", "a-b", ""];
  expect(names.filter((name) => !faultOfName(name, partOf([], { width: 1 })))).toEqual(["wall_2", "constructor"]);
});
