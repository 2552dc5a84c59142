// Splines through given values, in time linear in their number.
import { KnotworkError } from "@knotwork/core/errors";
import { BandedMatrix } from "./banded.ts";
import { basisFunctions, findSpan } from "./functions.ts";
import { trimSpline } from "./refine.ts";
import type { Spline } from "./spline.ts";

/** Clamped knots, each the mean of `degree` neighbouring parameters: interpolation on them is always possible. */
export function averagedKnots(degree: number, parameters: ArrayLike<number>): Float64Array {
  const count = parameters.length;
  const knots = new Float64Array(count + degree + 1).fill(parameters[0], 0, degree + 1);
  for (let i = 1; i < count - degree; i++) {
    let sum = 0;
    for (let j = i; j < i + degree; j++) sum += parameters[j];
    knots[degree + i] = sum / degree;
  }
  return knots.fill(parameters[count - 1], count);
}

/** The clamped spline that takes `values` (`dimension` numbers each) at the rising `parameters`, more than `degree`. */
export function interpolateSpline(
  values: ArrayLike<number>,
  dimension: number,
  parameters: ArrayLike<number>,
  degree: number,
  knots: Float64Array = averagedKnots(degree, parameters),
): Spline {
  const matrix = new BandedMatrix(parameters.length, degree);
  const basis = new Float64Array(degree + 1);
  for (let row = 0; row < parameters.length; row++) {
    const span = findSpan(degree, knots, parameters[row]);
    if (span < row || span > row + degree) throw unsolvable();
    basisFunctions(degree, knots, span, parameters[row], basis);
    for (let j = 0; j <= degree; j++) matrix.add(row, span - degree + j, basis[j]);
  }
  return { degree, knots, controls: solved(matrix, values, dimension), dimension };
}

/**
 * The closed spline through `values`, as smooth at its start as elsewhere, in clamped form.
 * `parameters` has one entry more than there are values: where the spline is back at the first.
 */
export function interpolatePeriodicSpline(
  values: ArrayLike<number>,
  dimension: number,
  parameters: ArrayLike<number>,
  degree: number,
): Spline {
  const count = parameters.length - 1;
  const period = parameters[count] - parameters[0];
  const site = (i: number): number => {
    if (i >= 0 && i <= count) return parameters[i];
    const turns = Math.floor(i / count);
    return parameters[i - turns * count] + turns * period;
  };
  // At an even degree, knots on the sites can leave the system singular; knots between them never do.
  const even = degree % 2 === 0;
  const spans = even ? count + 1 : count;
  const knots = Float64Array.from({ length: spans + 2 * degree + 1 }, (_, i) =>
    even ? (site(i - degree - 1) + site(i - degree)) / 2 : site(i - degree),
  );
  const lead = degree >> 1;
  const unknownOf = (control: number): number => (control + (count - 1) * lead) % count;
  const matrix = new BandedMatrix(count, degree - lead, true);
  const basis = new Float64Array(degree + 1);
  for (let row = 0; row < count; row++) {
    basisFunctions(degree, knots, row + degree, parameters[row], basis);
    for (let j = 0; j <= degree; j++) matrix.add(row, unknownOf(row + j), basis[j]);
  }
  const ring = solved(matrix, values, dimension);
  const controls = new Float64Array((spans + degree) * dimension).map(
    (_, i) => ring[unknownOf(Math.floor(i / dimension)) * dimension + (i % dimension)],
  );
  const spline = trimSpline({ degree, knots, controls, dimension }, parameters[0], parameters[count]);
  for (let axis = 0; axis < dimension; axis++) {
    spline.controls[axis] = values[axis];
    spline.controls[spline.controls.length - dimension + axis] = values[axis];
  }
  return spline;
}

export function solved(matrix: BandedMatrix, values: ArrayLike<number>, dimension: number): Float64Array {
  const solution = matrix.solve(values, dimension);
  if (!solution?.every(Number.isFinite)) throw unsolvable();
  return solution;
}

function unsolvable(): KnotworkError {
  const message = "No spline of this degree meets these conditions. Spread the points out, or lower the degree.";
  return new KnotworkError("unsolvable", message);
}
