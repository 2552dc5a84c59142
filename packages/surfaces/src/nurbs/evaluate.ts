// Points, derivatives and iso-curves of NURBS surfaces.
import { type NurbsCurve, nurbsFromControls } from "@knotwork/curves";
import { findSpan } from "@knotwork/curves/basis";
import { wrap } from "@knotwork/math";
import type { NurbsSurface, Parameter } from "../types.ts";
import { FIRST, fillBasis, SECOND } from "./basis.ts";
import { countOf, degreeOf, knotsOf, otherParameter, strideOf } from "./net.ts";

// Scratch space.
const basisU = /* @__PURE__ */ new Float64Array(3 * FIRST);
const basisV = /* @__PURE__ */ new Float64Array(3 * FIRST);
/** The homogeneous point and its derivatives, four numbers each, in the order of the result. */
const sums = /* @__PURE__ */ new Float64Array(24);

/** `t`, moved into the domain if it repeats. The domain's end stays where it is. */
export function wrapped(knots: Float64Array, closed: boolean, t: number): number {
  const to = knots[knots.length - 1];
  return closed && (t < knots[0] || t > to) ? wrap(t, knots[0], to - knots[0]) : t;
}

/** See `evaluateSurface`. */
export function evaluateNurbs(net: NurbsSurface, u: number, v: number, order: number, out: Float64Array): void {
  const { degreeU, degreeV, knotsU, knotsV } = net;
  const atU = wrapped(knotsU, net.closedU, u);
  const atV = wrapped(knotsV, net.closedV, v);
  const spanU = findSpan(degreeU, knotsU, atU);
  const spanV = findSpan(degreeV, knotsV, atV);
  fillBasis(knotsU, degreeU, spanU, atU, order, basisU);
  fillBasis(knotsV, degreeV, spanV, atV, order, basisV);
  const rowLength = rowLengthOf(net);
  const corner = (spanU - degreeU) * rowLength + 4 * (spanV - degreeV);
  if (order === 0) {
    sumPoint(net, corner, rowLength, out);
    return;
  }
  // Summing differences from the nearest corner keeps the derivatives' digits far from the origin, and near a pole.
  const nearRow = basisU[degreeU] > basisU[0] ? degreeU * rowLength : 0;
  const nearest = corner + nearRow + (basisV[degreeV] > basisV[0] ? 4 * degreeV : 0);
  if (degreeV === 3) sumCubicRows(net, corner, nearest, order, out);
  else sumRows(net, corner, nearest, order, out);
  if (net.rational) divideOutWeight(order, out);
}

const rowLengthOf = ({ knotsV, degreeV }: NurbsSurface): number => 4 * (knotsV.length - degreeV - 1);

/** `sumRows`, unrolled for the commonest case. */
function sumCubicRows(net: NurbsSurface, corner: number, nearest: number, order: number, out: Float64Array): void {
  const { degreeU, controls } = net;
  const rowLength = rowLengthOf(net);
  const target = net.rational ? sums : out;
  const width = net.rational ? 4 : 3;
  const value0 = basisV[0];
  const value1 = basisV[1];
  const value2 = basisV[2];
  const value3 = basisV[3];
  const slope0 = basisV[FIRST];
  const slope1 = basisV[FIRST + 1];
  const slope2 = basisV[FIRST + 2];
  const slope3 = basisV[FIRST + 3];
  for (let k = 0; k < width; k++) {
    const base = controls[nearest + k];
    let s = 0;
    let su = 0;
    let sv = 0;
    let suu = 0;
    let suv = 0;
    let svv = 0;
    for (let i = 0, at = corner + k; i <= degreeU; i++, at += rowLength) {
      const a = controls[at] - base;
      const b = controls[at + 4] - base;
      const c = controls[at + 8] - base;
      const d = controls[at + 12] - base;
      const value = value0 * a + value1 * b + value2 * c + value3 * d;
      const slope = slope0 * a + slope1 * b + slope2 * c + slope3 * d;
      s += basisU[i] * value;
      su += basisU[FIRST + i] * value;
      sv += basisU[i] * slope;
      if (order < 2) continue;
      suu += basisU[SECOND + i] * value;
      suv += basisU[FIRST + i] * slope;
      svv +=
        basisU[i] * (basisV[SECOND] * a + basisV[SECOND + 1] * b + basisV[SECOND + 2] * c + basisV[SECOND + 3] * d);
    }
    target[k] = base + s;
    target[width + k] = su;
    target[2 * width + k] = sv;
    if (order < 2) continue;
    target[3 * width + k] = suu;
    target[4 * width + k] = suv;
    target[5 * width + k] = svv;
  }
}

