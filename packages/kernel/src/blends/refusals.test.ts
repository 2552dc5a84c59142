import type { Feature } from "@knotwork/part";
import { expect, test } from "vitest";
import { BLOCK, block, bodyOf, chamfer, fillet, near, TOP, UPRIGHT } from "../testing/blends.ts";
import { change, cylinder, errorsOf, make, sphere, subtract, union } from "../testing/parts.ts";

const largestIn = (message: string): number => Number(/that works is about ([\d.]+) mm/.exec(message)?.[1]);

test("a refusal rounds its sizes and gives their unit", () => {
  const [{ message }] = errorsOf(block, fillet(UPRIGHT, 1), fillet([TOP[0]], "0.06 in"));
  expect(message).toMatch(/with a radius of 1\.524 mm: .* is about 1 mm\.$/);
});

test.each<[string, Feature[], (size: number) => Feature]>([
  ["a fillet of every edge", [block], (size) => fillet("all", size)],
  ["a fillet round an earlier one", [block, fillet(UPRIGHT, 3.3337)], (size) => fillet([TOP[0]], size)],
  ["a chamfer of the top", [block], (size) => chamfer(TOP, size)],
])("the largest size offered for %s builds", (_, before, blendOf) => {
  const [{ message }] = errorsOf(...before, blendOf(47));
  expect(bodyOf(...before, blendOf(largestIn(message))).volume).toBeLessThan(BLOCK);
});

test("the largest size offered says when it needs the other sizes to shrink too", () => {
  const blendOf = (radius: number) => fillet([TOP[1]], radius, { others: [{ edges: near([TOP[3]]), radius }] });
  expect(errorsOf(block, blendOf(30))[0].message).toMatch(/ mm\.$/);
  const uneven = (distance: number) => chamfer(TOP, distance, { otherDistance: 2 * distance });
  const [{ message }] = errorsOf(block, uneven(47));
  expect(message).toMatch(/ mm, with the other sizes reduced in proportion\.$/);
  expect(bodyOf(block, uneven(largestIn(message))).volume).toBeLessThan(BLOCK);
});

test("a shell is refused where its open face would run on under a wall, and thin it to nothing", () => {
  const entities = {
    lid: { type: "line", from: [0, 10], to: [10, 10] },
    bowl: {
      type: "bezier",
      points: [
        [10, 10],
        [5, 0],
        [0, 0],
      ],
    },
    axis: { type: "line", from: [0, 0], to: [0, 10] },
  };
  const errors = errorsOf(
    cylinder("a", [0, 10, 0], 10, 20, [0, -1, 0]),
    make("outline", "sketch", { plane: "XZ", entities }),
    make("b", "solid.revolve", { sketch: "outline" }),
    union("a", "b"),
    change("solid.shell", "a", { faces: [{ name: "a/side" }], thickness: 2 }),
  );
  expect(errors).toMatchObject([{ message: expect.stringMatching(/too close under "b\/side\/lid"/) }]);
});

test("a shell is refused where a free-form wall can't grow to its new edge", () => {
  const entities = {
    floor: { type: "line", from: [0, 0], to: [2.1, 0] },
    roof: {
      type: "bezier",
      points: [
        [2.1, 0],
        [1.05, 3.22],
        [0, 3.22],
      ],
    },
    axis: { type: "line", from: [0, 3.22], to: [0, 0] },
  };
  const errors = errorsOf(
    sphere("a", [0, 2.94, -0.83], 3.16),
    make("outline", "sketch", { plane: "XZ", entities }),
    make("b", "solid.revolve", { sketch: "outline" }),
    subtract("a", "b"),
    change("solid.shell", "a", { faces: [{ name: "a/side" }], thickness: 0.98 }),
  );
  expect(errors).toMatchObject([
    { code: "thickness-too-large", message: expect.stringMatching(/can't grow far enough/) },
  ]);
});
