// A path as a sweep follows it: smooth legs, from the end nearest the profile.
import { KnotworkError } from "@knotwork/core/errors";
import {
  curvePeriod,
  curvePoint,
  curveTangent,
  recognizeSegment,
  reverseSegment,
  type Segment,
  splitAtCorners,
} from "@knotwork/curves";
import { intersectCurveSurface } from "@knotwork/intersection";
import {
  boxCenter,
  distance,
  distanceToBox,
  LINEAR_RESOLUTION,
  radians,
  toLocal,
  toWorld,
  type Vec3,
} from "@knotwork/math";
import { JOIN_TOLERANCE, type NamedSegment, type Path } from "@knotwork/sketch";
import { plane } from "@knotwork/surfaces";
import { boxInFrame, type Profile } from "../profile.ts";

/** A path that turns by less than this at a joint was meant to be smooth, and its numbers were rounded. */
export const SMOOTH_JOINT = /* @__PURE__ */ radians(0.1);

export const startOf = ({ curve, from }: Segment): Vec3 => curvePoint(curve, from);

export const endOf = ({ curve, to }: Segment): Vec3 => curvePoint(curve, to);

export const departure = ({ curve, from }: Segment): Vec3 => curveTangent(curve, from);

export const arrival = ({ curve, to }: Segment): Vec3 => curveTangent(curve, to, "before");

export function routeFrom(profile: Profile, { links, closed }: Path): NamedSegment[] {
  const legs = links.flatMap(smoothLegs);
  const box = boxInFrame(profile, profile.frame);
  const centre = toWorld(profile.frame, ...boxCenter(box));
  if (closed) return openedAt(legs, profile, centre);
  const [start, end] = [startOf(legs[0].segment), endOf(legs[legs.length - 1].segment)];
  const [toStart, toEnd] = [start, end].map((point) => distanceToBox(box, toLocal(profile.frame, point)));
  const startsNearer =
    Math.abs(toStart - toEnd) > LINEAR_RESOLUTION ? toStart < toEnd : distance(start, centre) <= distance(end, centre);
  return startsNearer ? legs : legs.map(({ id, segment }) => ({ id, segment: reverseSegment(segment) })).reverse();
}

function smoothLegs({ id, segment }: NamedSegment): NamedSegment[] {
  const legs = splitAtCorners(segment);
  return legs.map((leg, index) => ({
    id: legs.length === 1 ? id : `${id}/${index + 1}`,
    segment: recognizeSegment(leg),
  }));
}

/** A closed path has no end, so it starts where it passes through the profile's plane nearest the profile. */
function openedAt(legs: readonly NamedSegment[], profile: Profile, centre: Vec3): NamedSegment[] {
  const [crossing] = legs
    .flatMap(({ segment }, leg) =>
      intersectCurveSurface(segment, plane(profile.frame), LINEAR_RESOLUTION).points.map(({ t, point }) => ({
        leg,
        t,
        point,
      })),
    )
    .sort((a, b) => distance(a.point, centre) - distance(b.point, centre));
  if (!crossing) {
    const message =
      "The path is closed, and never passes through the profile's plane. Draw the profile across the path.";
    throw new KnotworkError("bad-path", message, { argument: "path" });
  }
  const { leg, t, point } = crossing;
  const { id, segment } = legs[leg];
  const { curve, from, to } = segment;
  const others = [...legs.slice(leg + 1), ...legs.slice(0, leg)];
  if (distance(point, startOf(segment)) <= JOIN_TOLERANCE) return [legs[leg], ...others];
  if (distance(point, endOf(segment)) <= JOIN_TOLERANCE) return [...others, legs[leg]];
  if (others.length === 0 && distance(arrival(segment), departure(segment)) <= SMOOTH_JOINT) {
    return [{ id, segment: { curve, from: t, to: t + curvePeriod(curve) } }];
  }
  return [{ id, segment: { curve, from: t, to } }, ...others, { id, segment: { curve, from, to: t } }];
}
