// Editing by constraints, after Fowler and Bartels: the least move of control points that meets them.
import { KnotworkError } from "@knotwork/core/errors";
import { appendTo, LINEAR_RESOLUTION, norm, scale, sub, type Vec3 } from "@knotwork/math";
import { sampleSpline, splineValue } from "../basis/approximate.ts";
import { BandedMatrix } from "../basis/banded.ts";
import { BasisRow, type SplineSpace, smoothSpace, splineIn } from "../basis/space.ts";
import { distinctKnots, domainEnd, domainStart, mix, type Spline } from "../basis/spline.ts";
import { checkDegree, checkPoint, checkWithin, invalid } from "../checks.ts";
import { curveDerivatives } from "../evaluate.ts";
import { flatten } from "../fit/parameters.ts";
import { curveOfSpline, splineOfCurve } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";

/** What holds at the parameter `t`. With nothing else given, the point there stays where it is. */
export interface CurveConstraint {
  readonly t: number;
  readonly point?: Vec3;
  /** The first derivative. */
  readonly derivative?: Vec3;
  /** A direction of any length; the speed stays as it is. */
  readonly tangent?: Vec3;
}

/** The change that a derivative of the curve must undergo. */
interface Demand {
  readonly t: number;
  readonly order: number;
  readonly change: Vec3;
}

/** Each round halves the spans under the constraints, until they no longer fight over control points. */
const MAX_REFINEMENTS = 40;

/** Control points that move this many times further than any constraint asks are fighting. */
const MAX_OVERSHOOT = 8;

/**
 * The curve changed as little and as locally as its knots allow, so that it meets every constraint.
 * It gains knots where it needs them, and its derivatives stay as continuous as they were, round a closed curve's
 * start too. For that, a rational curve's degree rises by 3.
 */
export function constrainCurve(curve: NurbsCurve, constraints: readonly CurveConstraint[]): NurbsCurve {
  const demands = demandsOf(curve, constraints);
  if (demands.every(({ change }) => norm(change) === 0)) return curve;
  const degree = curve.rational ? 3 : Math.max(curve.degree, demands.some(({ order }) => order > 0) ? 2 : 1);
  let breaks = distinctKnots(curve.knots).values;
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    const space = smoothSpace(degree, breaks, curve.closed);
    const move = leastMove(space, demands);
    if (move) return moved(curve, move);
    const row = new BasisRow(space);
    const halves = demands
      .map(({ t }) => row.moveTo(t).first + degree)
      .map((span) => mix(space.knots[span], space.knots[span + 1], 0.5));
    breaks = [...new Set([...breaks, ...halves])].sort((a, b) => a - b);
  }
  const message = "The constraints lie too close together to be met. Move them apart, or drop one.";
  throw new KnotworkError("conflicting-constraints", message, { argument: "constraints" });
}

function demandsOf(curve: NurbsCurve, constraints: readonly CurveConstraint[]): Demand[] {
  const [from, to] = [domainStart(curve), domainEnd(curve)];
  const demands = new Map<string, Demand>();
  for (const [i, { t: given, ...vectors }] of constraints.entries()) {
    const name = `constraints[${i}]`;
    checkWithin(given, from, to, `${name}.t`);
    for (const [key, vector] of Object.entries(vectors)) if (vector) checkPoint(vector, `${name}.${key}`);
    const { point, derivative, tangent } = vectors;
    if (tangent && norm(tangent) === 0) throw invalid(`${name}.tangent`, "A tangent can't be [0, 0, 0].");
    const t = curve.closed && given === to ? from : given;
    const now = curveDerivatives(curve, t, 1);
    const speed = norm(now[1]) || 1 / (to - from);
    for (const [order, wanted] of [point, derivative ?? (tangent && scale(tangent, speed / norm(tangent)))].entries()) {
      const key = `${t} ${order}`;
      if (!wanted && (order > 0 || demands.has(key))) continue;
      const demand = { t, order, change: sub(wanted ?? now[order], now[order]) };
      const rival = demands.get(key);
      if (rival && norm(rival.change) > 0 && norm(sub(rival.change, demand.change)) > LINEAR_RESOLUTION) {
        const message = `Two constraints ask for different things at ${t}. Drop one.`;
        throw new KnotworkError("conflicting-constraints", message, { argument: name });
      }
      demands.set(key, demand);
    }
  }
  return [...demands.values()].sort((a, b) => a.t - b.t);
}

/** The spline of least control points that makes the changes: Bᵀ (B Bᵀ)⁻¹ changes, where B holds the basis rows. */
function leastMove(space: SplineSpace, demands: readonly Demand[]): Spline | undefined {
  const count = demands.length;
  const rows = demands.map(({ t, order }) => new BasisRow(space).moveTo(t, order));
  const users = new Map<number, { row: number; share: number }[]>();
  for (const [row, basis] of rows.entries()) {
    for (const [j, share] of basis.shares.entries()) appendTo(users, basis.unknown(j), { row, share });
  }
  // More demands on one control point than its spans hold freedom are bound to fight.
  const groups = [...users.values()];
  if (groups.some((group) => group.length > 2 * space.degree + 2)) return undefined;
  const matrix = new BandedMatrix(count, 2 * space.degree + 2, space.closed);
  for (const group of groups) for (const a of group) for (const b of group) matrix.add(a.row, b.row, a.share * b.share);
  const pulls = matrix.solve(flatten(demands.map(({ change }) => change)), 3);
  if (!pulls) return undefined;
  const unknowns = new Float64Array(3 * space.size);
  for (const [unknown, group] of users) {
    for (const { row, share } of group)
      for (let axis = 0; axis < 3; axis++) unknowns[3 * unknown + axis] += share * pulls[3 * row + axis];
  }
  // Dividing by a row's size puts points and derivatives alike in millimetres of control point.
  const sizes = rows.map(({ shares }) => shares.reduce((sum, share) => sum + Math.abs(share), 0));
  const asked = demands.reduce((most, { change }, i) => Math.max(most, norm(change) / sizes[i]), 0);
  const isMet = ({ change }: Demand, i: number): boolean =>
    change.every(
      (value, axis) => Math.abs(rows[i].apply(unknowns, 3, axis) - value) <= (sizes[i] * LINEAR_RESOLUTION) / 100,
    );
  const isModest = unknowns.every((value) => Math.abs(value) <= MAX_OVERSHOOT * asked);
  return isModest && demands.every(isMet) ? splineIn(space, unknowns, 3) : undefined;
}

/** The exact sum of a curve and a spline of displacements. */
function moved(curve: NurbsCurve, move: Spline): NurbsCurve {
  const degree = curve.rational ? curve.degree + move.degree : move.degree;
  checkDegree(degree);
  const repeats = new Map<number, number>();
  for (const part of [curve, move]) {
    const { values, multiplicities } = distinctKnots(part.knots);
    for (const [i, knot] of values.entries()) {
      repeats.set(knot, Math.max(repeats.get(knot) ?? 0, multiplicities[i] + degree - part.degree));
    }
  }
  const knots = Float64Array.from([...repeats].flatMap(([knot, count]) => new Array(count).fill(knot))).sort();
  function sumAt(t: number): number[] {
    const value = splineValue(splineOfCurve(curve), t);
    const sum = splineValue(move, t).map((shift, axis) => value[axis] + shift * value[3]);
    return curve.rational ? [...sum, value[3]] : sum;
  }
  return curveOfSpline(sampleSpline(sumAt, degree, knots));
}
