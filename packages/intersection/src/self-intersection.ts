import { curveBreaks, curvePoint, nearestOnCurve, type Segment, segmentBox } from "@knotwork/curves";
import { BoxTree, distance, growBox } from "@knotwork/math";
import { isRing, placeAmong } from "./contact/gap.ts";
import { intersectCurves } from "./curve-curve.ts";
import { requireFinite, requireTolerance } from "./input.ts";
import type { CurveCurveIntersection, CurveCurveOverlap, CurveCurvePoint } from "./results.ts";

const SHARES = [0.25, 0.5, 0.75];
/** The two sides of a cusp part steadily, so they never stay within this share of the tolerance as a retrace does. */
const RETRACE_SHARE = 1 / 64;

/**
 * Where a finite segment comes back to within `tolerance` (mm) of itself, with the earlier parameters first.
 * The place where a ring closes does not count, nor does a cusp.
 */
export function intersectCurveItself(segment: Segment, tolerance: number): CurveCurveIntersection {
  requireFinite(segment);
  requireTolerance(tolerance);
  const { curve } = segment;
  if (curve.kind !== "nurbs") return { points: [], overlaps: [] };
  // A piece that turns so little can't meet itself.
  const breaks = curveBreaks(segment);
  const pieces = breaks.slice(1).map((to, i) => ({ curve, from: breaks[i], to }));
  const boxes = pieces.map((piece) => growBox(segmentBox(piece), tolerance));
  const tree = new BoxTree(boxes);
  const found = pieces.flatMap((piece, i) =>
    tree.search(boxes[i]).flatMap((j) => (j > i ? intersectCurves(piece, pieces[j], tolerance) : [])),
  );

  const walk = new Walk(segment, breaks, tolerance);
  const overlaps = joined(
    found.flatMap((pair) => pair.overlaps),
    walk,
  ).filter((overlap) => walk.retraces(overlap));
  const points: CurveCurvePoint[] = [];
  const candidates = found.flatMap((pair) => pair.points).filter(({ t, s }) => !walk.folds(t, s));
  // A contact that spans several pieces is found in each. Its tangency, or else its closest point, stands for it.
  const gap = ({ point, s }: CurveCurvePoint): number => distance(point, curvePoint(curve, s));
  candidates.sort((p, q) => Number(q.tangent) - Number(p.tangent) || gap(p) - gap(q));
  for (const candidate of candidates) {
    const isKnown =
      points.some((known) => walk.connects(known, candidate)) || overlaps.some((known) => walk.holds(known, candidate));
    if (!isKnown) points.push(candidate);
  }
  return { points: points.sort((p, q) => p.t - q.t || p.s - q.s), overlaps };
}

function joined(overlaps: readonly CurveCurveOverlap[], walk: Walk): CurveCurveOverlap[] {
  const chains: CurveCurveOverlap[] = [];
  for (const next of overlaps.toSorted((p, q) => p.from - q.from)) {
    const at = chains.findIndex(
      ({ to, otherTo }) => walk.standsStill(to, next.from) && walk.standsStill(otherTo, next.otherFrom),
    );
    if (at < 0) chains.push(next);
    else chains[at] = { ...chains[at], to: next.to, otherTo: next.otherTo };
  }
  return chains;
}

type Pair = Pick<CurveCurvePoint, "t" | "s">;

/** Questions about the way along the curve between two of its parameters. */
class Walk {
  private readonly segment: Segment;
  private readonly breaks: readonly number[];
  private readonly tolerance: number;
  /** 0 unless the segment is a ring. */
  private readonly period: number;

  constructor(segment: Segment, breaks: readonly number[], tolerance: number) {
    this.segment = segment;
    this.tolerance = tolerance;
    this.period = isRing(segment) ? segment.to - segment.from : 0;
    this.breaks = this.period > 0 ? [...breaks, ...breaks.slice(1).map((t) => t + this.period)] : breaks;
  }

  standsStill(from: number, to: number): boolean {
    const start = curvePoint(this.segment.curve, from);
    const isHere = (t: number): boolean => distance(curvePoint(this.segment.curve, t), start) <= 2 * this.tolerance;
    return isHere(to) && SHARES.every((share) => isHere(from + share * (to - from)));
  }

  /** Whether the curve gets from `t` to `s` without leaving a loop: it stays put, or comes back the way it went. */
  folds(t: number, s: number): boolean {
    return this.foldsForward(t, s) || (this.period > 0 && this.foldsForward(s, t + this.period));
  }

  retraces({ from, to, otherFrom, otherTo }: CurveCurveOverlap): boolean {
    return !this.folds(from, otherFrom) || this.follows(from, to, otherFrom, otherTo, RETRACE_SHARE * this.tolerance);
  }

  /** Whether two contacts are parts of one. */
  connects(p: Pair, q: Pair): boolean {
    const { curve } = this.segment;
    return [q, { t: q.s, s: q.t }].some((other) => {
      const [t, s] = [this.nearby(other.t, p.t), this.nearby(other.s, p.s)];
      const middles = [p.t + t, p.s + s].map((sum) => curvePoint(curve, sum / 2));
      const span = distance(curvePoint(curve, p.t), curvePoint(curve, t)) + 2 * this.tolerance;
      const isDirect = middles.every((middle) => distance(middle, curvePoint(curve, t)) <= span);
      // Two contacts on a small loop may span the same stretch, which of course follows itself.
      const areTwoStrands = Math.max(p.t, t) <= Math.min(p.s, s) || Math.max(p.s, s) <= Math.min(p.t, t);
      return isDirect && areTwoStrands && this.follows(p.t, t, p.s, s, 2 * this.tolerance);
    });
  }

  holds({ from, to, otherFrom, otherTo }: CurveCurveOverlap, pair: Pair): boolean {
    const within = pair.t >= from && pair.t <= to && (pair.s - otherFrom) * (pair.s - otherTo) <= 0;
    return within || this.connects({ t: from, s: otherFrom }, pair) || this.connects({ t: to, s: otherTo }, pair);
  }

  private foldsForward(from: number, to: number): boolean {
    const { curve } = this.segment;
    const start = curvePoint(curve, from);
    const away = (t: number): number => distance(curvePoint(curve, t), start);
    const [first, last] = [from, to].map((t) => placeAmong(this.breaks, t));
    const between = this.breaks.slice(Math.floor(first) + 1, Math.ceil(last));
    const tip = between.reduce((far, t) => (away(t) > away(far) ? t : far), (from + to) / 2);
    return away(tip) <= 2 * this.tolerance || this.follows(from, tip, tip, to, 2 * this.tolerance);
  }

  /** Whether one stretch stays within `gap` of another. */
  private follows(from: number, to: number, otherFrom: number, otherTo: number, gap: number): boolean {
    const { curve } = this.segment;
    const other = { curve, from: Math.min(otherFrom, otherTo), to: Math.max(otherFrom, otherTo) };
    return SHARES.every(
      (share) => nearestOnCurve(other, curvePoint(curve, from + share * (to - from))).distance <= gap,
    );
  }

  /** `t`, moved by whole turns of a ring to lie near `to`. */
  private nearby(t: number, to: number): number {
    return this.period > 0 ? t + this.period * Math.round((to - t) / this.period) : t;
  }
}
