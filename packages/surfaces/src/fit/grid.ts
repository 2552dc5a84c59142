// Surfaces through, or close to, a grid of points.
import type { Spacing } from "@knotwork/curves";
import {
  averagedKnots,
  BandedMatrix,
  basisFunctions,
  checkDegree,
  clampedKnots,
  controlCount,
  findSpan,
  interpolatePeriodicSpline,
  interpolateSpline,
  type Spline,
  splineValue,
} from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION, type Vec3, vectorAt } from "@knotwork/math";
import { withArea } from "../build/sections.ts";
import { rowParameters } from "../build/skin.ts";
import { checkGrid } from "../nurbs/construct.ts";
import { type Space, surfaceOfPositions, transposeTable } from "../nurbs/splines.ts";
import type { NurbsSurface } from "../types.ts";
import { checkTolerance } from "./follow.ts";

/** Indexed [u][v]. */
export type Grid = readonly (readonly Vec3[])[];

export interface GridOptions {
  /** 3 if absent, and lower where there are too few points. */
  readonly degreeU?: number;
  readonly degreeV?: number;
  /** "chord" if absent. */
  readonly spacing?: Spacing;
}

const NO_AREA = "The points lie along one curve: spread them out.";

/**
 * The surface on [0, 1]² through every point, in time linear in their number.
 * Where the last row or column repeats the first, it closes smoothly. A row that is one point becomes a pole.
 */
export function interpolateSurface(points: Grid, options: GridOptions = {}): NurbsSurface {
  const { u, v, values } = layOut(points, options);
  function through(axis: Axis, table: Float64Array): Spline {
    const dimension = table.length / axis.sites.length;
    if (!axis.closed) return interpolateSpline(table, dimension, axis.sites, axis.degree);
    return interpolatePeriodicSpline(table.subarray(0, -dimension), dimension, axis.sites, axis.degree);
  }
  const rows = through(u, values);
  const columns = through(v, transposeTable(rows.controls, controlCount(rows), 3));
  const positions = transposeTable(columns.controls, controlCount(columns), 3);
  return withArea(surfaceOfPositions(rows, columns, positions), NO_AREA);
}

/** A least-squares surface on [0, 1]² within `tolerance` of every point, with knots only where they are needed. */
export function approximateSurface(points: Grid, tolerance: number, options: GridOptions = {}): NurbsSurface {
  checkTolerance(tolerance);
  const { u, v, values } = layOut(points, options);
  const [countU, countV] = [u.sites.length, v.sites.length];
  const [choiceU, choiceV] = [new KnotChoice(u), new KnotChoice(v)];
  const turned = transposeTable(values, countU, 3);
  while (!(choiceU.complete && choiceV.complete)) {
    const rows = leastSquares(values, u.sites, choiceU.space());
    const onlyU = sampled(rows, u.sites);
    const spaceV = choiceV.space();
    const onlyV = sampled(leastSquares(turned, v.sites, spaceV), v.sites);
    const both = sampled(leastSquares(transposeTable(onlyU, countU, 3), v.sites, spaceV), v.sites);
    const [missesU, missesV] = [new Set<number>(), new Set<number>()];
    for (let i = 0; i < countU; i++) {
      for (let j = 0; j < countV; j++) {
        const error = (table: Float64Array, at: number) => distance(points[i][j], vectorAt(table, 3 * at));
        if (error(both, j * countU + i) <= tolerance) continue;
        const worseInU = error(onlyU, i * countV + j) >= error(onlyV, j * countU + i);
        if (choiceV.complete || (worseInU && !choiceU.complete)) missesU.add(i);
        else missesV.add(j);
      }
    }
    if (missesU.size + missesV.size === 0) {
      const columns = leastSquares(transposeTable(rows.controls, controlCount(rows), 3), v.sites, spaceV);
      const positions = transposeTable(columns.controls, controlCount(columns), 3);
      return withArea(surfaceOfPositions(rows, columns, positions), NO_AREA);
    }
    choiceU.refine(missesU);
    choiceV.refine(missesV);
  }
  return interpolateSurface(points, options);
}

interface Axis {
  readonly degree: number;
  readonly sites: readonly number[];
  readonly closed: boolean;
}

