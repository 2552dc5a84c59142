// Taking knots out of a spline, within a proven bound.
import { controlCount, type Spline } from "./spline.ts";

/** A knot, the control point whose support starts there, and how far the spline has moved on the span after it. */
interface Entry {
  knot: number;
  control: number[];
  moved: number;
}

/** Cheap removals go first, so that one costly knot doesn't use up the room of many. */
const STAGES = [1e-6, 1e-2, 0.25, 1];

/**
 * The clamped spline without as many inner knots as can go while it moves by at most `tolerance`.
 * `removable` may spare some.
 */
export function removeSplineKnots(
  spline: Spline,
  tolerance: number,
  removable: (knot: number) => boolean = () => true,
): Spline {
  const { degree, dimension } = spline;
  let entries: Entry[] = Array.from(spline.knots, (knot, i) => ({
    knot,
    control: Array.from(spline.controls.subarray(i * dimension, (i + 1) * dimension)),
    moved: 0,
  }));
  for (const stage of STAGES) {
    for (let before = Infinity; entries.length < before; ) {
      before = entries.length;
      entries = sweep(entries, degree, stage * tolerance, removable);
    }
  }
  const knots = Float64Array.from(entries, (entry) => entry.knot);
  const controls = entries.slice(0, controlCount({ degree, knots })).flatMap((entry) => entry.control);
  return { degree, knots, controls: Float64Array.from(controls), dimension };
}

/** One pass. The list grows just ahead of the knot in hand, so that a removal shifts only a few entries. */
function sweep(source: Entry[], degree: number, tolerance: number, removable: (knot: number) => boolean): Entry[] {
  const entries: Entry[] = [];
  let rests = false;
  for (const entry of source) {
    entries.push(entry);
    let at = entries.length - degree - 2;
    if (at <= degree || entries[at].knot === entries[at + 1].knot) continue;
    const { knot } = entries[at];
    // Sparing the knot after one that went thins the spline evenly.
    if (!rests && removable(knot)) while (entries[at].knot === knot && removeAt(entries, at, degree, tolerance)) at--;
    rests = entries[at].knot !== knot;
  }
  return entries;
}

/**
 * Undoes the insertion of the knot at `at`, the last of its repeats, from both sides.
 * The one equation that is left over shows by how much the spline moves.
 */
function removeAt(entries: Entry[], at: number, degree: number, tolerance: number): boolean {
  const { knot } = entries[at];
  let last = at - 1;
  while (entries[last].knot === knot) last--;
  const first = Math.min(last, at - degree);
  const shareAt = (i: number): number => (knot - entries[i].knot) / (entries[i + degree + 1].knot - entries[i].knot);
  const beyond = (from: number[], to: number[], share: number): number[] =>
    from.map((value, axis) => value + (to[axis] - value) / share);
  const left = [entries[first - 1].control];
  const right = [entries[last + 1].control];
  let spare = first;
  for (; spare < last && shareAt(spare) >= 0.5; spare++)
    left.unshift(beyond(left[0], entries[spare].control, shareAt(spare)));
  for (let i = last; i > spare; i--) right.unshift(beyond(right[0], entries[i].control, 1 - shareAt(i)));
  let square = 0;
  for (const [axis, value] of entries[spare].control.entries()) {
    const miss = left[0][axis] + (right[0][axis] - left[0][axis]) * shareAt(spare) - value;
    square += miss * miss;
  }
  const move = Math.sqrt(square);
  const reached = entries.slice(spare, spare + degree + 1);
  if (!reached.every((entry) => entry.moved + move <= tolerance)) return false;
  for (const entry of reached) entry.moved += move;
  const controls = [...left.reverse(), ...right, ...entries.slice(last + 2, at + 1).map((entry) => entry.control)];
  entries[at - 1].moved = Math.max(entries[at - 1].moved, entries[at].moved);
  entries.splice(at, 1);
  for (const [i, control] of controls.entries()) entries[first - 1 + i].control = control;
  return true;
}
