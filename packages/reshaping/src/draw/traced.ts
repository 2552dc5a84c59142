// An edge found point by point beside where it lay. That serves where its sides become tangent somewhere along it, as
// in a loft from a square to a circle: their curves branch there, and only the old edge tells which way to go on.
import { isKnotworkError } from "@knotwork/core/errors";
import { curveBreaks, curvePoint, curveTangent, nearestOnCurve, type Segment, wholeCurve } from "@knotwork/curves";
import { add, addScaled, distance, dot, scale, sub, type Vec3 } from "@knotwork/math";
import type { Edge } from "@knotwork/topology";
import { followCurve } from "../fitting.ts";
import { widenCurve } from "../motion/widen.ts";
import { normalAt, type Stage } from "../net/links.ts";
import type { Link } from "../net/net.ts";
import { settle } from "../net/settle.ts";

/** Undefined unless the sides meet all the way between `ends`. */
export function traceEdge(
  { left, right }: Link,
  edge: Edge,
  ends: readonly [Vec3, Vec3],
  { from, margin }: Stage,
  time: number,
  reach: number,
): Segment | undefined {
  const whole = widenCurve(edge, margin);
  const [first, last] = ends.map((end) => nearestOnCurve(whole, end).t);
  if (!(first < last)) return undefined;
  let isLost = false;
  function pointAt(t: number): Vec3 {
    const [old, normal] = [curvePoint(whole.curve, t), curveTangent(whole.curve, t)];
    const [a, b] = [left, right].map((side) => normalAt(side, old, from));
    const mean = scale(add(left.motion.carry(old, from, time), right.motion.carry(old, from, time)), 0.5);
    const mitre = addScaled(old, sub(mean, old), 2 / (1 + dot(a, b)));
    const across = (point: Vec3) => ({ value: dot(sub(point, old), normal), normal });
    const found = isLost
      ? undefined
      : settle({ conditions: [left.motion.gap, right.motion.gap, across], checks: [] }, mitre, time);
    if (found && found.miss <= reach && distance(found.point, mitre) <= margin) return found.point;
    isLost ||= [left, right].some(({ motion }) => Math.abs(motion.gap(mitre, time).value) > reach);
    return isLost ? old : mitre;
  }
  const breaks = curveBreaks({ curve: whole.curve, from: first, to: last });
  const probes = Array.from({ length: PROBES + 1 }, (_, i) => pointAt(first + ((last - first) * i) / PROBES));
  if (isLost || distance(probes[0], ends[0]) > reach || distance(probes[PROBES], ends[1]) > reach) return undefined;
  try {
    const curve = followCurve(pointAt, breaks);
    return isLost ? undefined : wholeCurve(curve);
  } catch (error) {
    // The points jumped from one branch to another.
    if (isKnotworkError(error)) return undefined;
    throw error;
  }
}

const PROBES = 16;
