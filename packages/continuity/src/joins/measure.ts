// The three errors along a join.
import { atan2, cross, degrees, distance, dot, norm, reject, sub, type Vec3 } from "@knotwork/math";
import { curvatureScale, type JoinErrors, MEASURES, type Measure, type Verdict, verdictOf } from "../limits.ts";
import { type Join, type Station, stationAt, stationsOf } from "./join.ts";

export interface JoinSample extends JoinErrors {
  readonly point: Vec3;
  /** In mm from the start of the join. */
  readonly along: number;
}

/** Its gap, angle and curvature are the greatest along the join. */
export interface JoinReport extends JoinErrors {
  /** The two sides: a body's id, or a face's name where the body has several faces. */
  readonly between: readonly [string, string];
  /** The ids of their bodies. */
  readonly bodies: readonly [string, string];
  readonly verdict: Verdict;
  /** Where each error is greatest. */
  readonly worst: Readonly<Record<Measure, JoinSample>>;
  readonly samples: readonly JoinSample[];
}

/** A station with its errors. */
export interface Reading extends JoinErrors {
  readonly station: Station;
}

const STATIONS_PER_SPAN = 10;
/** Each step halves the distance to the top of a peak, and so quarters what is missed of its height. */
const PEAK_STEPS = 4;

export const angleBetween = (first: Vec3, second: Vec3): number =>
  degrees(atan2(norm(cross(first, second)), dot(first, second)));

function read(station: Station): Reading {
  const { a, b, corner, curvatureA, curvatureB } = station;
  const offset = sub(a.point, b.point);
  const gap = norm(corner ? offset : reject(offset, b.tangent));
  if (!a.regular || !b.regular) return { station, gap, angle: 0, curvature: 0 };
  const curvature = Math.abs(curvatureA - curvatureB) / curvatureScale(curvatureA, curvatureB);
  return { station, gap, angle: angleBetween(a.normal, b.normal), curvature };
}

/** Readings in order along the join: evenly in each knot span, at inflections, and on the peak of each error. */
export function readJoin(join: Join): Reading[] {
  const stations = stationsOf(join, STATIONS_PER_SPAN);
  const readings = stations.map(read);
  const peaks = MEASURES.map((measure) => climb(join, readings, measure));
  // The relative difference of curvature has a narrow peak where the curvature passes through zero.
  for (let i = 1; i < stations.length; i++) {
    const [before, after] = [stations[i - 1], stations[i]];
    const [low, high] = [before.curvatureA + before.curvatureB, after.curvatureA + after.curvatureB];
    if (low * high >= 0) continue;
    peaks.push(read(stationAt(join, before.a.t + ((after.a.t - before.a.t) * low) / (low - high), before)));
  }
  return [...new Set([...readings, ...peaks])].sort((first, second) => first.station.a.t - second.station.a.t);
}

function climb(join: Join, readings: readonly Reading[], measure: Measure): Reading {
  let best = greatest(readings, measure);
  const index = readings.indexOf(best);
  let [low, high] = [index - 1, index + 1].map((i) => (readings[i] ?? best).station.a.t);
  for (let step = 0; step < PEAK_STEPS; step++) {
    const { station } = best;
    const sides = [low, high].map((t) => (t + station.a.t) / 2);
    const top = greatest([best, ...sides.map((t) => read(stationAt(join, t, station)))], measure);
    if (top === best) [low, high] = sides;
    else if (top.station.a.t < station.a.t) high = station.a.t;
    else low = station.a.t;
    best = top;
  }
  return best;
}

/** An error that is not a number counts as the greatest. */
function greatest<Errors extends JoinErrors>(list: readonly Errors[], measure: Measure): Errors {
  return list.reduce((best, next) => (next[measure] > best[measure] || Number.isNaN(next[measure]) ? next : best));
}

export function reportJoin({ a, b }: Join, readings: readonly Reading[], limits: JoinErrors): JoinReport {
  let along = 0;
  const samples = readings.map(({ station, gap, angle, curvature }, i): JoinSample => {
    if (i > 0) along += distance(station.a.point, readings[i - 1].station.a.point);
    return { point: station.a.point, along, gap, angle, curvature };
  });
  return reportOfSamples([a.piece.name, b.piece.name], [a.piece.body, b.piece.body], samples, limits);
}

export function reportOfSamples(
  between: JoinReport["between"],
  bodies: JoinReport["bodies"],
  samples: readonly JoinSample[],
  limits: JoinErrors,
): JoinReport {
  const [gap, angle, curvature] = MEASURES.map((measure) => greatest(samples, measure));
  const errors = { gap: gap.gap, angle: angle.angle, curvature: curvature.curvature };
  return { between, bodies, ...errors, verdict: verdictOf(errors, limits), worst: { gap, angle, curvature }, samples };
}
