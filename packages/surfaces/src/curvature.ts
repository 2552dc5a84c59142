// How a surface bends. Curvature is positive where it bends towards its normal.
import {
  addScaled,
  atan2,
  cos,
  cross,
  dot,
  hypot,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  perpendicular,
  scale,
  sin,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { surfaceDomain } from "./domain.ts";
import { evaluateSurface, JET_SIZE } from "./evaluate.ts";
import { surfaceNormal } from "./normal.ts";
import { offPoles, regularDerivatives } from "./nurbs/normal.ts";
import type { Surface } from "./types.ts";

export interface SurfaceCurvature {
  /** The greater principal curvature. */
  readonly max: number;
  readonly min: number;
  /** Unit, and with `minDirection` and `normal` right-handed. */
  readonly maxDirection: Vec3;
  readonly minDirection: Vec3;
  readonly normal: Vec3;
  readonly mean: number;
  readonly gaussian: number;
}

/** The second fundamental form in the unit tangent axes x and y. */
interface Shape {
  readonly x: Vec3;
  readonly y: Vec3;
  readonly xx: number;
  readonly xy: number;
  readonly yy: number;
}

/** At a pole, curvature is taken this share of the range away, where rounding and the move cost equally few digits. */
const POLE_MARGIN = 2e-8;

const jet = /* @__PURE__ */ new Float64Array(JET_SIZE);

/** The curvature of the normal section along the tangent part of `direction`, which need not be unit. */
export function normalCurvature(surface: Surface, u: number, v: number, direction: Vec3): number {
  if (surface.kind === "plane") return 0;
  if (surface.kind === "sphere") return -1 / surface.radius;
  const { x, y, xx, xy, yy } = shapeAt(surface, u, v);
  const along = dot(direction, x);
  const across = dot(direction, y);
  const square = along * along + across * across;
  return square === 0 ? 0 : (xx * along * along + 2 * xy * along * across + yy * across * across) / square;
}

/** Principal, mean and Gaussian curvature. At a smooth pole they are the limits, to about seven digits. */
export function surfaceCurvature(surface: Surface, u: number, v: number): SurfaceCurvature {
  const { x, y, xx, xy, yy } = shapeAt(surface, u, v);
  const mean = (xx + yy) / 2;
  const spread = hypot((xx - yy) / 2, xy);
  const angle = atan2(2 * xy, xx - yy) / 2;
  const maxDirection = addScaled(scale(x, cos(angle)), y, sin(angle));
  const normal = cross(x, y);
  const minDirection = cross(normal, maxDirection);
  const gaussian = xx * yy - xy * xy;
  return { max: mean + spread, min: mean - spread, maxDirection, minDirection, normal, mean, gaussian };
}

function shapeAt(surface: Surface, u: number, v: number): Shape {
  if (surface.kind === "sphere") return roundShape(surfaceNormal(surface, u, v), -1 / surface.radius);
  if (surface.kind === "nurbs") regularDerivatives(surface, u, v, 2, POLE_MARGIN, jet);
  else if (surface.kind === "cone") evaluateSurface(surface, u, Math.max(v, LINEAR_RESOLUTION), 2, jet);
  else evaluateSurface(surface, u, offPoles(surfaceDomain(surface).v, v, POLE_MARGIN), 2, jet);
  const [alongU, alongV] = [vectorAt(jet, 3), vectorAt(jet, 6)];
  const normal = normalize(cross(alongU, alongV));
  if (norm(normal) === 0) return roundShape(surfaceNormal(surface, u, v), 0);
  const x = normalize(alongU);
  const y = cross(normal, x);
  const uu = dot(vectorAt(jet, 9), normal);
  const uv = dot(vectorAt(jet, 12), normal);
  const vv = dot(vectorAt(jet, 15), normal);
  // The steps in u and v that move one unit along x, and along y.
  const xU = 1 / norm(alongU);
  const yV = 1 / dot(alongV, y);
  const yU = -dot(alongV, x) * xU * yV;
  return { x, y, xx: uu * xU * xU, xy: xU * (uu * yU + uv * yV), yy: uu * yU * yU + 2 * uv * yU * yV + vv * yV * yV };
}

function roundShape(normal: Vec3, curvature: number): Shape {
  const x = perpendicular(normal);
  return { x, y: cross(normal, x), xx: curvature, xy: 0, yy: curvature };
}
