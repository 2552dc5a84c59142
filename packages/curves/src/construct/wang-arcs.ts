// A circular arc as one span of an unclamped quadratic NURBS, by the three algorithms of Wang (1990).
import { addScaled, cos, tan } from "@knotwork/math";
import { clampedKnots } from "../basis/spline.ts";
import { checkPositive, checkWithin, invalid } from "../checks.ts";
import { curvePoint, curveTangent } from "../evaluate.ts";
import { type CurveDefinition, homogeneous, nurbsFromControls } from "../nurbs.ts";
import type { Segment } from "../types.ts";
import { onKnots } from "./unclamped.ts";

/** The widths of the knot spans before the arc, under it and after it. */
type Spans = readonly [before: number, own: number, after: number];

export type ArcShape =
  /** Algorithm 1; with `legRatio`, the control polygon's second leg over its first, algorithm 3. */
  | { readonly spans: Spans; readonly legRatio?: number }
  /** Algorithm 2: how far the outer control points lie beyond the arc's ends, in lengths of its tangents. */
  | { readonly overhangs: readonly [start: number, end: number] };

/** Three control points and their knots for a circle's segment of less than half a turn. */
export function unclampedArc(arc: Segment, shape: ArcShape): CurveDefinition {
  const { curve, from, to } = arc;
  if (curve.kind !== "circle" || !(from < to && to - from < Math.PI)) {
    throw invalid("arc", "One quadratic span holds only a circular arc of less than 180°. Split the arc first.");
  }
  const half = (to - from) / 2;
  const spans = "spans" in shape ? shape.spans : spansOfOverhangs(shape.overhangs, cos(half));
  const [before, own, after] = spans;
  checkWithin(before, 0, Number.MAX_VALUE, "spans[0]");
  checkPositive(own, "spans[1]");
  checkWithin(after, 0, Number.MAX_VALUE, "spans[2]");
  const legRatio = "spans" in shape ? shape.legRatio : undefined;
  // The arc is circular whenever the middle weight's ratios to the end weights multiply to cos² of half its angle.
  const toStart = legRatio === undefined ? cos(half) : startRatio(spans, legRatio, cos(half));
  const weights = [1 / toStart, 1, toStart / (cos(half) * cos(half))];
  const start = curvePoint(curve, from);
  const points = [start, addScaled(start, curveTangent(curve, from), curve.radius * tan(half)), curvePoint(curve, to)];
  const clamped = nurbsFromControls(2, clampedKnots(2, [before, before + own]), homogeneous(points, weights));
  const end = before + own + after;
  return onKnots(clamped, Float64Array.of(0, 0, before, before + own, end, end));
}

/** Wang's equation 33. */
function spansOfOverhangs(overhangs: readonly [number, number], cosine: number): Spans {
  const [before, after] = overhangs.map((overhang, i) => {
    const room = cosine * (1 + overhang) - overhang;
    if (overhang >= 0 && room > 0) return overhang / room;
    throw invalid(`overhangs[${i}]`, `This arc's overhangs must lie from 0 to below ${cosine / (1 - cosine)}.`);
  });
  return [before, 1, after];
}

/** The middle weight over the first: Wang's equations 34 to 38. */
function startRatio([before, own, after]: Spans, legRatio: number, cosine: number): number {
  checkPositive(legRatio, "legRatio");
  const excess = 1 - legRatio;
  const lead = before / (before + own);
  const trail = (after / (own + after)) * legRatio * cosine * cosine;
  if (lead === 0 && trail === 0 && excess === 0) return cosine;
  // The positive root of lead · x² − excess · x − trail, in the form that doesn't cancel.
  const root = Math.sqrt(excess * excess + 4 * lead * trail);
  const ratio = excess > 0 ? (excess + root) / (2 * lead) : (2 * trail) / (root - excess);
  if (ratio > 0 && ratio < Infinity) return ratio;
  throw invalid("legRatio", "A leg can be the longer only if the span on its side has some width.");
}
