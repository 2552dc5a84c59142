// Solves by substitution whatever only says that two variables differ by a constant. That is most of a typical sketch,
// and gives it exact coordinates, so that faces meant to be flush are.
import { HALF_PI, hypot } from "@knotwork/math";
import { type Equation, SOLVED } from "./equations.ts";
import { type System, ZERO } from "./system.ts";

/** Each variable is its root plus its offset. A variable whose root is `ZERO` is known. */
export interface Reduced {
  readonly roots: readonly number[];
  readonly offsets: readonly number[];
  /** What substitution couldn't settle. */
  readonly equations: readonly Equation[];
}

class Ties {
  readonly roots: number[];
  readonly offsets: number[];
  consistent = true;
  readonly #members: number[][];

  constructor(count: number) {
    this.roots = Array.from({ length: count }, (_, variable) => variable);
    this.offsets = this.roots.map(() => 0);
    this.#members = this.roots.map((variable) => [variable]);
  }

  /** b − a, if that is known. */
  between(a: number, b: number): number | undefined {
    return this.roots[a] === this.roots[b] ? this.offsets[b] - this.offsets[a] : undefined;
  }

  /** Records that b − a = difference. */
  tie(a: number, b: number, difference: number): true {
    const [kept, moved] = [this.roots[a], this.roots[b]];
    const shift = this.offsets[a] + difference - this.offsets[b];
    if (kept === moved) {
      this.consistent &&= Math.abs(shift) <= SOLVED;
      return true;
    }
    const swaps = moved === ZERO || (kept !== ZERO && this.#members[moved].length > this.#members[kept].length);
    if (swaps) return this.tie(b, a, -difference);
    for (const member of this.#members[moved]) {
      this.roots[member] = kept;
      this.offsets[member] += shift;
      this.#members[kept].push(member);
    }
    return true;
  }
}

/** Nothing when the equations contradict each other. */
export function reduce({ values, constants, equations }: System): Reduced | undefined {
  const ties = new Ties(values.length);
  for (const constant of constants) ties.tie(ZERO, constant, values[constant]);
  let open: readonly Equation[] = equations;
  for (let count = Infinity; open.length < count; ) {
    count = open.length;
    open = open.filter((equation) => !substitute(equation, ties, values));
  }
  return ties.consistent ? { roots: ties.roots, offsets: ties.offsets, equations: open } : undefined;
}

function substitute({ kind, variables }: Equation, ties: Ties, values: readonly number[]): boolean {
  const last = variables[variables.length - 1];
  const size = ties.between(ZERO, last);
  /** The axis on which the span that starts at that place is known to have no extent, or −1. */
  const flatAxis = (start: number): number =>
    [0, 1].findIndex((axis) => ties.between(variables[start + axis], variables[start + axis + 2]) === 0);
  const keepSide = (a: number, b: number, by: number): true => ties.tie(a, b, values[b] < values[a] ? -by : by);
  const axis = kind === "difference" ? -1 : flatAxis(0);
  switch (kind) {
    case "difference": {
      const [a, b] = variables;
      if (size !== undefined) return ties.tie(a, b, size);
      const [known, start] = [ties.between(a, b), ties.between(ZERO, a)];
      if (known !== undefined) return ties.tie(ZERO, last, known);
      return start !== undefined && ties.tie(last, b, start);
    }
    case "distance": {
      const [x, y] = [0, 1].map((along) => ties.between(variables[along], variables[along + 2]));
      if (x !== undefined && y !== undefined) return ties.tie(ZERO, last, hypot(x, y));
      return axis >= 0 && size !== undefined && keepSide(variables[1 - axis], variables[3 - axis], size);
    }
    case "onLine":
      return axis >= 0 && ties.tie(variables[axis], variables[4 + axis], 0);
    case "lineDistance":
      return axis >= 0 && size !== undefined && keepSide(variables[axis], variables[4 + axis], size);
    case "angle": {
      const quarters = (size ?? Number.NaN) / HALF_PI;
      const [flat, other] = axis >= 0 ? [axis, 4] : [flatAxis(4), 0];
      if (!Number.isInteger(quarters) || flat < 0) return false;
      const start = other + ((flat + Math.abs(quarters)) % 2);
      return ties.tie(variables[start], variables[start + 2], 0);
    }
  }
}
