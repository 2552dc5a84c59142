// Curvature, torsion and moving frames. A frame's z runs along the curve.
import {
  ANGULAR_RESOLUTION,
  add,
  addScaled,
  cross,
  dot,
  type Frame,
  frameOf,
  norm,
  reject,
  sub,
  type Vec3,
} from "@knotwork/math";
import { mix } from "./basis/spline.ts";
import { curveBreaks } from "./breaks.ts";
import { checkWithin, invalid } from "./checks.ts";
import { curveDerivatives, curvePoint, curveTangent } from "./evaluate.ts";
import type { Curve, Segment } from "./types.ts";

const isStraight = (velocity: Vec3, acceleration: Vec3): boolean =>
  norm(cross(velocity, acceleration)) <=
  ANGULAR_RESOLUTION * norm(velocity) * Math.max(norm(acceleration), ANGULAR_RESOLUTION * dot(velocity, velocity));

/** In 1/mm. Infinite where the first derivative vanishes, as at a cusp. */
export function curveCurvature(curve: Curve, t: number): number {
  const [, velocity, acceleration] = curveDerivatives(curve, t, 2);
  const speed = norm(velocity);
  return speed === 0 ? Infinity : norm(cross(velocity, acceleration)) / (speed * speed * speed);
}

/** In 1/mm; positive on a right-handed helix, and 0 where the curve is straight. */
export function curveTorsion(curve: Curve, t: number): number {
  const [, velocity, acceleration, jerk] = curveDerivatives(curve, t, 3);
  const binormal = cross(velocity, acceleration);
  return isStraight(velocity, acceleration) ? 0 : dot(binormal, jerk) / dot(binormal, binormal);
}

/** x is the principal normal, y the binormal and z the tangent. Where the curve is straight, x is some normal. */
export function frenetFrame(curve: Curve, t: number): Frame {
  const [point, velocity, acceleration] = curveDerivatives(curve, t, 2);
  return frameOf(point, curveTangent(curve, t), isStraight(velocity, acceleration) ? undefined : acceleration);
}

/** The error falls with the fourth power of a step's turn; at 1° a step it is below 1e-9 radians for each turn. */
const STEPS_PER_PIECE = 32;

/**
 * Frames at rising parameters that are carried along the segment without twist, also round its corners.
 * At the segment's start, x is as near `xHint` as it can be. The method is the double reflection of Wang, Jüttler,
 * Zheng and Liu (2008).
 */
export function twistFreeFrames(segment: Segment, parameters: readonly number[], xHint?: Vec3): Frame[] {
  const { curve, from, to } = segment;
  for (const [i, t] of parameters.entries()) checkWithin(t, parameters[i - 1] ?? from, to, `parameters[${i}]`);
  const tangent = curveTangent(curve, from);
  if (xHint && !(norm(reject(xHint, tangent)) > ANGULAR_RESOLUTION * norm(xHint))) {
    throw invalid("xHint", "The first frame's x can't run along the curve. Choose a direction across it.");
  }
  const breaks = curveBreaks(segment);
  const frames: Frame[] = [];
  let frame = frameOf(curvePoint(curve, from), tangent, xHint);
  const carriedTo = (t: number): Frame => carried(frame, curvePoint(curve, t), curveTangent(curve, t, "before"));
  for (let piece = 1; piece < breaks.length && frames.length < parameters.length; piece++) {
    for (let step = 1, reached = breaks[piece - 1]; step <= STEPS_PER_PIECE; step++) {
      const t = mix(breaks[piece - 1], breaks[piece], step / STEPS_PER_PIECE);
      while (parameters[frames.length] < t) {
        frames.push(parameters[frames.length] === reached ? frame : carriedTo(parameters[frames.length]));
      }
      frame = carriedTo(t);
      reached = t;
    }
    if (piece + 1 < breaks.length) frame = carried(frame, frame.origin, curveTangent(curve, breaks[piece]));
  }
  while (frames.length < parameters.length) frames.push(frame);
  return frames;
}

function mirrored(vector: Vec3, normal: Vec3): Vec3 {
  const square = dot(normal, normal);
  return square === 0 ? vector : addScaled(vector, normal, (-2 * dot(vector, normal)) / square);
}

/** Mirrors in the plane between the two points, then in the one that brings the tangents together. */
function carried(frame: Frame, origin: Vec3, tangent: Vec3): Frame {
  const chord = sub(origin, frame.origin);
  // A chord that is mostly rounding has no direction; the mean tangent then gives the least rotation.
  const isSound = norm(chord) * Math.sqrt(ANGULAR_RESOLUTION) > Number.EPSILON * norm(origin);
  const first = isSound ? chord : add(frame.z, tangent);
  return frameOf(origin, tangent, mirrored(mirrored(frame.x, first), sub(tangent, mirrored(frame.z, first))));
}
