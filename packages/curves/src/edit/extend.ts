import { KnotworkError } from "@knotwork/core/errors";
import { addScaled, LINEAR_RESOLUTION, norm } from "@knotwork/math";
import { trimSpline } from "../basis/refine.ts";
import { clampedKnots, domainEnd } from "../basis/spline.ts";
import { checkPositive } from "../checks.ts";
import { segmentToNurbs } from "../convert.ts";
import { curvePeriod } from "../domain.ts";
import { curveDerivatives, curveTangent } from "../evaluate.ts";
import { parameterAtLength, segmentLength } from "../length.ts";
import { concatenate, curveOfSpline, homogeneous, nurbsFromControls, splineOfCurve } from "../nurbs.ts";
import { reverseSegment } from "../transform.ts";
import type { NurbsCurve, Segment } from "../types.ts";
import { elevateDegree } from "./refine.ts";

export interface ExtensionOptions {
  /** "end" if absent. */
  readonly at?: "start" | "end" | "both";
  /** Straight on along the tangent, which is the default, or as the curve itself goes on. */
  readonly shape?: "tangent" | "natural";
}

/** The segment, longer by `length` at one end or at each. Throws `cannot-extend` when the curve doesn't go on so far. */
export function extendSegment(segment: Segment, length: number, options: ExtensionOptions = {}): Segment {
  const { at = "end", shape = "tangent" } = options;
  checkPositive(length, "length");
  const extend = shape === "natural" || segment.curve.kind === "line" ? continued : alongTangent;
  const longer = at === "start" ? segment : extend(segment, length);
  return at === "end" ? longer : reverseSegment(extend(reverseSegment(longer), length));
}

function alongTangent(segment: Segment, length: number): Segment {
  const curve = segmentToNurbs(segment);
  const [end, velocity] = curveDerivatives(curve, segment.to, 1);
  const meanSpeed = segmentLength(segment) / (segment.to - segment.from);
  const speed = norm(velocity) > LINEAR_RESOLUTION * meanSpeed ? norm(velocity) : meanSpeed;
  if (speed === 0) throw cannotExtend("The curve is a single point, with no direction to go on in.");
  const ends = [end, addScaled(end, curveTangent(curve, segment.to, "before"), length)];
  const straight = nurbsFromControls(1, clampedKnots(1, [0, length / speed]), homogeneous(ends));
  const joined = concatenate([curve, elevateDegree(straight, curve.degree)]);
  return { curve: joined, from: segment.from, to: domainEnd(joined) };
}

/** Steps of a sixteenth of the range, each a quarter longer than the last, cover 10¹⁸ times the range. */
const MAX_STEPS = 200;

function continued(segment: Segment, length: number): Segment {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return { curve, from, to: to + length };
  const period = curvePeriod(curve);
  if (curve.kind === "nurbs" && period === 0) return extrapolated(curve, segment, length);
  const rest = { curve, from: to, to: from + period };
  const room = rest.from < rest.to ? segmentLength(rest) : 0;
  if (length > room + LINEAR_RESOLUTION) {
    throw cannotExtend(`The curve closes after ${room} mm more. Extend it less, or along its tangent.`);
  }
  return { curve, from, to: parameterAtLength(rest, length) };
}

function extrapolated(curve: NurbsCurve, { from, to }: Segment, length: number): Segment {
  const spline = splineOfCurve(curve);
  let step = (to - from) / 16;
  for (let tries = 0, reached = to, left = length; tries < MAX_STEPS; tries++) {
    const next = trimSpline(spline, reached, reached + step);
    if (!hasPositiveWeights(next.controls)) {
      step /= 2;
      if (reached + step === reached) break;
      continue;
    }
    const stretch = { curve: { ...curveOfSpline(next), closed: false }, from: reached, to: reached + step };
    if (segmentLength(stretch) >= left) {
      const end = parameterAtLength(stretch, left);
      const longer = trimSpline(spline, from, end);
      if (!hasPositiveWeights(longer.controls)) break;
      return { curve: curveOfSpline(longer), from, to: end };
    }
    left -= segmentLength(stretch);
    reached += step;
    step *= 1.25;
  }
  throw cannotExtend("The curve's weights don't let it go on so far. Extend it less, or along its tangent.");
}

const hasPositiveWeights = (controls: Float64Array): boolean => controls.every((value, i) => i % 4 !== 3 || value > 0);

const cannotExtend = (message: string): KnotworkError =>
  new KnotworkError("cannot-extend", message, { argument: "length" });