function layOut(points: Grid, { degreeU = 3, degreeV = 3, spacing = "chord" }: GridOptions) {
  checkGrid(points);
  checkDegree(degreeU, "degreeU");
  checkDegree(degreeV, "degreeV");
  function axisOf(rows: Grid, degree: number, noun: string): Axis {
    const [first, last] = [rows[0], rows[rows.length - 1]];
    const same = (a: Vec3, b: Vec3) => distance(a, b) <= LINEAR_RESOLUTION;
    const returns = first.every((point, j) => same(point, last[j])) && !first.every((point) => same(point, first[0]));
    const sites = rowParameters(rows, spacing, false, "points", noun);
    return { degree: Math.min(degree, rows.length - 1), sites, closed: returns && rows.length > 3 };
  }
  const columns = points[0].map((_, j) => points.map((row) => row[j]));
  const values = new Float64Array(3 * points.length * columns.length);
  for (const [i, row] of points.entries())
    for (const [j, point] of row.entries()) values.set(point, 3 * (i * row.length + j));
  return { u: axisOf(points, degreeU, "Rows"), v: axisOf(columns, degreeV, "Columns"), values };
}

/** A growing subset of the knots that interpolation would use. The sites fix a spline on any such subset. */
class KnotChoice {
  private readonly degree: number;
  private readonly candidates: Float64Array;
  private readonly chosen: boolean[];

  constructor({ degree, sites }: Axis) {
    this.degree = degree;
    this.candidates = averagedKnots(degree, sites).slice(degree + 1, sites.length);
    this.chosen = Array.from(this.candidates, () => false);
  }

  get complete(): boolean {
    return this.chosen.every(Boolean);
  }

  space(): Space {
    const inner = this.candidates.filter((_, i) => this.chosen[i]);
    return { degree: this.degree, knots: clampedKnots(this.degree, [0, ...inner, 1]) };
  }

  /** For each site, takes the middle knot of the nearest run of unused ones. */
  refine(sites: ReadonlySet<number>): void {
    const runs: [number, number][] = [];
    for (const [i, used] of this.chosen.entries()) {
      if (used) continue;
      if (this.chosen[i - 1] === false) runs[runs.length - 1][1] = i;
      else runs.push([i, i]);
    }
    let next = 0;
    for (const site of [...sites].sort((a, b) => a - b)) {
      const place = site - (this.degree + 1) / 2;
      while (next + 1 < runs.length && 2 * place > runs[next][1] + runs[next + 1][0]) next++;
      this.chosen[(runs[next][0] + runs[next][1]) >> 1] = true;
    }
  }
}

/** Meets the first and last values exactly, which keeps corners, poles and seams. */
function leastSquares(values: Float64Array, sites: readonly number[], space: Space): Spline {
  const { degree, knots } = space;
  const [count, dimension] = [controlCount(space), values.length / sites.length];
  const matrix = new BandedMatrix(count, degree);
  const sides = new Float64Array(count * dimension);
  const basis = new Float64Array(degree + 1);
  for (const [row, site] of sites.entries()) {
    const first = findSpan(degree, knots, site) - degree;
    basisFunctions(degree, knots, first + degree, site, basis);
    for (let i = 0; i <= degree; i++) {
      if (first + i === 0 || first + i === count - 1) continue;
      for (let j = 0; j <= degree; j++) matrix.add(first + i, first + j, basis[i] * basis[j]);
      for (let k = 0; k < dimension; k++) sides[(first + i) * dimension + k] += basis[i] * values[row * dimension + k];
    }
  }
  for (const end of [0, count - 1]) matrix.add(end, end, 1);
  sides.set(values.subarray(0, dimension));
  sides.set(values.subarray(-dimension), sides.length - dimension);
  // A singular system misses every point, and so leads on to interpolation.
  return { ...space, dimension, controls: matrix.solve(sides, dimension) ?? sides.fill(Number.NaN) };
}

function sampled(spline: Spline, sites: readonly number[]): Float64Array {
  const table = new Float64Array(sites.length * spline.dimension);
  for (const [i, site] of sites.entries()) table.set(splineValue(spline, site), i * spline.dimension);
  return table;
}
