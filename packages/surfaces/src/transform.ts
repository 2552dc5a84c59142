// Surfaces under affine maps.
import { transformCurve, transformSegment } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  atan2,
  cos,
  cross,
  determinant,
  dot,
  type Frame,
  frameOf,
  norm,
  normalize,
  scale,
  sin,
  type Transform,
  transformPoint,
  transformVector,
  uniformScale,
  type Vec3,
} from "@knotwork/math";
import { cone, cylinder, plane, sphere, torus } from "./analytic.ts";
import { domainBox, surfaceDomain } from "./domain.ts";
import { extrudeCurve } from "./extruded.ts";
import { isoCurve } from "./iso-curve.ts";
import { mapControls } from "./nurbs/net.ts";
import { revolution } from "./revolved.ts";
import { surfaceToNurbs } from "./to-nurbs.ts";
import type {
  Cone,
  NurbsSurface,
  OrientedSurface,
  ParameterBox,
  Revolution,
  Sphere,
  Surface,
  Torus,
  TurnedSurface,
} from "./types.ts";

/** The share of its length by which a distorted cone runs on beyond its box, so that its faces end inside it. */
const CONE_MARGIN = 0.25;

/**
 * The image of a surface under any invertible affine map, as the simplest kind that holds it exactly.
 * Parameters may change. A distorted cone covers only the finite `box`, with a margin; all else stays whole.
 * The result is `flipped` when its normal points away from the image of the side that the old normal pointed to.
 */
export function transformSurface(surface: Surface, map: Transform, box: ParameterBox): OrientedSurface {
  const mirrors = determinant(map) < 0;
  if (surface.kind === "nurbs") return { surface: transformNurbs(surface, map), flipped: mirrors };
  const factor = uniformScale(map);
  if (surface.kind === "plane") return { surface: plane(planeImage(surface.frame, map, mirrors)), flipped: false };
  if (surface.kind === "extrusion") {
    const profile = transformCurve(surface.profile, map);
    const direction = normalize(transformVector(map, surface.direction));
    if (factor !== undefined) return { surface: { kind: "extrusion", profile, direction }, flipped: mirrors };
    const image = extrudeCurve(profile, direction);
    return { surface: image.surface, flipped: image.flipped !== mirrors };
  }
  if (factor !== undefined) return { surface: similarImage(surface, map, factor), flipped: false };
  if (surface.kind === "cylinder") {
    const profile = isoCurve(surface, "v", 0);
    return transformSurface({ kind: "extrusion", profile, direction: surface.frame.z }, map, box);
  }
  const upright = surface.kind === "sphere" ? withKeptAxis(surface, map) : surface;
  if (keepsAxis(upright.frame, map)) return { surface: stretchedImage(upright, map), flipped: false };
  const margin = CONE_MARGIN * (box.vTo - box.vFrom);
  const whole = domainBox(surface);
  // A stub at the apex would be a needlessly tight rim, so a cone that comes near it goes all the way.
  const vFrom = box.vFrom > 2 * margin ? box.vFrom - margin : 0;
  const cover = surface.kind === "cone" ? { ...whole, vFrom, vTo: box.vTo + margin } : whole;
  return { surface: transformNurbs(surfaceToNurbs(surface, cover), map), flipped: mirrors };
}

function transformNurbs(surface: NurbsSurface, map: Transform): NurbsSurface {
  return { ...surface, controls: mapControls(surface.controls, (point) => transformPoint(map, point)) };
}

function planeImage({ origin, x, y }: Frame, map: Transform, mirrors: boolean): Frame {
  const along = transformVector(map, x);
  const normal = scale(cross(along, transformVector(map, y)), mirrors ? -1 : 1);
  return frameOf(transformPoint(map, origin), normal, along);
}

/** Keeps x and z, so that a mirror reverses u and leaves the normal on its side. */
function frameImage({ origin, x, z }: Frame, map: Transform): Frame {
  return frameOf(transformPoint(map, origin), transformVector(map, z), transformVector(map, x));
}

function similarImage(surface: TurnedSurface, map: Transform, factor: number): Surface {
  const frame = frameImage(surface.frame, map);
  switch (surface.kind) {
    case "cylinder":
      return cylinder(frame, factor * surface.radius);
    case "cone":
      return cone(frame, surface.halfAngle);
    case "sphere":
      return sphere(frame, factor * surface.radius);
    case "torus":
      return torus(frame, factor * surface.majorRadius, factor * surface.minorRadius);
    case "revolution":
      return stretchedImage(surface, map);
  }
}

/** Whether circles about the frame's z axis become circles about its image. */
function keepsAxis(frame: Frame, map: Transform): boolean {
  const [x, y, z] = [frame.x, frame.y, frame.z].map((axis) => transformVector(map, axis));
  const square = (a: Vec3, b: Vec3) => Math.abs(dot(a, b)) <= ANGULAR_RESOLUTION * norm(a) * norm(b);
  return Math.abs(norm(x) - norm(y)) <= ANGULAR_RESOLUTION * norm(x) && square(x, y) && square(y, z) && square(z, x);
}

/** Any diameter of a sphere can be its axis, so a stretch along one of the world's axes leaves a spheroid. */
function withKeptAxis(surface: Sphere, map: Transform): Sphere {
  const axes: Vec3[] = [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
  ];
  const frames = [surface.frame, ...axes.map((axis) => frameOf(surface.frame.origin, axis))];
  return { ...surface, frame: frames.find((frame) => keepsAxis(frame, map)) ?? surface.frame };
}

function stretchedImage(surface: Cone | Sphere | Torus | Revolution, map: Transform): Surface {
  const frame = frameImage(surface.frame, map);
  if (surface.kind === "cone") {
    const outward = norm(transformVector(map, surface.frame.x)) * sin(surface.halfAngle);
    const upward = norm(transformVector(map, surface.frame.z)) * cos(surface.halfAngle);
    return cone(frame, atan2(outward, upward));
  }
  const { from, to } = surfaceDomain(surface).v;
  return revolution(frame, transformSegment({ curve: isoCurve(surface, "u", 0), from, to }, map));
}
