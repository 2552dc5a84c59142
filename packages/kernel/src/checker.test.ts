import { makeBox, makeCylinder, makeSphere } from "@knotwork/solids";
import type { SolidBody } from "@knotwork/topology";
import { findFaults, locatePoint } from "@knotwork/trimming";
import { expect, test } from "vitest";

const cube = makeBox({ origin: [0, 0, 0], size: [10, 10, 10] }, "cube");
const ballAt = (z: number) => makeSphere({ origin: [5, 5, z], radius: 2 }, "ball");
const faultsWith = (other: SolidBody) =>
  new Set(findFaults({ kind: "solid", solids: [...cube.solids, ...other.solids] }).map(({ message }) => message));

test("solids may touch", () => {
  expect(faultsWith(ballAt(12))).toEqual(new Set());
  expect(faultsWith(makeCylinder({ origin: [0, 5, 12], axis: [1, 0, 0], radius: 2, height: 9 }, "pin"))).toEqual(
    new Set(),
  );
});

test("an edge through a face is a fault", () => {
  expect(faultsWith(makeBox({ origin: [9, 9, 9], size: [3, 3, 3] }, "other"))).toEqual(
    new Set(["An edge passes through a face."]),
  );
});

test("so is a dent of a micron that meets no edge", () => {
  expect(faultsWith(ballAt(11.999))).toEqual(new Set(["Two faces cross."]));
});

test("points are located, even in line with edges and corners", () => {
  const sides = [1e-6, 0, -1e-6].map((x) => [
    locatePoint(cube, [x, x, x]).side,
    locatePoint(cube, [x, 5, 10 - x]).side,
    locatePoint(ballAt(0), [5, 5, 2 - x]).side,
  ]);
  expect(sides).toEqual(["inside", "boundary", "outside"].map((side) => [side, side, side]));
});
