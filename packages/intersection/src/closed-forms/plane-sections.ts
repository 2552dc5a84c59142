import {
  circle,
  curvePoint,
  nurbsFromControls,
  type Segment,
  segmentToNurbs,
  transformSegment,
  wholeCurve,
} from "@knotwork/curves";
import {
  addScaled,
  cross,
  distance,
  dot,
  frameOf,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import {
  type Extrusion,
  type Plane,
  type Revolution,
  type Surface,
  surfaceDomain,
  type Torus,
} from "@knotwork/surfaces";
import { isRing } from "../contact/gap.ts";
import { intersectCurveSurface } from "../curve-surface.ts";
import type { SurfaceIntersection } from "../results.ts";
import { intersectCoaxial, meridianOf } from "./coaxial.ts";
import { conicSection } from "./conic-sections.ts";
import { crossSection, intersectParallel } from "./prisms.ts";
import {
  APART,
  areParallel,
  axisPointNear,
  crossingAlong,
  heightIn,
  lineAcross,
  OVERRUN,
  planePointNear,
  type Scope,
  touchingAt,
} from "./scope.ts";

/** A plane that leans from an extrusion's rulings by less than this would stretch the profile out of all accuracy. */
const GRAZING = 1e-3;

/** Undefined where there is no closed form. The two do not coincide. */
export function planeSection(plane: Plane, surface: Surface, scope: Scope): SurfaceIntersection | undefined {
  switch (surface.kind) {
    case "plane":
      return intersectPlanes(plane, surface, scope);
    case "sphere":
      return intersectCoaxial(plane, surface, scope);
    case "cylinder":
      return (
        intersectParallel(surface, plane, scope) ??
        intersectCoaxial(plane, surface, scope) ??
        conicSection(plane, surface, scope)
      );
    case "cone":
      return intersectCoaxial(plane, surface, scope) ?? conicSection(plane, surface, scope);
    case "torus":
      return (
        intersectCoaxial(plane, surface, scope) ??
        throughAxis(plane, surface, scope) ??
        touchingTorus(plane, surface, scope)
      );
    case "revolution":
      return intersectCoaxial(plane, surface, scope) ?? throughAxis(plane, surface, scope);
    case "extrusion":
      return intersectParallel(surface, plane, scope) ?? acrossExtrusion(plane, surface, scope);
    case "nurbs":
      return undefined;
  }
}

function intersectPlanes({ frame: a }: Plane, { frame: b }: Plane, scope: Scope): SurfaceIntersection {
  if (areParallel(a.z, b.z, scope)) return APART;
  const direction = normalize(reject(cross(a.z, b.z), a.z));
  const across = cross(direction, a.z);
  const start = planePointNear(a, scope.center);
  const shift = -heightIn(b, start) / dot(across, b.z);
  if (Math.abs(shift) > OVERRUN * scope.reach) return APART;
  return crossingAlong([lineAcross(addScaled(start, across, shift), direction, scope)]);
}

function throughAxis(plane: Plane, surface: Torus | Revolution, scope: Scope): SurfaceIntersection | undefined {
  const { frame } = surface;
  const hub = axisPointNear(frame, scope.center);
  const tilt = Math.abs(dot(frame.z, plane.frame.z)) * scope.reach;
  if (Math.max(tilt, Math.abs(heightIn(plane.frame, hub))) > scope.tolerance) return undefined;
  const outward = normalize(cross(frame.z, plane.frame.z));
  const { poleFrom, poleTo } = surfaceDomain(surface).v;
  const poles = poleFrom ? [poleFrom] : [];
  if (poleTo && !(poleFrom && distance(poleFrom, poleTo) <= scope.tolerance)) poles.push(poleTo);
  return crossingAlong(
    [1, -1].map((side) => meridianOf(surface, frame, scale(outward, side), scope)),
    poles,
  );
}

/** A plane that passes by, touches the outside at one point, or touches twice and cuts Villarceau's two circles. */
function touchingTorus(plane: Plane, torus: Torus, { tolerance }: Scope): SurfaceIntersection | undefined {
  const { frame, majorRadius, minorRadius } = torus;
  const height = heightIn(plane.frame, frame.origin);
  const toward = scale(plane.frame.z, height > 0 ? -1 : 1);
  const radial = reject(toward, frame.z);
  const sine = norm(radial);
  const clearance = Math.abs(height) - (majorRadius * sine + minorRadius);
  // A lemon's farthest point may be its tip instead.
  if (clearance >= -tolerance && majorRadius + minorRadius * sine > 0) {
    if (clearance > tolerance) return APART;
    return touchingAt(addScaled(addScaled(frame.origin, normalize(radial), majorRadius), toward, minorRadius));
  }
  const misfit = Math.abs(height) + Math.abs(majorRadius * sine - minorRadius);
  if (majorRadius <= minorRadius || misfit > tolerance) return undefined;
  const { x: level, y: slope } = frameOf(frame.origin, toward, cross(frame.z, toward));
  const toContact = Math.sqrt((majorRadius - minorRadius) * (majorRadius + minorRadius));
  const ring = (side: number): Segment =>
    wholeCurve(circle(frameOf(addScaled(frame.origin, level, side * minorRadius), toward, level), majorRadius));
  return crossingAlong(
    [ring(-1), ring(1)],
    [-1, 1].map((side) => addScaled(frame.origin, slope, side * toContact)),
  );
}

/** The profile, sheared along the rulings into the plane. */
function acrossExtrusion({ frame }: Plane, extrusion: Extrusion, scope: Scope): SurfaceIntersection {
  const { direction } = extrusion;
  const profile = crossSection(extrusion, scope.center);
  const lean = dot(direction, frame.z);
  if (Math.abs(lean) >= GRAZING) {
    const sheared = (vector: Vec3): Vec3 =>
      addScaled(vector, direction, -dot(reject(vector, direction), frame.z) / lean);
    const center = addScaled(scope.center, direction, -heightIn(frame, scope.center) / lean);
    const origin = sub(center, sheared(scope.center));
    const shear = { x: sheared([1, 0, 0]), y: sheared([0, 1, 0]), z: sheared([0, 0, 1]), origin };
    return crossingAlong([transformSegment(profile, shear)]);
  }
  const stretches = stretchesNear(profile, { kind: "plane", frame }, Math.abs(lean) * OVERRUN * scope.reach);
  return crossingAlong(
    stretches.map((stretch) => {
      // Moving each control point along the rulings keeps the rounding along them too, where it does no harm.
      const { degree, knots, controls } = segmentToNurbs(stretch);
      const moved = Float64Array.from(controls);
      for (let at = 0; at < moved.length; at += 4) {
        const weight = controls[at + 3];
        const rise = -heightIn(frame, scale(vectorAt(controls, at), 1 / weight)) / lean;
        moved.set(addScaled(vectorAt(controls, at), direction, rise * weight), at);
      }
      // A hair of the profile becomes a long curve, whose parameter needs all its digits.
      const [first, last] = [knots[0], knots[knots.length - 1]];
      const spread = knots.map((knot) => (knot - first) / (last - first));
      return wholeCurve(nurbsFromControls(degree, spread, moved));
    }),
  );
}

/** The stretches of a segment that lie within `margin` of a plane. */
function stretchesNear(segment: Segment, { frame }: Plane, margin: number): Segment[] {
  const { curve, from, to } = segment;
  const cuts = [-margin, margin]
    .flatMap((offset) => {
      const side: Plane = { kind: "plane", frame: { ...frame, origin: addScaled(frame.origin, frame.z, offset) } };
      return intersectCurveSurface(segment, side, margin / 16).points.map(({ t }) => t);
    })
    .sort((a, b) => a - b);
  const ends = isRing(segment) && cuts.length > 0 ? [...cuts, cuts[0] + (to - from)] : [from, ...cuts, to];
  return ends
    .slice(1)
    .map((end, i) => ({ curve, from: ends[i], to: end }))
    .filter((part) => {
      const heights = [0.25, 0.5].map((at) =>
        heightIn(frame, curvePoint(curve, part.from + at * (part.to - part.from))),
      );
      return part.from < part.to && heights.every((height) => Math.abs(height) <= margin);
    });
}
