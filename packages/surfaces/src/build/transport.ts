// The frame that follows a path with the least turning.
import { KnotworkError } from "@knotwork/core/errors";
import { curveBreaks, curveDerivatives, curvePoint, curveTangent, type Segment } from "@knotwork/curves";
import {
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
} from "@knotwork/math";

/** A place on a path. The frame's z is the tangent. */
export interface Station {
  readonly frame: Frame;
  /** From the start of the path. */
  readonly length: number;
}

/** Of angles in radians and of lengths in millimetres: far below anything that a fit can notice. */
const ACCURACY = LINEAR_RESOLUTION * 1e-5;

/** The station at any parameter of a path. Throws where the tangent jumps by more than `cornerAngle`. */
export function transportAlong(path: Segment, cornerAngle: number): (t: number) => Station {
  const { curve } = path;
  const breaks = curveBreaks(path);

  // The least rotation from one tangent to the other, and then a twist by the area that the tangent's true track
  // encloses with that shortcut on the unit sphere.
  function advance({ frame, length }: Station, from: number, to: number): Station {
    if (to === from) return { frame, length };
    const tangent = curveTangent(curve, to, "before");
    const halfway = add(frame.z, tangent);
    const x = addScaled(frame.x, halfway, (-2 * dot(frame.x, tangent)) / dot(halfway, halfway));
    function sweptArea(t: number): number {
      const [, first, second] = curveDerivatives(curve, t, 2);
      const speed = norm(first);
      return speed === 0 ? 0 : dot(frame.z, cross(first, second)) / (speed * (speed + dot(frame.z, first)));
    }
    const twist = integrate(sweptArea, from, to, ACCURACY);
    return {
      frame: frameOf(curvePoint(curve, to), tangent, addScaled(scale(x, cos(twist)), cross(tangent, x), sin(twist))),
      length: length + integrate((t) => norm(curveDerivatives(curve, t, 1)[1]), from, to, ACCURACY),
    };
  }

  const stations = [{ frame: frameOf(curvePoint(curve, path.from), curveTangent(curve, path.from)), length: 0 }];
  for (let i = 1; i < breaks.length - 1; i++) {
    const station = advance(stations[i - 1], breaks[i - 1], breaks[i]);
    if (!(distance(station.frame.z, curveTangent(curve, breaks[i])) <= cornerAngle)) {
      const message = "The path has a corner, at which the sheet would tear. Round it, or sweep each side by itself.";
      throw new KnotworkError("path-corner", message, { point: station.frame.origin });
    }
    stations.push(station);
  }
  return (t) => {
    let [low, high] = [0, stations.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (breaks[middle] <= t) low = middle;
      else high = middle - 1;
    }
    return advance(stations[low], breaks[low], t);
  };
}
