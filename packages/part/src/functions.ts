// The units and functions of expressions. Angles are degrees, as everywhere in a part.
import { acos, asin, atan, atan2, cos, degrees, exp, log, pow, radians, sin, tan } from "@knotwork/math";

/** Millimetres or degrees per unit. */
export const UNITS: Readonly<Record<string, number>> = {
  um: 1e-3,
  µm: 1e-3,
  mm: 1,
  cm: 10,
  m: 1000,
  in: 25.4,
  ft: 304.8,
  deg: 1,
  "°": 1,
  rad: 180 / Math.PI,
};

export interface MathFunction {
  /** How many arguments it takes; any number from one if absent. */
  readonly arity?: number;
  apply(...values: number[]): number;
}

export const FUNCTIONS: Readonly<Record<string, MathFunction>> = {
  abs: { arity: 1, apply: Math.abs },
  sign: { arity: 1, apply: Math.sign },
  floor: { arity: 1, apply: Math.floor },
  ceil: { arity: 1, apply: Math.ceil },
  round: { arity: 1, apply: Math.round },
  mod: { arity: 2, apply: (x, period) => x - period * Math.floor(x / period) },
  min: { apply: Math.min },
  max: { apply: Math.max },
  sqrt: { arity: 1, apply: Math.sqrt },
  hypot: { apply: (...sides) => Math.sqrt(sides.reduce((sum, side) => sum + side * side, 0)) },
  pow: { arity: 2, apply: pow },
  exp: { arity: 1, apply: exp },
  log: { arity: 1, apply: log },
  sin: { arity: 1, apply: (angle) => sin(radians(angle % 360)) },
  cos: { arity: 1, apply: (angle) => cos(radians(angle % 360)) },
  tan: { arity: 1, apply: (angle) => tan(radians(angle % 360)) },
  asin: { arity: 1, apply: (x) => degrees(asin(x)) },
  acos: { arity: 1, apply: (x) => degrees(acos(x)) },
  atan: { arity: 1, apply: (x) => degrees(atan(x)) },
  atan2: { arity: 2, apply: (y, x) => degrees(atan2(y, x)) },
};

export const OPERATORS: Readonly<Record<string, MathFunction["apply"]>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": pow,
};
