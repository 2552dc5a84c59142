import { planeFrame } from "@knotwork/sketch";
import { bodyBox, edgesOf } from "@knotwork/topology";
import { expect, test } from "vitest";
import { extrude } from "./extrude.ts";
import {
  arc,
  circle,
  draw,
  expectSolid,
  faceNames,
  line,
  rectangle,
  refusal,
  surfaceKinds,
  XY,
  XZ,
} from "./testing/solids.ts";

const { PI } = Math;

test.each([5, -5])("a slotted plate on a tilted plane, %d deep", (distance) => {
  const slot = [line([3, 4], [7, 4]), arc([7, 6], [8, 5], [7, 4]), line([3, 6], [7, 6]), arc([3, 6], [2, 5], [3, 4])];
  const plate = extrude(draw(planeFrame([1, 2, 3], [1, -2, 2]), rectangle(0, 0, 10, 10), slot, circle(5, 8, 1)), {
    distance,
  });
  const face = 92 - 2 * PI;
  expectSolid(plate, { volume: 5 * face, area: 2 * face + 5 * (48 + 4 * PI) });
  expect(surfaceKinds(plate)).toEqual([...Array(3).fill("cylinder"), ...Array(8).fill("plane")]);
});

test("faces are named for their entities, and a circle has no seam", () => {
  const pin = extrude(draw(XY, circle(0, 0, 1)), { distance: 2 }, "pin");
  expect(faceNames(pin)).toEqual(["pin/bottom", "pin/side/e1", "pin/top"]);
  expect(edgesOf(pin)).toHaveLength(2);
});

test("XZ faces −y, and a symmetric extrusion straddles its sketch", () => {
  const sketch = draw(XZ, rectangle(0, 0, 1, 1));
  expect(bodyBox(extrude(sketch, { distance: 4 })).min[1]).toBeCloseTo(-4);
  const { min, max } = bodyBox(extrude(sketch, { distance: -4, symmetric: true }));
  expect([min[1], max[1]]).toEqual([expect.closeTo(-2), expect.closeTo(2)]);
});

test.each([
  ["an ellipse", [{ type: "ellipse", center: [1, 1], radii: [2, 3], angle: 1 }], 6 * PI, 1],
  [
    "a parabola and its chord",
    [
      {
        type: "bezier",
        points: [
          [-1, 0],
          [0, 2],
          [1, 0],
        ],
      },
      line([-1, 0], [1, 0]),
    ],
    4 / 3,
    1,
  ],
  [
    "a teardrop of one curve",
    [
      {
        type: "bezier",
        points: [
          [0, 0],
          [4, 4],
          [-4, 4],
          [0, 0],
        ],
      },
    ],
    4.8,
    1,
  ],
  ["a hole that touches the rim", [circle(0, 0, 2), circle(0, 1, 1)], 3 * PI, 1],
  ["a hole that touches a side", [...rectangle(0, 0, 4, 4), circle(2, 1, 1)], 16 - PI, 1],
  ["a hole that touches every side", [...rectangle(0, 0, 2, 2), circle(1, 1, 1)], 4 - PI, 4],
  ["squares that share a corner", [...rectangle(0, 0, 1, 1), ...rectangle(1, 1, 2, 2)], 2, 2],
  ["an island in a hole", [circle(0, 0, 3), circle(0, 0, 2), circle(0, 0, 1)], 6 * PI, 2],
])("%s", (_, entities, area, pieces) => {
  expectSolid(extrude(draw(XY, entities), { distance: 3 }), { volume: 3 * area, pieces });
});

test("a distance of nothing is refused", () => {
  expect(() => extrude(draw(XY, circle(0, 0, 1)), { distance: 0 })).toThrow(refusal("bad-size", /distance/));
});
