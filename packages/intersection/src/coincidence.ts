import { type Box, cos, distance, distanceToBox, dot, lerp, sin, type Vec3 } from "@knotwork/math";
import {
  type Cone,
  type Extent,
  isFreeForm,
  nearestOnSurface,
  type Surface,
  surfaceDomain,
  surfacePoint,
} from "@knotwork/surfaces";
import {
  areCoaxial,
  areParallel,
  axisPointNear,
  heightIn,
  planePointNear,
  type Scope,
  scopeOf,
} from "./closed-forms/scope.ts";
import { breaksOf } from "./contact/surface-target.ts";
import { requireRegion, requireTolerance } from "./input.ts";

/** Places across the region, or across one smooth piece. They are uneven, so as not to fall in with a symmetry. */
const SHARES = [0.47, 0.09, 0.88];
/** Samples count this share of the reach beyond the region, so that a thin region round a tangency has some breadth. */
const BREADTH = 1 / 16;
/** A nearest point within this share of its range from a border was stopped by it, but for rounding. */
const BORDER_SHARE = 1e-9;

/**
 * Whether two surfaces are one and the same, either way up, wherever they overlap inside `region`.
 * That is judged by distance there: `tolerance` is in mm. Sheets that only abut do not coincide.
 */
export function surfacesCoincide(a: Surface, b: Surface, region: Box, tolerance: number): boolean {
  requireRegion(region);
  requireTolerance(tolerance);
  if (a === b) return true;
  const scope = scopeOf(region, tolerance);
  return isFreeForm(a) || isFreeForm(b) ? sameBySamples(a, b, region, scope) : sameAnalytic(a, b, scope);
}

function sameAnalytic(a: Surface, b: Surface, scope: Scope): boolean {
  const small = (...lengths: number[]): boolean => lengths.every((length) => Math.abs(length) <= scope.tolerance);
  if (a.kind === "plane" && b.kind === "plane") {
    return areParallel(a.frame.z, b.frame.z, scope) && small(heightIn(b.frame, planePointNear(a.frame, scope.center)));
  }
  if (a.kind === "cylinder" && b.kind === "cylinder") {
    return small(a.radius - b.radius) && areCoaxial(a.frame, b.frame, scope);
  }
  if (a.kind === "sphere" && b.kind === "sphere") {
    return small(a.radius - b.radius, distance(a.frame.origin, b.frame.origin));
  }
  if (a.kind === "torus" && b.kind === "torus") {
    return (
      small(a.majorRadius - b.majorRadius, a.minorRadius - b.minorRadius, heightIn(a.frame, b.frame.origin)) &&
      areCoaxial(a.frame, b.frame, scope)
    );
  }
  return a.kind === "cone" && b.kind === "cone" && sameCone(a, b, scope);
}

function sameCone(a: Cone, b: Cone, scope: Scope): boolean {
  if (dot(a.frame.z, b.frame.z) < 0 || !areCoaxial(a.frame, b.frame, scope)) return false;
  if (Math.abs(a.halfAngle - b.halfAngle) * scope.reach > scope.tolerance) return false;
  const hub = axisPointNear(a.frame, scope.center);
  const outside = ({ frame, halfAngle }: Cone): number =>
    distance(hub, scope.center) * cos(halfAngle) - heightIn(frame, hub) * sin(halfAngle);
  return Math.abs(outside(a) - outside(b)) <= scope.tolerance;
}

function sameBySamples(a: Surface, b: Surface, region: Box, { reach, tolerance }: Scope): boolean {
  const counts = (point: Vec3): boolean => distanceToBox(region, point) <= BREADTH * reach;
  let matches = 0;
  for (const [own, other] of [
    [a, b],
    [b, a],
  ]) {
    for (const point of samplesOf(own, region)) {
      if (!counts(point)) continue;
      const foot = nearestOnSurface(other, point);
      if (isOnBorder(other, foot)) continue;
      if (foot.distance <= tolerance) {
        matches++;
      } else {
        // The point may lie beyond the other sheet and merely face it. Then its foot is on both.
        const back = nearestOnSurface(own, foot.point);
        if (back.distance > tolerance && !isOnBorder(own, back)) return false;
      }
    }
  }
  return matches > 0;
}

/** Points of the surface away from its borders: those nearest to a grid in the region, then some in every piece. */
function* samplesOf(surface: Surface, { min, max }: Box): Generator<Vec3> {
  const places = SHARES.map((share) => lerp(min, max, share));
  const feet = [];
  for (const [x] of places) {
    for (const [, y] of places) {
      for (const [, , z] of places) {
        const foot = nearestOnSurface(surface, [x, y, z]);
        feet.push(foot);
        if (!isOnBorder(surface, foot)) yield foot.point;
      }
    }
  }
  const { u: breaksU, v: breaksV } = breaksOf(surface);
  if (!isFreeForm(surface) || !breaksU) return;
  const within = (breaks: readonly number[]): number[] =>
    breaks.slice(1).flatMap((end, i) => SHARES.map((share) => breaks[i] + share * (end - breaks[i])));
  const levels = feet.map(({ v }) => v);
  const alongV = within(breaksV ?? [Math.min(...levels), Math.max(...levels)]);
  for (const u of within(breaksU)) for (const v of alongV) yield surfacePoint(surface, u, v);
}

export function isOnBorder(surface: Surface, { u, v }: { u: number; v: number }): boolean {
  const atEnd = ({ from, to, period }: Extent, value: number): boolean =>
    period === 0 && Number.isFinite(to - from) && Math.min(value - from, to - value) <= BORDER_SHARE * (to - from);
  const domain = surfaceDomain(surface);
  return atEnd(domain.u, u) || atEnd(domain.v, v);
}
