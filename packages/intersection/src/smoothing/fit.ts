// A spline with few knots that follows a function to a tolerance.
import { KnotworkError } from "@knotwork/core/errors";
import { curveOfSpline, curvePoint, type NurbsCurve } from "@knotwork/curves";
import {
  clampedKnots,
  grevilleSites,
  interpolatePeriodicSpline,
  interpolateSpline,
  type Spline,
} from "@knotwork/curves/basis";
import { addScaled, sub, type Vec3, vectorAt } from "@knotwork/math";

export interface Course {
  /** The function runs from 0 to this. */
  readonly length: number;
  /** Whether it goes on smoothly from its end into its start, but for a constant step. */
  readonly closed: boolean;
  at(t: number): Vec3;
  /** How far off, in mm, a fitted value is from the true one. */
  error(fitted: Vec3, exact: Vec3): number;
}

/** Fewer control points than a cubic needs at any tolerance of use, and odd, so that closed knots are the sites. */
const DEGREE = 5;
/** Places in each span at which the error is measured. */
const CHECKS = [0.1, 0.3, 0.5, 0.7, 0.9];
/** The share of the tolerance that the checks may show; the rest is for what lies between them. */
const MARGIN = 0.8;
/** Rounds that spread the knots afresh, before the rounds that only add to them. */
const SPREADINGS = 8;
const MOST_ROUNDS = 60;
const MOST_SPANS = 20_000;

/** `breaks` rise from 0 to the length, close enough together to show the function's shape. */
export function fitCourse(course: Course, breaks: readonly number[], tolerance: number): NurbsCurve {
  const limit = MARGIN * tolerance;
  const { length, closed } = course;
  const chord = curveOfSpline(interpolateSpline([...course.at(0), ...course.at(length)], 3, [0, length], 1));
  if (errorsOf(chord, course, breaks).every((error) => error <= limit)) return chord;

  const fewest = closed ? DEGREE + 1 : 1;
  let knots = evenly(
    breaks,
    breaks.slice(1).map(() => 1),
    fewest,
  );
  let best: NurbsCurve | undefined;
  for (let round = 0; round < MOST_ROUNDS && knots.length <= MOST_SPANS; round++) {
    const curve = curveOfSpline(closed ? closedThrough(course, knots) : openThrough(course, knots));
    const errors = errorsOf(curve, course, knots);
    const fits = errors.every((error) => error <= limit);
    if (fits && !(best && best.knots.length <= curve.knots.length)) {
      // Long spans may have stepped over a detail.
      const unseen = errorsOf(curve, course, breaks).findIndex((error) => error > limit);
      if (unseen < 0) best = curve;
      else knots = withKnots(knots, breaks.slice(unseen, unseen + 2).concat((breaks[unseen] + breaks[unseen + 1]) / 2));
      if (unseen >= 0) continue;
    }
    if (best && (round >= SPREADINGS || fits)) return best;
    if (round < SPREADINGS) {
      // A span's error goes with the sixth power of its width.
      const needs = errors.map((error) => Math.max(sixthRoot((2 * error) / limit), 1 / 2));
      const count = Math.ceil(needs.reduce((sum, need) => sum + need));
      knots = evenly(knots, needs, Math.max(count, fewest));
    } else {
      knots = withKnots(
        knots,
        errors.flatMap((error, i) => (error > limit ? (knots[i] + knots[i + 1]) / 2 : [])),
      );
    }
  }
  throw new KnotworkError(
    "tolerance-not-met",
    `No smooth curve follows this intersection to ${tolerance} mm. Ask for less.`,
  );
}

/** Near enough: the power 3/16, which square roots give alike in every engine. */
function sixthRoot(value: number): number {
  const eighth = Math.sqrt(Math.sqrt(Math.sqrt(value)));
  return eighth * Math.sqrt(eighth);
}

const withKnots = (knots: readonly number[], more: readonly number[]): number[] =>
  [...new Set([...knots, ...more])].sort((a, b) => a - b);

/** The ends of `count` spans that share equally what the given spans need. */
function evenly(knots: readonly number[], needs: readonly number[], count: number): number[] {
  const total = needs.reduce((sum, need) => sum + need);
  const spread = [knots[0]];
  let passed = 0;
  let span = 0;
  for (let i = 1; i < count; i++) {
    const wanted = (total * i) / count;
    while (passed + needs[span] < wanted) passed += needs[span++];
    spread.push(knots[span] + ((knots[span + 1] - knots[span]) * (wanted - passed)) / needs[span]);
  }
  return [...spread, knots[knots.length - 1]];
}

function errorsOf(curve: NurbsCurve, course: Course, knots: readonly number[]): number[] {
  return knots.slice(1).map((end, i) => {
    const places = CHECKS.map((share) => knots[i] + share * (end - knots[i]));
    return Math.max(...places.map((t) => course.error(curvePoint(curve, t), course.at(t))));
  });
}

function openThrough(course: Course, breaks: readonly number[]): Spline {
  const knots = clampedKnots(DEGREE, breaks);
  const sites = [...grevilleSites(DEGREE, knots)];
  return interpolateSpline(
    sites.flatMap((t) => course.at(t)),
    3,
    sites,
    DEGREE,
    knots,
  );
}

/** A curve that winds round a surface repeats once its steady drift is taken out. */
function closedThrough(course: Course, breaks: readonly number[]): Spline {
  const step = sub(course.at(course.length), course.at(0));
  const values = breaks.slice(0, -1).flatMap((t) => addScaled(course.at(t), step, -t / course.length));
  const spline = interpolatePeriodicSpline(values, 3, breaks, DEGREE);
  const controls = [...grevilleSites(DEGREE, spline.knots)].flatMap((t, i) =>
    addScaled(vectorAt(spline.controls, 3 * i), step, t / course.length),
  );
  return { ...spline, controls: Float64Array.from(controls) };
}
