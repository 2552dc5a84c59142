import { distance, LINEAR_RESOLUTION } from "@knotwork/math";
import { distinctKnots } from "../basis/spline.ts";
import { checkWithin } from "../checks.ts";
import { curvePeriod, parameterNoise, periodShift } from "../domain.ts";
import { curveTangent } from "../evaluate.ts";
import type { Segment } from "../types.ts";

/** The pieces between the parameters, in order and on the same curve. A cut at an end, or a repeated one, adds none. */
export function splitSegment(segment: Segment, parameters: readonly number[]): Segment[] {
  const { curve, from, to } = segment;
  for (const [i, t] of parameters.entries()) checkWithin(t, from, to, `parameters[${i}]`);
  const noise = Number.isFinite(to - from) ? parameterNoise(segment) : 0;
  const pieces: Segment[] = [];
  let start = from;
  for (const t of parameters.toSorted((a, b) => a - b)) {
    if (t <= start + noise || t >= to - noise) continue;
    pieces.push({ curve, from: start, to: t });
    start = t;
  }
  return [...pieces, { curve, from: start, to }];
}

/** Splits wherever the tangent jumps by more than `angle` radians: by default, the resolution seen from 1 mm. */
export function splitAtCorners(segment: Segment, angle = LINEAR_RESOLUTION): Segment[] {
  const { curve, from, to } = segment;
  if (curve.kind !== "nurbs") return [segment];
  // The domain's end is its start again, or no corner at all.
  const knots = distinctKnots(curve.knots).values.slice(0, -1);
  const corners = knots.filter(
    (knot) => distance(curveTangent(curve, knot, "before"), curveTangent(curve, knot, "after")) > angle,
  );
  const shifts = curve.closed ? [periodShift(segment), periodShift(segment) + curvePeriod(curve)] : [0];
  const cuts = shifts.flatMap((shift) => corners.map((corner) => corner + shift));
  return splitSegment(
    segment,
    cuts.filter((t) => t > from && t < to),
  );
}
