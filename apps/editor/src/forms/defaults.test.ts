import { evaluateExpression } from "@knotwork/part";
import { expect, test } from "vitest";
import { turnedRound } from "./defaults.ts";

test.each([8, -8, "wall", "-wall", "2 in", "(1/2) in", "wall + 1", "-wall + 1", "(wall) - (1)", "wall ^ 2"])(
  "an extrusion by %s turns round",
  (distance) => {
    const valueFor = (text) => evaluateExpression(String(text), new Map([["wall", 3]]));
    expect(valueFor(turnedRound({ distance }).distance)).toBe(-valueFor(distance));
  },
);
