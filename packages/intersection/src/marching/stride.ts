// One step along a curve: where it must stop for a knot or a border, and the piece that covers it.
import { add, addScaled, bracketedRoot, distance, dot, lerp, norm, scale, sub, type Vec3 } from "@knotwork/math";
import type { Course } from "./course.ts";
import type { Pair, Spot } from "./pair.ts";
import { CHECKS, DEGREE, NODES, Piece } from "./piece.ts";

/** A spot on the curve, with the unit direction of travel. */
export interface Station {
  readonly spot: Spot;
  readonly heading: Vec3;
}

/** The cosine of 35°: within a piece the curve keeps this near to the chord's direction. */
export const ALIGNED = 0.82;
/** A knot this near to an end of the stride, as a share of it, does the fit no harm. */
const KNOT_SHARE = 1e-4;

const offsets = /* @__PURE__ */ new Float64Array(3 * (DEGREE + 1));

export class Stride {
  readonly from: Station;
  readonly to: Spot;
  /** The direction at the far end, where it is known. */
  readonly arrival: Vec3 | undefined;
  readonly length: number;
  private readonly pair: Pair;
  private readonly course: Course;
  /** The sign of `pair.crossing()` along the heading. Neighbouring branches have the other, which betrays a jump. */
  private readonly way: number;
  private readonly chord: Vec3;
  /** The slopes, off the chord, of the cubic that guesses the curve. */
  private readonly leaving: Vec3;
  private readonly arriving: Vec3;

  constructor(walk: Walk, from: Station, to: Spot, arrival: Vec3 | undefined) {
    this.pair = walk.pair;
    this.course = walk.course;
    this.way = walk.way;
    this.from = from;
    this.to = to;
    this.arrival = arrival;
    this.length = distance(from.spot.point, to.point);
    this.chord = scale(sub(to.point, from.spot.point), 1 / this.length);
    this.leaving = this.slopeOf(from.heading);
    this.arriving = arrival ? this.slopeOf(arrival) : scale(this.leaving, -1);
  }

  isGentle(): boolean {
    return dot(this.from.heading, this.chord) > ALIGNED && (!this.arrival || dot(this.arrival, this.chord) > ALIGNED);
  }

  /** The part up to the first knot line, or all of it. */
  upToKnot(): Stride {
    let stride: Stride = this;
    for (let index = 0; index < 4; index++) {
      const lines = this.pair.linesOf(index);
      if (!lines || lines.knots.length <= 2) continue;
      const start = this.from.spot.parameters[index];
      const end = lines.near(stride.to.parameters[index], start);
      const margin = KNOT_SHARE * (end - start);
      const knot = lines.firstBetween(start + margin, end - margin);
      const part = knot === undefined ? undefined : stride.upTo(index, knot, 0, start, Math.abs(margin) / 16);
      if (part && Math.min(part.length, this.length - part.length) > (KNOT_SHARE / 16) * this.length) stride = part;
    }
    return stride;
  }

  /** For a stride that ends past a border: the part up to it, `outward` if there is none, or undefined on failure. */
  upToBorder(): Stride | "outward" | undefined {
    let stride: Stride | undefined = this;
    for (let index = 0; index < 4 && stride; index++) {
      const lines = this.pair.linesOf(index);
      const end: number = stride.to.parameters[index];
      if (!lines?.isPastBorder(end)) continue;
      const border = end < lines.first ? lines.first : lines.last;
      let [share, value] = [0, this.from.spot.parameters[index]];
      // From the border itself, the curve may still dip inside before it leaves.
      for (let trial = 1 / 2; (border - value) * Math.sign(end - border) <= lines.slack; trial /= 4) {
        if (trial * stride.length < this.pair.tolerance) return "outward";
        this.pair.startAt(this.from.spot);
        const spot = stride.spotAt(trial);
        if (spot) [share, value] = [trial, spot.parameters[index]];
      }
      stride = stride.upTo(index, border, share, value, 4 * Number.EPSILON * lines.range);
    }
    return stride;
  }

