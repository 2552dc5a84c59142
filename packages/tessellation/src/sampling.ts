// Polylines along curves.
import { type Curve, curveBreaks, curvePoint, type Segment } from "@knotwork/curves";
import { acos, asin, distance, HALF_PI, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { distanceToChord } from "./measures.ts";
import { checkPointCount, ROUNDING_SLACK, type Tolerances, tolerancesOf } from "./tolerances.ts";

/** Three probes can miss the peak of a gap by this factor, on a cubic. */
const PROBE_MARGIN = 1.1;
/** A cusp never stops turning, however closely it is sampled. */
const MAX_DEPTH = 8;
const MOST_EVEN_CHORDS = 24;
/** On a stretch that is divided evenly, the most curved part needs about this many more chords than the mean. */
const UNEVENNESS = 1.12;

export interface Samples {
  /** They rise, and include both ends. */
  readonly parameters: readonly number[];
  readonly points: readonly Vec3[];
}

export const samplesAt = (curve: Curve, parameters: readonly number[]): Samples => ({
  parameters,
  points: parameters.map((t) => curvePoint(curve, t)),
});

/** A curved segment gets two chords at least, so that no face collapses. */
export function samplesOf(segment: Segment, tolerances: Tolerances): Samples {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return samplesAt(curve, [from, to]);
  if (curve.kind === "circle")
    return samplesAt(curve, evenSteps(from, to, chordsOfArc(curve.radius, to - from, tolerances)));

  const parameters = [from];
  const points = [curvePoint(curve, from)];
  function advanceTo(end: number, endPoint: Vec3, depth: number): void {
    const last = points.length - 1;
    const start = parameters[last];
    const count = depth < MAX_DEPTH ? chordsNeeded(curve, start, end, points[last], endPoint, tolerances) : 1;
    checkPointCount(parameters.length + count);
    if (!(count > 1)) {
      parameters.push(end);
      points.push(endPoint);
      return;
    }
    // Curvature varies along a long stretch, so its halves get counts of their own.
    const parts = count > MOST_EVEN_CHORDS ? 2 : count;
    const step = (end - start) / parts;
    const deeper = parts === count ? depth + 1 : depth;
    for (let part = 1; part < parts; part++) {
      const t = start + part * step;
      advanceTo(t, curvePoint(curve, t), deeper);
    }
    advanceTo(end, endPoint, deeper);
  }
  for (const t of curveBreaks(segment).slice(1)) advanceTo(t, curvePoint(curve, t), 0);
  return parameters.length > 2 ? { parameters, points } : samplesAt(curve, evenSteps(from, to, 2));
}

function evenSteps(from: number, to: number, count: number): number[] {
  checkPointCount(count);
  const steps: number[] = [];
  for (let index = 0; index < count; index++) steps.push(from + ((to - from) * index) / count);
  steps.push(to);
  return steps;
}

/** A whole number of chords per quarter turn, so that a circle's mesh is as wide as the circle. */
function chordsOfArc(radius: number, sweep: number, { chord, angle }: Tolerances): number {
  const widest = Math.min(angle, 2 * acos(Math.max(0, 1 - chord / radius)));
  const step = HALF_PI / Math.ceil(HALF_PI / widest / ROUNDING_SLACK);
  return Math.max(2, Math.ceil(sweep / step / ROUNDING_SLACK));
}

function chordsNeeded(
  curve: Curve,
  from: number,
  to: number,
  start: Vec3,
  end: Vec3,
  { chord, angle }: Tolerances,
): number {
  const first = curvePoint(curve, from + (to - from) / 4);
  const middle = curvePoint(curve, from + (to - from) / 2);
  const third = curvePoint(curve, from + ((to - from) * 3) / 4);
  const early = distanceToChord(first, start, end);
  const late = distanceToChord(third, start, end);
  const gap = PROBE_MARGIN * Math.max(early, distanceToChord(middle, start, end), late);
  if (gap < LINEAR_RESOLUTION && distance(start, end) < chord) return 1;
  // The first and last quarters' chords differ by three quarters of the whole turn.
  const turn = ((angleOf(early, distance(start, first)) + angleOf(late, distance(third, end))) * 4) / 3;
  const needed = Math.max(Math.sqrt(gap / chord), turn / angle);
  return needed <= 1 ? 1 : Math.ceil(needed * UNEVENNESS);
}

/** Below this sine, two terms of the series give the angle to a part in ten thousand. */
const SMALL_SINE = 0.2;

function angleOf(opposite: number, hypotenuse: number): number {
  const sine = hypotenuse > 0 ? Math.min(1, opposite / hypotenuse) : 0;
  return sine < SMALL_SINE ? sine + (sine * sine * sine) / 6 : asin(sine);
}

/** x, y, z of a polyline within `tolerance` mm of a segment, whose chords each span at most `angle` radians. */
export function sampleSegment(segment: Segment, tolerance: number, angle: number): Float64Array {
  const { points } = samplesOf(segment, tolerancesOf(tolerance, angle));
  const flat = new Float64Array(3 * points.length);
  points.forEach((point, index) => {
    for (let axis = 0; axis < 3; axis++) flat[3 * index + axis] = point[axis];
  });
  return flat;
}
