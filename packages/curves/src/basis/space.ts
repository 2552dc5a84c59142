// The splines on one set of knots, open or periodic, seen as vectors of unknown control points.
import { KnotworkError } from "@knotwork/core/errors";
import { BandedMatrix } from "./banded.ts";
import { basisDerivatives, findSpan } from "./functions.ts";
import { trimSpline } from "./refine.ts";
import { clampedKnots, controlCount, type Spline } from "./spline.ts";

export interface SplineSpace {
  readonly degree: number;
  /** Clamped if open; if closed, they run on periodically past both ends. */
  readonly knots: Float64Array;
  /** The number of unknowns. Control point i is unknown i mod `size`. */
  readonly size: number;
  readonly closed: boolean;
  readonly from: number;
  readonly to: number;
}

export function openSpace(degree: number, knots: Float64Array): SplineSpace {
  return {
    degree,
    knots,
    size: controlCount({ degree, knots }),
    closed: false,
    from: knots[0],
    to: knots[knots.length - 1],
  };
}

/** `ring` holds one period's knots, from `from` up to but not including `to`. */
export function periodicSpace(degree: number, ring: ArrayLike<number>, from: number, to: number): SplineSpace {
  const size = ring.length;
  const lead = ring[0] === from ? degree : degree + 1;
  const knots = new Float64Array(lead + size + degree + 1);
  for (let i = 0; i < knots.length; i++) {
    const turns = Math.floor((i - lead) / size);
    const knot = ring[i - lead - turns * size];
    knots[i] = turns === 1 && knot === from ? to : knot + turns * (to - from);
  }
  return { degree, knots, size, closed: true, from, to };
}

/** The smoothest splines whose spans end at `breaks`, which hold both ends of the domain. */
export function smoothSpace(degree: number, breaks: readonly number[], closed: boolean): SplineSpace {
  if (!closed) return openSpace(degree, clampedKnots(degree, breaks));
  return periodicSpace(degree, breaks.slice(0, -1), breaks[0], breaks[breaks.length - 1]);
}

/** Reads the shares of the unknowns in a spline's derivative at `t`, into buffers of its own. */
export class BasisRow {
  /** The control point of the first share; `degree` more follow it. */
  first = 0;
  readonly shares: Float64Array;
  private readonly space: SplineSpace;
  private readonly rows: Float64Array;

  constructor(space: SplineSpace) {
    this.space = space;
    this.shares = new Float64Array(space.degree + 1);
    this.rows = new Float64Array((space.degree + 2) * (space.degree + 2));
  }

  /** `order` is at most one above the degree. */
  moveTo(t: number, order = 0): this {
    const { degree, knots } = this.space;
    const span = findSpan(degree, knots, t);
    basisDerivatives(degree, knots, span, t, order, this.rows);
    for (let j = 0; j <= degree; j++) this.shares[j] = this.rows[order * (degree + 1) + j];
    this.first = span - degree;
    return this;
  }

  unknown(j: number): number {
    return (this.first + j) % this.space.size;
  }

  /** One coordinate of the spline with these unknowns. */
  apply(unknowns: ArrayLike<number>, dimension: number, axis: number): number {
    let sum = 0;
    for (let j = 0; j < this.shares.length; j++) sum += this.shares[j] * unknowns[this.unknown(j) * dimension + axis];
    return sum;
  }
}

/** The spline with these unknowns, in clamped form. */
export function splineIn(space: SplineSpace, unknowns: Float64Array, dimension: number): Spline {
  const { degree, knots } = space;
  if (!space.closed) return { degree, knots, controls: unknowns, dimension };
  const controls = new Float64Array(controlCount(space) * dimension);
  for (let i = 0; i < controls.length; i++) controls[i] = unknowns[i % unknowns.length];
  const spline = trimSpline({ degree, knots, controls, dimension }, space.from, space.to);
  spline.controls.copyWithin(spline.controls.length - dimension, 0, dimension);
  return spline;
}

export function solved(matrix: BandedMatrix, values: ArrayLike<number>, dimension: number): Float64Array {
  const solution = matrix.solve(values, dimension);
  if (!solution) throw unsolvable();
  return solution;
}

export function unsolvable(): KnotworkError {
  const message = "No spline of this degree meets these conditions. Spread the points out, or lower the degree.";
  return new KnotworkError("unsolvable", message);
}

/** Weighted least squares in a space. An open spline's ends are held, not fitted. */
export class LeastSquares {
  private readonly space: SplineSpace;
  private readonly dimension: number;
  private readonly row: BasisRow;
  private readonly matrix: BandedMatrix;
  private readonly sides: Float64Array;

  constructor(space: SplineSpace, start: ArrayLike<number>, end: ArrayLike<number>) {
    this.space = space;
    this.dimension = start.length;
    this.row = new BasisRow(space);
    this.matrix = new BandedMatrix(space.size, space.degree, space.closed);
    this.sides = new Float64Array(space.size * start.length);
    if (space.closed) return;
    this.matrix.add(0, 0, 1);
    this.matrix.add(space.size - 1, space.size - 1, 1);
    this.sides.set(start);
    this.sides.set(end, this.sides.length - end.length);
  }

  /** Asks for the derivative of this order at `t` to be near `value`, or near zero. */
  wish(t: number, order: number, weight: number, value?: ArrayLike<number>): void {
    const { space, dimension, matrix, sides } = this;
    const row = this.row.moveTo(t, order);
    for (let i = 0; i <= space.degree; i++) {
      const unknown = row.unknown(i);
      if (!space.closed && (unknown === 0 || unknown === space.size - 1)) continue;
      const share = weight * row.shares[i];
      for (let j = 0; j <= space.degree; j++) matrix.add(unknown, row.unknown(j), share * row.shares[j]);
      if (value) for (let axis = 0; axis < dimension; axis++) sides[unknown * dimension + axis] += share * value[axis];
    }
  }

  /** Undefined when the wishes leave the spline undecided. */
  solve(): Spline | undefined {
    const unknowns = this.matrix.solve(this.sides, this.dimension);
    return unknowns && splineIn(this.space, unknowns, this.dimension);
  }
}