  /**
   * The piece through points of the curve, and its strain. A number instead is the share of the stride to try next.
   * `slack` is allowed on top of the usual accuracy.
   */
  fit(slack: number): { piece: Piece; strain: number } | number {
    const { pair, from, to } = this;
    const [start, end] = [from.spot.point, to.point];
    const bordered = pair.carrier.lines || pair.field.lines;
    pair.startAt(from.spot);
    for (let node = 1; node < DEGREE; node++) {
      const t = NODES[node];
      const point = this.settleAt(t);
      if (!point) return 1 / 2;
      if (bordered && slack === 0 && pair.isOffSurface(pair.locatedSpot(point))) return t;
      for (let axis = 0; axis < 3; axis++) {
        offsets[3 * node + axis] = point[axis] - start[axis] - t * (end[axis] - start[axis]);
      }
    }
    return this.judge(Piece.through(start, end, offsets), slack);
  }

  /** The guess, laid between the surfaces: for the last stretch into a junction, where the exact curve turns away. */
  sketch(slack: number): { piece: Piece; strain: number } {
    const { pair } = this;
    const [start, end] = [this.from.spot.point, this.to.point];
    pair.startAt(this.from.spot);
    for (let node = 1; node < DEGREE; node++) {
      const onChord = lerp(start, end, NODES[node]);
      const guess = add(onChord, this.offsetAt(NODES[node]));
      offsets.set(sub(pair.locate(guess) ? pair.between(guess) : guess, onChord), 3 * node);
    }
    return this.judge(Piece.through(start, end, offsets), slack);
  }

  private judge(piece: Piece, slack: number): { piece: Piece; strain: number } {
    let strain = 0;
    for (const t of CHECKS) strain = Math.max(strain, this.course.strain(piece.pointAt(t), this.chord, slack));
    return { piece, strain: Number.isNaN(strain) ? Infinity : strain };
  }

  /** The part up to where a parameter reaches `target`, given its value at an earlier share of the stride. */
  private upTo(index: number, target: number, share: number, value: number, precision: number): Stride | undefined {
    const { pair } = this;
    const lines = pair.linesOf(index);
    const missOf = ({ parameters }: Spot): number => (lines?.near(parameters[index], target) ?? target) - target;
    let spot: Spot | undefined;
    const miss = (t: number): number => {
      spot = this.spotAt(t);
      return spot && Math.abs(missOf(spot)) > precision ? missOf(spot) : 0;
    };
    pair.startAt(this.from.spot);
    bracketedRoot(miss, share, 1, value - target, missOf(this.to));
    return (
      spot &&
      new Stride({ pair, course: this.course, way: this.way }, this.from, spot, headingOf(pair, this.course, this.way))
    );
  }

  private spotAt(t: number): Spot | undefined {
    const point = this.settleAt(t);
    return point && this.pair.locatedSpot(point);
  }

  private settleAt(t: number): Vec3 | undefined {
    const { chord, length } = this;
    const start = this.from.spot.point;
    const guess = this.offsetAt(t);
    for (let axis = 0; axis < 3; axis++) guess[axis] += start[axis] + t * length * chord[axis];
    const point = this.course.settle(guess, chord, length / 4);
    if (!point || this.course.tangent) return point;
    const crossing = this.pair.crossing();
    return this.way * dot(crossing, chord) > ALIGNED * norm(crossing) ? point : undefined;
  }

  private offsetAt(t: number): [number, number, number] {
    const { leaving, arriving, length } = this;
    const early = length * t * (1 - t) * (1 - t);
    const late = length * t * t * (t - 1);
    return [
      early * leaving[0] + late * arriving[0],
      early * leaving[1] + late * arriving[1],
      early * leaving[2] + late * arriving[2],
    ];
  }

  private slopeOf(direction: Vec3): Vec3 {
    return addScaled(scale(direction, 1 / dot(direction, this.chord)), this.chord, -1);
  }
}

/** What stays the same all along a branch. */
export interface Walk {
  readonly pair: Pair;
  readonly course: Course;
  readonly way: number;
}

/** The direction of travel where the probes are. Touching surfaces do not tell. */
export function headingOf(pair: Pair, course: Course, way: number): Vec3 | undefined {
  if (course.tangent) return undefined;
  const crossing = pair.crossing();
  return scale(crossing, way / norm(crossing));
}
