// Curvature, torsion and moving frames. A frame's z runs along the curve.

import { ANGULAR_RESOLUTION, cross, dot, type Frame, frameOf, norm, reject, type Vec3 } from "@knotwork/math";
import { checkWithin, invalid } from "./checks.ts";
import { curveDerivatives, curveTangent } from "./evaluate.ts";
import { carryFrame } from "./transport.ts";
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

/**
 * Frames at rising parameters that are carried along the segment without twist, also round its corners.
 * At the segment's start, x is as near `xHint` as it can be.
 */
export function twistFreeFrames(segment: Segment, parameters: readonly number[], xHint?: Vec3): Frame[] {
  const { curve, from, to } = segment;
  for (const [i, t] of parameters.entries()) checkWithin(t, parameters[i - 1] ?? from, to, `parameters[${i}]`);
  const tangent = curveTangent(curve, from);
  if (xHint && !(norm(reject(xHint, tangent)) > ANGULAR_RESOLUTION * norm(xHint))) {
    throw invalid("xHint", "The first frame's x can't run along the curve. Choose a direction across it.");
  }
  const frameAt = carryFrame(segment, Infinity, xHint);
  return parameters.map((t) => frameAt(t));
}
