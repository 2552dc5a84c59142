// A point of a bicubic surface: the same sums as in `evaluateNurbs`, unrolled and with nothing stored on the way.
import { findSpan } from "@knotwork/curves/basis";
import type { Vec3 } from "@knotwork/math";
import type { NurbsSurface } from "../types.ts";
import { wrapped } from "./evaluate.ts";

export function bicubicPoint({ knotsU, knotsV, closedU, closedV, controls }: NurbsSurface, u: number, v: number): Vec3 {
  const atU = closedU ? wrapped(knotsU, true, u) : u;
  const atV = closedV ? wrapped(knotsV, true, v) : v;
  const spanU = cubicSpan(knotsU, atU);
  const spanV = cubicSpan(knotsV, atV);
  const inU = cubicBasis(knotsU, spanU, atU);
  const inV = cubicBasis(knotsV, spanV, atV);
  const rowLength = 4 * (knotsV.length - 4);
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let row = 0, at = (spanU - 3) * rowLength + 4 * (spanV - 3); row < 4; row++, at += rowLength) {
    const share = row < 2 ? (row === 0 ? inU.first : inU.second) : row === 2 ? inU.third : inU.fourth;
    const a = share * inV.first;
    const b = share * inV.second;
    const c = share * inV.third;
    const d = share * inV.fourth;
    x = x + a * controls[at] + b * controls[at + 4] + c * controls[at + 8] + d * controls[at + 12];
    y = y + a * controls[at + 1] + b * controls[at + 5] + c * controls[at + 9] + d * controls[at + 13];
    z = z + a * controls[at + 2] + b * controls[at + 6] + c * controls[at + 10] + d * controls[at + 14];
    w = w + a * controls[at + 3] + b * controls[at + 7] + c * controls[at + 11] + d * controls[at + 15];
  }
  return [x / w, y / w, z / w];
}

/** Even spacing is so common that it is tried first. */
function cubicSpan(knots: Float64Array, t: number): number {
  const count = knots.length - 4;
  const guess = 3 + ((((count - 3) * (t - knots[0])) / (knots[count] - knots[0])) | 0);
  return guess >= 3 && guess < count && knots[guess] <= t && t < knots[guess + 1] ? guess : findSpan(3, knots, t);
}

/** Named, not listed, so that the compiler can keep them in registers. */
function cubicBasis(
  knots: Float64Array,
  span: number,
  t: number,
): Record<"first" | "second" | "third" | "fourth", number> {
  const left1 = t - knots[span];
  const left2 = t - knots[span - 1];
  const left3 = t - knots[span - 2];
  const right1 = knots[span + 1] - t;
  const right2 = knots[span + 2] - t;
  const right3 = knots[span + 3] - t;
  const linear = 1 / (right1 + left1);
  const early = (right1 * linear) / (right1 + left2);
  const late = (left1 * linear) / (right2 + left1);
  const share0 = right1 * early * (1 / (right1 + left3));
  const share1 = (left2 * early + right2 * late) * (1 / (right2 + left2));
  const share2 = left1 * late * (1 / (right3 + left1));
  return {
    first: right1 * share0,
    second: left3 * share0 + right2 * share1,
    third: left2 * share1 + right3 * share2,
    fourth: left1 * share2,
  };
}
