import { boxesOverlap, uniteBoxes } from "@knotwork/math";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bundled, itemsOf, joinBundles, runsBeside, sift } from "./bundles.ts";

const cellAt = ([x, y]) => ({ min: [x, y, 0], max: [x + 1, y + 1, 1] });
const step = fc.tuple(fc.integer({ min: -1, max: 2 }), fc.integer({ min: -1, max: 1 }));
const place = fc.tuple(fc.integer({ min: 0, max: 40 }), fc.integer({ min: -5, max: 5 }));

/** Checks a law on the cells of a random walk, bundled in two parts, and a region near it. */
function forWalks(law) {
  const property = fc.property(
    fc.array(step, { maxLength: 150, size: "max" }),
    fc.nat(150),
    place,
    (steps, cut, at) => {
      let here = [0, 0];
      const entries = steps.map(([dx, dy], item) => {
        here = [here[0] + dx, here[1] + dy];
        return { item, box: cellAt(here) };
      });
      law(entries, joinBundles(bundled(entries.slice(0, cut)), bundled(entries.slice(cut))), cellAt(at));
    },
  );
  fc.assert(property, { seed: 1 });
}

test("sifting parts the items by their boxes, and keeps their order", () => {
  forWalks((entries, bundles, region) => {
    const { near, far } = sift(bundles, region);
    expect(near).toEqual(entries.filter(({ box }) => boxesOverlap(box, region)));
    expect(itemsOf(far)).toEqual(entries.filter((entry) => !near.includes(entry)).map(({ item }) => item));
  });
});

test("runs hold every item in order, miss the region unless they are single, and could be no longer", () => {
  forWalks((entries, bundles, region) => {
    const runs = runsBeside(bundles, region).map(itemsOf);
    const meets = (items) => boxesOverlap(uniteBoxes(items.map((item) => entries[item].box)), region);
    expect(runs.flat()).toEqual(entries.map(({ item }) => item));
    expect(runs.filter((run) => run.length > 1 && meets(run))).toEqual([]);
    expect(runs.slice(1).every(([next], index) => meets([...runs[index], next]))).toBe(true);
  });
});
