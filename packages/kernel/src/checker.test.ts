import { makeBox, makeCylinder, makeSphere } from "@knotwork/solids";
import { facesOf, type SolidBody, turnOver } from "@knotwork/topology";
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

test.each([
  ["inside it", ballAt(5)],
  ["flush with it", makeBox({ origin: [5, 0, 0], size: [10, 10, 10] }, "other")],
  ["just where it is", makeBox({ origin: [0, 0, 0], size: [10, 10, 10] }, "other")],
])("and a solid that crosses no face, but lies %s", (_, other) => {
  expect(faultsWith(other)).toEqual(new Set(["Two solids or cavities overlap."]));
});

test("a cavity must lie in a solid, and may hold another", () => {
  const hollow = (z: number) => ({ shells: [...cube.solids[0].shells, { faces: facesOf(ballAt(z)).map(turnOver) }] });
  const pea = makeSphere({ origin: [5, 5, 4], radius: 1 }, "pea");
  expect(findFaults({ kind: "solid", solids: [hollow(5), ...pea.solids] })).toEqual([]);
  expect(findFaults({ kind: "solid", solids: [hollow(20)] })).toMatchObject([
    { message: "A cavity lies in no solid." },
  ]);
});

test("points are located, even in line with edges and corners", () => {
  const sides = [1e-6, 0, -1e-6].map((x) => [
    locatePoint(cube, [x, x, x]).side,
    locatePoint(cube, [x, 5, 10 - x]).side,
    locatePoint(ballAt(0), [5, 5, 2 - x]).side,
  ]);
  expect(sides).toEqual(["inside", "boundary", "outside"].map((side) => [side, side, side]));
});
