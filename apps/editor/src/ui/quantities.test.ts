import { evaluateExpression } from "@knotwork/part";
import { expect, test } from "vitest";
import { formatSize, parseQuantity, quantityText } from "./quantities.ts";

const millimetres = (text, unit) => evaluateExpression(String(parseQuantity(text, unit)), new Map([["width", 80]]));

test.each([
  ["12,5", "mm", 12.5],
  [" -.5 ", "mm", -0.5],
  ["1,5 cm", "mm", 15],
  ["1/2 in", "mm", 12.7],
  ['-1 1/4"', "mm", -31.75],
  ["3-1/2", "mm", 2.5],
  ["max(1,5)", "mm", 5],
  ["2", "in", 50.8],
  ["3/8", "in", 9.525],
  ["2*3", "in", 152.4],
  ["5mm", "in", 5],
  ["width / 2", "in", 40],
  ["width*2+0.01", "in", 160.254],
  ["1/4 - width * -2 - 1e-1", "in", 163.81],
  ["width / (3 + 1) + 2 mm", "in", 22],
  ["width + 1 in", "mm", 105.4],
])("%s typed in %s is %d mm, and so is what the field then shows", (text, unit, value) => {
  expect(millimetres(text, unit)).toBeCloseTo(value, 9);
  expect(millimetres(quantityText(parseQuantity(text, unit), unit), unit)).toBeCloseTo(value, 4);
});

test("1,000 isn't guessed at, and sizes convert by their power", () => {
  expect(() => millimetres("1,000", "mm")).toThrow();
  expect(formatSize(2 * 25.4 ** 3, "in", 3)).toBe("2 in³");
});
