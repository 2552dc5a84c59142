// A boolean on a large solid works on the faces near its tool. A moved copy is new to it, and so is worked on whole.
import { subtract, unite } from "@knotwork/booleans";
import { translation } from "@knotwork/math";
import { makeBox, makeCylinder } from "@knotwork/solids";
import { edgesOf, facesOf, massProperties, type SolidBody, shellsOf, transformBody } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import fc from "fast-check";
import { expect, test } from "vitest";

const counts = (body: SolidBody) => [body.solids, shellsOf(body), facesOf(body), edgesOf(body)].map((it) => it.length);
const afresh = (body: SolidBody) => transformBody(body, translation([0, 0, 0]));
const within = (min: number, max: number) => fc.integer({ min, max });

const step = fc.record({
  adds: fc.boolean(),
  origin: fc.tuple(within(-1, 23), within(-1, 7), within(-1, 2)),
  size: fc.tuple(within(1, 3), within(1, 3), within(1, 5)),
});

function cellsOf(origin: readonly number[], [x, y, z]: readonly number[]) {
  const offsets = Array.from({ length: x * y * z }, (_, i) => [i % x, Math.floor(i / x) % y, Math.floor(i / x / y)]);
  return offsets.map((offset) => offset.map((by, axis) => by + origin[axis]).join());
}

test("bricks added to a plate and cut from it leave the cells that a count gives, and the faces of the whole way", () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 30 }), (steps) => {
      let body = makeBox({ size: [24, 8, 3] });
      const cells = new Set(cellsOf([0, 0, 0], [24, 8, 3]));
      steps.forEach(({ adds, origin, size }, index) => {
        const tool = makeBox({ origin, size }, `brick${index}`);
        const whole = (adds ? unite : subtract)(afresh(body), [tool]);
        body = (adds ? unite : subtract)(body, [tool]);
        for (const cell of cellsOf(origin, size)) cells[adds ? "add" : "delete"](cell);
        expect(counts(body)).toEqual(counts(whole));
      });
      expect(findFaults(body)).toEqual([]);
      expect(massProperties(body).volume).toBeCloseTo(cells.size, 8);
    }),
    { seed: 12, numRuns: 12 },
  );
}, 60_000);

const notch = (i: number) => makeCylinder({ origin: [10 * i + 5, 0, -1], radius: 2, height: 7 }, `notch${i}`);
const strip = Array.from({ length: 20 }, (_, i) => notch(i)).reduce(
  (body, tool) => subtract(body, [tool]),
  makeBox({ size: [200, 10, 5] }),
);
const STRIP = 10_000 - 200 * Math.PI;

test.each([
  ["a cut that parts the solid", subtract, [99, -1, -1], [2, 12, 7], STRIP - 100, 2, 2],
  ["a cut that makes a cavity", subtract, [99, 4, 1], [2, 2, 2], STRIP - 8, 1, 2],
  ["a lump beside it", unite, [104.5, 0, 1], [1, 1, 1], STRIP + 1, 2, 2],
  ["a lump inside it", unite, [99, 4, 1], [2, 2, 2], STRIP, 1, 1],
  ["a bar that closes notches to holes", unite, [0, -1, 0], [100, 1, 5], STRIP + 500, 1, 1],
] as const)("%s", (_, operation, origin, size, volume, solids, shells) => {
  const body = operation(strip, [makeBox({ origin, size }, "tool")]);
  expect([findFaults(body), body.solids.length, shellsOf(body).length]).toEqual([[], solids, shells]);
  expect(massProperties(body).volume).toBeCloseTo(volume, 8);
});

test("a cut that swallows a whole lump leaves the others", () => {
  const pair = unite(strip, [makeBox({ origin: [0, 20, 0], size: [1, 1, 1] }, "lump")]);
  const merged = subtract(pair, [notch(0)]);
  const body = subtract(merged, [makeBox({ origin: [-1, 19, -1], size: [3, 3, 3] }, "tool")]);
  expect(counts(body)).toEqual(counts(strip));
});
