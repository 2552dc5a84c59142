// Fairing: the smoothing spline of a curve, as stiff as a tolerance allows.

import { KnotworkError } from "@knotwork/core/errors";
import { distance, gaussRule, type Vec3 } from "@knotwork/math";
import { LeastSquares, smoothSpace } from "../basis/space.ts";
import { mix } from "../basis/spline.ts";
import { curveBreaks } from "../breaks.ts";
import { checkPositive } from "../checks.ts";
import { segmentToNurbs } from "../convert.ts";
import { wholeCurve } from "../domain.ts";
import { curvePoint } from "../evaluate.ts";
import { curveOfSpline } from "../nurbs.ts";
import type { NurbsCurve, Segment } from "../types.ts";

/** Each round halves the spans that stray, and a corner needs one round for each bit of accuracy. */
const MAX_REFINEMENTS = 40;

/** Enough to fix the length over which the curve is smoothed to within about 1%. */
const SEARCH_STEPS = 10;

/** Samples may use this share of the tolerance, which leaves room for peaks between them. */
const SAMPLED_SHARE = 0.97;

/** A curve's spans, and its points at the Gauss nodes of each and at even steps along each. */
interface Samples {
  readonly breaks: readonly number[];
  readonly nodes: readonly { t: number; weight: number; point: Vec3 }[];
  readonly checks: readonly { t: number; point: Vec3 }[][];
}

/**
 * The curve of least bending energy that stays within `tolerance` of the segment, with the same ends.
 * It has continuous curvature, so wiggles go and corners are rounded. A closed curve stays closed.
 */
export function fairCurve(segment: Segment, tolerance: number): NurbsCurve {
  checkPositive(tolerance, "tolerance");
  const source = segmentToNurbs(segment);
  const degree = Math.max(3, source.degree);
  let { samples, curve } = closeFit(source, degree, tolerance);
  const { breaks } = samples;
  let low = breaks.reduce((least, t, i) => (i > 0 ? Math.min(least, t - breaks[i - 1]) : least), Infinity) / 16;
  let high = segment.to - segment.from;
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const reach = Math.sqrt(low * high);
    const trial = smoothed(source, degree, samples, reach);
    if (trial && samples.checks.every((span) => strayOf(trial, span) <= SAMPLED_SHARE * tolerance)) {
      [low, curve] = [reach, trial];
    } else high = reach;
  }
  return curve;
}

/** Knots on which a smooth curve needs only a quarter of the tolerance, so that the rest is left for fairing. */
function closeFit(source: NurbsCurve, degree: number, tolerance: number): { samples: Samples; curve: NurbsCurve } {
  let breaks = curveBreaks(wholeCurve(source));
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    const samples = samplesOf(source, degree, breaks);
    const curve = smoothed(source, degree, samples, 0);
    if (!curve) break;
    const strays = samples.checks.map((span) => strayOf(curve, span) > tolerance / 4);
    if (!strays.includes(true)) return { samples, curve };
    breaks = breaks.flatMap((t, i, all) => (strays[i] ? [t, mix(t, all[i + 1], 0.5)] : [t]));
  }
  const message = `No smooth curve stays within ${tolerance} mm of this one. Allow a larger tolerance.`;
  throw new KnotworkError("tolerance-not-met", message, { argument: "tolerance" });
}

function samplesOf(source: NurbsCurve, degree: number, breaks: readonly number[]): Samples {
  const rule = gaussRule(degree + 1);
  const steps = 4 * degree;
  const at = (span: number, share: number): { t: number; point: Vec3 } => {
    const t = mix(breaks[span], breaks[span + 1], share);
    return { t, point: curvePoint(source, t) };
  };
  const starts = breaks.slice(0, -1);
  const nodes = starts.flatMap((start, span) =>
    Array.from(rule.nodes, (node, i) => ({ ...at(span, node), weight: rule.weights[i] * (breaks[span + 1] - start) })),
  );
  const checks = starts.map((_, span) => Array.from({ length: steps + 1 }, (_, i) => at(span, i / steps)));
  return { breaks, nodes, checks };
}

/** Minimises ∫ |S − C|² + reach⁴ · |S″|², which evens out whatever is shorter than about `reach` in the parameter. */
function smoothed(source: NurbsCurve, degree: number, samples: Samples, reach: number): NurbsCurve | undefined {
  const space = smoothSpace(degree, samples.breaks, source.closed);
  const squares = new LeastSquares(space, curvePoint(source, space.from), curvePoint(source, space.to));
  for (const { t, weight, point } of samples.nodes) {
    squares.wish(t, 0, weight, point);
    squares.wish(t, 2, weight * reach * reach * reach * reach);
  }
  const spline = squares.solve();
  return spline && curveOfSpline(spline);
}

function strayOf(curve: NurbsCurve, checks: Samples["checks"][number]): number {
  return checks.reduce((worst, { t, point }) => Math.max(worst, distance(curvePoint(curve, t), point)), 0);
}
