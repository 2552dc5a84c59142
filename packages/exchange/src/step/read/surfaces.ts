// Surfaces, each with whether our normal runs against the file's.
// Where STEP's surface has two sheets and ours has one, points of the face's boundary choose between them.
import { curvePoint, curveTangent, type Segment } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  cross,
  dot,
  frameOf,
  HALF_PI,
  LINEAR_RESOLUTION,
  negate,
  tan,
  toWorld,
  type Vec3,
} from "@knotwork/math";
import {
  cone,
  cylinder,
  type Extent,
  extrudedSurface,
  nearestOnSurface,
  type OrientedSurface,
  offsetPatch,
  plane,
  recognizeSurface,
  sphere,
  surfaceDomain,
  torus,
} from "@knotwork/surfaces";
import { GENERIC_SHARE, parameterAt } from "@knotwork/topology";
import { mendNet } from "../heal/nets.ts";
import type { Entity } from "../syntax/entity.ts";
import { OFFSET_TOLERANCE, readCurve } from "./curves.ts";
import { directionAt, frameAt, lengthAt, pointAt, radiusAt } from "./placements.ts";
import { revolutionsOf } from "./revolution.ts";
import { isSpline, readSplineSurface } from "./splines.ts";
import type { Units } from "./units.ts";

/** Points along a face's edges, found only if they are needed. */
export type Boundary = () => readonly Vec3[];

const plain = (surface: OrientedSurface["surface"]): OrientedSurface => ({ surface, flipped: false });

const flipIf = ({ surface, flipped }: OrientedSurface, flips: boolean): OrientedSurface => ({
  surface,
  flipped: flipped !== flips,
});

export function readSurface(entity: Entity, units: Units, boundary: Boundary): OrientedSurface {
  return entity.blame(() => {
    switch (entity.type) {
      case "PLANE":
        return plain(plane(frameAt(entity, 1, units)));
      case "CYLINDRICAL_SURFACE":
        return plain(cylinder(frameAt(entity, 1, units), radiusAt(entity, 2, units)));
      case "SPHERICAL_SURFACE":
        return plain(sphere(frameAt(entity, 1, units), radiusAt(entity, 2, units)));
      case "CONICAL_SURFACE":
        return nearest(nappesOf(entity, units), boundary);
      case "TOROIDAL_SURFACE":
      case "DEGENERATE_TOROIDAL_SURFACE":
        return nearest(toriOf(entity, units), boundary);
      case "SURFACE_OF_LINEAR_EXTRUSION":
        return extrusionOf(readCurve(entity.get(1), units), directionAt(entity.get(2, "VECTOR"), 1));
      case "SURFACE_OF_REVOLUTION": {
        const axis = entity.get(2, "AXIS1_PLACEMENT");
        const frame = frameOf(pointAt(axis, 1, units), directionAt(axis, 2, [0, 0, 1]));
        return simplest(nearest(revolutionsOf(readCurve(entity.get(1), units), frame, boundary()), boundary));
      }
      case "OFFSET_SURFACE":
        return offsetOf(readSurface(entity.get(1), units, boundary), lengthAt(entity, 2, units), boundary());
      case "RECTANGULAR_TRIMMED_SURFACE":
        return flipIf(readSurface(entity.get(1), units, boundary), entity.flag(6) !== entity.flag(7));
      case "CURVE_BOUNDED_SURFACE":
        return readSurface(entity.get(1), units, boundary);
    }
    if (isSpline(entity, "SURFACE")) return simplest(plain(readSplineSurface(entity, units)));
    throw entity.unsupported("a kind of surface");
  });
}

const simplest = ({ surface, flipped }: OrientedSurface): OrientedSurface =>
  flipIf(recognizeSurface(mendNet(surface)), flipped);

/** Of those equally near, the first. */
function nearest(candidates: readonly OrientedSurface[], boundary: Boundary): OrientedSurface {
  if (candidates.length === 1) return candidates[0];
  const points = boundary();
  const gaps = candidates.map(({ surface }) =>
    points.reduce((widest, point) => Math.max(widest, nearestOnSurface(surface, point).distance), 0),
  );
  const least = Math.min(...gaps);
  return candidates[gaps.findIndex((gap) => !(gap > least + LINEAR_RESOLUTION))];
}

/** On both nappes the normal points away from the axis. */
function nappesOf(entity: Entity, units: Units): OrientedSurface[] {
  const [frame, radius, angle] = [
    frameAt(entity, 1, units),
    lengthAt(entity, 2, units),
    entity.number(3) * units.angle,
  ];
  if (Math.abs(angle) <= ANGULAR_RESOLUTION) return [plain(cylinder(frame, radius))];
  if (Math.abs(angle) >= HALF_PI) throw entity.fault("has a half-angle of 90° or more");
  const apex = toWorld(frame, 0, 0, -radius / tan(angle));
  const axes = angle > 0 ? [frame.z, negate(frame.z)] : [negate(frame.z), frame.z];
  return axes.map((axis) => plain(cone(frameOf(apex, axis, frame.x), Math.abs(angle))));
}

/** Beyond its axis a plain torus is inside out. Some exporters reach that part with a negative major radius. */
function toriOf(entity: Entity, units: Units): OrientedSurface[] {
  const [frame, major, minor] = [frameAt(entity, 1, units), lengthAt(entity, 2, units), radiusAt(entity, 3, units)];
  if (entity.is("DEGENERATE_TOROIDAL_SURFACE")) return [plain(torus(frame, entity.flag(4) ? major : -major, minor))];
  const beyond = Math.abs(major) < minor || major < 0 ? [{ surface: torus(frame, -major, minor), flipped: true }] : [];
  return major < 0 && major <= -minor ? beyond : [plain(torus(frame, major, minor)), ...beyond];
}

function extrusionOf(profile: Segment, direction: Vec3): OrientedSurface {
  const bounded = Number.isFinite(profile.to - profile.from) ? profile : { curve: profile.curve, from: 0, to: 1 };
  const surface = extrudedSurface(bounded, direction);
  const t = parameterAt(bounded, GENERIC_SHARE);
  const { normal } = nearestOnSurface(surface, curvePoint(profile.curve, t));
  return { surface, flipped: dot(normal, cross(curveTangent(profile.curve, t), direction)) < 0 };
}

function offsetOf({ surface, flipped }: OrientedSurface, away: number, points: readonly Vec3[]): OrientedSurface {
  const { u, v } = surfaceDomain(surface);
  const feet = points.map((point) => nearestOnSurface(surface, point));
  // Only surfaces whose offsets are endless too have no end, so any stretch near the face will do.
  const rangeOf = ({ from, to }: Extent, values: readonly number[]): number[] => {
    const furthest = values.reduce((most, value) => Math.max(most, value), 0) + Math.abs(away);
    return Number.isFinite(to - from) ? [from, to] : [furthest, furthest + 1];
  };
  const [uFrom, uTo] = rangeOf(u, []);
  const [vFrom, vTo] = rangeOf(
    v,
    feet.map((foot) => foot.v),
  );
  const patch = offsetPatch({ surface, flipped, box: { uFrom, uTo, vFrom, vTo } }, away, OFFSET_TOLERANCE);
  return { surface: patch.surface, flipped };
}
