// The simplest surface that holds a curve moved along a straight line.
import { KnotworkError } from "@knotwork/core/errors";
import {
  type Curve,
  controlPoints,
  curvePoint,
  ellipseOfAxes,
  type NurbsCurve,
  nurbsFromControls,
  recognizeSegment,
  type Segment,
} from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  add,
  cross,
  dot,
  frameOf,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
} from "@knotwork/math";
import { cylinder, plane } from "./analytic.ts";
import { mapControls } from "./nurbs/net.ts";
import type { OrientedSurface, Surface } from "./types.ts";

/**
 * The surface that holds `segment` + s · `direction`: a plane or a cylinder where it is one, and otherwise an
 * extrusion of the whole curve. Its normal may point either way.
 */
export function extrudedSurface(segment: Segment, direction: Vec3): Surface {
  return extrudeCurve(recognizeSegment(segment).curve, normalize(direction)).surface;
}

/** The result is `flipped` when its normal is against the curve's tangent × the unit `direction`. */
export function extrudeCurve(curve: Curve, direction: Vec3): OrientedSurface {
  if (!(norm(direction) > 0)) {
    throw new KnotworkError("invalid-argument", "An extrusion needs a direction of some length.");
  }
  if (curve.kind === "line") return flatExtrusion(curve.origin, curve.direction, direction);
  if (curve.kind === "nurbs") return extrudeNurbs(curve, direction);
  const { frame } = curve;
  const [radiusX, radiusY] = curve.kind === "circle" ? [curve.radius, curve.radius] : [curve.radiusX, curve.radiusY];
  let profile: Curve = curve;
  if (norm(cross(frame.z, direction)) > ANGULAR_RESOLUTION) {
    const [a, b] = [reject(scale(frame.x, radiusX), direction), reject(scale(frame.y, radiusY), direction)];
    const longer = norm(a) > norm(b) ? a : b;
    if (norm(cross(a, b)) <= LINEAR_RESOLUTION * norm(longer)) return flatExtrusion(frame.origin, longer, direction);
    profile = ellipseOfAxes(frame.origin, a, b).curve;
  }
  if (profile.kind !== "circle") return { surface: { kind: "extrusion", profile, direction }, flipped: false };
  return { surface: cylinder(profile.frame, profile.radius), flipped: dot(profile.frame.z, direction) < 0 };
}

function flatExtrusion(origin: Vec3, along: Vec3, direction: Vec3): OrientedSurface {
  const normal = cross(normalize(along), direction);
  if (norm(normal) <= ANGULAR_RESOLUTION) {
    const message =
      "The curve runs along the direction of extrusion, and sweeps no area. Choose a direction across it.";
    throw new KnotworkError("degenerate-surface", message, { point: origin });
  }
  return { surface: plane(frameOf(origin, normal, along)), flipped: false };
}

function extrudeNurbs(curve: NurbsCurve, direction: Vec3): OrientedSurface {
  const start = curvePoint(curve, curve.knots[0]);
  const arms = controlPoints(curve).map((point) => sub(point, start));
  const shadows = arms.map((arm) => reject(arm, direction));
  const longest = shadows.reduce((best, shadow) => (norm(shadow) > norm(best) ? shadow : best));
  if (norm(longest) <= LINEAR_RESOLUTION) return flatExtrusion(start, direction, direction);
  if (shadows.every((shadow) => norm(cross(shadow, longest)) <= LINEAR_RESOLUTION * norm(longest))) {
    return flatExtrusion(start, longest, direction);
  }
  // A curve that is square to the direction already stays the same object, with all that is cached on it.
  const rounding = 8 * Number.EPSILON * (norm(start) + norm(longest));
  if (arms.every((arm) => Math.abs(dot(arm, direction)) <= rounding)) {
    return { surface: { kind: "extrusion", profile: curve, direction }, flipped: false };
  }
  const controls = mapControls(curve.controls, (point) => add(start, reject(sub(point, start), direction)));
  const profile = nurbsFromControls(curve.degree, curve.knots, controls);
  return { surface: { kind: "extrusion", profile, direction }, flipped: false };
}
