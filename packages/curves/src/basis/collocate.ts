// Splines through given values, in time linear in their number.
// A parameter that is repeated asks for the next derivative there, so that values and derivatives share one list.
import { BandedMatrix } from "./banded.ts";
import { BasisRow, openSpace, periodicSpace, type SplineSpace, solved, splineIn, unsolvable } from "./space.ts";
import { mix, SAME_KNOT, type Spline } from "./spline.ts";

/** Clamped knots, each the mean of `degree` neighbouring parameters: interpolation on them is always possible. */
export function averagedKnots(degree: number, parameters: ArrayLike<number>): Float64Array {
  const count = parameters.length;
  const knots = new Float64Array(count + degree + 1).fill(parameters[0], 0, degree + 1);
  for (let i = 1; i < count - degree; i++) knots[degree + i] = meanOf(parameters, i, degree);
  return knots.fill(parameters[count - 1], count);
}

/** Exact when the values are equal. */
function meanOf(values: ArrayLike<number>, first: number, count: number): number {
  let excess = 0;
  for (let i = first + 1; i < first + count; i++) excess += values[i] - values[first];
  return values[first] + excess / count;
}

/** Where each control point of a clamped spline has most effect: the mean of its knots, after Greville. */
export function grevilleSites(degree: number, knots: ArrayLike<number>): Float64Array {
  return new Float64Array(knots.length - degree - 1).map((_, i) => meanOf(knots, i + 1, degree));
}

/** The clamped spline that takes `values` (`dimension` numbers each) at the rising `parameters`, more than `degree`. */
export function interpolateSpline(
  values: ArrayLike<number>,
  dimension: number,
  parameters: ArrayLike<number>,
  degree: number,
  knots: Float64Array = averagedKnots(degree, parameters),
): Spline {
  const spline = collocate(openSpace(degree, knots), values, dimension, parameters);
  if (parameters[0] === knots[0]) for (let axis = 0; axis < dimension; axis++) spline.controls[axis] = values[axis];
  return spline;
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
  const space = periodicSpace(
    degree,
    periodicKnots(degree, parameters),
    parameters[0],
    parameters[parameters.length - 1],
  );
  const spline = collocate(space, values, dimension, parameters);
  for (let axis = 0; axis < dimension; axis++) {
    spline.controls[axis] = values[axis];
    spline.controls[spline.controls.length - dimension + axis] = values[axis];
  }
  return spline;
}

/** One period's knots for closed interpolation. At an even degree, knots on the sites could make it impossible. */
export function periodicKnots(degree: number, parameters: ArrayLike<number>): Float64Array {
  const count = parameters.length - 1;
  const sites = Float64Array.from(parameters);
  if (sites.every((site, i) => i === 0 || site > sites[i - 1])) {
    return sites.subarray(0, count).map((site, i) => (degree % 2 === 0 ? mix(site, sites[i + 1], 0.5) : site));
  }
  const period = sites[count] - sites[0];
  const unrolled = new Float64Array(count + degree).map((_, i) => sites[i % count] + Math.floor(i / count) * period);
  const knots = new Float64Array(count).map((_, i) => {
    const offset = (meanOf(unrolled, i, degree) - sites[0]) % period;
    return Math.min(offset, period - offset) <= SAME_KNOT * period ? sites[0] : sites[0] + offset;
  });
  return knots.sort();
}

function collocate(space: SplineSpace, values: ArrayLike<number>, dimension: number, sites: ArrayLike<number>): Spline {
  const { degree, size, closed } = space;
  // In a ring, the first site's control points may lie a little further on than in an open spline.
  const reach = closed ? degree + 2 : degree;
  const matrix = new BandedMatrix(size, reach, closed);
  const row = new BasisRow(space);
  for (let i = 0, order = 0; i < size; i++) {
    order = i > 0 && sites[i] === sites[i - 1] ? order + 1 : 0;
    if (order > degree) throw unsolvable();
    row.moveTo(sites[i], order);
    if (i - row.first > reach || row.first + degree - i > reach) throw unsolvable();
    for (let j = 0; j <= degree; j++) matrix.add(i, row.unknown(j), row.shares[j]);
  }
  return splineIn(space, solved(matrix, values, dimension), dimension);
}
