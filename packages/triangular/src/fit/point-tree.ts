/** A k-d tree without nodes: each run of `order` is split at its middle. */
export class PointTree {
  /** The points' numbers, in an order in which neighbours lie near each other. */
  readonly order: Uint32Array;
  /** At the middle of each run, the axis along which it was split. */
  private readonly axes: Uint8Array;
  private readonly levels: Float64Array;
  private readonly points: Float64Array;

  constructor(points: Float64Array) {
    this.points = points;
    this.order = new Uint32Array(points.length / 3).map((_, index) => index);
    this.axes = new Uint8Array(this.order.length);
    this.levels = new Float64Array(this.order.length);
    this.build(0, this.order.length);
  }

  /** Up to `count` other points, nearest first. */
  neighbours(own: number, count: number): number[] {
    const { points, order, axes, levels } = this;
    const found: number[] = [];
    const squares: number[] = [];
    const matters = (square: number): boolean => found.length < count || square < squares[count - 1];
    function search(from: number, to: number): void {
      if (to - from > 1) {
        const middle = (from + to) >> 1;
        const gap = points[3 * own + axes[middle]] - levels[middle];
        if (gap < 0) search(from, middle);
        if (gap >= 0 || matters(gap * gap)) search(middle, to);
        if (gap >= 0 && matters(gap * gap)) search(from, middle);
        return;
      }
      let square = 0;
      for (let axis = 0; axis < 3; axis++) {
        const gap = points[3 * own + axis] - points[3 * order[from] + axis];
        square += gap * gap;
      }
      if (order[from] === own || !matters(square)) return;
      let at = Math.min(found.length, count - 1);
      for (; at > 0 && squares[at - 1] > square; at--) {
        found[at] = found[at - 1];
        squares[at] = squares[at - 1];
      }
      found[at] = order[from];
      squares[at] = square;
    }
    search(0, order.length);
    return found;
  }

  private build(from: number, to: number): void {
    if (to - from < 2) return;
    const middle = (from + to) >> 1;
    const axis = this.widestAxis(from, to);
    this.select(from, to - 1, middle, axis);
    this.axes[middle] = axis;
    this.levels[middle] = this.points[3 * this.order[middle] + axis];
    this.build(from, middle);
    this.build(middle, to);
  }

  private widestAxis(from: number, to: number): number {
    const { points, order } = this;
    let best = 0;
    for (let axis = 0, widest = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = from; at < to; at++) {
        const value = points[3 * order[at] + axis];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      if (high - low <= widest) continue;
      widest = high - low;
      best = axis;
    }
    return best;
  }

  /** Hoare's selection: puts the point of rank `wanted` in its place, with none greater before it. */
  private select(first: number, last: number, wanted: number, axis: number): void {
    const { points, order } = this;
    for (let low = first, high = last; low < high; ) {
      // A pivot off the middle and the ends, where rows of a scan put their extremes.
      const pivot = points[3 * order[low + Math.floor((high - low) * 0.382)] + axis];
      let i = low;
      let j = high;
      while (i <= j) {
        while (points[3 * order[i] + axis] < pivot) i++;
        while (points[3 * order[j] + axis] > pivot) j--;
        if (i > j) break;
        const swapped = order[i];
        order[i++] = order[j];
        order[j--] = swapped;
      }
      if (j < wanted) low = i;
      if (wanted < i) high = j;
    }
  }
}
