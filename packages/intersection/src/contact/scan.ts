// Samples a gap finely enough that nothing happens between the samples.
//
// The offset vector is smooth through crossings and tangencies alike, and its second differences bound how far it
// strays from the chords between samples. So a stretch is halved until those chords are clearly outside the tolerance,
// clearly inside it, or as good as straight.
import { KnotworkError } from "@knotwork/core/errors";
import { addScaled, bracketedRoot, clamp, distance, dot, norm, sub, type Vec3 } from "@knotwork/math";
import type { Gap, Target } from "./gap.ts";

/** The share of the tolerance to which the edge of a contact is resolved. */
const SHARPNESS = 1 / 32;
/** An offset that strays from its chords by less than this share of their length passes zero only once. */
const STRAIGHTNESS = 1 / 64;
/** In tolerances: no piece of a target is sought between samples that touch it and lie closer than this. */
const FINEST_DETAIL = 256;
/** Arc over chords, with much to spare, for a piece that turns by about 30°. */
const ARC_ALLOWANCE = 1.25;
/** A contact takes some tens of halvings. This many in one piece means that the nearest point never settles. */
const MOST_HALVINGS = 200_000;

/**
 * Gaps at rising parameters, from the first cut to the last. The curve must be smooth and turn little between cuts.
 * Each stretch within tolerance is one unbroken run of gaps within tolerance, and includes its closest approach.
 */
export function scanGaps(target: Target, cuts: readonly number[], tolerance: number): Gap[] {
  const gaps = [target.gapAt(cuts[0])];
  const between = (a: Gap, b: Gap): Gap => target.gapAt((a.t + b.t) / 2);
  let halvings = 0;

  function scan(start: Gap, middle: Gap, end: Gap): void {
    const length = ARC_ALLOWANCE * (distance(start.point, middle.point) + distance(middle.point, end.point));
    if (start.distance + end.distance > length + 2 * tolerance && middle.distance > tolerance) {
      gaps.push(end);
      return;
    }
    const five = [start, between(start, middle), middle, between(middle, end), end];
    const exhausted = length <= SHARPNESS * tolerance || five[1].t === start.t || five[3].t === end.t;
    if (exhausted || isResolved(target, five, tolerance)) {
      for (let i = 1; i < five.length; i++) {
        const closest = closestBetween(target, five[i - 1], five[i], tolerance);
        if (closest) gaps.push(closest);
        gaps.push(five[i]);
      }
      return;
    }
    if (++halvings > MOST_HALVINGS) {
      throw new KnotworkError(
        "unresolved-contact",
        "A curve runs between two parts of a shape that all but touch each other. Widen the gap or close it.",
        { point: middle.point },
      );
    }
    scan(start, five[1], middle);
    scan(middle, five[3], end);
  }

  for (let i = 1; i < cuts.length; i++) {
    const start = gaps[gaps.length - 1];
    const end = target.gapAt(cuts[i]);
    halvings = 0;
    scan(start, between(start, end), end);
  }
  return gaps;
}

function isResolved(target: Target, gaps: readonly Gap[], tolerance: number): boolean {
  let bend = 0;
  let nearest = Infinity;
  let farthest = gaps[0].distance;
  let shortest = Infinity;
  for (let i = 1; i < gaps.length; i++) {
    const before = gaps[i - 1].offset;
    const here = gaps[i].offset;
    if (i + 1 < gaps.length) bend = Math.max(bend, secondDifference(before, here, gaps[i + 1].offset));
    nearest = Math.min(nearest, chordClearance(before, here));
    farthest = Math.max(farthest, gaps[i].distance);
    shortest = Math.min(shortest, distance(before, here));
  }
  // Twice what a kink could hide, and 16 times what a parabola could.
  const stray = 2 * bend;
  const settled =
    nearest - stray > tolerance ||
    farthest + stray <= tolerance ||
    stray <= SHARPNESS * tolerance ||
    stray <= STRAIGHTNESS * shortest;
  // At a pole the nearest point's parameters are mere rounding, however short the stretch.
  if (farthest + stray <= tolerance && distance(gaps[0].point, gaps[4].point) <= FINEST_DETAIL * tolerance) return true;
  // Differences say nothing about a piece of the target that the samples stepped over.
  return settled && gaps.every((gap, i) => i === 0 || target.piecesBetween(gaps[i - 1], gap) <= 0.5);
}

function secondDifference(a: Vec3, b: Vec3, c: Vec3): number {
  return norm([a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1], a[2] - 2 * b[2] + c[2]]);
}

/** How near the chord between two offsets comes to zero. */
function chordClearance(a: Vec3, b: Vec3): number {
  const chord = sub(b, a);
  const squared = dot(chord, chord);
  return norm(squared === 0 ? a : addScaled(a, chord, clamp(-dot(a, chord) / squared, 0, 1)));
}

/** The closest approach strictly between two neighbouring gaps, if it may be a contact. */
function closestBetween(target: Target, a: Gap, b: Gap, tolerance: number): Gap | undefined {
  const chord = sub(b.offset, a.offset);
  const before = dot(a.offset, chord);
  const after = dot(b.offset, chord);
  if (before >= 0 || after <= 0) return undefined;
  const length = norm(chord);
  // So short a chord is rounding, or lies at the bottom of a tangency, which is located by other means.
  if (length <= SHARPNESS * SHARPNESS * tolerance) return undefined;
  if (chordClearance(a.offset, b.offset) > tolerance + STRAIGHTNESS * length) return undefined;
  const t = bracketedRoot((at) => dot(target.gapAt(at).offset, chord), a.t, b.t, before, after);
  return t > a.t && t < b.t ? target.gapAt(t) : undefined;
}
