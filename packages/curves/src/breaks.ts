// Parameters that part a segment into smooth, gently bent pieces.
import { atan2, cos, cross, dot, LINEAR_RESOLUTION, memo, norm, sin, sub, TAU, type Vec3 } from "@knotwork/math";
import { lastAtMost } from "./basis/functions.ts";
import { mix } from "./basis/spline.ts";
import { curvePeriod, parameterNoise, periodShift } from "./domain.ts";
import { controlPoint } from "./nurbs.ts";
import { spansOf } from "./spans.ts";
import type { Ellipse, NurbsCurve, Segment } from "./types.ts";

const PIECES_PER_TURN = 12;

/** A little slack keeps an arc of just 30° whole. */
const MAX_TURN = (1.05 * TAU) / PIECES_PER_TURN;

/** A cusp turns by 180° however often it is halved. */
const MAX_HALVINGS = 12;

/**
 * Rising parameters, with both ends, between which the curve is smooth and turns by at most about 30°.
 * A line has only its ends.
 */
export function curveBreaks(segment: Segment): readonly number[] {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return [from, to];
  if (curve.kind === "circle") {
    const count = Math.max(1, Math.ceil((to - from - parameterNoise(segment)) / (TAU / PIECES_PER_TURN)));
    const even: number[] = [];
    for (let i = 0; i <= count; i++) even.push(mix(from, to, i / count));
    return even;
  }
  const all = curve.kind === "ellipse" ? ellipseBreaks(curve) : nurbsBreaks(curve);
  const period = curvePeriod(curve);
  const noise = parameterNoise(segment);
  const breaks = [from];
  for (let turn = 0; turn <= (period > 0 ? 1 : 0); turn++) {
    const shift = periodShift(segment) + turn * period;
    for (let i = lastAtMost(all, from - shift, 0, all.length - 1); i < all.length; i++) {
      const t = all[i] + shift;
      if (t >= to - noise) break;
      if (t > from + noise) breaks.push(t);
    }
  }
  breaks.push(to);
  return breaks;
}

/** Where the normal points to each hour of a clock. */
function ellipseBreaks({ radiusX, radiusY }: Ellipse): number[] {
  return Array.from({ length: PIECES_PER_TURN }, (_, i) => {
    const normal = TAU * (i / PIECES_PER_TURN);
    const t = atan2(radiusY * sin(normal), radiusX * cos(normal));
    return t < 0 ? t + TAU : t;
  });
}

/** The start of every piece. */
const nurbsBreaks = /* @__PURE__ */ memo((curve: NurbsCurve): number[] => {
  const { breaks, controls, count, degree } = spansOf(curve);
  const width = 4 * (degree + 1);
  const starts: number[] = [];
  function divide(piece: Float64Array, from: number, to: number, halvings: number): void {
    if (halvings === MAX_HALVINGS || polygonTurn(piece) <= MAX_TURN) {
      starts.push(from);
      return;
    }
    const left = new Float64Array(width);
    const right = piece.slice();
    for (let at = 0; at < width; at += 4) {
      for (let axis = 0; axis < 4; axis++) left[at + axis] = right[axis];
      for (let i = 0; i < width - at - 4; i++) right[i] = (right[i] + right[i + 4]) / 2;
    }
    divide(left, from, (from + to) / 2, halvings + 1);
    divide(right, (from + to) / 2, to, halvings + 1);
  }
  for (let span = 0; span < count; span++) {
    divide(controls.subarray(span * width, (span + 1) * width), breaks[span], breaks[span + 1], 0);
  }
  return starts;
});

/** A Bézier curve turns no further than its control polygon. */
function polygonTurn(controls: Float64Array): number {
  let turn = 0;
  let corner = controlPoint(controls, 0);
  let heading: Vec3 | undefined;
  for (let i = 1; 4 * i < controls.length; i++) {
    const next = controlPoint(controls, i);
    const leg = sub(next, corner);
    if (norm(leg) <= LINEAR_RESOLUTION) continue;
    if (heading) turn += atan2(norm(cross(heading, leg)), dot(heading, leg));
    heading = leg;
    corner = next;
  }
  return turn;
}
