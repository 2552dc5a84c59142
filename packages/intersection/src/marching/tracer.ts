// Follows branches from their seeds until they close, reach a junction or a border, or leave what was searched.
import {
  addScaled,
  clamp,
  distance,
  distanceToBox,
  dot,
  negate,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
  wrap,
} from "@knotwork/math";
import { nearestOnSurface, type ParameterBox, surfaceDomain } from "@knotwork/surfaces";
import type { Course } from "./course.ts";
import { type Pair, type Spot, unresolved } from "./pair.ts";
import type { Piece } from "./piece.ts";
import { ALIGNED, headingOf, type Station, Stride, type Walk } from "./stride.ts";

/** A point on which branches end. */
export interface Junction {
  readonly spot: Spot;
  /** How far the surfaces are from meeting exactly there. */
  readonly slack: number;
}

/** A branch while it is being traced. */
export interface Trail {
  readonly tangent: boolean;
  pieces: Piece[];
  /** The ends that may yet be joined to another, each heading away from the trail. */
  head: Station | undefined;
  tail: Station | undefined;
}

interface Target extends Junction {
  readonly distance: number;
  /** For a loose end: its trail, and the direction in which it is entered. */
  readonly trail?: Trail;
  readonly arrival?: Vec3;
}

/** Tries, failed ones too, in one direction from one seed. A turn of a helix takes about twenty. */
const MAX_STRIDES = 200_000;
/** A target this many steps away is worth one longer stride. */
const STRETCH = 1.25;
/** After this many failures to land exactly on a junction, the tolerance is good enough. */
const PATIENCE = 6;
/** A curve of contact has ended when the steps fall to this share of the first. */
const FADED = 1 / 256;

export class Tracer {
  readonly trails: Trail[] = [];
  readonly junctions: Junction[] = [];
  private readonly pair: Pair;
  private readonly cells: readonly ParameterBox[];

  constructor(pair: Pair, cells: readonly ParameterBox[]) {
    this.pair = pair;
    this.cells = cells;
  }

  /** Traces both ways from a station. The trail has no pieces if both lead straight off a border. */
  trace(course: Course, { spot, heading }: Station, step: number): Trail {
    const trail: Trail = {
      tangent: course.tangent,
      pieces: [],
      head: { spot, heading: negate(heading) },
      tail: { spot, heading },
    };
    this.trails.push(trail);
    this.extend(trail, course, step);
    reverse(trail);
    this.extend(trail, course, step);
    if (trail.pieces.length === 0) this.trails.pop();
    return trail;
  }

  /** Whether a spot is where the search has been, so that every junction near it is known. */
  covers({ point, parameters }: Spot): boolean {
    const { carrier, carrierBox, region } = this.pair;
    const { u, v } = carrier.lines ? { u: parameters[0], v: parameters[1] } : nearestOnSurface(carrier.surface, point);
    const domain = surfaceDomain(carrier.surface);
    const holds = (box: ParameterBox): boolean =>
      isWithin(u, box.uFrom, box.uTo, domain.u.period) && isWithin(v, box.vFrom, box.vTo, domain.v.period);
    return (distanceToBox(region, point) === 0 && holds(carrierBox)) || this.cells.some(holds);
  }

