// Lines and conics against analytic surfaces, where the extrema of the signed gap have a closed form.
import { type Circle, curvePoint, curveTangent, type Ellipse, type Line, type Segment } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  acos,
  addScaled,
  atan2,
  bracketedRoot,
  clamp,
  cos,
  cross,
  distance,
  dot,
  hypot,
  norm,
  reject,
  sin,
  sub,
  TAU,
  toLocal,
  wrap,
} from "@knotwork/math";
import { type Cone, type Cylinder, nearestOnSurface, type Plane, type Sphere, type Surface } from "@knotwork/surfaces";
import type { CurvePoint, CurveSurfaceIntersection } from "../results.ts";
import { isRing, TANGENT_DRIFT } from "./gap.ts";

/** A signed distance along a curve. */
interface SignedGap {
  at(t: number): number;
  /** The parameter of one extremum, or NaN. On a conic there is another every half turn. */
  readonly extremum: number;
  /** The turn from one extremum to the next, if that is not a half. */
  readonly spacing?: number;
  /** The root between two parameters that have no extremum between them, where a formula gives it. */
  root?(from: number, to: number): number;
}

/** Undefined for a pair that needs the general method. */
export function intersectSimply(
  segment: Segment,
  surface: Surface,
  tolerance: number,
): CurveSurfaceIntersection | undefined {
  const { curve } = segment;
  let gap: SignedGap | undefined;
  if (curve.kind === "line") {
    if (surface.kind === "plane") return intersectLinePlane(segment, curve, surface, tolerance);
    if (surface.kind === "cylinder" || surface.kind === "sphere") gap = lineToRound(curve, surface);
    else if (surface.kind === "cone") gap = lineToCone(curve, surface, tolerance);
  } else if (curve.kind !== "nurbs" && surface.kind === "plane") {
    gap = conicToPlane(curve, surface);
  } else if (curve.kind === "circle") {
    if (surface.kind === "cylinder" || surface.kind === "sphere" || surface.kind === "cone") {
      gap = circleToRound(curve, surface);
    }
  }
  return gap && contactsOf(segment, surface, gap, tolerance);
}

function intersectLinePlane(
  { from, to }: Segment,
  { origin, direction }: Line,
  { frame }: Plane,
  tolerance: number,
): CurveSurfaceIntersection {
  const height = dot(sub(origin, frame.origin), frame.z);
  const slope = dot(direction, frame.z);
  const start = height + slope * from;
  const end = height + slope * to;
  if (Math.min(start, end) > tolerance || Math.max(start, end) < -tolerance) return { points: [], overlaps: [] };
  if (Math.abs(start) <= tolerance && Math.abs(end) <= tolerance) return { points: [], overlaps: [{ from, to }] };
  const t = clamp(-height / slope, from, to);
  return { points: [{ point: addScaled(origin, direction, t), t, tangent: false }], overlaps: [] };
}

function lineToRound({ origin, direction }: Line, { kind, frame, radius }: Cylinder | Sphere): SignedGap {
  const offset = sub(origin, frame.origin);
  const start = kind === "sphere" ? offset : reject(offset, frame.z);
  const heading = kind === "sphere" ? direction : reject(direction, frame.z);
  const speed = norm(heading);
  const extremum = -dot(start, heading) / (speed * speed);
  return {
    at: (t) => norm(addScaled(start, heading, t)) - radius,
    extremum,
    root(from, to) {
      const miss = norm(addScaled(start, heading, extremum));
      const halfChord = Math.sqrt(Math.max(0, (radius - miss) * (radius + miss))) / speed;
      return from + to < 2 * extremum ? extremum - halfChord : extremum + halfChord;
    },
  };
}

function lineToCone({ origin, direction }: Line, { frame, halfAngle }: Cone, tolerance: number): SignedGap | undefined {
  const [sine, cosine] = [sin(halfAngle), cos(halfAngle)];
  const offset = sub(origin, frame.origin);
  // Just behind the apex, the distance to a ruling is less than the distance to the cone.
  if (norm(reject(offset, direction)) * sine <= 2 * tolerance) return undefined;
  const [start, heading] = [reject(offset, frame.z), reject(direction, frame.z)];
  const [height, climb] = [dot(offset, frame.z), dot(direction, frame.z)];
  const speed = norm(heading);
  const nearest = -dot(start, heading) / (speed * speed);
  const miss = norm(addScaled(start, heading, nearest));
  const widening = (climb * sine) / cosine;
  return {
    at: (t) => norm(addScaled(start, heading, t)) * cosine - (height + climb * t) * sine,
    extremum: nearest + (miss * widening) / (speed * Math.sqrt((speed - widening) * (speed + widening))),
  };
}

