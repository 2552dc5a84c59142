import { planeFrame } from "@knotwork/sketch";
import { nearestOnSurface } from "@knotwork/surfaces";
import { facesOf, massProperties } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { expect, test } from "vitest";
import {
  arc,
  circle,
  draw,
  expectSolid,
  faceNames,
  line,
  polygon,
  raised,
  rectangle,
  refusal,
  surfaceKinds,
  XZ,
} from "../testing/solids.ts";
import { loft } from "./loft.ts";

const { PI, SQRT2 } = Math;
const named = (...sketches) => sketches.map((sketch, index) => ({ id: `s${index + 1}`, sketch }));
const stack = (...layers) => named(...layers.map((entities, index) => draw(raised(6 * index), entities)));
const square = (half) => rectangle(-half, -half, half, half);

test("two circles give a cone, however their planes are turned", () => {
  const cone = loft(
    named(draw(raised(6), circle(0, 0, 2)), draw(planeFrame([0, 0, 0], [0, 0, -1], [1, 2, 0]), circle(0, 0, 1))),
  );
  expectSolid(cone, { volume: 14 * PI });
  expect(surfaceKinds(cone)).toEqual(["cone", "plane", "plane"]);
});

test("corners pair with the least twist, in whatever order they were drawn", () => {
  const frustum = loft(stack(square(2), polygon([1, 1], [1, -1], [-1, -1], [-1, 1])));
  expectSolid(frustum, { volume: 56 });
  expect(surfaceKinds(frustum)).toEqual(Array(6).fill("plane"));
});

test("an eighth of a turn gives twisted walls, of the volume that Simpson's rule gives", () => {
  const diamond = polygon([SQRT2, 0], [0, SQRT2], [-SQRT2, 0], [0, -SQRT2]);
  expectSolid(loft(stack(square(1), diamond)), { volume: 4 + 4 * (2 + SQRT2) + 4 });
});

test("a ruled loft has a band of faces for each step", () => {
  const body = loft(stack(square(2), square(1), square(2)), { ruled: true });
  expectSolid(body, { volume: 112 });
  expect(faceNames(body)).toContain("loft/side/s2/e3");
});

test("a smooth loft through three circles is a parabola revolved", () => {
  // The radius is 2 − s² for s from −1 to 1.
  expectSolid(loft(stack([circle(0, 0, 1)], [circle(0, 0, 2)], [circle(0, 0, 1)])), {
    volume: 6 * PI * (8 - 8 / 3 + 2 / 5),
  });
});

test("holes pair by where they lie", () => {
  const body = loft(
    stack([...square(4), circle(-2, 0, 1), circle(2, 0, 0.5)], [...square(4), circle(2, 0, 0.5), circle(-2, 0, 1)]),
  );
  expectSolid(body, { volume: 6 * (64 - 1.25 * PI) });
});

test("a section with fewer corners gains some", () => {
  const split = polygon([-1, -1], [0.3, -1], [1, -1], [1, 1], [-1, 1], [-1, 0.1]);
  expectSolid(loft(stack(square(1), split)), { volume: 24 });
  const halves = [arc([0, 1], [1, 0], [0, -1]), arc([0, 1], [-1, 0], [0, -1])];
  expectSolid(loft(stack([circle(0, 0, 2)], halves)), { volume: 14 * PI });
});

test.each([false, true])("unlike sections all lie on the loft (ruled: %s)", (ruled) => {
  const ellipse = { type: "ellipse", center: [0, 0], radii: [3, 2], angle: 0.3 };
  const dome = [line([-2, -1], [2, -1]), arc([2, -1], [0, 2], [-2, -1])];
  const body = loft(stack(polygon([3, 0], [-2, 3], [-2, -3]), [circle(0, 0, 2.5)], [ellipse], dome), { ruled });
  expect(findFaults(body)).toEqual([]);
  const walls = facesOf(body).filter((face) => face.names[0].includes("side"));
  for (let angle = 0; angle < 6; angle++) {
    const point = [2.5 * Math.cos(angle), 2.5 * Math.sin(angle), 6];
    expect(Math.min(...walls.map((face) => nearestOnSurface(face.surface, point).distance))).toBeLessThan(1e-7);
  }
});

test("a square to a circle is symmetric", () => {
  const { centroid, volume } = massProperties(loft(stack(square(1), [circle(0, 0, 1)])));
  expect(Math.hypot(centroid[0], centroid[1])).toBeLessThan(1e-9);
  expect(volume).toBeGreaterThan(6 * PI);
  expect(volume).toBeLessThan(24);
});

test("a loft may turn a corner", () => {
  const at = (angle) =>
    draw(
      planeFrame([0, 0, 0], [-Math.sin(angle), Math.cos(angle), 0], [Math.cos(angle), Math.sin(angle), 0]),
      circle(10, 0, 1),
    );
  const elbow = loft(named(...[0, 1, 2, 3, 4, 5, 6].map((step) => at((step * PI) / 6))));
  expectSolid(elbow, { volume: 10 * PI * PI, tolerance: 5e-3 });
});

test("sections that can't be lofted are named", () => {
  const [low, high] = stack(square(1), square(1));
  expect(() => loft([low, low])).toThrow(refusal("bad-sections", /share a plane/));
  expect(() => loft([low, { id: "across", sketch: draw(XZ, square(1)) }])).toThrow(refusal("bad-sections", /"across"/));
  expect(() => loft([low, high, { id: "back", sketch: draw(raised(3), square(1)) }])).toThrow(refusal("bad-sections"));
  expect(() => loft(stack(square(2), [...square(2), circle(0, 0, 1)]))).toThrow(refusal("bad-sections", /holes/));
  expect(() => loft(stack(square(2), [circle(-2, 0, 1), circle(2, 0, 1)]))).toThrow(
    refusal("bad-sections", /"s2" has 2 regions/),
  );
});
