import { expect, test } from "vitest";
import { exp, log, pow } from "./exponential.ts";

test("exp, log and pow agree with the engine's to the last bits", () => {
  for (let x = -700; x < 709; x += 0.731) {
    expect(Math.abs(exp(x) / Math.exp(x) - 1)).toBeLessThan(1e-15);
    expect(Math.abs(log(Math.exp(x)) / Math.log(Math.exp(x)) - 1)).toBeLessThan(1e-15);
    expect(Math.abs(pow(7, x / 100) / 7 ** (x / 100) - 1)).toBeLessThan(1e-14);
  }
});

test("whole powers and the limits are exact", () => {
  expect([pow(-2, 3), pow(10, 15), pow(2, -2), pow(0, 0), pow(0, 1.5), pow(-1, 2001)]).toEqual([
    -8, 1e15, 0.25, 1, 0, -1,
  ]);
  expect([exp(0), exp(-1000), exp(1000), log(1), log(0), log(-1)]).toEqual([1, 0, Infinity, 0, -Infinity, Number.NaN]);
});
