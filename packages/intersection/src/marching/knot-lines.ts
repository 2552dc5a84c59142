// The values of one parameter at which a surface ends or is less smooth. A polynomial piece must stop at each.
import type { Curve } from "@knotwork/curves";
import { memo } from "@knotwork/math";
import { type Extent, type Surface, surfaceDomain } from "@knotwork/surfaces";

/** A parameter this close to a line, as a share of its range, is on it: a few hundred thousand roundings. */
const ON_LINE = 1e-10;

export class KnotLines {
  readonly extent: Extent;
  /** Distinct and rising. Empty for a parameter that is no spline's. */
  readonly knots: readonly number[];
  readonly range: number;
  /** The borders, or infinite where there is none. */
  readonly first: number;
  readonly last: number;
  /** How far the surface may be followed: one span past a border, and up to a pole. */
  readonly lowest: number;
  readonly highest: number;
  readonly slack: number;

  constructor(extent: Extent, allKnots: Iterable<number>) {
    const { from, to, period, poleFrom, poleTo } = extent;
    const knots = [...new Set(allKnots)];
    this.extent = extent;
    this.knots = knots;
    this.range = to - from;
    this.slack = knots.length > 0 ? ON_LINE * this.range : 0;
    this.first = period > 0 || poleFrom ? -Infinity : from;
    this.last = period > 0 || poleTo ? Infinity : to;
    this.lowest = poleFrom ? from : this.first - (knots.length > 0 ? knots[1] - from : 0);
    this.highest = poleTo ? to : this.last + (knots.length > 0 ? to - knots[knots.length - 2] : 0);
  }

  isPastBorder(value: number): boolean {
    return value < this.first - this.slack || value > this.last + this.slack;
  }

  isWellInside(value: number): boolean {
    return value > this.first + this.slack && value < this.last - this.slack;
  }

  /** `value`, moved by whole periods to lie nearest to `other`. */
  near(value: number, other: number): number {
    const { period } = this.extent;
    return period > 0 ? value - period * Math.round((value - other) / period) : value;
  }

  /** The first knot, borders aside, that lies clearly between two values. */
  firstBetween(start: number, end: number): number | undefined {
    const { knots, slack } = this;
    const ends = this.extent.period > 0 ? 0 : 1;
    const way = Math.sign(end - start);
    let best: number | undefined;
    for (let i = ends; i < knots.length - 1; i++) {
      const knot = this.near(knots[i], start);
      const between = way * (knot - start) > slack && way * (end - knot) > slack;
      if (between && (best === undefined || way * (best - knot) > 0)) best = knot;
    }
    return best;
  }
}

const knotsOf = (curve: Curve): Iterable<number> => (curve.kind === "nurbs" ? curve.knots : []);

export const knotLines = /* @__PURE__ */ memo((surface: Surface): readonly [KnotLines, KnotLines] => {
  const { u, v } = surfaceDomain(surface);
  if (surface.kind === "nurbs") return [new KnotLines(u, surface.knotsU), new KnotLines(v, surface.knotsV)];
  return [
    new KnotLines(u, surface.kind === "extrusion" ? knotsOf(surface.profile) : []),
    new KnotLines(v, surface.kind === "revolution" ? knotsOf(surface.profile) : []),
  ];
});
