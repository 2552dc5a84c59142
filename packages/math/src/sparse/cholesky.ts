// Multifrontal Cholesky: each separator is eliminated in a dense matrix, and hands what is left to its parent.
import type { Vec3 } from "../vector.ts";
import { dissect, type Separator } from "./dissection.ts";
import { type SparseMatrix, sparseDiagonal } from "./matrix.ts";

/** The factor's columns for the first `own` of `unknowns`, row by row. */
interface Front {
  readonly unknowns: readonly number[];
  readonly own: number;
  readonly factor: Float64Array;
}

/** What elimination leaves for the unknowns from `own` on: their part of the lower triangle of `dense`. */
interface Remainder {
  readonly unknowns: readonly number[];
  readonly own: number;
  readonly dense: Float64Array;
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
    // Three spare rows let `eliminate` always take four at a time.
    const dense = new Float64Array((width + 3) * width);
    for (let column = 0; column < own.length; column++) {
      for (let at = starts[own[column]]; at < starts[own[column] + 1]; at++) {
        if (rows[columns[at]] >= column) dense[rows[columns[at]] * width + column] = values[at];
      }
    }
    for (const remainder of remainders) addRemainder(remainder, rows, dense, width);
    eliminate(
      dense,
      width,
      own.map((unknown) => LEAST_PIVOT * diagonal[unknown]),
    );
    const factor = new Float64Array(width * own.length);
    for (let i = 0; i < width; i++) {
      for (let j = 0; j < own.length; j++) factor[i * own.length + j] = dense[i * width + j];
    }
    fronts.push({ unknowns, own: own.length, factor });
    for (const unknown of unknowns) rows[unknown] = -1;
    for (const unknown of own) eliminated[unknown] = 1;
    return { unknowns, own: own.length, dense };
  }

  visit(root);
  return fronts;
}

function addRemainder({ unknowns, own, dense }: Remainder, rows: Int32Array, into: Float64Array, width: number): void {
  for (let i = own; i < unknowns.length; i++) {
    const row = rows[unknowns[i]];
    for (let j = own; j <= i; j++) {
      const column = rows[unknowns[j]];
      into[row > column ? row * width + column : column * width + row] += dense[i * unknowns.length + j];
    }
  }
}

/** Factorises as many leading columns as there are `leastPivots`. Four rows share each pass over an earlier one. */
function eliminate(dense: Float64Array, width: number, leastPivots: readonly number[]): void {
  const own = leastPivots.length;
  for (let i = 0; i < width; i += 4) {
    const row0 = i * width;
    const row1 = row0 + width;
    const row2 = row1 + width;
    const row3 = row2 + width;
    for (let j = 0; j < Math.min(i + 4, width); j++) {
      const earlier = j * width;
      let rest0 = dense[row0 + j];
      let rest1 = dense[row1 + j];
      let rest2 = dense[row2 + j];
      let rest3 = dense[row3 + j];
      for (let k = 0, count = Math.min(j, own); k < count; k++) {
        const entry = dense[earlier + k];
        rest0 -= entry * dense[row0 + k];
        rest1 -= entry * dense[row1 + k];
        rest2 -= entry * dense[row2 + k];
        rest3 -= entry * dense[row3 + k];
      }
      dense[row0 + j] = rest0;
      dense[row1 + j] = rest1;
      dense[row2 + j] = rest2;
      dense[row3 + j] = rest3;
      if (j >= own) continue;
      if (j >= i) dense[earlier + j] = dense[earlier + j] > leastPivots[j] ? Math.sqrt(dense[earlier + j]) : Infinity;
      for (let row = Math.max(i, j + 1); row < i + 4; row++) dense[row * width + j] /= dense[earlier + j];
    }
  }
}
