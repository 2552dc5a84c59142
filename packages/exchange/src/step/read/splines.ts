// B-spline curves and surfaces, in all their spellings.
import { type NurbsCurve, nurbsCurve } from "@knotwork/curves";
import { type NurbsSurface, nurbsSurface } from "@knotwork/surfaces";
import type { Entity } from "../syntax/entity.ts";
import { pointAt } from "./placements.ts";
import type { Units } from "./units.ts";

/** The forms that leave their knots unsaid. */
const FORMS = ["QUASI_UNIFORM", "UNIFORM", "BEZIER"] as const;

type Shape = "CURVE" | "SURFACE";

export const isSpline = (entity: Entity, shape: Shape): boolean =>
  entity.is(`B_SPLINE_${shape}_WITH_KNOTS`) || FORMS.some((form) => entity.is(`${form}_${shape}`));

export function readSplineCurve(entity: Entity, units: Units): NurbsCurve {
  const spline = entity.as("B_SPLINE_CURVE", 1);
  const degree = spline.number(0);
  const points = spline.list(1).map((list, i) => pointAt(list, i, units));
  const stated = entity.is("B_SPLINE_CURVE_WITH_KNOTS") && entity.as("B_SPLINE_CURVE_WITH_KNOTS", 6);
  const knots = stated
    ? repeatedKnots(stated, 0, 1, degree, points.length)
    : impliedKnots(entity, "CURVE", degree, points.length);
  const weights = entity.is("RATIONAL_B_SPLINE_CURVE") ? entity.as("RATIONAL_B_SPLINE_CURVE", 6).numbers(0) : undefined;
  return nurbsCurve({ degree, knots, points, weights });
}

export function readSplineSurface(entity: Entity, units: Units): NurbsSurface {
  const spline = entity.as("B_SPLINE_SURFACE", 1);
  const [degreeU, degreeV] = [spline.number(0), spline.number(1)];
  const points = spline.list(2).map((rows, i) => rows.list(i).map((row, j) => pointAt(row, j, units)));
  const stated = entity.is("B_SPLINE_SURFACE_WITH_KNOTS") && entity.as("B_SPLINE_SURFACE_WITH_KNOTS", 8);
  const [knotsU, knotsV] = [degreeU, degreeV].map((degree, axis) => {
    const count = axis === 0 ? points.length : (points[0]?.length ?? 0);
    return stated
      ? repeatedKnots(stated, axis, axis + 2, degree, count)
      : impliedKnots(entity, "SURFACE", degree, count);
  });
  const rational = entity.is("RATIONAL_B_SPLINE_SURFACE") ? entity.as("RATIONAL_B_SPLINE_SURFACE", 8) : undefined;
  const weights = rational?.list(0).map((rows, i) => rows.numbers(i));
  const [isKeptU, isKeptV] = [keptControls(knotsU, degreeU), keptControls(knotsV, degreeV)];
  const thin = <Value>(grid: Value[][]): Value[][] => grid.filter(isKeptU).map((row) => row.filter(isKeptV));
  return nurbsSurface({
    degreeU,
    degreeV,
    knotsU: knotsU.filter(isKeptU),
    knotsV: knotsV.filter(isKeptV),
    points: thin(points),
    weights: weights && thin(weights),
  });
}

/** Exporters that chain patches may repeat the row where two meet, and its knot. The edges' gaps show if that was more. */
function keptControls(knots: readonly number[], degree: number): (value: unknown, index: number) => boolean {
  const isInner = (knot: number): boolean => knot > knots[degree] && knot < knots[knots.length - degree - 1];
  return (_, index) => !(isInner(knots[index]) && knots[index] === knots[index + degree]);
}

function checkDegree(entity: Entity, degree: number, count: number): void {
  if (!(Number.isInteger(degree) && degree >= 1 && degree < count))
    throw entity.fault(`has degree ${degree} but ${count} control points`);
}

function repeatedKnots(stated: Entity, repeatsAt: number, valuesAt: number, degree: number, count: number): number[] {
  checkDegree(stated, degree, count);
  const [repeats, values] = [stated.numbers(repeatsAt), stated.numbers(valuesAt)];
  const isSound = repeats.length === values.length && repeats.every((times) => Number.isInteger(times) && times > 0);
  if (!isSound || repeats.reduce((sum, times) => sum + times, 0) !== count + degree + 1)
    throw stated.fault(`needs ${count + degree + 1} knots, counting repeats`);
  return values.flatMap((value, i) => new Array<number>(repeats[i]).fill(value));
}

function impliedKnots(entity: Entity, shape: Shape, degree: number, count: number): number[] {
  checkDegree(entity, degree, count);
  const uniform = Array.from({ length: count + degree + 1 }, (_, i) => i - degree);
  if (entity.is(`UNIFORM_${shape}`)) return uniform;
  const clamped = uniform.map((knot) => Math.min(Math.max(knot, 0), count - degree));
  if (entity.is(`QUASI_UNIFORM_${shape}`)) return clamped;
  if ((count - 1) % degree !== 0) throw entity.fault(`has ${count} control points, which make no whole Bézier pieces`);
  return clamped.map((knot) => Math.ceil(knot / degree));
}
