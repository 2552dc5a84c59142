// Offsets along the normal.
import { curveOfSpline, type NurbsCurve } from "@knotwork/curves";
import { approximateSpline } from "@knotwork/curves/basis";
import { addScaled, LINEAR_RESOLUTION, sin, TAU, tan, toWorld, type Vec3 } from "@knotwork/math";
import { cylinder, sphere, torus } from "../analytic.ts";
import { surfaceBreaks } from "../breaks.ts";
import { surfaceCurvature } from "../curvature.ts";
import { domainBox, surfaceDomain } from "../domain.ts";
import { surfacePoint } from "../evaluate.ts";
import { checkTolerance, FIT_TOLERANCE, followSurface, jointsOf, startingSpace } from "../fit/follow.ts";
import { surfaceNormal } from "../normal.ts";
import { type Space, spaceOf } from "../nurbs/splines.ts";
import { revolution } from "../revolved.ts";
import { surfaceToNurbs } from "../to-nurbs.ts";
import type { Cone, NurbsSurface, Parameter, ParameterBox, Patch, Torus } from "../types.ts";
import { checkFinite, crossesItself, peakOf, refuseCreases, soundOffset } from "./checks.ts";

/**
 * The patch moved by `distance` towards its front, with the same front and with its box's sides in the same order.
 * Every kind of surface stays that kind. Analytic ones are exact, and the rest lie within `tolerance`;
 * a NURBS surface keeps its parameters. Throws `self-intersection` or `creased-surface` rather than return a bad one.
 */
export function offsetPatch(patch: Patch, distance: number, tolerance: number = FIT_TOLERANCE): Patch {
  checkFinite(distance, "distance");
  checkTolerance(tolerance);
  if (distance === 0) return patch;
  return { ...patch, ...offsetAlongNormal(patch, patch.flipped ? -distance : distance, tolerance) };
}

function offsetAlongNormal(patch: Patch, rise: number, tolerance: number): Patch {
  const { surface, box } = patch;
  function grown(radius: number): number {
    if (radius + rise > LINEAR_RESOLUTION) return radius + rise;
    throw tooTight(radius, surfacePoint(surface, box.uFrom, box.vFrom));
  }
  switch (surface.kind) {
    case "plane":
      return { surface: { ...surface, frame: { ...surface.frame, origin: toWorld(surface.frame, 0, 0, rise) } }, box };
    case "cylinder":
      return { surface: cylinder(surface.frame, grown(surface.radius)), box };
    case "sphere":
      return { surface: sphere(surface.frame, grown(surface.radius)), box };
    case "cone":
      return offsetCone(surface, box, rise);
    case "torus":
      return offsetTorus(surface, box, grown(surface.minorRadius));
    case "extrusion":
    case "revolution":
    case "nurbs":
      return soundOffset(fittedOffset(patch, rise, tolerance));
  }
}

function tooTight(radius: number, point: Vec3): Error {
  const limit = Number(radius.toPrecision(4));
  return crossesItself(`The surface bends with a radius of ${limit} mm on that side: use a smaller distance.`, point);
}

const reachesAxis = (point: Vec3): Error => crossesItself("It would pass the axis: use a smaller distance.", point);

function offsetCone(surface: Cone, box: ParameterBox, rise: number): Patch {
  const { frame, halfAngle } = surface;
  const shift = rise / tan(halfAngle);
  if (box.vFrom + shift < -LINEAR_RESOLUTION) throw reachesAxis(surfacePoint(surface, box.uFrom, box.vFrom));
  return {
    surface: { ...surface, frame: { ...frame, origin: toWorld(frame, 0, 0, -rise / sin(halfAngle)) } },
    box: { ...box, vFrom: Math.max(0, box.vFrom + shift), vTo: box.vTo + shift },
  };
}

function offsetTorus(surface: Torus, box: ParameterBox, minorRadius: number): Patch {
  const { frame, majorRadius } = surface;
  if (majorRadius > minorRadius) return { surface: torus(frame, majorRadius, minorRadius), box };
  if (majorRadius <= -minorRadius) throw reachesAxis(frame.origin);
  const spindle = torus(frame, majorRadius, minorRadius);
  const { from, to } = surfaceDomain(spindle).v;
  const laps = TAU * Math.round((box.vFrom + box.vTo) / (2 * TAU));
  const [vFrom, vTo] = [box.vFrom - laps, box.vTo - laps];
  if (Math.max(from - vFrom, vTo - to) * minorRadius > LINEAR_RESOLUTION) throw reachesAxis(frame.origin);
  return { surface: spindle, box: { ...box, vFrom: Math.max(from, vFrom), vTo: Math.min(to, vTo) } };
}

function fittedOffset({ surface, box }: Patch, rise: number, tolerance: number): Patch {
  const net = surfaceToNurbs(surface, box);
  // A crease this slight opens a gap that the fit can bridge.
  refuseCreases(net, tolerance / (4 * Math.abs(rise)));
  const tightest = peakOf(net, (u, v) => {
    const { min, max } = surfaceCurvature(net, u, v);
    return rise > 0 ? max : -min;
  });
  if (tightest.value * (Math.abs(rise) + LINEAR_RESOLUTION) >= 1) {
    throw tooTight(1 / tightest.value, surfacePoint(net, ...tightest.at));
  }
  const pointAt = (u: number, v: number) => addScaled(surfacePoint(net, u, v), surfaceNormal(net, u, v), rise);
  function follow(parameter: Parameter, at: (t: number) => Vec3): NurbsCurve {
    const { degree, knots } = offsetSpace(net, parameter);
    return curveOfSpline(approximateSpline(at, degree, knots, tolerance));
  }
  if (surface.kind === "extrusion") {
    const profile = follow("u", (u) => addScaled(pointAt(u, box.vFrom), surface.direction, -box.vFrom));
    const { uFrom, uTo } = domainBox(net);
    return { surface: { ...surface, profile }, box: { ...box, uFrom, uTo } };
  }
  if (surface.kind === "revolution") {
    const meridian = surfaceToNurbs(surface, { ...box, uFrom: 0, uTo: 1 });
    const curve = follow("v", (v) => addScaled(surfacePoint(meridian, 0, v), surfaceNormal(meridian, 0, v), rise));
    const { vFrom: from, vTo: to } = domainBox(net);
    return { surface: revolution(surface.frame, { curve, from, to }), box: { ...box, vFrom: from, vTo: to } };
  }
  return followOffset(net, pointAt, tolerance);
}

/** Follows a point that depends on the surface's point and normal. */
export function followOffset(net: NurbsSurface, pointAt: (u: number, v: number) => Vec3, tolerance: number): Patch {
  const surface = followSurface(pointAt, { u: offsetSpace(net, "u"), v: offsetSpace(net, "v") }, tolerance);
  return { surface, box: domainBox(surface) };
}

function offsetSpace(net: NurbsSurface, parameter: Parameter): Space {
  const { from, to } = surfaceDomain(net)[parameter];
  return startingSpace(from, to, jointsOf(spaceOf(net, parameter), 1), surfaceBreaks(net, parameter, from, to));
}
