import { expect, test } from "vitest";
import { groupsOf, searchOperations } from "./groups.ts";

const operation = (id, doc = "") => ({ id, title: id.split(".").at(-1), doc });

test("every operation of every plugin is in one of a few groups", () => {
  const operations = [...Array.from({ length: 30 }, (_, n) => operation(`plugin${n}.tool`)), operation("sketch")];
  const groups = groupsOf(operations);
  expect(groups.map(({ title }) => title)).toSatisfy((titles) => titles.length < 10 && titles[0] === "Sketch");
  expect(groups.flatMap((group) => group.operations)).toHaveLength(31);
});

test("a search ranks titles above descriptions", () => {
  const operations = [
    operation("solid.shell", "Like a box, but hollow"),
    operation("solid.box"),
    operation("curve.helix"),
  ];
  expect(searchOperations(operations, " BOX").map(({ id }) => id)).toEqual(["solid.box", "solid.shell"]);
});
