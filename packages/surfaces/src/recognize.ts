// Finds the analytic surface that a NURBS surface really is: guess from a few normals, then check everywhere.
import {
  add,
  addScaled,
  atan2,
  cross,
  distance,
  dot,
  frameOf,
  HALF_PI,
  LINEAR_RESOLUTION,
  memo,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
} from "@knotwork/math";
import { surfaceBreaks } from "./breaks.ts";
import { surfaceCurvature } from "./curvature.ts";
import { domainBox } from "./domain.ts";
import { surfacePoint } from "./evaluate.ts";
import { nearestOnSurface } from "./nearest.ts";
import { surfaceNormal } from "./normal.ts";
import type { NurbsSurface, OrientedSurface, Parameter, Surface } from "./types.ts";

interface Samples {
  readonly points: readonly Vec3[];
  readonly normals: readonly Vec3[];
}

/** Where the guesses sample each range: unevenly, so that no symmetry makes samples agree, and clear of the poles. */
const SHARES = [0.03, 0.23, 0.47, 0.71, 0.96];

/** Rounding moves a surface with a larger radius than this by more than the resolution. */
const MAX_RADIUS = /* @__PURE__ */ (() => LINEAR_RESOLUTION / (64 * Number.EPSILON))();

/** A NURBS surface that lies within the resolution of a plane, cylinder, cone, sphere or torus becomes that. */
export function recognizeSurface(surface: Surface): OrientedSurface {
  return surface.kind === "nurbs" ? recognizeNurbs(surface) : { surface, flipped: false };
}

const recognizeNurbs = /* @__PURE__ */ memo((surface: NurbsSurface): OrientedSurface => {
  const { uFrom, uTo, vFrom, vTo } = domainBox(surface);
  const places = SHARES.flatMap((s) => SHARES.map((t) => [uFrom + s * (uTo - uFrom), vFrom + t * (vTo - vFrom)]));
  const points = places.map(([u, v]) => surfacePoint(surface, u, v));
  const normals = places.map(([u, v]) => surfaceNormal(surface, u, v));
  const [u, v] = places[places.length >> 1];
  const { min, max } = surfaceCurvature(surface, u, v);
  for (const guess of guesses({ points, normals }, [min, max])) {
    const feet = points.map((point) => nearestOnSurface(guess, point));
    const sides = feet.map((foot, i) => dot(foot.normal, normals[i]) < 0);
    const fits = feet.every((foot, i) => foot.distance <= LINEAR_RESOLUTION && sides[i] === sides[0]);
    if (fits && liesOn(surface, guess)) return { surface: guess, flipped: sides[0] };
  }
  return { surface, flipped: false };
});

function* guesses(samples: Samples, curvatures: readonly number[]): Generator<Surface> {
  const { points, normals } = samples;
  const flat = spreadTriangle(points);
  const side = dot(flat.normal, normals[0]) < 0 ? -1 : 1;
  if (norm(flat.normal) > 0) yield { kind: "plane", frame: frameOf(mean(points), scale(flat.normal, side)) };
  const ball = commonCentre(points, normals);
  if (ball) yield { kind: "sphere", frame: frameOf(ball.centre, [0, 0, 1]), radius: ball.radius };
  yield* cylinderGuess(samples);
  yield* coneGuess(samples);
  for (const curvature of curvatures)
    if (Math.abs(curvature) * MAX_RADIUS > 1) yield* torusGuess(samples, 1 / curvature);
}

function* cylinderGuess({ points, normals }: Samples): Generator<Surface> {
  const axis = normalize(
    greatest(
      normals.map((normal) => cross(normal, normals[0])),
      norm,
    ),
  );
  const level = points.map((point) => add(points[0], reject(sub(point, points[0]), axis)));
  const round = commonCentre(level, normals);
  if (round && norm(axis) > 0) yield { kind: "cylinder", frame: frameOf(round.centre, axis), radius: round.radius };
}

