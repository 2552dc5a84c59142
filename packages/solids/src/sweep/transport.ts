// Carries a frame along a curve without twist (a rotation-minimising frame; Bishop, 1975).
import { curveBreaks, curvePoint, curveTangent, evaluateCurve, type Segment } from "@knotwork/curves";
import {
  cross,
  dot,
  type Frame,
  frameOf,
  gaussRule,
  norm,
  rotation,
  transformVector,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { turnBetween } from "../maps.ts";

/** A place on a path. The frame's z is the tangent. */
export interface Bearing {
  readonly frame: Frame;
  /** From the start of the segment. */
  readonly length: number;
}

export interface Transport {
  readonly breaks: readonly number[];
  at(t: number): Bearing;
}

/** Enough for the last digits on a stretch that turns by 30°. */
const GAUSS_ORDER = 16;

/** Starts with the x axis as near to `xHint` as it can be. */
export function transport(segment: Segment, xHint: Vec3): Transport {
  const { curve } = segment;
  const breaks = curveBreaks(segment);
  const { nodes, weights } = gaussRule(GAUSS_ORDER);
  const out = new Float64Array(9);

  // The least rotation from one tangent to another twists by the area that the tangents enclose on the unit sphere.
  function advance({ frame, length }: Bearing, from: number, to: number): Bearing {
    let twist = 0;
    let travelled = 0;
    for (let i = 0; i < GAUSS_ORDER && to > from; i++) {
      evaluateCurve(curve, from + nodes[i] * (to - from), 2, out);
      const velocity = vectorAt(out, 3);
      const speed = norm(velocity);
      if (speed === 0) continue;
      const swept = dot(frame.z, cross(velocity, vectorAt(out, 6))) / (speed * (speed + dot(frame.z, velocity)));
      twist += weights[i] * (to - from) * swept;
      travelled += weights[i] * (to - from) * speed;
    }
    const tangent = curveTangent(curve, to);
    const x = transformVector(
      rotation([0, 0, 0], tangent, twist),
      transformVector(turnBetween(frame.z, tangent), frame.x),
    );
    return { frame: frameOf(curvePoint(curve, to), tangent, x), length: length + travelled };
  }

  const bearings = [
    { frame: frameOf(curvePoint(curve, segment.from), curveTangent(curve, segment.from), xHint), length: 0 },
  ];
  for (let i = 1; i < breaks.length; i++) bearings.push(advance(bearings[i - 1], breaks[i - 1], breaks[i]));
  return {
    breaks,
    at(t) {
      let [low, high] = [0, breaks.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (breaks[middle] <= t) low = middle;
        else high = middle;
      }
      return t === breaks[low] ? bearings[low] : advance(bearings[low], breaks[low], t);
    },
  };
}
