// A NURBS curve as Bézier spans: the form in which it is evaluated and searched.
import { memo, type Vec3, vectorAt } from "@knotwork/math";
import { binomials } from "./basis/bernstein.ts";
import { lastAtMost } from "./basis/functions.ts";
import { clampEnd, clampStart } from "./basis/refine.ts";
import type { NurbsCurve } from "./types.ts";

export interface Spans {
  readonly degree: number;
  readonly rational: boolean;
  readonly count: number;
  /** The `count + 1` parameters at which spans start and end. */
  readonly breaks: Float64Array;
  /** Spans per unit of the parameter. */
  readonly density: number;
  /** The point at each break. */
  readonly corners: Float64Array;
  /**
   * `degree + 1` homogeneous control points for each span, measured from its first corner,
   * so that derivatives keep their digits far from the origin.
   */
  readonly controls: Float64Array;
  /** Pascal's rows for `degree`, and for two less. */
  readonly binomials: Float64Array;
  readonly lowerBinomials: Float64Array;
}

export const spansOf = /* @__PURE__ */ memo((curve: NurbsCurve): Spans => {
  const { degree, knots, rational } = curve;
  const width = 4 * (degree + 1);
  const lastControl = curve.controls.length / 4 - 1;
  let count = 0;
  for (let span = degree; span <= lastControl; span++) if (knots[span] < knots[span + 1]) count++;
  const breaks = new Float64Array(count + 1);
  const corners = new Float64Array(3 * (count + 1));
  const controls = new Float64Array(count * width);
  const piece = { degree, knots: new Float64Array(2 * degree + 2), controls: new Float64Array(width), dimension: 4 };
  const local = piece.controls;
  for (let span = degree, index = 0; span <= lastControl; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const first = 4 * (span - degree);
    for (let i = 0; i < piece.knots.length; i++) piece.knots[i] = knots[span - degree + i];
    for (let axis = 0; axis < 3; axis++)
      corners[3 * index + axis] = curve.controls[first + axis] / curve.controls[first + 3];
    for (let at = 0; at < width; at += 4) {
      const weight = curve.controls[first + at + 3];
      for (let axis = 0; axis < 3; axis++) {
        local[at + axis] = (curve.controls[first + at + axis] / weight - corners[3 * index + axis]) * weight;
      }
      local[at + 3] = weight;
    }
    if (knots[span - degree + 1] < knots[span]) clampStart(piece, knots[span]);
    if (knots[span + degree] > knots[span + 1]) clampEnd(piece, knots[span + 1]);
    controls.set(local, index * width);
    for (let axis = 0; axis < 3; axis++) {
      const offset = local[axis] / local[3];
      corners[3 * index + axis] += offset;
      for (let at = 0; at < width; at += 4) controls[index * width + at + axis] -= offset * local[at + 3];
    }
    breaks[index++] = knots[span];
  }
  breaks[count] = knots[lastControl + 1];
  for (let axis = 0; axis < 3; axis++) {
    corners[3 * count + axis] = curve.controls[4 * lastControl + axis] / curve.controls[4 * lastControl + 3];
  }
  const lowerBinomials = binomials(Math.max(0, degree - 2));
  const density = count / (breaks[count] - breaks[0]);
  return { degree, rational, count, breaks, density, corners, controls, binomials: binomials(degree), lowerBinomials };
});

/** The span that holds `t`, or the nearest. Even spacing is so common that it is tried first. */
export function spanAt({ breaks, count, density }: Spans, t: number): number {
  const guess = ((t - breaks[0]) * density) | 0;
  const isRight = guess >= 0 && guess < count && breaks[guess] <= t && t < breaks[guess + 1];
  return isRight ? guess : lastAtMost(breaks, t, 0, count - 1);
}

/** The point that `evaluateSpan` gives on a cubic, unrolled and with nothing stored on the way. */
export function cubicPoint(spans: Spans, t: number): Vec3 {
  const { breaks, controls: net, corners } = spans;
  const span = spanAt(spans, t);
  const s = (t - breaks[span]) / (breaks[span + 1] - breaks[span]);
  if (s === 1) return vectorAt(corners, 3 * span + 3);
  const rest = 1 - s;
  const b = s * 3;
  const c = s * s * 3;
  const d = s * s * s;
  const at = 16 * span;
  const x = ((net[at] * rest + b * net[at + 4]) * rest + c * net[at + 8]) * rest + d * net[at + 12];
  const y = ((net[at + 1] * rest + b * net[at + 5]) * rest + c * net[at + 9]) * rest + d * net[at + 13];
  const z = ((net[at + 2] * rest + b * net[at + 6]) * rest + c * net[at + 10]) * rest + d * net[at + 14];
  const w = ((net[at + 3] * rest + b * net[at + 7]) * rest + c * net[at + 11]) * rest + d * net[at + 15];
  const inverse = spans.rational ? 1 / w : 1;
  return [x * inverse + corners[3 * span], y * inverse + corners[3 * span + 1], z * inverse + corners[3 * span + 2]];
}

