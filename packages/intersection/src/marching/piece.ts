// A traced curve is a chain of Bézier pieces. Each is parameterised by distance along its chord.
import { nurbsFromControls, type Segment } from "@knotwork/curves";
import { cos, distance, type Vec3 } from "@knotwork/math";
import { bernsteinBasis, interpolationMatrix } from "./bernstein.ts";

export const DEGREE = 9;

const lobatto = (index: number): number => (1 - cos((Math.PI * index) / DEGREE)) / 2;

/** The shares of the chord at which a piece is pinned to the curve. */
export const NODES: readonly number[] = /* @__PURE__ */ Array.from({ length: DEGREE + 1 }, (_, i) => lobatto(i));
/** Where the error of interpolation peaks: in every other gap between nodes, the outer two included. */
export const CHECKS: readonly number[] = /* @__PURE__ */ [8.5, 6.5, 4.5, 2.5, 0.5].map(lobatto);

const TO_CONTROLS = /* @__PURE__ */ interpolationMatrix(NODES);
const BINOMIALS = /* @__PURE__ */ bernsteinBasis(DEGREE, 0.5).map((value) => value * (1 << DEGREE));

export class Piece {
  readonly start: Vec3;
  readonly end: Vec3;
  readonly length: number;
  /** How far each control point lies off the chord. Small numbers, so they keep their digits far from the origin. */
  private readonly offsets: readonly number[];

  private constructor(start: Vec3, end: Vec3, offsets: readonly number[]) {
    this.start = start;
    this.end = end;
    this.length = distance(start, end);
    this.offsets = offsets;
  }

  /** `offsets` holds x, y, z of the curve's offset from the chord at each node. */
  static through(start: Vec3, end: Vec3, offsets: Float64Array): Piece {
    const controls = [0, 0, 0];
    for (let row = 1; row < DEGREE; row++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let node = 1; node < DEGREE; node++) {
        const weight = TO_CONTROLS[row * (DEGREE + 1) + node];
        x += weight * offsets[3 * node];
        y += weight * offsets[3 * node + 1];
        z += weight * offsets[3 * node + 2];
      }
      controls.push(x, y, z);
    }
    controls.push(0, 0, 0);
    return new Piece(start, end, controls);
  }

  pointAt(t: number): Vec3 {
    const { offsets, start, end } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    let power = 1;
    for (let i = 1; i <= DEGREE; i++) {
      power *= t;
      const weight = power * BINOMIALS[i];
      x = x * (1 - t) + weight * offsets[3 * i];
      y = y * (1 - t) + weight * offsets[3 * i + 1];
      z = z * (1 - t) + weight * offsets[3 * i + 2];
    }
    return [
      start[0] + (t * (end[0] - start[0]) + x),
      start[1] + (t * (end[1] - start[1]) + y),
      start[2] + (t * (end[2] - start[2]) + z),
    ];
  }

  /** A gentle piece lies within the ball on its chord. */
  mayPass(point: Vec3, reach: number): boolean {
    const { start, end } = this;
    const x = point[0] - (start[0] + end[0]) / 2;
    const y = point[1] - (start[1] + end[1]) / 2;
    const z = point[2] - (start[2] + end[2]) / 2;
    const radius = this.length / 2 + reach;
    return x * x + y * y + z * z <= radius * radius;
  }

  /** The point of the piece that is level with `point` along the chord: nearly the nearest. */
  pointBeside(point: Vec3): Vec3 {
    const { start, end, length } = this;
    let along = 0;
    for (let axis = 0; axis < 3; axis++) along += (point[axis] - start[axis]) * (end[axis] - start[axis]);
    return along <= 0 ? start : along >= length * length ? end : this.pointAt(along / (length * length));
  }

  /** The first and second derivatives at the end, by distance along the chord. */
  endDerivatives(): [Vec3, Vec3] {
    const { offsets, start, end, length } = this;
    const last = 3 * (DEGREE - 1);
    const first = (axis: number): number => (end[axis] - start[axis] - DEGREE * offsets[last + axis]) / length;
    const second = (axis: number): number =>
      (DEGREE * (DEGREE - 1) * (offsets[last - 3 + axis] - 2 * offsets[last + axis])) / (length * length);
    return [
      [first(0), first(1), first(2)],
      [second(0), second(1), second(2)],
    ];
  }

  reversed(): Piece {
    const offsets = this.offsets.slice();
    for (let i = 0; i <= DEGREE; i++) {
      for (let axis = 0; axis < 3; axis++) offsets[3 * i + axis] = this.offsets[3 * (DEGREE - i) + axis];
    }
    return new Piece(this.end, this.start, offsets);
  }

  /** Writes every control point but the first, with its weight. */
  writeControls(out: Float64Array, at: number): void {
    const { offsets, start, end } = this;
    for (let i = 1; i <= DEGREE; i++, at += 4) {
      for (let axis = 0; axis < 3; axis++) {
        out[at + axis] = end[axis] + ((start[axis] - end[axis]) * (1 - i / DEGREE) + offsets[3 * i + axis]);
      }
      out[at + 3] = 1;
    }
  }
}

export function segmentOf(pieces: readonly Piece[]): Segment {
  const controls = new Float64Array(4 * (DEGREE * pieces.length + 1));
  const knots = new Float64Array(DEGREE * (pieces.length + 1) + 2);
  controls.set([...pieces[0].start, 1]);
  let length = 0;
  for (const [index, piece] of pieces.entries()) {
    piece.writeControls(controls, 4 * (DEGREE * index + 1));
    length += piece.length;
    knots.fill(length, DEGREE * (index + 1) + 1, DEGREE * (index + 2) + 2);
  }
  return { curve: nurbsFromControls(DEGREE, knots, controls), from: 0, to: length };
}