/** Writes the point and its derivatives: to `out`, or for a rational surface to `sums`. */
function sumRows(net: NurbsSurface, corner: number, nearest: number, order: number, out: Float64Array): void {
  const { degreeU, degreeV, controls } = net;
  const rowLength = rowLengthOf(net);
  const target = net.rational ? sums : out;
  const width = net.rational ? 4 : 3;
  for (let k = 0; k < width; k++) {
    const base = controls[nearest + k];
    let s = 0;
    let su = 0;
    let sv = 0;
    let suu = 0;
    let suv = 0;
    let svv = 0;
    for (let i = 0; i <= degreeU; i++) {
      let value = 0;
      let slope = 0;
      let bend = 0;
      for (let j = 0, at = corner + i * rowLength + k; j <= degreeV; j++, at += 4) {
        const control = controls[at] - base;
        value += basisV[j] * control;
        slope += basisV[FIRST + j] * control;
        bend += basisV[SECOND + j] * control;
      }
      s += basisU[i] * value;
      su += basisU[FIRST + i] * value;
      sv += basisU[i] * slope;
      suu += basisU[SECOND + i] * value;
      suv += basisU[FIRST + i] * slope;
      svv += basisU[i] * bend;
    }
    target[k] = base + s;
    target[width + k] = su;
    target[2 * width + k] = sv;
    if (order < 2) continue;
    target[3 * width + k] = suu;
    target[4 * width + k] = suv;
    target[5 * width + k] = svv;
  }
}

function sumPoint(net: NurbsSurface, corner: number, rowLength: number, out: Float64Array): void {
  const { degreeU, degreeV, controls } = net;
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let i = 0; i <= degreeU; i++) {
    for (let j = 0, at = corner + i * rowLength; j <= degreeV; j++, at += 4) {
      const share = basisU[i] * basisV[j];
      x += share * controls[at];
      y += share * controls[at + 1];
      z += share * controls[at + 2];
      w += share * controls[at + 3];
    }
  }
  out[0] = x / w;
  out[1] = y / w;
  out[2] = z / w;
}

/** Leibniz's rule for S = A / w. */
function divideOutWeight(order: number, out: Float64Array): void {
  const inverse = 1 / sums[3];
  const wu = sums[7];
  const wv = sums[11];
  for (let k = 0; k < 3; k++) {
    const s = sums[k] * inverse;
    const su = (sums[4 + k] - wu * s) * inverse;
    const sv = (sums[8 + k] - wv * s) * inverse;
    out[k] = s;
    out[3 + k] = su;
    out[6 + k] = sv;
    if (order < 2) continue;
    out[9 + k] = (sums[12 + k] - 2 * wu * su - sums[15] * s) * inverse;
    out[12 + k] = (sums[16 + k] - wu * sv - wv * su - sums[19] * s) * inverse;
    out[15 + k] = (sums[20 + k] - 2 * wv * sv - sums[23] * s) * inverse;
  }
}

export function nurbsIsoCurve(net: NurbsSurface, fixed: Parameter, value: number): NurbsCurve {
  const free = otherParameter(fixed);
  const [knots, degree] = [knotsOf(net, fixed), degreeOf(net, fixed)];
  const t = wrapped(knots, fixed === "u" ? net.closedU : net.closedV, value);
  const span = findSpan(degree, knots, t);
  fillBasis(knots, degree, span, t, 0, basisU);
  const [fixedStride, freeStride, count] = [strideOf(net, fixed), strideOf(net, free), countOf(net, free)];
  const controls = new Float64Array(4 * count);
  for (let j = 0; j < count; j++) {
    for (let i = 0; i <= degree; i++) {
      const at = 4 * ((span - degree + i) * fixedStride + j * freeStride);
      for (let k = 0; k < 4; k++) controls[4 * j + k] += basisU[i] * net.controls[at + k];
    }
    if (!net.rational) controls[4 * j + 3] = 1;
  }
  return nurbsFromControls(degreeOf(net, free), knotsOf(net, free), controls);
}
