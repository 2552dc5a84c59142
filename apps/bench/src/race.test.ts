import { expect, test } from "vitest";
import { allCases, checkFigures } from "./parts/cases.ts";
import { runRace, trial } from "./race.ts";
import { summary } from "./table.ts";

const pace = { warmUpMs: 0, budgetMs: 0, minRepeats: 3, maxRepeats: 3 };
const sides = ["ours", "theirs"];

test("sides take turns, and the warm-up is left out of the medians", () => {
  const order = [];
  const side = (name, times) => () => order.push(name) && times.shift();
  const trials = [side("a", [99, 3, 1, 2]), side("b", [99, 8, 50, 6])];
  expect(runRace({ name: "x", trials }, sides, pace)).toEqual({ name: "x", medians: [2, 8], repeats: 3 });
  expect(order.join("")).toBe("ababbaab");
});

test("one wrong result, on any repeat, leaves a case with no time", () => {
  const part = allCases().find(({ name }) => name === "boxes-flush");
  const volumes = [31500, 31500, 31501];
  const wrong = trial({
    prepare: () => volumes.shift(),
    run: (volume) => ({ ...part.expect, valid: true, volume }),
    check: (figures) => checkFigures(figures, part),
  });
  const outcome = runRace({ name: "x", trials: [() => 1, wrong] }, sides, pace);
  expect(outcome).toEqual({ name: "x", failure: "theirs: volume is 31501, not 31500" });
});

test("the mean is geometric, and says which cases it leaves out", () => {
  const outcomes = [
    { name: "a", medians: [1, 2] },
    { name: "b", medians: [2, 16] },
    { name: "c", failure: "ours: no fillet" },
  ];
  expect(summary({ hasMean: true }, outcomes)).toContain("over 2 of 3 cases: 4.00\n- c failed in ours: no fillet");
});
