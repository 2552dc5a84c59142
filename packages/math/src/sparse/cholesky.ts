// Multifrontal Cholesky: each separator is eliminated in a dense matrix, and hands what is left to its parent.
import type { Vec3 } from "../vector.ts";
import { eliminate, roomFor } from "./dense.ts";
import { dissect, type Separator } from "./dissection.ts";
import { type SparseMatrix, sparseDiagonal } from "./matrix.ts";

/** The factor's columns for the first `own` of `unknowns`, row by row. */
interface Front {
  readonly unknowns: readonly number[];
  readonly own: number;
  readonly factor: Float64Array;
}

/** What elimination leaves for the other unknowns of a front: a lower triangle, row by row. */
interface Remainder {
  readonly unknowns: readonly number[];
  readonly triangle: Float64Array;
}

/** A pivot below this share of its diagonal entry is rounding noise. */
const LEAST_PIVOT = 1e-14;

/**
 * Solves matrix · x = values for a symmetric positive definite matrix. An unknown that the matrix fixes only
 * within rounding comes out as 0. `positions` place the unknowns so that coupled ones lie near each other:
 * they decide the speed, never the result. On a surface-like graph of n unknowns the time grows as n^1.5.
 */
export function solveSparse(matrix: SparseMatrix, values: Float64Array, positions: readonly Vec3[]): Float64Array {
  const fronts = factorise(matrix, dissect(matrix, positions));
  const solution = values.slice();
  for (const { unknowns, own, factor } of fronts) {
    for (let i = 0; i < unknowns.length; i++) {
      let rest = solution[unknowns[i]];
      for (let j = Math.min(i, own) - 1; j >= 0; j--) rest -= factor[i * own + j] * solution[unknowns[j]];
      solution[unknowns[i]] = i < own ? rest / factor[i * own + i] : rest;
    }
  }
  for (const { unknowns, own, factor } of fronts.reverse()) {
    for (let i = unknowns.length - 1; i >= 0; i--) {
      if (i < own) solution[unknowns[i]] /= factor[i * own + i];
      const value = solution[unknowns[i]];
      for (let j = Math.min(i, own) - 1; j >= 0; j--) solution[unknowns[j]] -= factor[i * own + j] * value;
    }
  }
  return solution;
}

function factorise(matrix: SparseMatrix, root: Separator): Front[] {
  const { size, starts, columns, values } = matrix;
  const diagonal = sparseDiagonal(matrix);
  const fronts: Front[] = [];
  const eliminated = new Uint8Array(size);
  /** Each unknown's row in the front at hand, or −1. */
  const rows = new Int32Array(size).fill(-1);
  let scratch = new Float64Array(0);

  function gather(own: readonly number[], remainders: readonly Remainder[]): number[] {
    const unknowns: number[] = [];
    const include = (unknown: number): void => {
      if (!eliminated[unknown] && rows[unknown] < 0) rows[unknown] = unknowns.push(unknown) - 1;
    };
    own.forEach(include);
    for (const remainder of remainders) remainder.unknowns.forEach(include);
    for (const unknown of own) for (let at = starts[unknown]; at < starts[unknown + 1]; at++) include(columns[at]);
    return unknowns;
  }

  function visit({ own, children }: Separator): Remainder {
    const remainders = children.map(visit);
    const unknowns = gather(own, remainders);
    const width = unknowns.length;
    if (scratch.length < roomFor(width)) scratch = new Float64Array(2 * roomFor(width));
    const dense = scratch.fill(0, 0, roomFor(width));
    for (let column = 0; column < own.length; column++) {
      for (let at = starts[own[column]]; at < starts[own[column] + 1]; at++) {
        if (rows[columns[at]] >= column) dense[rows[columns[at]] * width + column] = values[at];
      }
    }
    for (const remainder of remainders) addRemainder(remainder, rows, dense, width);
    const leastPivots = own.map((unknown) => LEAST_PIVOT * diagonal[unknown]);
    const { factor, triangle } = eliminate(dense, width, leastPivots);
    fronts.push({ unknowns, own: own.length, factor });
    for (const unknown of unknowns) rows[unknown] = -1;
    for (const unknown of own) eliminated[unknown] = 1;
    return { unknowns: unknowns.slice(own.length), triangle };
  }

  visit(root);
  return fronts;
}

function addRemainder({ unknowns, triangle }: Remainder, rows: Int32Array, into: Float64Array, width: number): void {
  for (let i = 0, at = 0; i < unknowns.length; i++) {
    const row = rows[unknowns[i]];
    for (let j = 0; j <= i; j++) {
      const column = rows[unknowns[j]];
      into[row > column ? row * width + column : column * width + row] += triangle[at++];
    }
  }
}
