// A plane through a cylinder or cone.
//
// In the plane, x runs along the section's line of symmetry and y across it. At each x the surface has a radius r, and
// the line of symmetry lies w from the axis, both linear in x. So the section is y² = (r − w)(r + w), where neither
// factor is negative. With x measured from near the region, that loses no digits however long the conic is.
import { circle, ellipse, nurbsFromControls, type Segment, wholeCurve } from "@knotwork/curves";
import {
  addScaled,
  cos,
  cross,
  distance,
  dot,
  type Frame,
  hypot,
  norm,
  normalize,
  reject,
  scale,
  sin,
  sub,
  tan,
  toWorld,
} from "@knotwork/math";
import type { Cone, Cylinder, Plane } from "@knotwork/surfaces";
import type { SurfaceIntersection } from "../results.ts";
import { APART, crossingAlong, heightIn, OVERRUN, planePointNear, rayAcross, type Scope, touchingAt } from "./scope.ts";

/** value + slope · x */
interface Factor {
  readonly value: number;
  readonly slope: number;
}

/** An ellipse comes whole while rounding at its far centre stays below this share of the tolerance. */
const ROUNDING_SHARE = 1e-4;
/** Spans grow by this factor away from a hyperbola's vertex, which keeps their weights near 1. */
const SPAN_GROWTH = 4;

/** The plane is not square to the axis, and for a cylinder not parallel to it. */
export function conicSection(plane: Plane, surface: Cylinder | Cone, scope: Scope): SurfaceIntersection {
  const { origin: base, z: axis } = surface.frame;
  const normal = plane.frame.z;
  if (surface.kind === "cone" && Math.abs(heightIn(plane.frame, base)) <= scope.tolerance) {
    return rulingsThroughApex(plane, surface, scope);
  }
  const y = normalize(reject(cross(normal, axis), normal));
  const x = cross(y, normal);
  const near = planePointNear(plane.frame, scope.center);
  const frame = { origin: addScaled(near, y, dot(sub(base, near), y)), x, y, z: normal };
  const outward = cross(y, axis);
  const widening = surface.kind === "cone" ? tan(surface.halfAngle) : 0;
  const radius = surface.kind === "cone" ? widening * heightIn(surface.frame, frame.origin) : surface.radius;
  const [first, second] = [-1, 1].map((side) => ({
    value: radius + side * dot(sub(frame.origin, base), outward),
    slope: widening * dot(x, axis) + side * dot(x, outward),
  }));

  const window = OVERRUN * scope.reach;
  if (first.slope * second.slope < 0) {
    const major = Math.abs(rootOf(first) - rootOf(second)) / 2;
    const middle = (rootOf(first) + rootOf(second)) / 2;
    if (valueAt(first, middle) <= 0) return APART;
    if (major <= window || major * Number.EPSILON <= ROUNDING_SHARE * scope.tolerance) {
      const minor = major * Math.sqrt(-first.slope * second.slope);
      const centred = { ...frame, origin: toWorld(frame, middle, 0, 0) };
      const round = Math.abs(major - minor) <= ROUNDING_SHARE * scope.tolerance;
      return crossingAlong([wholeCurve(round ? circle(centred, minor) : ellipse(centred, major, minor))]);
    }
  }
  return crossingAlong(openArcs(frame, first, second, window));
}

const rootOf = ({ value, slope }: Factor): number => -value / slope;

const valueAt = ({ value, slope }: Factor, x: number): number => value + slope * x;

/** A point of the section, with the square roots of the two factors there. Their product is y. */
interface Station {
  readonly x: number;
  readonly p: number;
  readonly q: number;
}

/** The section for |x| ≤ window, which holds at most one of its vertices. */
function openArcs(frame: Frame, first: Factor, second: Factor, window: number): Segment[] {
  const station = (x: number): Station => ({
    x,
    p: Math.sqrt(Math.max(0, valueAt(first, x))),
    q: Math.sqrt(Math.max(0, valueAt(second, x))),
  });
  const holds = (x: number): boolean => valueAt(first, x) > 0 && valueAt(second, x) > 0;
  if (holds(-window) && holds(window)) {
    const ends = [station(-window), station(window)];
    return [ends, ends.map((end) => ({ ...end, p: -end.p }))].map((stations) => arcThrough(frame, stations));
  }
  if (!holds(-window) && !holds(window)) return [];
  const end = holds(window) ? window : -window;
  const inward = (factor: Factor): number => (factor.slope * end > 0 ? Math.abs(end - rootOf(factor)) : Infinity);
  if (inward(second) < inward(first)) return openArcs(frame, second, first, window);

  const vertex = rootOf(first);
  const side: Station[] = [];
  const length = Math.abs(end - vertex);
  const bend = Math.max(Math.abs(vertex - rootOf(second)), Number.EPSILON * window);
  for (let step = bend; 2 * step < length; step *= SPAN_GROWTH) side.push(station(vertex + Math.sign(end) * step));
  side.push(station(end));
  const otherSide = side.map((point) => ({ ...point, p: -point.p })).reverse();
  return [arcThrough(frame, [...otherSide, { ...station(vertex), p: 0 }, ...side])];
}

/** One rational quadratic span between each two stations: on it, p and q are linear up to a common factor. */
function arcThrough(frame: Frame, stations: readonly Station[]): Segment {
  const controls: number[] = [];
  const knots = [0, 0, 0];
  const addControl = (x: number, y: number, weight: number): void => {
    controls.push(...scale(toWorld(frame, x, y, 0), weight), weight);
  };
  addControl(stations[0].x, stations[0].p * stations[0].q, 1);
  let length = 0;
  for (let i = 1; i < stations.length; i++) {
    const [a, b] = [stations[i - 1], stations[i]];
    const [yA, yB] = [a.p * a.q, b.p * b.q];
    const mixed = a.p * b.q + b.p * a.q;
    const weight = (yA + yB) / mixed;
    addControl((a.x * yB + b.x * yA) / (yA + yB), mixed / (2 * weight), weight);
    addControl(b.x, yB, 1);
    length += hypot(b.x - a.x, yB - yA);
    knots.push(length, length);
  }
  return wholeCurve(nurbsFromControls(2, Float64Array.of(...knots, length), Float64Array.from(controls)));
}

function rulingsThroughApex({ frame: { z: normal } }: Plane, cone: Cone, scope: Scope): SurfaceIntersection {
  const { origin: apex, z: axis } = cone.frame;
  const inPlane = reject(axis, normal);
  const [sine, cosine] = [sin(cone.halfAngle), cos(cone.halfAngle)];
  const lean = Math.abs(dot(axis, normal));
  // How far the cone reaches through the plane, at the far side of the scope.
  const depth = (sine * norm(inPlane) - cosine * lean) * (distance(apex, scope.center) + scope.reach);
  if (depth < -scope.tolerance) return touchingAt(apex);
  const middle = normalize(inPlane);
  if (depth <= scope.tolerance) {
    return { coincident: false, curves: [{ segment: rayAcross(apex, middle, scope), tangent: true }], points: [apex] };
  }
  const spread = Math.sqrt((sine - lean) * (sine + lean));
  const ruling = (side: number): Segment =>
    rayAcross(apex, addScaled(scale(middle, cosine), cross(normal, middle), side * spread), scope);
  return crossingAlong([ruling(-1), ruling(1)], [apex]);
}
