// A rectangle of one surface's parameters, sampled on a grid and bounded by a box that leans with it.
import { add, type Box, cross, distance, dot, normalize, perpendicular, reject, sub, type Vec3 } from "@knotwork/math";
import { evaluateSurface, type ParameterBox, type Surface } from "@knotwork/surfaces";

/** Chebyshev–Lobatto points on [0, 1]. Sample (i, j), with i along u, is number GRID · i + j. */
export const SHARES: readonly number[] = [0, 0.5 - Math.SQRT1_2 / 2, 0.5, 0.5 + Math.SQRT1_2 / 2, 1];
export const GRID = 5;
export const SAMPLES = GRID * GRID;
export const CENTRE = (SAMPLES - 1) / 2;

/** Between these samples a parabola overshoots by at most an eighth of its range, in each of two directions. */
const OVERSHOOT = 1 / 4;

/** Copying an array of fractions is far quicker than growing one, or than making a typed array. */
const BLANK = /* @__PURE__ */ Array.from({ length: 3 * SAMPLES }, () => 0.5);
const scratch = /* @__PURE__ */ new Float64Array(18);

export class Cell {
  readonly surface: Surface;
  readonly box: ParameterBox;
  /** The smooth span that the cell is part of. */
  readonly span: ParameterBox;
  readonly points: number[] = BLANK.slice();
  readonly lengthU: number;
  readonly lengthV: number;
  /** Of the leaning box, whose last axis is the normal. */
  readonly centre: Vec3;
  readonly axes: readonly [Vec3, Vec3, Vec3];
  readonly halves: Vec3;
  readonly radius: number;
  readonly bounds: Box;

  constructor(surface: Surface, box: ParameterBox, span: ParameterBox = box) {
    this.surface = surface;
    this.box = box;
    this.span = span;
    const { points } = this;
    for (let sample = 0; sample < SAMPLES; sample++) {
      evaluateSurface(surface, this.uOf(sample), this.vOf(sample), 0, scratch);
      for (let axis = 0; axis < 3; axis++) points[3 * sample + axis] = scratch[axis];
    }
    this.lengthU = Math.max(this.chord(0, 20), this.chord(2, 22), this.chord(4, 24));
    this.lengthV = Math.max(this.chord(0, 4), this.chord(10, 14), this.chord(20, 24));
    const alongU = sub(this.pointOf(22), this.pointOf(2));
    const alongV = sub(this.pointOf(14), this.pointOf(10));
    const longer = normalize(this.lengthU > this.lengthV ? alongU : alongV);
    const x = dot(longer, longer) > 0 ? longer : ([1, 0, 0] as const);
    const normal = normalize(reject(cross(alongU, alongV), x));
    const z = dot(normal, normal) > 0 ? normal : perpendicular(x);
    this.axes = [x, cross(z, x), z];

    const middle = this.pointOf(CENTRE);
    const centre: [number, number, number] = [middle[0], middle[1], middle[2]];
    const halves: [number, number, number] = [0, 0, 0];
    for (let index = 0; index < 3; index++) {
      const axis = this.axes[index];
      let low = Infinity;
      let high = -Infinity;
      for (let at = 0; at < 3 * SAMPLES; at += 3) {
        const along = points[at] * axis[0] + points[at + 1] * axis[1] + points[at + 2] * axis[2];
        if (along < low) low = along;
        if (along > high) high = along;
      }
      halves[index] = (high - low) * (0.5 + OVERSHOOT / (index === 2 ? 1 : 2));
      const shift = (low + high) / 2 - dot(middle, axis);
      for (let i = 0; i < 3; i++) centre[i] += shift * axis[i];
    }
    this.centre = centre;
    this.halves = halves;
    this.radius = Math.sqrt(dot(halves, halves));
    const reach: Vec3 = [this.reachAlong([1, 0, 0]), this.reachAlong([0, 1, 0]), this.reachAlong([0, 0, 1])];
    this.bounds = { min: sub(centre, reach), max: add(centre, reach) };
  }

  uOf(sample: number): number {
    return this.box.uFrom + (this.box.uTo - this.box.uFrom) * SHARES[(sample / GRID) | 0];
  }

  vOf(sample: number): number {
    return this.box.vFrom + (this.box.vTo - this.box.vFrom) * SHARES[sample % GRID];
  }

  pointOf(sample: number): Vec3 {
    const { points } = this;
    return [points[3 * sample], points[3 * sample + 1], points[3 * sample + 2]];
  }

  sampleNearest(point: Vec3): number {
    const { points } = this;
    let nearest = 0;
    let least = Infinity;
    for (let sample = 0; sample < SAMPLES; sample++) {
      const x = points[3 * sample] - point[0];
      const y = points[3 * sample + 1] - point[1];
      const z = points[3 * sample + 2] - point[2];
      if (x * x + y * y + z * z >= least) continue;
      least = x * x + y * y + z * z;
      nearest = sample;
    }
    return nearest;
  }

  split(alongU: boolean): readonly Cell[] {
    const { uFrom, uTo, vFrom, vTo } = this.box;
    const [u, v] = [(uFrom + uTo) / 2, (vFrom + vTo) / 2];
    return [
      new Cell(this.surface, { uFrom, uTo: alongU ? u : uTo, vFrom, vTo: alongU ? vTo : v }, this.span),
      new Cell(this.surface, { uFrom: alongU ? u : uFrom, uTo, vFrom: alongU ? vFrom : v, vTo }, this.span),
    ];
  }

  /** The cell cut across its longer side. */
  halved(): readonly Cell[] {
    return this.split(this.lengthU > this.lengthV);
  }

  /** Half the width of the leaning box along a unit direction. */
  reachAlong(direction: Vec3): number {
    const { axes, halves } = this;
    return (
      halves[0] * Math.abs(dot(axes[0], direction)) +
      halves[1] * Math.abs(dot(axes[1], direction)) +
      halves[2] * Math.abs(dot(axes[2], direction))
    );
  }

  mayTouch(other: Cell, tolerance: number): boolean {
    const apart = sub(other.centre, this.centre);
    for (let i = 2; i >= 0; i--) {
      if (Math.abs(dot(apart, this.axes[i])) > this.halves[i] + other.reachAlong(this.axes[i]) + tolerance)
        return false;
      if (Math.abs(dot(apart, other.axes[i])) > other.halves[i] + this.reachAlong(other.axes[i]) + tolerance)
        return false;
    }
    return true;
  }

  private chord(first: number, second: number): number {
    return distance(this.pointOf(first), this.pointOf(second));
  }
}