  private extend(trail: Trail, course: Course, firstStep: number): void {
    const { pair } = this;
    if (!trail.tail) return;
    let here: Station = trail.tail;
    pair.visit(here.spot);
    const walk: Walk = { pair, course, way: Math.sign(dot(pair.crossing(), here.heading)) };
    const leastStep = course.tangent ? FADED * firstStep : Math.max(pair.tolerance / 64, 16 * pair.noise);
    let bend: Vec3 = [0, 0, 0];
    let step = firstStep;
    let misses = 0;
    trail.tail = undefined;
    for (let count = 0; count < MAX_STRIDES && step >= leastStep; count++) {
      const target = this.targetAhead(trail, here, 2 * step);
      const lands = target !== undefined && target.distance <= STRETCH * step;
      if (!target) misses = 0;
      const whole = lands
        ? new Stride(walk, here, target.spot, target.arrival)
        : strideAhead(walk, here, bend, target ? target.distance / 2 : step);
      if (!whole?.isGentle()) {
        step = (whole && lands ? whole.length : step) / 2;
        continue;
      }
      const smooth = whole.upToKnot();
      const leaves = !(lands && smooth === whole) && pair.isOffSurface(smooth.to);
      const stride = leaves ? smooth.upToBorder() : smooth;
      if (stride === "outward") return;
      const arrives = lands && stride === whole;
      const fit = arrives && !target.trail ? this.land(whole, target, misses++) : (stride?.fit(0) ?? 1 / 2);
      if (!stride || typeof fit === "number" || fit.strain > 1) {
        const share = typeof fit === "number" ? fit : Math.min(growthFor(fit.strain), arrives ? 1 / 2 : 1);
        step = share * (stride ?? smooth).length;
        continue;
      }
      trail.pieces.push(fit.piece);
      if (arrives && target.trail) this.join(trail, target.trail, target.spot);
      if (arrives || leaves) return;
      const [velocity, acceleration] = fit.piece.endDerivatives();
      here = { spot: stride.to, heading: stride.arrival ?? normalize(velocity) };
      bend = scale(reject(acceleration, here.heading), 1 / dot(velocity, velocity));
      if (!this.covers(here.spot)) {
        trail.tail = here;
        return;
      }
      // A stride cut short by a knot says little about how long the next may be.
      step = Math.min(pair.size, Math.max(stride === whole ? 0 : step, growthFor(fit.strain) * stride.length));
    }
    if (!course.tangent || step >= leastStep)
      throw unresolved("meet in a curve that cannot be followed", here.spot.point);
    this.junctions.push({ spot: here.spot, slack: pair.tolerance });
  }

  private land(stride: Stride, { slack }: Junction, misses: number): ReturnType<Stride["fit"]> {
    const { tolerance, noise } = this.pair;
    const allowed = misses < PATIENCE ? Math.min(tolerance, 2 * slack + noise) : tolerance;
    const fit = stride.fit(allowed);
    if (typeof fit !== "number" && fit.strain <= 1) return fit;
    return stride.sketch(allowed);
  }

  /** The nearest junction or loose end that the curve is heading for. */
  private targetAhead(own: Trail, { spot, heading }: Station, reach: number): Target | undefined {
    let best: Target | undefined;
    const consider = (target: Spot, slack: number, trail?: Trail, arrival?: Vec3): void => {
      const apart = distance(target.point, spot.point);
      if (apart > (best?.distance ?? reach) || dot(sub(target.point, spot.point), heading) <= ALIGNED * apart) return;
      if (!arrival || dot(arrival, heading) > 0) best = { spot: target, slack, distance: apart, trail, arrival };
    };
    if (!own.tangent) for (const junction of this.junctions) consider(junction.spot, junction.slack);
    for (const trail of this.trails) {
      if (trail.tangent !== own.tangent) continue;
      if (trail.head) consider(trail.head.spot, 0, trail, negate(trail.head.heading));
      if (trail.tail) consider(trail.tail.spot, 0, trail, negate(trail.tail.heading));
    }
    return best;
  }

  private join(trail: Trail, other: Trail, at: Spot): void {
    if (other === trail) {
      trail.head = undefined;
      return;
    }
    if (other.head?.spot !== at) reverse(other);
    trail.pieces = trail.pieces.concat(other.pieces);
    trail.tail = other.tail;
    this.trails.splice(this.trails.indexOf(other), 1);
  }
}

function strideAhead(walk: Walk, from: Station, bend: Vec3, step: number): Stride | undefined {
  const { pair, course, way } = walk;
  const chord = normalize(addScaled(from.heading, bend, step / 2));
  pair.startAt(from.spot);
  const point = course.settle(addScaled(from.spot.point, chord, step), chord, step / 2);
  return point && new Stride(walk, from, pair.locatedSpot(point), headingOf(pair, course, way));
}

/** The factor on a piece's length that would bring its strain to about a quarter. Error goes as the tenth power. */
function growthFor(strain: number): number {
  return clamp(1 / Math.sqrt(Math.sqrt(Math.sqrt(4 * strain))), 0.4, 2);
}

function reverse(trail: Trail): void {
  trail.pieces = trail.pieces.map((piece) => piece.reversed()).reverse();
  [trail.head, trail.tail] = [trail.tail, trail.head];
}

function isWithin(value: number, from: number, to: number, period: number): boolean {
  // Wide enough that a curve along a side of the box does not stray out by rounding.
  const margin = (to - from) / 4096;
  const moved = period > 0 ? wrap(value, from - margin, period) : value;
  return moved >= from - margin && moved <= to + margin;
}
