// A curve's image on a patch, along a direction.
import { KnotworkError } from "@knotwork/core/errors";
import {
  controlPoints,
  curvePeriod,
  curvePoint,
  lineSegment,
  nearestOnCurve,
  recognizeSegment,
  type Segment,
  segmentBox,
  segmentLength,
  segmentToNurbs,
  splitAtCorners,
  splitSegment,
  wholeCurve,
} from "@knotwork/curves";
import {
  addScaled,
  type Box,
  boxCenter,
  boxDiagonal,
  clamp,
  distance,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  sub,
  type Vec3,
  wrap,
} from "@knotwork/math";
import {
  type Extent,
  extrudedSurface,
  isoCurve,
  nearestOnSurface,
  type Patch,
  patchBox,
  surfaceDomain,
  surfacePoint,
  surfaceToNurbs,
} from "@knotwork/surfaces";
import { intersectCurves } from "../curve-curve.ts";
import { requireFinite } from "../input.ts";
import { intersectSurfaces } from "../surface-surface.ts";
import { shadowOf } from "./planar.ts";

/** Where the lines along `direction` through the segment meet the patch: on both sides of it, and on every layer. */
export function projectCurveAlong(segment: Segment, patch: Patch, direction: Vec3): Segment[] {
  requireFinite(segment);
  if (!(norm(direction) > 0 && norm(direction) < Infinity)) {
    throw new KnotworkError("invalid-argument", "A projection needs a direction of some length.", {
      argument: "direction",
    });
  }
  const box = patchBox(patch.surface, patch.box);
  const region = growBox(box, boxDiagonal(box) / 16);
  return splitAtCorners(segment).flatMap((piece) => projectSmooth(piece, patch, normalize(direction), region));
}

function projectSmooth(segment: Segment, patch: Patch, direction: Vec3, region: Box): Segment[] {
  const center = boxCenter(region);
  const shadow = shadowOf(segment, center, direction);
  if (boxDiagonal(segmentBox(shadow)) <= LINEAR_RESOLUTION) return [];
  // A circle that is seen edge on casts a straight wall, which ends where the shadow turns back.
  const wall = extrudedSurface(
    segment.curve.kind === "nurbs" ? wholeCurve(segmentToNurbs(segment)) : segment,
    direction,
  );
  const ends =
    wall.kind === "plane"
      ? extremesOf(shadow, boxDiagonal(segmentBox(shadow)))
      : [curvePoint(shadow.curve, shadow.from), curvePoint(shadow.curve, shadow.to)];
  const size = boxDiagonal(region);
  const isRing = distance(ends[0], ends[1]) <= LINEAR_RESOLUTION;
  const fences = [
    ...(isRing ? [] : ends).map((end) =>
      lineSegment(addScaled(end, direction, -size), addScaled(end, direction, size)),
    ),
    ...bordersOf(patch),
  ];
  const isWanted = ({ curve, from, to }: Segment): boolean => {
    const middle = curvePoint(curve, (from + to) / 2);
    const flat = addScaled(middle, direction, dot(sub(center, middle), direction));
    return (
      nearestOnCurve(shadow, flat).distance <= 2 * LINEAR_RESOLUTION &&
      gapToPatch(patch, middle) <= 2 * LINEAR_RESOLUTION
    );
  };
  const { curves } = intersectSurfaces(wall, patch.surface, { region, tolerance: LINEAR_RESOLUTION, boxB: patch.box });
  return curves.flatMap((branch) => {
    const pieces = splitSegment(
      branch.segment,
      fences.flatMap((fence) => cutsOf(branch.segment, fence)),
    );
    return merged(pieces.filter(isWanted)).filter((piece) => segmentLength(piece) > LINEAR_RESOLUTION);
  });
}

/** The two ends of a straight shadow. */
function extremesOf(shadow: Segment, size: number): Vec3[] {
  const start = curvePoint(shadow.curve, shadow.from);
  const arms = controlPoints(segmentToNurbs(shadow)).map((point) => sub(point, start));
  const along = normalize(arms.reduce((longest, arm) => (norm(arm) > norm(longest) ? arm : longest)));
  return [-2 * size, 2 * size].map((reach) => nearestOnCurve(shadow, addScaled(start, along, reach)).point);
}

function cutsOf(segment: Segment, fence: Segment): number[] {
  const { points, overlaps } = intersectCurves(segment, fence, LINEAR_RESOLUTION);
  const cuts = [...points.map(({ t }) => t), ...overlaps.flatMap(({ from, to }) => [from, to])];
  return cuts.map((t) => clamp(t, segment.from, segment.to));
}

/** Joins pieces of one curve that follow each other, across a closed curve's start too. */
function merged(pieces: readonly Segment[]): Segment[] {
  const runs: Segment[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last?.to === piece.from) runs[runs.length - 1] = { ...last, to: piece.to };
    else runs.push(piece);
  }
  const [first, last] = [runs[0], runs[runs.length - 1]];
  if (runs.length < 2 || last.to !== first.from + curvePeriod(first.curve)) return runs;
  return [{ ...last, to: first.to + curvePeriod(first.curve) }, ...runs.slice(1, -1)];
}

/** The sides of a patch that aren't poles. */
function bordersOf({ surface, box }: Patch): Segment[] {
  const net = surfaceToNurbs(surface, box);
  const { u, v } = surfaceDomain(net);
  const sides = [
    ...(u.period > 0 ? [] : [u.from, u.to]).map((value) => isoCurve(net, "u", value)),
    ...(v.period > 0 ? [] : [v.from, v.to]).map((value) => isoCurve(net, "v", value)),
  ];
  return sides
    .map(wholeCurve)
    .filter((side) => boxDiagonal(segmentBox(side)) > LINEAR_RESOLUTION)
    .map(recognizeSegment);
}

/** How far a point of the patch's surface lies outside the patch; at least its distance from it. */
export function gapToPatch({ surface, box }: Patch, point: Vec3): number {
  const domain = surfaceDomain(surface);
  const { u, v } = nearestOnSurface(surface, point);
  const inside = (value: number, { period }: Extent, from: number, to: number): number =>
    clamp(period > 0 ? wrap(value, (from + to - period) / 2, period) : value, from, to);
  return distance(
    point,
    surfacePoint(surface, inside(u, domain.u, box.uFrom, box.uTo), inside(v, domain.v, box.vFrom, box.vTo)),
  );
}
