// Points, derivatives and tangents of any curve.
import { addScaled, cos, norm, normalize, scale, sin, type Vec3, vectorAt, wrap } from "@knotwork/math";
import { radiusX, radiusY } from "./analytic.ts";
import { cubicPoint, evaluateSpan, type Spans, spanAt, spansOf } from "./spans.ts";
import type { Circle, Curve, Ellipse, Line, NurbsCurve } from "./types.ts";

/**
 * Writes the point at `t` and its derivatives up to `order`, three numbers each, and allocates nothing.
 * A closed curve repeats, and an open NURBS curve continues its end spans. At a knot, derivatives are those after it.
 */
export function evaluateCurve(curve: Curve, t: number, order: number, out: Float64Array): void {
  if (curve.kind === "nurbs") evaluateNurbs(curve, t, order, out);
  else if (curve.kind === "line") evaluateLine(curve, t, order, out);
  else evaluateEllipse(curve, t, order, out);
}

function inDomain(curve: NurbsCurve, { breaks, count }: Spans, t: number): number {
  return curve.closed && (t < breaks[0] || t > breaks[count]) ? wrap(t, breaks[0], breaks[count] - breaks[0]) : t;
}

/** Calls come in long runs on one curve, and looking up its spans costs a third of a point. */
let latest: { readonly curve: NurbsCurve; readonly spans: Spans } | undefined;

function latestSpans(curve: NurbsCurve): Spans {
  if (latest?.curve !== curve) latest = { curve, spans: spansOf(curve) };
  return latest.spans;
}

function evaluateNurbs(curve: NurbsCurve, t: number, order: number, out: Float64Array): void {
  const spans = latestSpans(curve);
  const { breaks } = spans;
  const inside = inDomain(curve, spans, t);
  const span = spanAt(spans, inside);
  evaluateSpan(spans, span, (inside - breaks[span]) / (breaks[span + 1] - breaks[span]), order, out);
}

function evaluateLine({ origin, direction }: Line, t: number, order: number, out: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = origin[axis] + direction[axis] * t;
    for (let k = 1; k <= order; k++) out[3 * k + axis] = k === 1 ? direction[axis] : 0;
  }
}

function evaluateEllipse(curve: Circle | Ellipse, t: number, order: number, out: Float64Array): void {
  const { origin, x, y } = curve.frame;
  let cosine = cos(t);
  let sine = sin(t);
  for (let k = 0; k <= order; k++) {
    const along = radiusX(curve) * cosine;
    const across = radiusY(curve) * sine;
    for (let axis = 0; axis < 3; axis++) out[3 * k + axis] = x[axis] * along + y[axis] * across;
    const turned = 0 - sine;
    sine = cosine;
    cosine = turned;
  }
  for (let axis = 0; axis < 3; axis++) out[axis] += origin[axis];
}

const jet = /* @__PURE__ */ new Float64Array(6);

export function curvePoint(curve: Curve, t: number): Vec3 {
  if (curve.kind === "line") return addScaled(curve.origin, curve.direction, t);
  if (curve.kind === "nurbs" && curve.degree === 3) {
    const spans = latestSpans(curve);
    return cubicPoint(spans, inDomain(curve, spans, t));
  }
  evaluateCurve(curve, t, 0, jet);
  return [jet[0], jet[1], jet[2]];
}

/** The point at `t`, then its derivatives up to `order`. */
export function curveDerivatives(curve: Curve, t: number, order: number): Vec3[] {
  const out = new Float64Array(3 * (order + 1));
  evaluateCurve(curve, t, order, out);
  const derivatives: Vec3[] = [];
  for (let k = 0; k <= order; k++) derivatives.push(vectorAt(out, 3 * k));
  return derivatives;
}

/**
 * The unit tangent, also where the first derivative vanishes.
 * At a corner, `side` chooses between the directions of arriving and of leaving.
 */
export function curveTangent(curve: Curve, t: number, side: "before" | "after" = "after"): Vec3 {
  if (curve.kind === "line") return curve.direction;
  if (curve.kind === "nurbs") return nurbsTangent(curve, t, side === "before");
  evaluateEllipse(curve, t, 1, jet);
  return normalize(vectorAt(jet, 3));
}

function nurbsTangent(curve: NurbsCurve, t: number, before: boolean): Vec3 {
  const spans = spansOf(curve);
  const { breaks, count, degree, corners } = spans;
  const inside = inDomain(curve, spans, t);
  // Moving by periods may round a parameter off its knot.
  const slack = curve.closed ? 4 * Number.EPSILON * Math.max(Math.abs(t), breaks[count] - breaks[0]) : 0;
  let span = spanAt(spans, inside);
  let s = (inside - breaks[span]) / (breaks[span + 1] - breaks[span]);
  if (before && Math.abs(inside - breaks[span]) <= slack && (span > 0 || curve.closed)) {
    span = (span + count - 1) % count;
    s = 1;
  } else if (!before && curve.closed && inside !== t && breaks[span + 1] - inside <= slack) {
    span = (span + 1) % count;
    s = 0;
  }
  const arriving = s === 1 || (before && s !== 0);
  const noise = 64 * Number.EPSILON * (norm(vectorAt(corners, 3 * span)) + norm(vectorAt(corners, 3 * span + 3)));
  // The first derivative that stands out from rounding gives the direction. A span that is a point has none.
  for (let tried = 0; tried < 2 * count; tried++) {
    let reach = 1;
    for (let order = 1; order <= degree; order++) {
      const out = order === 1 ? jet : new Float64Array(3 * (order + 1));
      evaluateSpan(spans, span, s, order, out);
      const derivative = vectorAt(out, 3 * order);
      reach *= (breaks[span + 1] - breaks[span]) / (degree - order + 1);
      if (norm(derivative) * reach <= noise) continue;
      const backwards = order % 2 === 0 && (tried === 0 ? arriving : s === 1);
      return normalize(backwards ? scale(derivative, -1) : derivative);
    }
    if (span === 0) s = 0;
    else if (span === count - 1) s = 1;
    else if (tried === 0) s = arriving ? 1 : 0;
    span = Math.max(0, Math.min(count - 1, span + (s === 1 ? -1 : 1)));
  }
  return [0, 0, 0];
}
