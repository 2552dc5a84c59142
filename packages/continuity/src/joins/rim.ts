// A face's edge as a path in its surface's parameters, so that the edge follows when the surface moves.
import { bezier, curveBreaks, curveOfSpline, curvePoint, evaluateCurve, type NurbsCurve } from "@knotwork/curves";
import { approximateSpline, clampedKnots, distinctKnots, findSpan } from "@knotwork/curves/basis";
import { clamp, distance, norm, type Vec3, vectorAt } from "@knotwork/math";
import {
  evaluateSurface,
  type NurbsSurface,
  nearestOnSurface,
  nearestOnSurfaceFrom,
  type Parameter,
  surfacePoint,
} from "@knotwork/surfaces";
import { type Edge, pointAt } from "@knotwork/topology";
import { axisOf, breaksOf, PARAMETERS, type Piece, subdivide } from "./piece.ts";

export interface Path {
  /** u, v and 0, for t from 0 to 1. */
  readonly path: NurbsCurve;
  /** The parameter that stays the same along it, if one does. */
  readonly fixed: Parameter | undefined;
}

export interface Rim extends Path {
  readonly piece: Piece;
  /** Whether the face lies to the left of the path, seen against the surface's normal. */
  readonly forward: boolean;
}

/** A rim that runs along an edge of its face, in the edge's direction. */
export interface EdgeRim extends Rim {
  readonly edge: Edge;
}

/** In mm: how closely a path follows its edge. A hundredth of the usual limit of a gap. */
const PATH_TOLERANCE = 1e-5;

export function rimsOf(piece: Piece): EdgeRim[] {
  return piece.face.loops.flatMap(({ coedges }) =>
    coedges.map(({ edge, forward }) => ({ piece, edge, forward, ...pathOf(piece.surface, edge) })),
  );
}

function pathOf(surface: NurbsSurface, edge: Edge): Path {
  const breaks = curveBreaks(edge).map((t) => (t - edge.from) / (edge.to - edge.from));
  const shares = subdivide(breaks, Math.ceil(6 / (breaks.length - 1)));
  const guide = traceFeet(surface, edge, shares);
  const straight = isoPath(surface, guide, Math.max(edge.tolerance, PATH_TOLERANCE));
  if (straight) return straight;
  const footAt = (share: number): Vec3 => footNear(surface, pointAt(edge, share), guide[findSpan(0, shares, share)]);
  const speed = guide.reduce((most, [u, v]) => Math.max(most, ...speedsAt(surface, u, v)), 0);
  const spline = approximateSpline(footAt, 3, clampedKnots(3, breaks), PATH_TOLERANCE / speed);
  return { path: curveOfSpline(spline), fixed: undefined };
}

/** The parameters under points of the edge, unwrapped. It starts from the second, as an end may lie on a pole. */
function traceFeet(surface: NurbsSurface, edge: Edge, shares: readonly number[]): Vec3[] {
  const { u, v } = nearestOnSurface(surface, pointAt(edge, shares[1]));
  const feet: Vec3[] = [footNear(surface, pointAt(edge, 0), [u, v, 0]), [u, v, 0]];
  for (let i = 2; i < shares.length; i++) feet.push(footNear(surface, pointAt(edge, shares[i]), feet[i - 1]));
  return feet;
}

function footNear(surface: NurbsSurface, point: Vec3, near: Vec3): Vec3 {
  const foot = nearestOnSurfaceFrom(surface, point, near[0], near[1]);
  const speeds = speedsAt(surface, foot.u, foot.v);
  const [u, v] = PARAMETERS.map((parameter, i) => {
    const { from, to, closed } = axisOf(surface, parameter);
    const period = to - from;
    const isPole = speeds[i] * period <= PATH_TOLERANCE;
    if (isPole) return near[i];
    return closed ? foot[parameter] + period * Math.round((near[i] - foot[parameter]) / period) : foot[parameter];
  });
  return [u, v, 0];
}

const jet = /* @__PURE__ */ new Float64Array(9);

