// What the search of the carrier hands on.
import { bracketedRoot, type Vec3 } from "@knotwork/math";
import type { ParameterBox } from "@knotwork/surfaces";
import type { Pair, Spot } from "./pair.ts";

/** A point on a branch. */
export interface Seed {
  readonly spot: Spot;
  /** A first step: the size of the cell that it was found in. */
  readonly step: number;
  /** Known to lie beside a place where the surfaces overlap by more than the tolerance. */
  readonly deep: boolean;
}

/**
 * A point where the surfaces are within the tolerance of each other and parallel, or nearly:
 * - `critical`: the gap's gradient vanishes;
 * - `near`: it may vanish close by, as on the side of a cell, where no change of sign shows it;
 * - `tip`: a branch turns back too sharply to be followed;
 * - `level`: the gap stays within the tolerance for some way.
 */
export interface Contact {
  readonly kind: "critical" | "near" | "tip" | "level";
  readonly spot: Spot;
  readonly gap: number;
}

export interface Findings {
  readonly seeds: Seed[];
  readonly contacts: Contact[];
  /** The cells that may hold part of the intersection. Every branch in one has a seed, and every contact is known. */
  readonly cells: ParameterBox[];
  /** A point round which the surfaces lie on each other. The search stops at the first. */
  overlap: Vec3 | undefined;
}

/** A place on a line of the carrier's parameters, and the gap there. */
export type Reading = readonly [at: number, gap: number];

/** The zero of the gap between two readings of unlike sign, on a line along u or v at `fixed` in the other. */
export function zeroBetween(pair: Pair, alongU: boolean, fixed: number, from: Reading, to: Reading): Spot | undefined {
  let [at, gap] = [Number.NaN, Number.NaN];
  function measure(next: number): number {
    at = next;
    gap = alongU ? pair.gapAt(next, fixed) : pair.gapAt(fixed, next);
    return Math.abs(gap) > pair.noise ? gap : 0;
  }
  const root = bracketedRoot(measure, from[0], to[0], from[1], to[1]);
  if (root !== at) measure(root);
  if (!(Math.abs(gap) <= pair.tolerance)) return undefined;
  return alongU ? pair.measuredSpot(root, fixed) : pair.measuredSpot(fixed, root);
}
