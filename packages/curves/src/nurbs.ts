// Making NURBS curves, and reading their control points.
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { clampSpline } from "./basis/refine.ts";
import { clampedKnots, domainEnd, domainStart, type Spline } from "./basis/spline.ts";
import { checkDegree, checkPoints, checkPositive, invalid } from "./checks.ts";
import type { NurbsCurve } from "./types.ts";

/** A NURBS curve as plain data: the arguments of the operation `curve.nurbs`. */
export interface CurveDefinition {
  readonly degree: number;
  /** With repeats: `degree + 1` more than there are points. */
  readonly knots: readonly number[];
  readonly points: readonly Vec3[];
  readonly weights?: readonly number[];
}

/** Checks a definition, and clamps it if it is unclamped. Throws `invalid-argument`, naming the fault. */
export function nurbsCurve({ degree, knots, points, weights }: CurveDefinition): NurbsCurve {
  checkDegree(degree);
  checkPoints(points);
  if (points.length <= degree) {
    throw invalid("points", `A curve of degree ${degree} needs at least ${degree + 1} points, not ${points.length}.`);
  }
  if (weights && weights.length !== points.length) {
    throw invalid("weights", `There are ${weights.length} weights for ${points.length} points. Give one for each.`);
  }
  for (const [i, weight] of weights?.entries() ?? []) checkPositive(weight, `weights[${i}]`);
  checkKnots(degree, knots, points.length);
  const given = { degree, knots: Float64Array.from(knots), controls: homogeneous(points, weights), dimension: 4 };
  return curveOfSpline(weldSpans(clampSpline(given)));
}

function checkKnots(degree: number, knots: readonly number[], count: number): void {
  if (knots.length !== count + degree + 1) {
    const needed = `${count} points of degree ${degree} need ${count + degree + 1} knots`;
    throw invalid("knots", `${needed}, counting repeats, but there are ${knots.length}.`);
  }
  knots.forEach((knot, i) => {
    if (!Number.isFinite(knot)) throw invalid(`knots[${i}]`, `knots[${i}] must be a finite number, not ${knot}.`);
    if (knot < knots[i - 1]) {
      throw invalid(`knots[${i}]`, `The knots must never fall, but knots[${i}] is ${knot}, after ${knots[i - 1]}.`);
    }
  });
  if (knots[degree] === knots[count]) {
    throw invalid("knots", `The knots leave the curve no room: knots[${count}] must exceed knots[${degree}].`);
  }
}

/** A knot repeated more than `degree` times parts the curve. Where the parts meet, it drops the spare points. */
function weldSpans(spline: Spline): Spline {
  const { degree, knots, controls } = spline;
  const count = controls.length / 4;
  const keptKnots = new Float64Array(knots.length);
  const kept = new Float64Array(controls.length);
  let size = 0;
  let factor = 1;
  for (let i = 0; i < count; i++) {
    if (knots[i] === knots[i + degree + 1]) continue;
    if (i > 0 && knots[i] === knots[i + degree]) {
      if (distance(controlPoint(kept, size - 1), controlPoint(controls, i)) > LINEAR_RESOLUTION) {
        const cause = `The knot ${knots[i]} is repeated more than ${degree} times, which breaks the curve in two`;
        throw invalid("knots", `${cause}. Repeat it less, or make two curves.`);
      }
      factor = kept[4 * size - 1] / controls[4 * i + 3];
      continue;
    }
    for (let axis = 0; axis < 4; axis++) kept[4 * size + axis] = controls[4 * i + axis] * factor;
    keptKnots[size++] = knots[i];
  }
  if (size === count) return spline;
  keptKnots.fill(domainEnd(spline), size);
  return { degree, knots: keptKnots.slice(0, size + degree + 1), controls: kept.slice(0, 4 * size), dimension: 4 };
}

