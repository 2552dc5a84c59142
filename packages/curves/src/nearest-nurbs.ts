// Branch and bound over a curve's spans. Within a span, every stationary point of the distance is a root of one polynomial.
import type { Vec3 } from "@knotwork/math";
import { bernsteinRoots } from "./basis/bernstein.ts";
import { mix } from "./basis/spline.ts";
import { periodShift } from "./domain.ts";
import { evaluateCurve } from "./evaluate.ts";
import { type SpanTree, secondHalf, slopesOf, spanTreeOf } from "./span-search.ts";
import { evaluateSpan } from "./spans.ts";
import type { NurbsCurve, Segment } from "./types.ts";

/** How far rounding may move a distance measured from `point`. */
export function distanceNoise(point: Vec3, distance: number): number {
  return 8 * Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1]) + Math.abs(point[2]) + distance);
}

const place = /* @__PURE__ */ new Float64Array(3);
let polynomial = /* @__PURE__ */ new Float64Array(0);
let roots = /* @__PURE__ */ new Float64Array(0);

export function nearestNurbsParameter(curve: NurbsCurve, segment: Segment, point: Vec3): number {
  const tree = spanTreeOf(curve);
  const { breaks, count, degree } = tree.spans;
  if (polynomial.length < 3 * degree) {
    polynomial = new Float64Array(3 * degree);
    roots = new Float64Array(3 * degree);
  }
  const search = new Search(tree, point, segment);
  for (let end = 0; end < 2; end++) {
    const t = end === 0 ? segment.from : segment.to;
    evaluateCurve(curve, t, 0, place);
    search.offer(t, place, 0, false);
  }
  search.shift = periodShift(segment);
  search.visit(0, 0, count - 1);
  if (curve.closed && breaks[count] + search.shift < segment.to) {
    search.shift += breaks[count] - breaks[0];
    search.visit(0, 0, count - 1);
  }
  return search.t;
}

class Search {
  t: number;
  /** What to add to the curve's own parameters to get the segment's. */
  shift = 0;
  private bound = Number.MAX_VALUE;
  private readonly tree: SpanTree;
  private readonly point: Vec3;
  private readonly segment: Segment;

  constructor(tree: SpanTree, point: Vec3, segment: Segment) {
    this.t = segment.from;
    this.tree = tree;
    this.point = point;
    this.segment = segment;
  }

  /**
   * The distance is flat at a minimum, so it can't tell a foot from a knot just beside it.
   * A place that isn't stationary therefore has to win by more than rounding.
   */
  offer(t: number, coordinates: Float64Array, at: number, stationary: boolean): void {
    const { point } = this;
    const x = coordinates[at] - point[0];
    const y = coordinates[at + 1] - point[1];
    const z = coordinates[at + 2] - point[2];
    const distance = Math.sqrt(x * x + y * y + z * z);
    const score = stationary ? distance : distance + distanceNoise(point, distance);
    if (score < this.bound) {
      this.bound = score;
      this.t = t;
    }
  }

  visit(node: number, low: number, high: number): void {
    const { breaks } = this.tree.spans;
    if (breaks[high + 1] + this.shift <= this.segment.from || breaks[low] + this.shift >= this.segment.to) return;
    if (low === high) {
      this.searchSpan(low);
      return;
    }
    const middle = (low + high) >> 1;
    const second = secondHalf(node, low, middle);
    const toFirst = this.squaredGap(node + 1);
    const toSecond = this.squaredGap(second);
    if (toFirst <= toSecond && toFirst <= this.bound * this.bound) this.visit(node + 1, low, middle);
    if (toSecond <= this.bound * this.bound) this.visit(second, middle + 1, high);
    if (toFirst > toSecond && toFirst <= this.bound * this.bound) this.visit(node + 1, low, middle);
  }

  private squaredGap(node: number): number {
    const { boxes } = this.tree;
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const below = boxes[6 * node + axis] - this.point[axis];
      const above = this.point[axis] - boxes[6 * node + axis + 3];
      if (below > 0) sum += below * below;
      else if (above > 0) sum += above * above;
    }
    return sum;
  }

  private searchSpan(span: number): void {
    const { point, tree, shift } = this;
    const { from, to } = this.segment;
    const { breaks, corners } = tree.spans;
    const slopes = slopesOf(tree, span);
    const degree = slopes.length / 4 - 1;
    const x = point[0] - corners[3 * span];
    const y = point[1] - corners[3 * span + 1];
    const z = point[2] - corners[3 * span + 2];
    for (let i = 0; i <= degree; i++) {
      polynomial[i] = slopes[4 * i + 3] - x * slopes[4 * i] - y * slopes[4 * i + 1] - z * slopes[4 * i + 2];
    }
    const count = bernsteinRoots(polynomial, degree, roots);
    for (let i = 0; i < count; i++) {
      const t = mix(breaks[span], breaks[span + 1], roots[i]) + shift;
      if (t < from || t > to) continue;
      evaluateSpan(tree.spans, span, roots[i], 0, place);
      this.offer(t, place, 0, true);
    }
    if (breaks[span] + shift > from) this.offer(breaks[span] + shift, corners, 3 * span, false);
    if (breaks[span + 1] + shift < to) this.offer(breaks[span + 1] + shift, corners, 3 * span + 3, false);
  }
}
