// The frame that follows a path with the least turning.
import { KnotworkError } from "@knotwork/core/errors";
import {
  ANGULAR_RESOLUTION,
  add,
  addScaled,
  cos,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  integrate,
  LINEAR_RESOLUTION,
  norm,
  scale,
  sin,
  type Vec3,
} from "@knotwork/math";
import { lastAtMost } from "./basis/functions.ts";
import { curveBreaks } from "./breaks.ts";
import { curveDerivatives, curvePoint, curveTangent } from "./evaluate.ts";
import { lengthAtParameter } from "./length.ts";
import type { Segment } from "./types.ts";

/** A place on a path. The frame's z is the tangent. */
export interface Station {
  readonly frame: Frame;
  /** From the start of the path. */
  readonly length: number;
}

/** In radians: far below anything that a fit can notice. */
const ACCURACY = LINEAR_RESOLUTION * 1e-5;

/** The station at any parameter of a path. Throws where the tangent jumps by more than `cornerAngle`. */
export function transportAlong(path: Segment, cornerAngle: number): (t: number) => Station {
  const frameAt = carryFrame(path, cornerAngle);
  return (t) => ({ frame: frameAt(t), length: lengthAtParameter(path, t) });
}

/** At a corner the frame is the one that leaves it. */
export function carryFrame(path: Segment, cornerAngle: number, xHint?: Vec3): (t: number) => Frame {
  const { curve } = path;
  const breaks = curveBreaks(path);

  // The least rotation from one tangent to the other, and then a twist by the area that the tangent's true track
  // encloses with that shortcut on the unit sphere.
  function advance(frame: Frame, from: number, to: number): Frame {
    if (to === from) return frame;
    const tangent = curveTangent(curve, to, "before");
    const x = turnedX(frame, tangent);
    function sweptArea(t: number): number {
      const [, first, second] = curveDerivatives(curve, t, 2);
      const speed = norm(first);
      return speed === 0 ? 0 : dot(frame.z, cross(first, second)) / (speed * (speed + dot(frame.z, first)));
    }
    // Only the speck of a piece round a cusp turns back, and it has no room to twist.
    const twist = dot(frame.z, tangent) > 0 ? integrate(sweptArea, from, to, ACCURACY) : 0;
    return frameOf(curvePoint(curve, to), tangent, addScaled(scale(x, cos(twist)), cross(tangent, x), sin(twist)));
  }

  const frames = [frameOf(curvePoint(curve, path.from), curveTangent(curve, path.from), xHint)];
  for (let i = 1; i < breaks.length - 1; i++) {
    const arriving = advance(frames[i - 1], breaks[i - 1], breaks[i]);
    const leaving = curveTangent(curve, breaks[i]);
    if (!(distance(arriving.z, leaving) <= cornerAngle)) {
      const message = "The path has a corner, at which the sheet would tear. Round it, or sweep each side by itself.";
      throw new KnotworkError("path-corner", message, { point: arriving.origin });
    }
    frames.push(frameOf(arriving.origin, leaving, turnedX(arriving, leaving)));
  }
  return (t) => {
    const piece = lastAtMost(breaks, t, 0, frames.length - 1);
    return advance(frames[piece], breaks[piece], t);
  };
}

/** The frame's x after the least rotation that takes its z to `tangent`. A full reversal turns about x. */
function turnedX({ x, z }: Frame, tangent: Vec3): Vec3 {
  const halfway = add(z, tangent);
  const square = dot(halfway, halfway);
  return square < ANGULAR_RESOLUTION ? x : addScaled(x, halfway, (-2 * dot(x, tangent)) / square);
}
