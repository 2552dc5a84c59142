// A stretch along which two rims meet, and the places at which it is compared.
import { footOnRim, type Rim, rimBreaks, rimPoint } from "./rim.ts";
import { curvatureAcross, type Spot, spotOn } from "./spot.ts";

export interface JoinEnd {
  /** The place on each rim. */
  readonly a: number;
  readonly b: number;
  /** Both rims end here, so their corners must meet too. Otherwise one runs on, as at a T-junction. */
  readonly corner: boolean;
}

/** It runs the way of the rim `a`. */
export interface Join<Side extends Rim = Rim> {
  readonly a: Side;
  readonly b: Side;
  readonly start: JoinEnd;
  readonly end: JoinEnd;
}

/** The two sides at one place, with normals that agree where one face continues the other. */
export interface Station {
  readonly a: Spot;
  readonly b: Spot;
  readonly corner: boolean;
  /** The normal curvatures across the join. */
  readonly curvatureA: number;
  readonly curvatureB: number;
}

/** Breaks closer than this share of the join are one. */
const SAME_BREAK = 1e-4;
/** A join of few spans still gets about this many spans' worth of stations. */
const LEAST_SPANS = 4;

const paceOf = ({ start, end }: Join): number => (end.b - start.b) / (end.a - start.a);

/** The station at `t` on the rim `a`. Its place on `b` is sought from that of a station nearby. */
export function stationAt(join: Join, t: number, near?: Station): Station {
  const { start, end } = join;
  const a = spotOn(join.a, t);
  const cornerEnd = t === start.a && start.corner ? start : t === end.a && end.corner ? end : undefined;
  const guess = (near?.b.t ?? start.b) + (t - (near?.a.t ?? start.a)) * paceOf(join);
  const turned = (join.a.forward === join.b.forward) === end.b > start.b;
  const b = spotOn(join.b, cornerEnd?.b ?? footOnRim(join.b, a.point, guess), turned);
  const corner = cornerEnd !== undefined;
  return { a, b, corner, curvatureA: curvatureAcross(a, a.tangent), curvatureB: curvatureAcross(b, a.tangent) };
}

/** Stations at the knots of both sides, and `density` to each span between. */
export function stationsOf(join: Join, density: number): Station[] {
  const breaks = joinBreaks(join);
  const whole = join.end.a - join.start.a;
  const widthOf = (span: number): number => (span >= 1 && span < breaks.length ? breaks[span] - breaks[span - 1] : 0);
  const stations = [stationAt(join, breaks[0])];
  for (let span = 1; span < breaks.length; span++) {
    const width = widthOf(span);
    // A sliver between a knot of each side has no shape of its own.
    const fullWidth = Math.min(Math.max(width, widthOf(span - 1), widthOf(span + 1)), whole / LEAST_SPANS);
    const count = Math.max(Math.ceil(density / 2), Math.ceil((density * width) / fullWidth));
    for (let k = 1; k <= count; k++) {
      const t = k === count ? breaks[span] : breaks[span - 1] + (width * k) / count;
      stations.push(stationAt(join, t, stations[stations.length - 1]));
    }
  }
  return stations;
}

function joinBreaks(join: Join): number[] {
  const { a, b, start, end } = join;
  const ofB = rimBreaks(b).filter((t) => (t - start.b) * (end.b - t) > 0);
  if (end.b < start.b) ofB.reverse();
  const candidates = rimBreaks(a);
  let [onA, onB] = [start.a, start.b];
  for (const t of ofB) {
    onA = footOnRim(a, rimPoint(b, t), onA + (t - onB) / paceOf(join));
    onB = t;
    candidates.push(onA);
  }
  const least = SAME_BREAK * (end.a - start.a);
  const breaks = [start.a];
  for (const t of candidates.sort((first, second) => first - second)) {
    if (t > breaks[breaks.length - 1] + least && t < end.a - least) breaks.push(t);
  }
  return [...breaks, end.a];
}
