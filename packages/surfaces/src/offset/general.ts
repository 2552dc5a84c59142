// Offsets that do not follow the normal: away from a point, and for milling cutters.
import { KnotworkError } from "@knotwork/core/errors";
import {
  addScaled,
  cross,
  distance as distanceBetween,
  dot,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { surfacePoint } from "../evaluate.ts";
import { FIT_TOLERANCE } from "../fit/follow.ts";
import { nearestOnSurface } from "../nearest.ts";
import { surfaceNormal } from "../normal.ts";
import { regularDerivatives } from "../nurbs/normal.ts";
import { surfaceToNurbs } from "../to-nurbs.ts";
import type { NurbsSurface, Patch } from "../types.ts";
import { checkFinite, crossesItself, peakOf, refuseCreases, soundOffset } from "./checks.ts";
import { followOffset, offsetPatch } from "./normal.ts";

/** An end mill: flat with no `cornerRadius`, a ball when that equals `radius`, and toroidal in between. */
export interface Cutter {
  readonly axis: Vec3;
  readonly radius: number;
  readonly cornerRadius?: number;
}

/** Where the normal is closer to the axis than this sine, the point of contact races round the cutter's rim. */
const LEAST_TILT = 1e-4;

/** The share of the range by which derivatives are taken beside a pole. */
const POLE_MARGIN = 1e-3;

/** Every point moved by `distance` straight away from `centre`, as a NURBS patch within `tolerance`. */
export function radialOffset(patch: Patch, centre: Vec3, distance: number, tolerance: number = FIT_TOLERANCE): Patch {
  checkFinite(distance, "distance");
  checkFinite(norm(centre), "centre");
  const net = surfaceToNurbs(patch.surface, patch.box);
  const nearest = nearestOnSurface(net, centre);
  if (Math.min(nearest.distance, nearest.distance + distance) <= LINEAR_RESOLUTION) {
    throw crossesItself("It would reach the centre: move that away, or use a smaller distance.", nearest.point);
  }
  function pointAt(u: number, v: number): Vec3 {
    const point = surfacePoint(net, u, v);
    return addScaled(point, sub(point, centre), distance / distanceBetween(point, centre));
  }
  return soundOffset({ ...patch, ...followOffset(net, pointAt, tolerance) });
}

/**
 * Where the cutter is when it touches `point` from the side of the unit `normal`: the point of its axis that is level
 * with the centres of its corners. Its tip lies `cornerRadius` lower.
 */
export function cutterPosition(point: Vec3, normal: Vec3, cutter: Cutter): Vec3 {
  const { axis, radius, cornerRadius = 0 } = cutter;
  checkCutter(cutter);
  const sideways = reject(normal, normalize(axis));
  if (radius > cornerRadius && norm(sideways) < LEAST_TILT) throw liesFlat(point);
  return addScaled(addScaled(point, normal, cornerRadius), normalize(sideways), radius - cornerRadius);
}

/** The surface of `cutterPosition`s over the front of a patch. Refused where the cutter would gouge, or lie flat. */
export function cutterOffset(patch: Patch, cutter: Cutter, tolerance: number = FIT_TOLERANCE): Patch {
  checkCutter(cutter);
  if (cutter.cornerRadius === cutter.radius) return offsetPatch(patch, cutter.radius, tolerance);
  const net = surfaceToNurbs(patch.surface, patch.box);
  refuseCreases(net, tolerance / (4 * cutter.radius));
  const axis = normalize(cutter.axis);
  const flattest = peakOf(net, (u, v) => -norm(cross(surfaceNormal(net, u, v), axis)));
  if (-flattest.value < LEAST_TILT) throw liesFlat(surfacePoint(net, ...flattest.at));
  const pointAt = (u: number, v: number) =>
    cutterPosition(surfacePoint(net, u, v), scale(surfaceNormal(net, u, v), patch.flipped ? -1 : 1), cutter);
  const result = followOffset(net, pointAt, tolerance);
  const worst = peakOf(net, (u, v) => reversal(net, result.surface as NurbsSurface, u, v));
  if (worst.value >= 0) {
    throw crossesItself("The cutter is too large for a hollow: use a smaller one.", surfacePoint(net, ...worst.at));
  }
  return soundOffset({ ...patch, ...result });
}

/** Negative where the offset runs the way the surface does in every direction: its map has positive eigenvalues. */
function reversal(net: NurbsSurface, offset: NurbsSurface, u: number, v: number): number {
  const [[su, sv], [ou, ov]] = [net, offset].map((surface) => {
    const jet = new Float64Array(9);
    regularDerivatives(surface, u, v, 1, POLE_MARGIN, jet);
    return [vectorAt(jet, 3), vectorAt(jet, 6)];
  });
  const area = cross(su, sv);
  const share = (a: Vec3, b: Vec3) => dot(cross(a, b), area) / dot(area, area);
  return -Math.min(share(ou, ov), share(ou, sv) + share(su, ov));
}

function checkCutter({ axis, radius, cornerRadius = 0 }: Cutter): void {
  if (norm(axis) > 0 && radius > 0 && radius < Infinity && cornerRadius >= 0 && cornerRadius <= radius) return;
  const message = "A cutter needs an axis, a positive radius, and a corner radius from 0 up to that radius.";
  throw new KnotworkError("invalid-argument", message, { argument: "cutter" });
}

function liesFlat(point: Vec3): KnotworkError {
  const cause = "The surface is square to the cutter's axis, where a flat end has no one place";
  return new KnotworkError("degenerate-surface", `${cause}. Tilt the axis, or use a ball end.`, { point });
}