/** Writes the point at the share `s` of a span, and its derivatives by the curve's parameter. */
export function evaluateSpan(spans: Spans, span: number, s: number, order: number, out: Float64Array): void {
  if (order === 0) localPoint(spans, span, s, out);
  else if (order <= 2 && spans.degree >= 2) localJet(spans, span, s, order, out);
  else localDerivatives(spans, span, s, order, out);
  const { corners } = spans;
  const at = 3 * span;
  if (s === 1) {
    out[0] = corners[at + 3];
    out[1] = corners[at + 4];
    out[2] = corners[at + 5];
  } else {
    out[0] += corners[at];
    out[1] += corners[at + 1];
    out[2] += corners[at + 2];
  }
}

/** Horner's rule in the Bernstein basis: as stable as de Casteljau's algorithm, and linear in the degree. */
function localPoint(spans: Spans, span: number, s: number, out: Float64Array): void {
  const { degree, controls, binomials: row } = spans;
  const rest = 1 - s;
  let at = 4 * (degree + 1) * span;
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let i = 0, power = 1; i <= degree; i++, at += 4, power *= s) {
    const share = power * row[i];
    x = x * rest + share * controls[at];
    y = y * rest + share * controls[at + 1];
    z = z * rest + share * controls[at + 2];
    w = w * rest + share * controls[at + 3];
  }
  const inverse = spans.rational ? 1 / w : 1;
  out[0] = x * inverse;
  out[1] = y * inverse;
  out[2] = z * inverse;
}

/** Up to the second derivative, from the last three points of de Casteljau's triangle. */
function localJet(spans: Spans, span: number, s: number, order: number, out: Float64Array): void {
  const { degree, controls, lowerBinomials: row } = spans;
  const rest = 1 - s;
  const rate = 1 / (spans.breaks[span + 1] - spans.breaks[span]);
  let inverse = 1;
  let weightSlope = 0;
  let weightBend = 0;
  for (let axis = spans.rational ? 3 : 2; axis >= 0; axis--) {
    let at = 4 * (degree + 1) * span + axis;
    let a = 0;
    let b = 0;
    let c = 0;
    for (let i = 0, power = 1; i <= degree - 2; i++, at += 4, power *= s) {
      const share = power * row[i];
      a = a * rest + share * controls[at];
      b = b * rest + share * controls[at + 4];
      c = c * rest + share * controls[at + 8];
    }
    const value = (a * rest + b * s) * rest + (b * rest + c * s) * s;
    const slope = degree * rate * ((b - a) * rest + (c - b) * s);
    const bend = degree * (degree - 1) * rate * rate * (c - b - (b - a));
    if (axis === 3) {
      inverse = 1 / value;
      weightSlope = slope;
      weightBend = bend;
      continue;
    }
    const point = value * inverse;
    const velocity = (slope - weightSlope * point) * inverse;
    out[axis] = point;
    out[3 + axis] = velocity;
    if (order === 2) out[6 + axis] = (bend - 2 * weightSlope * velocity - weightBend * point) * inverse;
  }
}

let scratch = /* @__PURE__ */ new Float64Array(0);

/** Any order: de Casteljau's algorithm on repeated differences, then Leibniz's rule to divide by the weight. */
function localDerivatives(spans: Spans, span: number, s: number, order: number, out: Float64Array): void {
  const { degree, controls, rational } = spans;
  const size = degree + 1;
  if (scratch.length < 3 * size) scratch = new Float64Array(3 * size);
  const work = scratch;
  const triangle = size;
  const weights = 2 * size;
  const rate = 1 / (spans.breaks[span + 1] - spans.breaks[span]);
  for (let axis = rational ? 3 : 2; axis >= 0; axis--) {
    for (let i = 0; i < size; i++) work[i] = controls[4 * (size * span + i) + axis];
    for (let k = 0; k <= order; k++) {
      const left = degree - k;
      for (let i = 0; i <= left; i++) work[triangle + i] = work[i];
      for (let level = left; level > 0; level--) {
        for (let i = triangle; i < triangle + level; i++) work[i] = work[i] * (1 - s) + work[i + 1] * s;
      }
      for (let i = 0; i < left; i++) work[i] = left * rate * (work[i + 1] - work[i]);
      let value = left < 0 ? 0 : work[triangle];
      if (axis === 3) {
        if (left >= 0) work[weights + k] = value;
        continue;
      }
      if (rational) {
        const row = binomials(k);
        for (let j = Math.min(k, degree); j >= 1; j--) value -= row[j] * work[weights + j] * out[3 * (k - j) + axis];
        value /= work[weights];
      }
      out[3 * k + axis] = value;
    }
  }
}
