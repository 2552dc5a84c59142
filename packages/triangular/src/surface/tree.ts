// Boxes round runs of patches. The patches already lie in a spatial order, so each node just halves its run.
import { type Box, memo, type Vec3, vectorAt } from "@knotwork/math";
import { patchAt, patchCount, type TriangularSurface } from "./surface.ts";

/** The three patches of one data triangle stay together. */
const LEAF_SIZE = 3;

export class PatchTree {
  /** Six numbers a patch, least corner first. */
  private readonly patchBounds: Float64Array;
  /** Likewise for the nodes. The root is node 1, and node n has the children 2n and 2n + 1. */
  private readonly bounds: Float64Array;
  private readonly count: number;

  constructor(surface: TriangularSurface) {
    this.count = patchCount(surface);
    this.patchBounds = emptyBounds(this.count);
    let leaves = 1;
    while (leaves * LEAF_SIZE < this.count) leaves *= 2;
    this.bounds = emptyBounds(2 * leaves);
    for (let patch = 0; patch < this.count; patch++) {
      const { controls } = patchAt(surface, patch);
      for (let at = 0; at < controls.length; at += 3) include(this.patchBounds, 6 * patch, controls, at, at);
    }
    this.gather(1, 0, this.count);
  }

  /** Holds all control points. */
  get box(): Box {
    return boxAt(this.bounds, 1);
  }

  /** Visits each patch but for those under a node whose box `matters` rejects. */
  search(matters: (box: Box) => boolean, visit: (patch: number) => void, node = 1, from = 0, to = this.count): void {
    if (!matters(boxAt(this.bounds, node))) return;
    if (to - from <= LEAF_SIZE) for (let patch = from; patch < to; patch++) visit(patch);
    else {
      this.search(matters, visit, 2 * node, from, middleOf(from, to));
      this.search(matters, visit, 2 * node + 1, middleOf(from, to), to);
    }
  }

  /** Visits every patch that may come nearer to `point` than the distance that `visit` last returned. */
  approach(point: Vec3, visit: (patch: number) => number): void {
    let reach = Infinity;
    const descend = (node: number, from: number, to: number): void => {
      if (to - from <= LEAF_SIZE) {
        for (let patch = from; patch < to; patch++)
          if (gapTo(this.patchBounds, patch, point) < reach) reach = visit(patch);
        return;
      }
      const middle = middleOf(from, to);
      const low = gapTo(this.bounds, 2 * node, point);
      const high = gapTo(this.bounds, 2 * node + 1, point);
      if (high < low && high < reach) descend(2 * node + 1, middle, to);
      if (low < reach) descend(2 * node, from, middle);
      if (high >= low && high < reach) descend(2 * node + 1, middle, to);
    };
    descend(1, 0, this.count);
  }

  private gather(node: number, from: number, to: number): void {
    const { bounds, patchBounds } = this;
    if (to - from <= LEAF_SIZE) {
      for (let at = 6 * from; at < 6 * to; at += 6) include(bounds, 6 * node, patchBounds, at, at + 3);
      return;
    }
    this.gather(2 * node, from, middleOf(from, to));
    this.gather(2 * node + 1, middleOf(from, to), to);
    for (const at of [12 * node, 12 * node + 6]) include(bounds, 6 * node, bounds, at, at + 3);
  }
}

export const treeOf = /* @__PURE__ */ memo((surface: TriangularSurface) => new PatchTree(surface));

const middleOf = (from: number, to: number): number => from + LEAF_SIZE * (Math.ceil((to - from) / LEAF_SIZE) >> 1);

const emptyBounds = (count: number): Float64Array =>
  new Float64Array(6 * count).map((_, at) => (at % 6 < 3 ? Infinity : -Infinity));

const boxAt = (bounds: Float64Array, index: number): Box => ({
  min: vectorAt(bounds, 6 * index),
  max: vectorAt(bounds, 6 * index + 3),
});

function include(bounds: Float64Array, at: number, values: Float64Array, low: number, high: number): void {
  for (let axis = 0; axis < 3; axis++) {
    if (values[low + axis] < bounds[at + axis]) bounds[at + axis] = values[low + axis];
    if (values[high + axis] > bounds[at + 3 + axis]) bounds[at + 3 + axis] = values[high + axis];
  }
}

function gapTo(bounds: Float64Array, index: number, point: Vec3): number {
  let square = 0;
  for (let axis = 0; axis < 3; axis++) {
    const gap = Math.max(0, bounds[6 * index + axis] - point[axis], point[axis] - bounds[6 * index + 3 + axis]);
    square += gap * gap;
  }
  return Math.sqrt(square);
}
