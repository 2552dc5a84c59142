// The basis functions of one direction and their first two derivatives, in one pass.
import { MAX_DEGREE } from "@knotwork/curves/basis";

// A buffer of basis functions holds values, then first derivatives from FIRST, then second ones from SECOND.
export const FIRST = MAX_DEGREE + 1;
export const SECOND = 2 * FIRST;

/** The Cox–de Boor triangle. Derivatives are differences of the row before, so only the last rows need them. */
export function fillBasis(
  knots: Float64Array,
  degree: number,
  span: number,
  t: number,
  order: number,
  out: Float64Array,
): void {
  if (degree === 3) {
    fillCubicBasis(knots, span, t, order, out);
    return;
  }
  out[0] = 1;
  out[FIRST] = out[SECOND] = 0;
  for (let row = 1; row <= degree; row++) {
    const differentiate = row > degree - order;
    let carried = 0;
    let valueBefore = 0;
    let slopeBefore = 0;
    for (let i = 0; i < row; i++) {
      const low = knots[span + 1 + i - row];
      const high = knots[span + 1 + i];
      const inverse = 1 / (high - low);
      const value = out[i] * inverse;
      out[i] = carried + (high - t) * value;
      carried = (t - low) * value;
      if (!differentiate) continue;
      const slope = out[FIRST + i] * inverse;
      out[FIRST + i] = row * (valueBefore - value);
      out[SECOND + i] = row * (slopeBefore - slope);
      valueBefore = value;
      slopeBefore = slope;
    }
    out[row] = carried;
    out[FIRST + row] = row * valueBefore;
    out[SECOND + row] = row * slopeBefore;
  }
}

/** The same triangle, unrolled for the commonest degree. */
function fillCubicBasis(knots: Float64Array, span: number, t: number, order: number, out: Float64Array): void {
  const left1 = t - knots[span];
  const left2 = t - knots[span - 1];
  const left3 = t - knots[span - 2];
  const right1 = knots[span + 1] - t;
  const right2 = knots[span + 2] - t;
  const right3 = knots[span + 3] - t;
  const linear = 1 / (right1 + left1);
  const early = (right1 * linear) / (right1 + left2);
  const late = (left1 * linear) / (right2 + left1);
  const inverse0 = 1 / (right1 + left3);
  const inverse1 = 1 / (right2 + left2);
  const inverse2 = 1 / (right3 + left1);
  const share0 = right1 * early * inverse0;
  const share1 = (left2 * early + right2 * late) * inverse1;
  const share2 = left1 * late * inverse2;
  out[0] = right1 * share0;
  out[1] = left3 * share0 + right2 * share1;
  out[2] = left2 * share1 + right3 * share2;
  out[3] = left1 * share2;
  if (order > 0) fillDifferences(3 * share0, 3 * share1, 3 * share2, FIRST, out);
  if (order > 1)
    fillDifferences(-6 * early * inverse0, 6 * (early - late) * inverse1, 6 * late * inverse2, SECOND, out);
}

function fillDifferences(a: number, b: number, c: number, at: number, out: Float64Array): void {
  out[at] = -a;
  out[at + 1] = a - b;
  out[at + 2] = b - c;
  out[at + 3] = c;
}
