// Polylines along curves.
import { type Curve, curveBreaks, evaluateCurve, type Segment } from "@knotwork/curves";
import { acos, asin, distance, HALF_PI, LINEAR_RESOLUTION } from "@knotwork/math";
import { distanceToChord } from "./measures.ts";
import { checkPointCount, ROUNDING_SLACK, type Tolerances, tolerancesOf } from "./tolerances.ts";

/** Three probes can miss the peak of a gap by this factor, on a cubic. */
const PROBE_MARGIN = 1.1;
/** A cusp never stops turning, however closely it is sampled. */
const MAX_DEPTH = 8;
const MOST_EVEN_CHORDS = 24;
/** On a stretch that is divided evenly, the most curved part needs about this many more chords than the mean. */
const UNEVENNESS = 1.12;

/** Rising parameters, with both ends. A curved segment gets two chords at least, so that no face collapses. */
export function sampleParameters(segment: Segment, tolerances: Tolerances): number[] {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return [from, to];
  if (curve.kind === "circle") return evenSteps(from, to, chordsOfArc(curve.radius, to - from, tolerances));

  const parameters = [from];
  function divide(start: number, end: number, depth: number): void {
    const count = depth < MAX_DEPTH ? chordsNeeded(curve, start, end, tolerances) : 1;
    checkPointCount(parameters.length + count);
    if (!(count > 1)) {
      parameters.push(end);
      return;
    }
    // Curvature varies along a long stretch, so its halves get counts of their own.
    const parts = count > MOST_EVEN_CHORDS ? 2 : count;
    const step = (end - start) / parts;
    for (let part = 1; part <= parts; part++) {
      divide(
        start + (part - 1) * step,
        part === parts ? end : start + part * step,
        parts === count ? depth + 1 : depth,
      );
    }
  }
  const breaks = curveBreaks(segment);
  for (let index = 1; index < breaks.length; index++) divide(breaks[index - 1], breaks[index], 0);
  return parameters.length > 2 ? parameters : evenSteps(from, to, 2);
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

/** Scratch space: the points at 0, 1, 2, 3 and 4 quarters of a stretch. */
const probes = /* @__PURE__ */ Array.from({ length: 5 }, (): [number, number, number] => [0.5, 0.5, 0.5]);
const position = /* @__PURE__ */ new Float64Array(3);

function chordsNeeded(curve: Curve, from: number, to: number, { chord, angle }: Tolerances): number {
  for (let quarter = 0; quarter < 5; quarter++) {
    evaluateCurve(curve, quarter === 4 ? to : from + ((to - from) * quarter) / 4, 0, position);
    for (let axis = 0; axis < 3; axis++) probes[quarter][axis] = position[axis];
  }
  const start = probes[0];
  const end = probes[4];
  const early = distanceToChord(probes[1], start, end);
  const late = distanceToChord(probes[3], start, end);
  const gap = PROBE_MARGIN * Math.max(early, distanceToChord(probes[2], start, end), late);
  if (gap < LINEAR_RESOLUTION && distance(start, end) < chord) return 1;
  // The first and last quarters' chords differ by three quarters of the whole turn.
  const turn = ((angleOf(early, distance(start, probes[1])) + angleOf(late, distance(probes[3], end))) * 4) / 3;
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
  const parameters = sampleParameters(segment, tolerancesOf(tolerance, angle));
  const points = new Float64Array(3 * parameters.length);
  parameters.forEach((t, index) => {
    evaluateCurve(segment.curve, t, 0, position);
    for (let axis = 0; axis < 3; axis++) points[3 * index + axis] = position[axis];
  });
  return points;
}
