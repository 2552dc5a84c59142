import { bodyBox } from "@knotwork/topology";
import { expect, test } from "vitest";
import { makeBox } from "./box.ts";
import { circularPattern, linearPattern, mirrorAndKeep } from "./copies.ts";
import { makeCylinder } from "./round-primitives.ts";
import { scaleBody } from "./scale.ts";
import { expectSolid, faceNames, refusal, surfaceKinds } from "./testing/solids.ts";

const { PI } = Math;
const cube = makeBox({ size: [2, 2, 2] }, "cube");
const pin = makeCylinder({ origin: [5, 0, 0], radius: 1, height: 2 }, "pin");

test("a linear pattern unites copies that overlap, and numbers those that don't", () => {
  expectSolid(linearPattern(cube, { step: [1, 0, 0], count: 4 }), { volume: 20, area: 48 });
  const row = linearPattern(pin, { step: [3, 0, 0], count: 3 }, "row");
  expectSolid(row, { volume: 6 * PI, pieces: 3 });
  expect(faceNames(row).filter((name) => name.endsWith("top"))).toEqual(["pin/top", "row/2/pin/top", "row/3/pin/top"]);
});

test("a circular pattern goes evenly round", () => {
  expectSolid(circularPattern(cube, { count: 4 }), { volume: 32, area: 64 });
  expectSolid(circularPattern(pin, { count: 7 }), { volume: 14 * PI, pieces: 7 });
});

test("a mirror image joins its original across the mirror", () => {
  const pair = mirrorAndKeep(cube, { origin: [2, 0, 0], normal: [3, 0, 0] });
  expectSolid(pair, { volume: 16, area: 40 });
  expect(surfaceKinds(pair)).toHaveLength(6);
});

test("scaling may distort and mirror", () => {
  const scaled = scaleBody(pin, { origin: [5, 0, 1], factor: [2, 3, -4] });
  expectSolid(scaled, { volume: 48 * PI });
  expect(bodyBox(scaled).min[2]).toBeCloseTo(-3);
});

test("counts, steps and factors that make no sense are refused", () => {
  for (const count of [0, 1.5, 1e9]) expect(() => circularPattern(cube, { count })).toThrow(refusal("bad-count"));
  expect(() => linearPattern(cube, { step: [0, 0, 0], count: 2 })).toThrow(refusal("bad-size", /step/));
  for (const factor of [0, 1e-9, 1e12, [1, 1e-9, 1]])
    expect(() => scaleBody(cube, { factor })).toThrow(refusal("bad-size"));
});
