import { cos } from "./trigonometry.ts";

/** Nodes and weights on [0, 1]. */
export interface GaussRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const rules: GaussRule[] = [];

/** The Gauss–Legendre rule of `order` points, exact for polynomials below degree 2 · order. */
export function gaussRule(order: number): GaussRule {
  rules[order] ??= computeRule(order);
  return rules[order];
}

function computeRule(order: number): GaussRule {
  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  for (let i = 0; i < order; i++) {
    let x = -cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let previous = 1;
      let value = x;
      for (let degree = 2; degree <= order; degree++) {
        [previous, value] = [value, ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree];
      }
      slope = (order * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

/** The integral of a smooth `f`, halving the interval until the halves agree with the whole within `tolerance`. */
export function integrate(f: (t: number) => number, from: number, to: number, tolerance: number): number {
  const { nodes, weights } = gaussRule(8);
  function estimate(low: number, high: number): number {
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(low + (high - low) * nodes[i]);
    return sum * (high - low);
  }
  function refine(low: number, high: number, whole: number, depth: number): number {
    const middle = (low + high) / 2;
    const left = estimate(low, middle);
    const right = estimate(middle, high);
    const allowed = Math.max(tolerance, 64 * Number.EPSILON * Math.abs(whole));
    if (depth === 0 || !(Math.abs(left + right - whole) > allowed)) return left + right;
    return refine(low, middle, left, depth - 1) + refine(middle, high, right, depth - 1);
  }
  return refine(from, to, estimate(from, to), 16);
}
