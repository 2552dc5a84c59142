import { expect, test } from "vitest";
import { groupsOf, searchCommands } from "./groups.ts";

const operation = (id, doc = "") => ({ id, title: id.split(".").at(-1), doc });

test("every operation of every plugin is in one of a few groups", () => {
  const operations = [...Array.from({ length: 30 }, (_, n) => operation(`plugin${n}.tool`)), operation("sketch")];
  const groups = groupsOf(operations);
  expect(groups.map(({ title }) => title)).toSatisfy((titles) => titles.length < 12 && titles[0] === "Sketch");
  expect(groups.flatMap((group) => group.operations)).toHaveLength(31);
});

test("a search ranks titles above descriptions", () => {
  const commands = [{ label: "Shell", tooltip: "Like a box, but hollow" }, { label: "Box" }, { label: "Helix" }];
  expect(searchCommands(commands, " BOX").map(({ label }) => label)).toEqual(["Box", "Shell"]);
});
