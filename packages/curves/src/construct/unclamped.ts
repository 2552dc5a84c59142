// Unclamped and periodic forms. `nurbsCurve` turns any of them back into the clamped one.
import { KnotworkError } from "@knotwork/core/errors";
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { reverseSpline } from "../basis/refine.ts";
import { periodicSpace } from "../basis/space.ts";
import { controlCount, distinctKnots, domainEnd, domainStart, type Spline } from "../basis/spline.ts";
import { checkDegree, checkRising, invalid } from "../checks.ts";
import { type CurveDefinition, controlPoints, nurbsCurve, splineOfCurve } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";

/** A ring of control points, each given once. */
export interface PeriodicDefinition {
  readonly degree: number;
  readonly points: readonly Vec3[];
  readonly weights?: readonly number[];
  /** One period's knots, with both its ends: one more than there are points. 0, 1, 2… if absent. */
  readonly knots?: readonly number[];
}

/** The closed curve of a ring of control points, as smooth at its start as at any other knot. */
export function periodicCurve(definition: PeriodicDefinition): NurbsCurve {
  const { degree, points, weights, knots = [...points.keys(), points.length] } = definition;
  checkDegree(degree);
  if (points.length < 3) throw invalid("points", `A periodic curve needs at least 3 points, not ${points.length}.`);
  if (knots.length !== points.length + 1) {
    throw invalid("knots", `A ring of ${points.length} points needs ${points.length + 1} knots, not ${knots.length}.`);
  }
  if (weights && weights.length !== points.length) {
    throw invalid("weights", `There are ${weights.length} weights for ${points.length} points. Give one for each.`);
  }
  const space = periodicSpace(degree, knots.slice(0, -1), knots[0], knots[points.length]);
  const wrapped = <Value>(ring: readonly Value[]): Value[] =>
    Array.from({ length: ring.length + degree }, (_, i) => ring[i % ring.length]);
  return nurbsCurve({ degree, knots: [...space.knots], points: wrapped(points), weights: weights && wrapped(weights) });
}

/** A closed curve as a ring of control points, with its first knot repeated only as often as its smoothness there needs. */
export function periodicForm(curve: NurbsCurve): PeriodicDefinition {
  const { degree } = curve;
  const inner = [...curve.knots.subarray(degree + 1, -degree - 1)];
  for (let repeats = 1; curve.closed && repeats <= degree; repeats++) {
    const ring = [...new Array(repeats).fill(domainStart(curve)), ...inner];
    const space = periodicSpace(degree, ring, domainStart(curve), domainEnd(curve));
    const spline = unclamp(splineOfCurve(curve), space.knots.subarray(repeats - 1));
    if (ring.length < 3 || !isPositive(spline)) continue;
    const { points, weights } = definitionOf(spline, curve.rational);
    const repeatsEarlier = (point: Vec3, i: number): boolean =>
      i < ring.length ||
      (distance(point, points[i - ring.length]) <= LINEAR_RESOLUTION &&
        (!weights ||
          Math.abs(weights[i] / weights[i - ring.length] - 1) * distance(point, points[i - 1]) <= LINEAR_RESOLUTION));
    if (!points.every(repeatsEarlier)) continue;
    const ringOf = <Value>(values: readonly Value[]): Value[] =>
      ring.map((_, i) => values[(i + (repeats - 1) * (ring.length - 1)) % ring.length]);
    return {
      degree,
      knots: [...ring, domainEnd(curve)],
      points: ringOf(points),
      ...(weights && { weights: ringOf(weights) }),
    };
  }
  throw invalid("curve", "Only a closed curve whose first and last weights agree has a periodic form.");
}

/**
 * The same curve on knots that run on beyond its domain: `degree` of them `before` it and `after` it, rising.
 * By default they keep the spacing of the end spans.
 */
export function unclampedForm(
  curve: NurbsCurve,
  before?: readonly number[],
  after?: readonly number[],
): CurveDefinition {
  const { degree } = curve;
  const breaks = distinctKnots(curve.knots).values;
  const [from, to] = [domainStart(curve), domainEnd(curve)];
  const knots = curve.knots.slice();
  if (before) checkRising([...before, from], degree + 1, "before");
  if (after) checkRising([to, ...after], degree + 1, "after");
  for (let i = 0; i < degree; i++) {
    knots[i] = before?.[i] ?? from - (degree - i) * (breaks[1] - from);
    knots[knots.length - degree + i] = after?.[i] ?? to + (i + 1) * (to - breaks[breaks.length - 2]);
  }
  return onKnots(curve, knots);
}

/** The curve's definition on knots that differ from its own only outside its domain. */
export function onKnots(curve: NurbsCurve, knots: Float64Array): CurveDefinition {
  const spline = unclamp(splineOfCurve(curve), knots);
  if (isPositive(spline)) return definitionOf(spline, curve.rational);
  const message =
    "On these knots the curve would need a weight of zero or less. Keep the outer knots closer to its ends.";
  throw new KnotworkError("negative-weight", message);
}

const isPositive = ({ controls }: Spline): boolean => controls.every((value, i) => i % 4 !== 3 || value > 0);

function definitionOf(spline: Spline, rational: boolean): CurveDefinition {
  const definition = { degree: spline.degree, knots: [...spline.knots], points: controlPoints(spline) };
  return rational
    ? { ...definition, weights: definition.points.map((_, i) => spline.controls[4 * i + 3]) }
    : definition;
}

function unclamp(spline: Spline, knots: Float64Array): Spline {
  const wanted = knots.subarray(0, controlCount(spline) + spline.degree + 1);
  const backwards = reverseSpline(spline);
  unclampStart(backwards, wanted.map((knot) => 0 - knot).reverse());
  const forwards = reverseSpline(backwards);
  unclampStart(forwards, wanted);
  return forwards;
}

/** In place: de Boor's triangle at the start, run backwards. */
function unclampStart({ degree, knots, controls, dimension }: Spline, wanted: Float64Array): void {
  knots.set(wanted.subarray(0, degree));
  for (let level = degree; level >= 1; level--) {
    for (let i = degree - level; i >= 0; i--) {
      const overshoot = (knots[degree] - knots[i + level]) / (knots[i + degree + 1] - knots[degree]);
      for (let at = i * dimension; at < (i + 1) * dimension; at++) {
        controls[at] += (controls[at] - controls[at + dimension]) * overshoot;
      }
    }
  }
}
