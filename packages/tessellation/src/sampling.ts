// Polylines along curves.
import { curveBreaks, curvePoint, type Segment } from "@knotwork/curves";
import { acos, distance, HALF_PI, LINEAR_RESOLUTION, sub } from "@knotwork/math";
import { angleBetween, distanceToChord } from "./measures.ts";
import { checkPointCount, ROUNDING_SLACK, type Tolerances, tolerancesOf } from "./tolerances.ts";

/** Three probes can miss the peak of a gap by this factor, on a cubic. */
const PROBE_MARGIN = 1.1;
/** A cusp never stops turning, however closely it is sampled. */
const MAX_DEPTH = 8;

/** Rising parameters, with both ends. A curved segment gets two chords at least, so that no face collapses. */
export function sampleParameters(segment: Segment, tolerances: Tolerances): number[] {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return [from, to];
  if (curve.kind === "circle") return evenSteps(from, to, chordsOfArc(curve.radius, to - from, tolerances));

  const parameters = [from];
  function divide(start: number, end: number, depth: number): void {
    const count = depth < MAX_DEPTH ? chordsNeeded(segment, start, end, tolerances) : 1;
    checkPointCount(parameters.length + count);
    if (count <= 1) parameters.push(end);
    else divideAll(evenSteps(start, end, count), depth + 1);
  }
  function divideAll(breaks: readonly number[], depth: number): void {
    for (let index = 1; index < breaks.length; index++) divide(breaks[index - 1], breaks[index], depth);
  }
  divideAll(curveBreaks(segment), 0);
  return parameters.length > 2 ? parameters : evenSteps(from, to, 2);
}

function evenSteps(from: number, to: number, count: number): number[] {
  checkPointCount(count);
  return Array.from({ length: count + 1 }, (_, index) => (index === count ? to : from + ((to - from) * index) / count));
}

/** A whole number of chords per quarter turn, so that a circle's mesh is as wide as the circle. */
function chordsOfArc(radius: number, sweep: number, { chord, angle }: Tolerances): number {
  const widest = Math.min(angle, 2 * acos(Math.max(0, 1 - chord / radius)));
  const step = HALF_PI / Math.ceil(HALF_PI / widest / ROUNDING_SLACK);
  return Math.max(2, Math.ceil(sweep / step / ROUNDING_SLACK));
}

function chordsNeeded({ curve }: Segment, from: number, to: number, { chord, angle }: Tolerances): number {
  const [start, early, middle, late, end] = evenSteps(from, to, 4).map((t) => curvePoint(curve, t));
  const gap = PROBE_MARGIN * Math.max(...[early, middle, late].map((point) => distanceToChord(point, start, end)));
  if (gap < LINEAR_RESOLUTION && distance(start, end) < chord) return 1;
  // The first and last quarters' chords differ by three quarters of the whole turn.
  const across = sub(end, start);
  const turn = ((angleBetween(sub(early, start), across) + angleBetween(across, sub(end, late))) * 4) / 3;
  return Math.ceil(Math.max(Math.sqrt(gap / chord), turn / angle));
}

/** x, y, z of a polyline within `tolerance` mm of a segment, whose chords each span at most `angle` radians. */
export function sampleSegment(segment: Segment, tolerance: number, angle: number): Float64Array {
  const parameters = sampleParameters(segment, tolerancesOf(tolerance, angle));
  return Float64Array.from(parameters.flatMap((t) => curvePoint(segment.curve, t)));
}
