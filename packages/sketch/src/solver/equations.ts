// The five equations to which every constraint comes down. Each names its variables by their places in one list.
import { atan2, hypot, TAU } from "@knotwork/math";

/**
 * | kind | variables | holds when |
 * | --- | --- | --- |
 * | `difference` | a, b, d | b − a = d |
 * | `distance` | P, Q, d | P is d from Q |
 * | `onLine` | A, B, P | P lies on the line AB |
 * | `lineDistance` | A, B, P, d | P is d from the line AB, on either side |
 * | `angle` | A, B, C, D, θ | AB turned by θ points along CD |
 *
 * A capital stands for two variables, x and y.
 */
export interface Equation {
  readonly kind: "difference" | "distance" | "onLine" | "lineDistance" | "angle";
  readonly variables: readonly number[];
}

/** A solved equation is off by no more than this many millimetres: a hundredth of the linear resolution. */
export const SOLVED = 1e-9;

/** How far an equation is from holding, in millimetres, given the values of its variables in order. */
export function residual(kind: Equation["kind"], values: readonly number[]): number {
  const [ax, ay, bx, by, cx, cy, dx, dy, angle] = values;
  switch (kind) {
    case "difference":
      return values[1] - values[0] - values[2];
    case "distance":
      return hypot(bx - ax, by - ay) - values[4];
    case "onLine":
      return sideOf(values);
    case "lineDistance":
      return Math.abs(sideOf(values)) - values[6];
    case "angle": {
      const miss = turnOf(values) - angle;
      return (miss - TAU * Math.round(miss / TAU)) * Math.max(hypot(bx - ax, by - ay), hypot(dx - cx, dy - cy));
    }
  }
}

/** The distance of P to the left of AB. */
export function sideOf([ax, ay, bx, by, px, py]: readonly number[]): number {
  return ((bx - ax) * (py - ay) - (by - ay) * (px - ax)) / hypot(bx - ax, by - ay);
}

/** The angle from AB to CD, between −π and π. */
export function turnOf([ax, ay, bx, by, cx, cy, dx, dy]: readonly number[]): number {
  return atan2((bx - ax) * (dy - cy) - (by - ay) * (dx - cx), (bx - ax) * (dx - cx) + (by - ay) * (dy - cy));
}
