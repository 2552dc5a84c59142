import { expect, test } from "vitest";
import { evaluateExpression, evaluateParameters } from "./index.ts";

const values = new Map([
  ["width", 80],
  ["länge", 2],
  ["m", 3],
]);

test.each([
  ["1 + 2 * 3 - 4 / 8", 6.5],
  ["10 - 3 - 2", 5],
  ["-2^2", -4],
  ["2^3^2", 512],
  ["2^-1", 0.5],
  ["2 in", 50.8],
  ["1.5cm + .5e1", 20],
  ["(1/2) in", 12.7],
  ["pi rad", 180],
  ["2 * m", 6],
  ["width ÷ länge − 1", 39],
  ["width – 1", 79],
  ["sin(30) + cos(60°) + tan(45)", 2],
  ["atan2(1, -1)", 135],
  ["max(1, hypot(3, 4), 2)", 5],
  ["log(exp(2)) + 8^(1/3)", 4],
  ["mod(-1, 4)", 3],
])("%s is %d", (text, value) => {
  expect(evaluateExpression(text, values)).toBeCloseTo(value, 12);
});

test.each([
  ["", "expected a number or a name at the end"],
  ["2 +* 3", 'at character 4, not "*"'],
  ["(1", 'expected ")"'],
  ["1,5", "decimals take a point"],
  ["2 yards", "a unit"],
  ["1/2 in", "(1/2) in"],
  ["1 / (1 / 0)", "1 / 0 has no finite value"],
  ["sqrt(-1)", "sqrt(-1) has no finite value"],
  ["tan(90)", "no finite value"],
  ["1e999", "too large"],
  ["sqrt(1, 2)", "takes 1 argument"],
  ["sqr(4)", 'Did you mean "sqrt"?'],
  ["Width", 'Did you mean "width"?'],
  ["constructor", "no parameter"],
  ["constructor(1)", "no function"],
  ["1 __proto__", "a unit"],
  ["(".repeat(5000), "nests deeper"],
  ["1+".repeat(6000), "10000 characters"],
])("fault %# is named", (text, message) => {
  expect(() => evaluateExpression(text, values)).toThrow(message);
});

test("a cycle names its members, and spares the other parameters", () => {
  const result = evaluateParameters({ user: "a", a: "b + ok", b: "c", c: "a", ok: "1 cm" });
  expect([...result.values]).toEqual([["ok", 10]]);
  expect(result.errors.get("b").message).toContain("a → b → c → a");
  expect(result.errors.get("user").code).toBe("bad-parameter");
});

test("a chain may be deeper than the call stack", () => {
  const chain = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`p${index}`, `p${index + 1} + 1`]));
  expect(evaluateParameters({ ...chain, p20000: 0 }).values.get("p0")).toBe(20_000);
});

test("names of Object's own members are ordinary names", () => {
  const result = evaluateParameters(JSON.parse('{ "__proto__": 2, "a": "__proto__ * 2", "b": "toString" }'));
  expect(result.values.get("a")).toBe(4);
  expect(result.errors.get("b").code).toBe("unknown-parameter");
});