/** A cone's normals end on a circle about its axis, and its tangent planes meet at its apex. */
function* coneGuess({ points, normals }: Samples): Generator<Surface> {
  const { normal: axis, corners } = spreadTriangle(normals);
  const [a, b, c] = corners.map((i) => normals[i]);
  const [, heightB, heightC] = corners.map((i) => dot(normals[i], sub(points[i], points[corners[0]])));
  const arm = scale(addScaled(scale(cross(c, a), heightB), cross(a, b), heightC), 1 / dot(a, cross(b, c)));
  const apex = add(points[corners[0]], arm);
  if (!(norm(arm) < MAX_RADIUS)) return;
  const ray = greatest(
    points.map((point) => sub(point, apex)),
    norm,
  );
  const halfAngle = atan2(norm(cross(ray, axis)), Math.abs(dot(ray, axis)));
  if (!(halfAngle > 0 && halfAngle < HALF_PI)) return;
  yield { kind: "cone", frame: frameOf(apex, scale(axis, Math.sign(dot(ray, axis)))), halfAngle };
}

/** One principal radius of a torus is its tube's, and those centres of curvature lie on its spine. */
function* torusGuess({ points, normals }: Samples, radius: number): Generator<Surface> {
  const spine = points.map((point, i) => addScaled(point, normals[i], radius));
  const [origin, second, third] = spreadTriangle(spine).corners.map((i) => spine[i]);
  const [a, b] = [sub(second, origin), sub(third, origin)];
  const axis = cross(a, b);
  const arm = scale(cross(addScaled(scale(b, dot(a, a)), a, -dot(b, b)), axis), 0.5 / dot(axis, axis));
  if (!(norm(arm) < MAX_RADIUS)) return;
  const frame = frameOf(add(origin, arm), axis);
  const minorRadius = Math.abs(radius);
  const majorRadius = Math.abs(norm(arm) - minorRadius) <= LINEAR_RESOLUTION / 2 ? minorRadius : norm(arm);
  yield { kind: "torus", frame, majorRadius, minorRadius };
  if (majorRadius < minorRadius) yield { kind: "torus", frame, majorRadius: -majorRadius, minorRadius };
}

/** The least-squares solution of point = centre ± radius · normal. */
function commonCentre(points: readonly Vec3[], normals: readonly Vec3[]): { centre: Vec3; radius: number } | undefined {
  const [meanPoint, meanNormal] = [mean(points), mean(normals)];
  let together = 0;
  let spread = 0;
  points.forEach((point, i) => {
    const swing = sub(normals[i], meanNormal);
    together += dot(sub(point, meanPoint), swing);
    spread += dot(swing, swing);
  });
  const radius = together / spread;
  if (!(Math.abs(radius) > LINEAR_RESOLUTION && Math.abs(radius) < MAX_RADIUS)) return undefined;
  return { centre: addScaled(meanPoint, meanNormal, -radius), radius: Math.abs(radius) };
}

/** Three of the points that lie far apart, by position, and the unit normal of their plane. */
function spreadTriangle(points: readonly Vec3[]): { corners: number[]; normal: Vec3 } {
  const indices = [...points.keys()];
  const first = greatest(indices, (i) => distance(points[i], points[0]));
  const second = greatest(indices, (i) => distance(points[i], points[first]));
  const areaWith = (i: number) => cross(sub(points[second], points[first]), sub(points[i], points[first]));
  const third = greatest(indices, (i) => norm(areaWith(i)));
  return { corners: [first, second, third], normal: normalize(areaWith(third)) };
}

function greatest<Value>(values: readonly Value[], size: (value: Value) => number): Value {
  return values.reduce((best, value) => (size(value) > size(best) ? value : best));
}

const mean = (vectors: readonly Vec3[]): Vec3 => scale(vectors.reduce(add), 1 / vectors.length);

/** Samples each smooth piece at as many places as a quadric's equation has coefficients along it. */
function liesOn(surface: NurbsSurface, other: Surface): boolean {
  const { uFrom, uTo, vFrom, vTo } = domainBox(surface);
  function places(parameter: Parameter, from: number, to: number, degree: number): number[] {
    const breaks = surfaceBreaks(surface, parameter, from, to);
    const count = 2 * degree;
    const within = (low: number, high: number) =>
      Array.from({ length: count }, (_, k) => low + ((high - low) * k) / count);
    return [...breaks.slice(1).flatMap((high, i) => within(breaks[i], high)), to];
  }
  const vs = places("v", vFrom, vTo, surface.degreeV);
  return places("u", uFrom, uTo, surface.degreeU).every((u) =>
    vs.every((v) => nearestOnSurface(other, surfacePoint(surface, u, v)).distance <= LINEAR_RESOLUTION),
  );
}
