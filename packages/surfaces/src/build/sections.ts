// Curves as the rows of a surface.
import { KnotworkError } from "@knotwork/core/errors";
import { type Segment, segmentToNurbs, splineOfCurve } from "@knotwork/curves";
import { rescaleSpline, type Spline } from "@knotwork/curves/basis";
import { cross, LINEAR_RESOLUTION, norm, type Vec3, vectorAt } from "@knotwork/math";
import { surfaceDomain } from "../domain.ts";
import { evaluateNurbs } from "../nurbs/evaluate.ts";
import { sitesOf, spaceOf } from "../nurbs/splines.ts";
import type { NurbsSurface } from "../types.ts";

/** A curve, or a point at which a surface comes to a tip. */
export type Section = Segment | Vec3;

/** On [0, 1], and with a first weight of 1. */
export function splineOfSection(section: Section): Spline {
  if (!("curve" in section)) {
    const controls = Float64Array.of(...section, 1, ...section, 1);
    return { degree: 1, knots: Float64Array.of(0, 0, 1, 1), controls, dimension: 4 };
  }
  const spline = rescaleSpline(splineOfCurve(segmentToNurbs(section)), 0, 1);
  return { ...spline, controls: spline.controls.map((value) => value / spline.controls[3]) };
}

/** The surface, unless it has no area. */
export function withArea(net: NurbsSurface, advice: string): NurbsSurface {
  const { u, v } = surfaceDomain(net);
  const jet = new Float64Array(9);
  function spreads(atU: number, atV: number): boolean {
    evaluateNurbs(net, atU, atV, 1, jet);
    const [alongU, alongV] = [vectorAt(jet, 3), vectorAt(jet, 6)];
    const [width, height] = [u.to - u.from, v.to - v.from];
    return (
      norm(cross(alongU, alongV)) * width * height > LINEAR_RESOLUTION * (norm(alongU) * width + norm(alongV) * height)
    );
  }
  const withMiddles = (sites: number[]) => sites.flatMap((t, i) => (i > 0 ? [(sites[i - 1] + t) / 2, t] : [t]));
  const [us, vs] = [withMiddles(sitesOf(spaceOf(net, "u"))), withMiddles(sitesOf(spaceOf(net, "v")))];
  if (us.some((atU) => vs.some((atV) => spreads(atU, atV)))) return net;
  throw new KnotworkError("degenerate-surface", `The surface would have no area. ${advice}`);
}
