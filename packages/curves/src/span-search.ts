// What searches along a NURBS curve keep: boxes round runs of spans, and each span's slope polynomials.
import { memo } from "@knotwork/math";
import { binomials } from "./basis/bernstein.ts";
import { type Spans, spansOf } from "./spans.ts";
import type { NurbsCurve } from "./types.ts";

export interface SpanTree {
  readonly spans: Spans;
  /**
   * Six numbers a node, least corner first, in depth-first order: the node for spans `low` to `high`
   * is followed by its first half, which ends at `(low + high) >> 1`.
   */
  readonly boxes: Float64Array;
  /** Filled as spans are visited. */
  readonly slopes: (Float64Array | undefined)[];
}

export const spanTreeOf = /* @__PURE__ */ memo((curve: NurbsCurve): SpanTree => {
  const spans = spansOf(curve);
  const boxes = new Float64Array(6 * (2 * spans.count - 1));
  fillBoxes(spans, boxes, 0, 0, spans.count - 1);
  return { spans, boxes, slopes: new Array(spans.count).fill(undefined) };
});

/** The node of the second half, given the first half's last span. */
export const secondHalf = (node: number, low: number, middle: number): number => node + 2 * (middle - low + 1);

function fillBoxes(spans: Spans, boxes: Float64Array, node: number, low: number, high: number): void {
  const at = 6 * node;
  if (low === high) {
    const { controls, corners, degree } = spans;
    for (let axis = 0; axis < 3; axis++) {
      let least = 0;
      let most = 0;
      for (let i = (degree + 1) * low; i < (degree + 1) * (low + 1); i++) {
        const value = controls[4 * i + axis] / controls[4 * i + 3];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      boxes[at + axis] = corners[3 * low + axis] + least;
      boxes[at + axis + 3] = corners[3 * low + axis] + most;
    }
    return;
  }
  const middle = (low + high) >> 1;
  const second = secondHalf(node, low, middle);
  fillBoxes(spans, boxes, node + 1, low, middle);
  fillBoxes(spans, boxes, second, middle + 1, high);
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Math.min(boxes[at + 6 + axis], boxes[6 * second + axis]);
    boxes[at + axis + 3] = Math.max(boxes[at + axis + 9], boxes[6 * second + axis + 3]);
  }
}

/**
 * Bernstein coefficients, four numbers each, of the span's derivative C′ and of C · C′, with C measured from its
 * first corner; all times one positive polynomial. So (C − P) · C′ for any point P costs three products a coefficient.
 */
export function slopesOf(tree: SpanTree, span: number): Float64Array {
  tree.slopes[span] ??= computeSlopes(tree.spans, span);
  return tree.slopes[span];
}

function computeSlopes(spans: Spans, span: number): Float64Array {
  const { degree, rational } = spans;
  const controls = spans.controls.subarray(4 * (degree + 1) * span);
  const velocity = velocityOf(controls, degree, rational);
  const velocityDegree = velocity.length / 3 - 1;
  const row = binomials(degree);
  const totals = binomials(degree + velocityDegree);
  const slopes = new Float64Array(4 * totals.length);
  for (let i = 0; i <= degree; i++) {
    for (let j = 0; j <= velocityDegree; j++) {
      const share = row[i] / totals[i + j];
      for (let axis = 0; axis < 3; axis++) {
        slopes[4 * (i + j) + axis] += share * velocity[3 * j + axis] * controls[4 * i + 3];
        slopes[4 * (i + j) + 3] += share * velocity[3 * j + axis] * controls[4 * i + axis];
      }
    }
  }
  return slopes;
}

/** The numerator of a span's derivative, as Bernstein coefficients that still carry their binomials. */
function velocityOf(controls: Float64Array, degree: number, rational: boolean): Float64Array {
  const velocity = new Float64Array(3 * (rational ? 2 * degree - 1 : degree));
  const row = binomials(rational ? degree : degree - 1);
  for (let i = 0; i < degree; i++) {
    for (let j = i + 1; j <= (rational ? degree : i + 1); j++) {
      const share = rational ? (j - i) * row[i] * row[j] : row[i];
      const at = 3 * (rational ? i + j - 1 : i);
      for (let axis = 0; axis < 3; axis++) {
        const leg = controls[4 * j + axis] * controls[4 * i + 3] - controls[4 * i + axis] * controls[4 * j + 3];
        velocity[at + axis] += share * leg;
      }
    }
  }
  return velocity;
}
