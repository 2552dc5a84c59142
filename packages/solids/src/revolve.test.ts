import { edgesOf, massProperties } from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import { revolve } from "./revolve.ts";
import {
  arc,
  circle,
  draw,
  expectSolid,
  line,
  polygon,
  rectangle,
  refusal,
  surfaceKinds,
  XZ,
} from "./testing/solids.ts";

const { PI } = Math;

// Each with the first moment of its area about the axis, which Pappus turns into a volume.
describe.each([
  ["a ring", rectangle(1, 0, 3, 1), 4],
  ["a ring left of the axis", rectangle(-3, 0, -1, 1), 4],
  ["a cylinder", rectangle(0, 0, 2, 3), 6],
  ["a cone", polygon([0, 0], [3, 0], [0, 4]), 6],
  ["a triangle with its tip on the axis", polygon([0, 0], [3, -1], [3, 1]), 6],
  ["a ball", [arc([0, -3], [3, 0], [0, 3]), line([0, -3], [0, 3])], 18],
  [
    "a hollow ball",
    [arc([0, -3], [3, 0], [0, 3]), line([0, -3], [0, -1]), arc([0, -1], [1, 0], [0, 1]), line([0, 1], [0, 3])],
    52 / 3,
  ],
  ["a hollow torus", [circle(5, 0, 2), circle(5, 0, 1)], 15 * PI],
  ["a circle that touches the axis", [circle(2, 1, 2)], 8 * PI],
  ["an arc that touches the axis", [arc([1, 1], [0, 0], [1, -1]), line([1, 1], [1, -1])], PI / 2 - 2 / 3],
  ["an ellipse", [{ type: "ellipse", center: [5, 0], radii: [1, 2], angle: 0.5 }], 10 * PI],
  ["an ellipse that touches the axis", [{ type: "ellipse", center: [1, 0], radii: [1, 2] }], 2 * PI],
  [
    "a parabola on the axis",
    [
      {
        type: "bezier",
        points: [
          [0, -1],
          [2, 0],
          [0, 1],
        ],
      },
      line([0, -1], [0, 1]),
    ],
    8 / 15,
  ],
])("%s", (_, entities, moment) => {
  test.each([2 * PI, -2 * PI, PI, 1, -5])("turned by %d", (angle) => {
    expectSolid(revolve(draw(XZ, entities), { angle }), { volume: Math.abs(angle) * moment });
  });
});

test("lines and arcs give analytic faces, bounded by rings", () => {
  const profile = [
    line([0, 0], [3, 0]),
    line([3, 0], [3, 1]),
    arc([3, 1], [2.6, 1.8], [2, 2]),
    line([2, 2], [1, 3]),
    arc([1, 3], [0.6, 3.8], [0, 4]),
    line([0, 4], [0, 0]),
  ];
  const knob = revolve(draw(XZ, profile), {});
  expect(surfaceKinds(knob)).toEqual(["cone", "cylinder", "plane", "sphere", "torus"]);
  expect(edgesOf(knob).map((edge) => edge.start)).toEqual(Array(4).fill(undefined));
});

test("the angle is right-handed about the axis", () => {
  const side = (shape) => Math.sign(massProperties(revolve(draw(XZ, rectangle(1, 0, 2, 1)), shape)).centroid[1]);
  expect([side({ angle: 1 }), side({ angle: -1 }), side({ angle: 1, axis: [0, 0, -1] })]).toEqual([1, -1, -1]);
});

test("a side that crosses the axis only by rounding becomes the axis", () => {
  expectSolid(revolve(draw(XZ, rectangle(-1e-6, 0, 2, 3)), {}), { volume: 12 * PI, tolerance: 1e-5 });
});

test("a profile across the axis, an axis off the plane and an angle of nothing are refused", () => {
  expect(() => revolve(draw(XZ, circle(1, 0, 1.5)), {})).toThrow(refusal("crosses-axis", /0.5 mm/));
  const ring = draw(XZ, circle(3, 0, 1));
  expect(() => revolve(ring, { origin: [0, 1, 0] })).toThrow(refusal("bad-axis"));
  expect(() => revolve(ring, { axis: [0, 1, 0] })).toThrow(refusal("bad-axis"));
  for (const angle of [0, 7, Number.NaN]) expect(() => revolve(ring, { angle })).toThrow(refusal("bad-angle"));
});
