// The general method for a curve against any target: scan the gap, then make each run a point or an overlap.
import type { Segment } from "@knotwork/curves";
import { bracketedRoot, distance, wrap } from "@knotwork/math";
import type { CurvePoint, CurveSurfaceIntersection, Overlap } from "../results.ts";
import { type Gap, isRing, jointsOf, type Target } from "./gap.ts";
import { locateContact, type Run } from "./locate.ts";
import { scanGaps } from "./scan.ts";

/**
 * A third of its length beyond a tangency of up to the sixth order, the gap is still below (5/3)⁶ < 24 tolerances.
 * Curves that really ran together part far more abruptly: beyond that, or at more than 30°.
 */
const ABRUPT_GAP = 24;
const PROBES = [1 / 3, 1 / 6, 1 / 12];
/**
 * Two copies of one curve may instead stray only just beyond the tolerance. They are told by staying this close at
 * these places of the stretch, where such a tangency has already opened to 0.6⁶ > 1/32 tolerances.
 */
const CLOSE_GAP = 1 / 32;
const CLOSE_PLACES = [0.2, 0.5, 0.8];

/** `cuts` rise from the segment's start to its end, and include its breaks. */
export function findContacts(
  segment: Segment,
  target: Target,
  cuts: readonly number[],
  tolerance: number,
): CurveSurfaceIntersection {
  const { from, to } = segment;
  let gaps = scanGaps(target, cuts, tolerance);
  const firstApart = gaps.findIndex((gap) => gap.distance > tolerance);
  if (firstApart < 0) return { points: [], overlaps: [{ from, to }] };
  const ring = isRing(segment);
  if (ring && firstApart > 0) {
    // Start the ring outside the contact that holds its start.
    const nextTurn = gaps.slice(1, firstApart + 1).map((gap) => ({ ...gap, t: gap.t + (to - from) }));
    gaps = [...gaps.slice(firstApart), ...nextTurn];
  }

  const points: CurvePoint[] = [];
  const overlaps: Overlap[] = [];
  for (const run of runsOf(gaps, tolerance)) {
    const overlap = overlapOf(segment, target, run, tolerance);
    if (!overlap) {
      const contact = locateContact(target, run, tolerance);
      points.push(ring ? { ...contact, t: wrap(contact.t, from, to - from) } : contact);
    } else if (overlap.to <= to) {
      overlaps.push(overlap);
    } else {
      const isLong = (start: number, end: number): boolean => start < end && spans(target, start, end, tolerance);
      if (isLong(overlap.from, to)) overlaps.push({ from: overlap.from, to });
      const start = Math.max(overlap.from, to);
      if (isLong(start, overlap.to)) overlaps.unshift({ from: from + (start - to), to: from + (overlap.to - to) });
    }
  }
  return { points: points.sort((a, b) => a.t - b.t), overlaps };
}

function runsOf(gaps: readonly Gap[], tolerance: number): Run[] {
  const runs: Run[] = [];
  for (let end = 0; end < gaps.length; end++) {
    const start = end;
    while (end < gaps.length && gaps[end].distance <= tolerance) end++;
    if (end === start) continue;
    runs.push({ gaps: gaps.slice(start, end), before: start > 0 ? gaps[start - 1] : undefined, after: gaps.at(end) });
  }
  return runs;
}

/** Whether a stretch of the curve is more than a point. */
export function spans(target: Target, from: number, to: number, tolerance: number): boolean {
  const middle = target.gapAt((from + to) / 2).point;
  return distance(target.gapAt(from).point, middle) + distance(middle, target.gapAt(to).point) > 2 * tolerance;
}

/** Two formulas that agree on a stretch agree everywhere, so an overlap can only run from one joint to another. */
function overlapOf(segment: Segment, target: Target, run: Run, tolerance: number): Overlap | undefined {
  const { gaps, before, after } = run;
  const first = gaps[0];
  const last = gaps[gaps.length - 1];
  if (gaps.every((gap) => distance(gap.point, first.point) <= 2 * tolerance)) return undefined;

  const ring = isRing(segment);
  const partsAbruptly = (edge: Gap, length: number): boolean =>
    PROBES.some((share) => {
      const t = edge.t + share * length;
      if (!ring && (t < segment.from || t > segment.to)) return true;
      const probe = target.gapAt(t);
      return probe.distance > Math.min(ABRUPT_GAP * tolerance, tolerance + distance(edge.point, probe.point) / 2);
    });
  const start = before ? edgeOfContact(target, first, before, tolerance) : first;
  const end = after ? edgeOfContact(target, last, after, tolerance) : last;
  const isAbrupt = partsAbruptly(start, start.t - end.t) && partsAbruptly(end, end.t - start.t);
  const isClose = (share: number): boolean =>
    target.gapAt(start.t + share * (end.t - start.t)).distance <= CLOSE_GAP * tolerance;
  if (!isAbrupt && !CLOSE_PLACES.every(isClose)) return undefined;

  let joints = [...jointsOf(segment), ...target.joints(start, end)];
  if (ring) joints = joints.flatMap((t) => [t, t + (segment.to - segment.from)]);
  const inside = joints.filter(
    (t) => t >= (before ?? first).t && t <= (after ?? last).t && target.gapAt(t).distance <= tolerance,
  );
  const from = inside.reduce((least, t) => Math.min(least, t), Infinity);
  const to = inside.reduce((most, t) => Math.max(most, t), -Infinity);
  return to - from > (end.t - start.t) / 2 && spans(target, from, to, tolerance) ? { from, to } : undefined;
}

function edgeOfContact(target: Target, inside: Gap, outside: Gap, tolerance: number): Gap {
  // Rounded to nothing near the edge, which stops the search there.
  const excess = (gap: Gap): number => Math.trunc(64 * (gap.distance / tolerance - 1));
  if (excess(outside) === 0) return inside;
  const t = bracketedRoot((at) => excess(target.gapAt(at)), inside.t, outside.t, excess(inside), excess(outside));
  return target.gapAt(t);
}
