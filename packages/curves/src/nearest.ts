// The point of a segment that is nearest to a given one.
import { atan2, clamp, distance, dot, sub, TAU, toLocal, type Vec3, wrap } from "@knotwork/math";
import { bernsteinRoots } from "./basis/bernstein.ts";
import { curvePoint } from "./evaluate.ts";
import { distanceNoise, nearestNurbsParameter } from "./nearest-nurbs.ts";
import type { Circle, Ellipse, Segment } from "./types.ts";

export interface CurveFoot {
  readonly t: number;
  readonly point: Vec3;
  readonly distance: number;
}

/** The nearest point of the whole segment, accurate to rounding. A line's segment may be infinite. */
export function nearestOnCurve(segment: Segment, point: Vec3): CurveFoot {
  const { curve, from, to } = segment;
  switch (curve.kind) {
    case "line":
      return footAt(segment, dot(sub(point, curve.origin), curve.direction), point);
    case "circle":
      return footAt(segment, nearestCircleParameter(curve, from, to, point), point);
    case "ellipse":
      return nearestOnEllipse(curve, segment, point);
    case "nurbs":
      return footAt(segment, nearestNurbsParameter(curve, segment, point), point);
  }
}

function footAt({ curve, from, to }: Segment, parameter: number, target: Vec3): CurveFoot {
  const t = clamp(parameter, from, to);
  const point = curvePoint(curve, t);
  return { t, point, distance: distance(point, target) };
}

function nearestCircleParameter({ frame }: Circle, from: number, to: number, point: Vec3): number {
  const local = toLocal(frame, point);
  const t = wrap(atan2(local[1], local[0]), from, TAU);
  return t <= to || t - to < from + TAU - t ? t : from;
}

const quartic = /* @__PURE__ */ new Float64Array(5);
const roots = /* @__PURE__ */ new Float64Array(5);

/** In each quadrant, the distance is stationary at the roots of a quartic in tan(t / 2). */
function nearestOnEllipse(curve: Ellipse, segment: Segment, point: Vec3): CurveFoot {
  const { radiusX, radiusY } = curve;
  const local = toLocal(curve.frame, point);
  const focal = (radiusX - radiusY) * (radiusX + radiusY);
  let best: CurveFoot | undefined;
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const signX = quadrant & 1 ? -1 : 1;
    const signY = quadrant & 2 ? -1 : 1;
    const x = signX * radiusX * local[0];
    const y = signY * radiusY * local[1];
    // No minimum lies across the minor axis from the point.
    if ((focal > 0 ? x : y) < 0) continue;
    quartic[0] = -y;
    quartic[1] = (x - focal) / 2 - y;
    quartic[2] = x - focal - y;
    quartic[3] = 2 * x - focal - y;
    quartic[4] = 4 * x;
    const count = bernsteinRoots(quartic, 4, roots);
    for (let i = 0; i < count; i++) {
      const t = wrap(atan2(signY * 2 * roots[i], signX * (1 - roots[i] * roots[i])), segment.from, TAU);
      if (t > segment.to) continue;
      const foot = footAt(segment, t, point);
      if (!best || foot.distance < best.distance) best = foot;
    }
  }
  const start = footAt(segment, segment.from, point);
  const finish = footAt(segment, segment.to, point);
  const end = finish.distance < start.distance ? finish : start;
  return best && best.distance <= end.distance + distanceNoise(point, end.distance) ? best : end;
}
