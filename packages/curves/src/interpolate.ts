import type { Vec3 } from "@knotwork/math";
import { interpolatePeriodicSpline, interpolateSpline } from "./basis/collocate.ts";
import { checkDegree } from "./checks.ts";
import { curveOfSpline } from "./nurbs.ts";
import { distinctPositions, flatten, type Spacing, spacedParameters } from "./parameters.ts";
import type { NurbsCurve } from "./types.ts";

export interface InterpolationOptions {
  /** 3 if absent. An open curve through too few points takes the highest degree that they allow. */
  readonly degree?: number;
  /** "chord" if absent. */
  readonly spacing?: Spacing;
  /** Returns to the first point, and is as smooth there as anywhere. */
  readonly closed?: boolean;
}

/** The curve on [0, 1] through the points, in time linear in their number. A point that repeats the last is skipped. */
export function interpolate(points: readonly Vec3[], options: InterpolationOptions = {}): NurbsCurve {
  const { degree = 3, spacing = "chord", closed = false } = options;
  checkDegree(degree);
  const distinct = distinctPositions(points, closed).map((i) => points[i]);
  const parameters = spacedParameters(distinct, spacing, closed);
  if (closed) return curveOfSpline(interpolatePeriodicSpline(flatten(distinct), 3, parameters, degree));
  return curveOfSpline(interpolateSpline(flatten(distinct), 3, parameters, Math.min(degree, distinct.length - 1)));
}
