import type { Box } from "./box.ts";

/** A bounding-volume hierarchy: which of many boxes meet a given one. */
export class BoxTree {
  /** Six numbers a node, least corner first. Nodes lie in depth-first order. */
  private readonly bounds: Float64Array;
  /** A leaf's item as its bitwise complement; for a branch, the node after its last descendant. */
  private readonly links: Int32Array;
  private size = 0;

  constructor(boxes: readonly Box[]) {
    const capacity = Math.max(0, 2 * boxes.length - 1);
    this.bounds = new Float64Array(6 * capacity);
    this.links = new Int32Array(capacity);
    const items = boxes.map((_, index) => index);
    if (boxes.length > 0) this.build(boxes, items, 0, boxes.length);
  }

  /** The positions of the boxes that meet `box`, in rising order. */
  search({ min, max }: Box): number[] {
    const { bounds, links } = this;
    const found: number[] = [];
    for (let node = 0; node < this.size; ) {
      const at = 6 * node;
      const meets =
        bounds[at] <= max[0] &&
        bounds[at + 1] <= max[1] &&
        bounds[at + 2] <= max[2] &&
        bounds[at + 3] >= min[0] &&
        bounds[at + 4] >= min[1] &&
        bounds[at + 5] >= min[2];
      const link = links[node];
      if (meets && link < 0) found.push(~link);
      node = meets || link < 0 ? node + 1 : link;
    }
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  private build(boxes: readonly Box[], items: number[], from: number, to: number): void {
    const { bounds } = this;
    const node = this.size++;
    const at = 6 * node;
    if (to - from === 1) {
      const { min, max } = boxes[items[from]];
      for (let axis = 0; axis < 3; axis++) {
        bounds[at + axis] = min[axis];
        bounds[at + axis + 3] = max[axis];
      }
      this.links[node] = ~items[from];
      return;
    }
    const middle = partition(boxes, items, from, to);
    this.build(boxes, items, from, middle);
    const second = 6 * this.size;
    this.build(boxes, items, middle, to);
    for (let axis = 0; axis < 3; axis++) {
      bounds[at + axis] = Math.min(bounds[at + 6 + axis], bounds[second + axis]);
      bounds[at + axis + 3] = Math.max(bounds[at + axis + 9], bounds[second + axis + 3]);
    }
    this.links[node] = this.size;
  }
}

/** Parts the items at the middle of the axis along which their centres spread most. */
function partition(boxes: readonly Box[], items: number[], from: number, to: number): number {
  let widest = 0;
  let axis = 0;
  let cut = 0;
  for (let candidate = 0; candidate < 3; candidate++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = from; i < to; i++) {
      const doubledCentre = boxes[items[i]].min[candidate] + boxes[items[i]].max[candidate];
      if (doubledCentre < low) low = doubledCentre;
      if (doubledCentre > high) high = doubledCentre;
    }
    if (high - low > widest) {
      widest = high - low;
      axis = candidate;
      cut = (low + high) / 2;
    }
  }
  let middle = from;
  for (let i = from; i < to; i++) {
    const item = items[i];
    if (boxes[item].min[axis] + boxes[item].max[axis] >= cut) continue;
    items[i] = items[middle];
    items[middle++] = item;
  }
  return middle === from || middle === to ? (from + to) >> 1 : middle;
}
