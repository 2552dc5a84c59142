// The simplest surface that holds a curve turned about an axis.
import { KnotworkError } from "@knotwork/core/errors";
import {
  type Curve,
  curveBreaks,
  curvePoint,
  type Ellipse,
  recognizeSegment,
  type Segment,
  segmentToNurbs,
} from "@knotwork/curves";
import {
  atan2,
  dot,
  type Frame,
  frameOf,
  hypot,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  scale,
  sub,
  TAU,
  toLocal,
  toWorld,
  type Vec3,
} from "@knotwork/math";
import { cone, cylinder, plane, sphere, torus } from "./analytic.ts";
import type { Revolution, Surface } from "./types.ts";

/**
 * The surface that `segment`, which lies in a half-plane through the axis, sweeps in a full turn: a plane, cylinder,
 * cone, sphere or torus where it is one, and otherwise a revolution of just that segment. Its normal may point
 * either way. Except on a plane, the segment lies at u = 0.
 */
export function revolvedSurface(segment: Segment, origin: Vec3, axis: Vec3): Surface {
  const simplest = recognizeSegment(segment);
  const { curve, from, to } = simplest;
  const frame = meridianFrame(simplest, origin, axis);
  if (curve.kind === "line") return revolveLine(frame, curvePoint(curve, from), curvePoint(curve, to));
  if (curve.kind !== "circle") return revolution(frame, simplest);
  const [centre, , height] = toLocal(frame, curve.frame.origin);
  const raised = raise(frame, height);
  if (Math.abs(centre) <= LINEAR_RESOLUTION) return sphere(raised, curve.radius);
  const touchesAxis = Math.abs(centre - curve.radius) <= LINEAR_RESOLUTION;
  return torus(raised, touchesAxis ? curve.radius : centre, curve.radius);
}

/** The frame on the axis whose x points at the segment. */
export function meridianFrame(segment: Segment, origin: Vec3, axis: Vec3): Frame {
  const unit = normalize(axis);
  const breaks = curveBreaks(segment);
  const outermost = breaks
    .flatMap((t, i) => (i === 0 ? [t] : [(breaks[i - 1] + t) / 2, t]))
    .map((t) => reject(sub(curvePoint(segment.curve, t), origin), unit))
    .reduce((best, arm) => (norm(arm) > norm(best) ? arm : best));
  if (!(norm(unit) > 0 && norm(outermost) > LINEAR_RESOLUTION)) {
    const message = "The curve lies along the axis, and sweeps no area. Choose an axis beside it.";
    throw new KnotworkError("degenerate-surface", message);
  }
  return frameOf(origin, unit, outermost);
}

const raise = (frame: Frame, height: number): Frame => ({ ...frame, origin: toWorld(frame, 0, 0, height) });

function revolveLine(frame: Frame, start: Vec3, end: Vec3): Surface {
  const [startRadius, , startHeight] = toLocal(frame, start);
  const [endRadius, , endHeight] = toLocal(frame, end);
  const [widening, rise] = [endRadius - startRadius, endHeight - startHeight];
  if (Math.abs(rise) <= LINEAR_RESOLUTION) return plane(raise(frame, startHeight + rise / 2));
  if (Math.abs(widening) <= LINEAR_RESOLUTION) return cylinder(raise(frame, startHeight), startRadius + widening / 2);
  // From the end nearer the apex, so that an end on the axis is the apex to the last bit.
  const [radius, height] = widening > 0 ? [startRadius, startHeight] : [endRadius, endHeight];
  const apex = toWorld(frame, 0, 0, height - (radius * rise) / widening);
  const opening = scale(frame.z, Math.sign(rise * widening));
  return cone(frameOf(apex, opening, frame.x), atan2(Math.abs(widening), Math.abs(rise)));
}

/** The revolution of a segment that lies in the frame's xz plane, running the same way. */
export function revolution(frame: Frame, segment: Segment): Revolution {
  const { curve, from, to } = segment;
  const whole = curve.kind === "ellipse" && to - from >= TAU * (1 - 4 * Number.EPSILON);
  const profile = whole ? ellipticProfile(frame, curve) : segmentToNurbs(segment);
  if (profile.kind !== "nurbs" || !profile.closed) return { kind: "revolution", frame, profile };
  // A loop that starts on the axis runs from pole to pole, and does not repeat.
  const closed = toLocal(frame, curvePoint(profile, profile.knots[0]))[0] > LINEAR_RESOLUTION;
  return { kind: "revolution", frame, profile: closed ? profile : { ...profile, closed } };
}

/** A whole ellipse stays one, unless it touches the axis: then the profile must start there. */
function ellipticProfile(frame: Frame, curve: Ellipse): Curve {
  const along = curve.radiusX * dot(curve.frame.x, frame.x);
  const across = curve.radiusY * dot(curve.frame.y, frame.x);
  if (toLocal(frame, curve.frame.origin)[0] - hypot(along, across) > LINEAR_RESOLUTION) return curve;
  const from = atan2(-across, -along);
  return segmentToNurbs({ curve, from, to: from + TAU });
}
