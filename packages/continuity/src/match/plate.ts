// A piece that may move. It bends like a thin plate on an elastic bed, which confines the change to near its joins.
import { findSpan } from "@knotwork/curves/basis";
import { clamp, distance, radians, wrap } from "@knotwork/math";
import {
  elevateSurfaceDegree,
  insertSurfaceKnots,
  type NurbsSurface,
  type Parameter,
  surfacePoint,
} from "@knotwork/surfaces";
import type { Reading } from "../joins/measure.ts";
import { axisOf, breaksOf, PARAMETERS, type Piece, subdivide } from "../joins/piece.ts";
import { pathAt, type Rim } from "../joins/rim.ts";
import type { Level } from "../limits.ts";

/** The change dies away over at most this share of a piece's size. */
const LONGEST_DECAY = 0.15;
/** A change squeezed into less than this share of a piece's width would be a wrinkle. */
const SHORTEST_DECAY = 0.02;
/** A span longer than this many decay lengths can't follow the change. */
const LONGEST_SPAN = 2.4;
/** A beam on an elastic bed whose end is turned by θ rises to this multiple of θ · decay. */
const RISE = 0.46;
/** Refinement stops at so many control points, or at four times those that a surface came with. */
const FINEST_NET = 1500;

export interface RimPlace {
  readonly rim: Rim;
  readonly t: number;
}

export class Plate {
  readonly piece: Piece;
  /** The shape that it started with, on the same knots as the piece's surface. */
  base: NurbsSurface;
  /** In mm, the mean lengths of its parameter lines. */
  readonly lengths: Readonly<Record<Parameter, number>>;
  /** In mm: the length over which the change dies away. */
  decay: number;
  /** In mm: the widest gap that it must close. */
  widestGap = 0;
  /** Its sides of the smooth joins with other pieces. */
  private readonly rims: Rim[] = [];
  private readonly finestNet: number;

  constructor(piece: Piece) {
    this.finestNet = Math.max(FINEST_NET, piece.surface.controls.length);
    this.piece = piece;
    this.base = piece.surface;
    this.lengths = { u: meanLength(piece.surface, "u"), v: meanLength(piece.surface, "v") };
    this.decay = LONGEST_DECAY * this.size;
  }

  get size(): number {
    return Math.sqrt(this.lengths.u * this.lengths.v);
  }

  /** Takes on a share of the errors of a join, and shortens the decay until that should fit in `maxDeviation`. */
  expect(rim: Rim, readings: readonly Reading[], level: Level, share: number, maxDeviation: number): void {
    if (level !== "G0") this.rims.push(rim);
    for (const { gap, angle } of readings) {
      this.widestGap = Math.max(this.widestGap, gap);
      if (level === "G0") continue;
      const room = Math.max(0.9 * maxDeviation - share * gap, maxDeviation / 2);
      this.shortenDecay(room / (RISE * share * radians(angle)));
    }
  }

  /** Returns whether it got shorter. */
  shortenDecay(wanted: number): boolean {
    const before = this.decay;
    this.decay = clamp(wanted, SHORTEST_DECAY * Math.min(this.lengths.u, this.lengths.v), before);
    return this.decay < before;
  }

  /** Gives it the degree and the knots that a change of its decay length needs. */
  prepare(): void {
    for (const parameter of PARAMETERS) {
      if (axisOf(this.base, parameter).degree < 3) this.change((net) => elevateSurfaceDegree(net, parameter, 3));
      const { from, to } = axisOf(this.base, parameter);
      const decay = (this.decay / this.lengths[parameter]) * (to - from);
      const near = this.rims
        .filter(({ fixed }) => fixed === parameter || !fixed)
        .flatMap((rim) => subdivide([0, 1], rim.fixed ? 1 : 64).map((t) => this.inDomain(rim, t, parameter)));
      const isTooLong = (low: number, high: number): boolean =>
        high - low > LONGEST_SPAN * LONGEST_DECAY * (to - from) ||
        (high - low > LONGEST_SPAN * decay && near.some((at) => at > low - 2 * decay && at < high + 2 * decay));
      while (this.halve(parameter, isTooLong));
    }
  }

  /** Halves the spans in which these places lie, each along its rim. Returns false if its net is too fine already. */
  refine(places: readonly RimPlace[]): boolean {
    if (this.base.controls.length / 4 > this.finestNet) return false;
    for (const parameter of PARAMETERS) {
      const breaks = breaksOf(this.base, parameter);
      const values = places
        .filter(({ rim }) => rim.fixed !== parameter)
        .map(({ rim, t }) => this.inDomain(rim, t, parameter));
      const starts = new Set(values.map((value) => breaks[findSpan(0, breaks, value)]));
      this.halve(parameter, (low) => starts.has(low));
    }
    return true;
  }

  private inDomain(rim: Rim, t: number, parameter: Parameter): number {
    const value = pathAt(rim, t)[parameter === "u" ? 0 : 1];
    const { from, to, closed } = axisOf(this.base, parameter);
    return closed ? wrap(value, from, to - from) : value;
  }

  /** Returns whether any span was wanted. */
  private halve(parameter: Parameter, isWanted: (low: number, high: number) => boolean): boolean {
    const breaks = breaksOf(this.base, parameter);
    const knots = breaks.slice(1).flatMap((high, i) => (isWanted(breaks[i], high) ? [(breaks[i] + high) / 2] : []));
    if (knots.length > 0) this.change((net) => insertSurfaceKnots(net, parameter, knots));
    return knots.length > 0;
  }

  private change(rewrite: (net: NurbsSurface) => NurbsSurface): void {
    this.base = rewrite(this.base);
    this.piece.surface = rewrite(this.piece.surface);
  }
}

function meanLength(surface: NurbsSurface, parameter: Parameter): number {
  const spread = ({ from, to }: { from: number; to: number }, parts: number): number[] => subdivide([from, to], parts);
  const steps = spread(axisOf(surface, parameter), 8);
  const lines = spread(axisOf(surface, parameter === "u" ? "v" : "u"), 2);
  let sum = 0;
  for (const line of lines) {
    const points = steps.map((t) =>
      parameter === "u" ? surfacePoint(surface, t, line) : surfacePoint(surface, line, t),
    );
    for (let i = 1; i < points.length; i++) sum += distance(points[i - 1], points[i]);
  }
  return sum / lines.length;
}