function conicToPlane(conic: Circle | Ellipse, { frame }: Plane): SignedGap {
  const height = dot(sub(conic.frame.origin, frame.origin), frame.z);
  const alongX = dot(conic.frame.x, frame.z) * (conic.kind === "circle" ? conic.radius : conic.radiusX);
  const alongY = dot(conic.frame.y, frame.z) * (conic.kind === "circle" ? conic.radius : conic.radiusY);
  const swing = hypot(alongX, alongY);
  const extremum = atan2(alongY, alongX);
  return {
    at: (t) => height + swing * cos(t - extremum),
    extremum,
    root(from, to) {
      const middle = (from + to) / 2;
      const peak = extremum + TAU * Math.round((middle - extremum) / TAU);
      const half = acos(clamp(-height / swing, -1, 1));
      return middle < peak ? peak - half : peak + half;
    },
  };
}

/** Any circle against a sphere, one square to the axis against a cylinder or cone, and one about a cylinder's axis. */
function circleToRound(circle: Circle, surface: Cylinder | Sphere | Cone): SignedGap | undefined {
  const { frame, radius } = circle;
  if (surface.kind !== "sphere" && norm(cross(frame.z, surface.frame.z)) > ANGULAR_RESOLUTION)
    return surface.kind === "cylinder" ? circleAboutAxis(circle, surface) : undefined;
  const [x, y, z] = toLocal(frame, surface.frame.origin);
  const extremum = atan2(y, x);
  if (surface.kind === "sphere") {
    return { at: (t) => distance(curvePoint(circle, t), surface.frame.origin) - surface.radius, extremum };
  }
  const fromAxis = (t: number): number => hypot(radius * cos(t) - x, radius * sin(t) - y);
  if (surface.kind === "cylinder") return { at: (t) => fromAxis(t) - surface.radius, extremum };
  const height = -z * dot(frame.z, surface.frame.z);
  if (height <= 0) return undefined;
  const [sine, cosine] = [sin(surface.halfAngle), cos(surface.halfAngle)];
  return { at: (t) => fromAxis(t) * cosine - height * sine, extremum };
}

/** A tilted circle whose centre lies on the axis, as at a ball corner. It is nearest where it leans most. */
function circleAboutAxis({ frame, radius }: Circle, cylinder: Cylinder): SignedGap | undefined {
  if (norm(reject(sub(frame.origin, cylinder.frame.origin), cylinder.frame.z)) > ANGULAR_RESOLUTION * radius)
    return undefined;
  const [alongX, alongY] = [dot(frame.x, cylinder.frame.z), dot(frame.y, cylinder.frame.z)];
  const [extremum, upright] = [atan2(alongY, alongX), dot(frame.z, cylinder.frame.z)];
  const at = (t: number): number => radius * hypot(upright * cos(t - extremum), sin(t - extremum)) - cylinder.radius;
  return { at, extremum, spacing: Math.PI / 2 };
}

/** The segment's ends and the extrema between them. A ring goes once round from an extremum instead. */
function stationsOf({ curve, from, to }: Segment, { extremum, spacing = Math.PI }: SignedGap, ring: boolean): number[] {
  if (curve.kind === "line") return extremum > from && extremum < to ? [from, extremum, to] : [from, to];
  const first = wrap(extremum, from, spacing);
  if (ring) return (spacing === Math.PI ? [0, 1, 2] : [0, 1, 2, 3, 4]).map((count) => first + count * spacing);
  const stations = [from];
  for (let t = first; t < to; t += spacing) if (t > from) stations.push(t);
  stations.push(to);
  return stations;
}

function contactsOf(segment: Segment, surface: Surface, gap: SignedGap, tolerance: number): CurveSurfaceIntersection {
  const { curve, from, to } = segment;
  const ring = isRing(segment);
  const stations = stationsOf(segment, gap, ring);
  const gaps = stations.map(gap.at);
  const last = stations.length - 1;
  const touches = (i: number): boolean => Math.abs(gaps[i]) <= tolerance;
  if (gaps.every((_, i) => touches(i))) return { points: [], overlaps: [{ from, to }] };

  const points: CurvePoint[] = [];
  const report = (at: number, tangent: boolean): void => {
    const t = ring ? wrap(at, from, TAU) : at;
    points.push({ point: curvePoint(curve, t), t, tangent });
  };
  const isTangentAt = (t: number): boolean =>
    Math.abs(dot(nearestOnSurface(surface, curvePoint(curve, t)).normal, curveTangent(curve, t))) <= TANGENT_DRIFT;
  const isTangency = (i: number): boolean => (ring || (i > 0 && i < last)) && touches(i);
  for (let i = 0; i < last; i++) {
    if (isTangency(i)) report(stations[i], true);
    if (isTangency(i) || isTangency(i + 1)) continue;
    const [low, high] = [stations[i], stations[i + 1]];
    const end = touches(i) ? low : touches(i + 1) ? high : undefined;
    if (end !== undefined && isTangentAt(end)) {
      report(end, true);
    } else if (gaps[i] < 0 !== gaps[i + 1] < 0) {
      report(clamp(gap.root?.(low, high) ?? bracketedRoot(gap.at, low, high, gaps[i], gaps[i + 1]), low, high), false);
    } else if (end !== undefined) {
      report(end, false);
    }
  }
  if (ring) points.sort((a, b) => a.t - b.t);
  return { points, overlaps: [] };
}