function speedsAt(surface: NurbsSurface, u: number, v: number): [number, number] {
  evaluateSurface(surface, u, v, 1, jet);
  return [norm(vectorAt(jet, 3)), norm(vectorAt(jet, 6))];
}

function isoPath(surface: NurbsSurface, feet: readonly Vec3[], tolerance: number): Path | undefined {
  const withValue = ([u, v]: Vec3, parameter: Parameter, value: number): Vec3 =>
    parameter === "u" ? [value, v, 0] : [u, value, 0];
  const holds = (foot: Vec3, parameter: Parameter, value: number): boolean => {
    const [u, v] = withValue(foot, parameter, value);
    return distance(surfacePoint(surface, u, v), surfacePoint(surface, foot[0], foot[1])) <= tolerance;
  };
  for (const [i, fixed] of PARAMETERS.entries()) {
    const { from, to } = axisOf(surface, fixed);
    const middle = feet[feet.length >> 1][i];
    const candidates = [middle - from < to - middle ? from : to, middle];
    const value = candidates.find((candidate) => feet.every((foot) => holds(foot, fixed, candidate)));
    if (value === undefined) continue;
    return { path: bezier([feet[0], feet[feet.length - 1]].map((foot) => withValue(foot, fixed, value))), fixed };
  }
  return undefined;
}

const pathJet = /* @__PURE__ */ new Float64Array(6);

/** u, v, and their derivatives by t. */
export function pathAt({ path, fixed }: Path, t: number): [u: number, v: number, du: number, dv: number] {
  if (fixed) {
    // By hand, so that the fixed parameter is exact, and stays on its side of a knot.
    const ends = path.controls;
    const [du, dv] = [ends[4] - ends[0], ends[5] - ends[1]];
    return t === 1 ? [ends[4], ends[5], du, dv] : [ends[0] + t * du, ends[1] + t * dv, du, dv];
  }
  evaluateCurve(path, t, 1, pathJet);
  return [pathJet[0], pathJet[1], pathJet[3], pathJet[4]];
}

export function rimPoint(rim: Rim, t: number): Vec3 {
  const [u, v] = pathAt(rim, t);
  return surfacePoint(rim.piece.surface, u, v);
}

/** The rim's place nearest to a point that lies close to it, sought from `start`. */
export function footOnRim(rim: Rim, point: Vec3, start: number): number {
  let t = clamp(start, 0, 1);
  for (let step = 0; step < 30; step++) {
    const [u, v, du, dv] = pathAt(rim, t);
    evaluateSurface(rim.piece.surface, u, v, 1, jet);
    let ahead = 0;
    let square = 0;
    for (let k = 0; k < 3; k++) {
      const velocity = du * jet[3 + k] + dv * jet[6 + k];
      ahead += velocity * (point[k] - jet[k]);
      square += velocity * velocity;
    }
    if (square === 0) break;
    const change = clamp(t + clamp(ahead / square, -0.25, 0.25), 0, 1) - t;
    t += change;
    if (Math.abs(change) < 1e-7) break;
  }
  return t;
}

/** Where the rim crosses its surface's knots, in rising order and with both ends. */
export function rimBreaks(rim: Rim): number[] {
  const steps = rim.fixed ? [0, 1] : subdivide(distinctKnots(rim.path.knots).values, 4);
  const places = steps.map((t) => curvePoint(rim.path, t));
  const breaks = [0, 1];
  for (const [i, parameter] of PARAMETERS.entries()) {
    if (parameter === rim.fixed) continue;
    const { from, to, closed } = axisOf(rim.piece.surface, parameter);
    const laps = closed ? [from - to, 0, to - from] : [0];
    const knots = breaksOf(rim.piece.surface, parameter).flatMap((knot) => laps.map((lap) => knot + lap));
    for (let k = 1; k < steps.length; k++) {
      for (const knot of knots) {
        const share = (knot - places[k - 1][i]) / (places[k][i] - places[k - 1][i]);
        if (share > 0 && share <= 1) breaks.push(steps[k - 1] + share * (steps[k] - steps[k - 1]));
      }
    }
  }
  return breaks.sort((first, second) => first - second);
}