/** Trusts its input, and keeps the arrays: clamped knots, and w·x, w·y, w·z, w for each control point. */
export function nurbsFromControls(degree: number, knots: Float64Array, controls: Float64Array): NurbsCurve {
  const count = controls.length / 4;
  let rational = false;
  for (let i = 0; i < count && !rational; i++) rational = controls[4 * i + 3] !== 1;
  const start = controlPoint(controls, 0);
  let closed = false;
  if (distance(start, controlPoint(controls, count - 1)) <= LINEAR_RESOLUTION) {
    // The ends of a mere speck meet too, but it goes round nothing.
    for (let i = 1; i < count && !closed; i++) closed = distance(start, controlPoint(controls, i)) > LINEAR_RESOLUTION;
  }
  return { kind: "nurbs", degree, knots, controls, rational, closed };
}

/** The Bézier curve of these control points, on [0, 1]. */
export function bezier(points: readonly Vec3[], weights?: readonly number[]): NurbsCurve {
  if (points.length < 2) throw invalid("points", `A Bézier curve needs at least 2 points, not ${points.length}.`);
  const degree = points.length - 1;
  return nurbsCurve({ degree, knots: [...clampedKnots(degree, [0, 1])], points, weights });
}

export function homogeneous(points: readonly Vec3[], weights?: readonly number[]): Float64Array {
  const controls = new Float64Array(4 * points.length);
  for (let i = 0; i < points.length; i++) {
    const weight = weights ? weights[i] : 1;
    for (let axis = 0; axis < 3; axis++) controls[4 * i + axis] = points[i][axis] * weight;
    controls[4 * i + 3] = weight;
  }
  return controls;
}

export function controlPoint(controls: Float64Array, index: number): Vec3 {
  const weight = controls[4 * index + 3];
  return [controls[4 * index] / weight, controls[4 * index + 1] / weight, controls[4 * index + 2] / weight];
}

export function controlPoints({ controls }: Pick<NurbsCurve, "controls">): Vec3[] {
  return Array.from({ length: controls.length / 4 }, (_, i) => controlPoint(controls, i));
}

/** The curve as a spline of dimension 4, for the functions of `@knotwork/curves/basis`. */
export function splineOfCurve({ degree, knots, controls }: NurbsCurve): Spline {
  return { degree, knots, controls, dimension: 4 };
}

/** The curve of a clamped spline of points (dimension 3) or homogeneous points (dimension 4). */
export function curveOfSpline({ degree, knots, controls, dimension }: Spline): NurbsCurve {
  if (dimension === 4) return nurbsFromControls(degree, knots, controls);
  const weighted = new Float64Array((controls.length / 3) * 4).fill(1);
  for (let i = 0; 3 * i < controls.length; i++) {
    for (let axis = 0; axis < 3; axis++) weighted[4 * i + axis] = controls[3 * i + axis];
  }
  return nurbsFromControls(degree, knots, weighted);
}

/** Chains curves of one degree, each starting where the last ends. The first keeps its parameter. */
export function concatenate(curves: readonly NurbsCurve[]): NurbsCurve {
  const { degree } = curves[0];
  const count = curves.reduce((sum, curve) => sum + curve.controls.length / 4 - 1, 1);
  const knots = new Float64Array(count + degree + 1).fill(domainStart(curves[0]), 0, degree + 1);
  const controls = new Float64Array(4 * count);
  controls.set(curves[0].controls.subarray(0, 4));
  let last = 0;
  for (const curve of curves) {
    const shift = knots[last + degree] - domainStart(curve);
    const factor = controls[4 * last + 3] / curve.controls[3];
    for (let i = 4; i < curve.controls.length; i++) controls[4 * last + i] = curve.controls[i] * factor;
    for (let i = degree + 1; i < curve.knots.length; i++) knots[last + i] = curve.knots[i] + shift;
    last += curve.controls.length / 4 - 1;
  }
  return nurbsFromControls(degree, knots, controls);
}
