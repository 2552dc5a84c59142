// Points, directions, axes, and the motions between axes.
import {
  ANGULAR_RESOLUTION,
  cross,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  scale,
  type Transform,
  type Vec3,
} from "@knotwork/math";
import { STEP_LIMITS } from "../limits.ts";
import type { Entity } from "../syntax/entity.ts";
import type { Units } from "./units.ts";

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];

export const IDENTITY: Transform = { x: X, y: Y, z: Z, origin: [0, 0, 0] };

export function lengthAt(owner: Entity, index: number, units: Units): number {
  const length = owner.number(index) * units.length;
  if (Math.abs(length) <= STEP_LIMITS.coordinate) return length;
  throw owner.tooLarge(`has a length of more than ${STEP_LIMITS.coordinate / 1e6} km`);
}

export function radiusAt(owner: Entity, index: number, units: Units): number {
  const radius = lengthAt(owner, index, units);
  if (radius > LINEAR_RESOLUTION) return radius;
  throw owner.fault(`has a radius of ${radius} mm`);
}

export function pointAt(owner: Entity, index: number, units: Units): Vec3 {
  const coordinates = owner.get(index, "CARTESIAN_POINT").as("CARTESIAN_POINT", 1).list(0);
  return [lengthAt(coordinates, 0, units), lengthAt(coordinates, 1, units), lengthAt(coordinates, 2, units)];
}

/** Unit. The attribute may be left out if there is a `fallback`. */
export function directionAt(owner: Entity, index: number, fallback?: Vec3): Vec3 {
  if (fallback && !owner.has(index)) return fallback;
  const ratios = owner.get(index, "DIRECTION").list(1);
  const direction: Vec3 = [ratios.number(0), ratios.number(1), ratios.number(2)];
  const length = norm(direction);
  if (!(length > ANGULAR_RESOLUTION && length < Infinity)) throw ratios.fault("points nowhere");
  return normalize(direction);
}

export function frameAt(owner: Entity, index: number, units: Units): Frame {
  const axes = owner.get(index, "AXIS2_PLACEMENT_3D");
  return frameAlong(pointAt(axes, 1, units), directionAt(axes, 2, Z), directionAt(axes, 3, X));
}

function frameAlong(origin: Vec3, axis: Vec3, reference: Vec3): Frame {
  const isAcross = (hint: Vec3): boolean => norm(cross(axis, hint)) > Math.sqrt(ANGULAR_RESOLUTION);
  return frameOf(origin, axis, [reference, X].find(isAcross) ?? Y);
}

/** A set of axes, or an operator that may also scale and mirror. */
export function transformAt(owner: Entity, index: number, units: Units): Transform {
  const entity = owner.get(index);
  if (!entity.is("CARTESIAN_TRANSFORMATION_OPERATOR_3D")) return frameAt(owner, index, units);
  // It inherits a name twice over, and exporters differ in how many they write.
  const operator = entity.as("CARTESIAN_TRANSFORMATION_OPERATOR", entity.values.length - 5);
  const axis = directionAt(entity.as("CARTESIAN_TRANSFORMATION_OPERATOR_3D", entity.values.length - 1), 0, Z);
  const { origin, x, y, z } = frameAlong(pointAt(operator, 2, units), axis, directionAt(operator, 0, X));
  const factor = operator.has(3) ? operator.number(3) : 1;
  if (!(factor >= 1e-6 && factor <= 1e6)) throw entity.fault(`scales by ${factor}`);
  const handed = dot(directionAt(operator, 1, y), y) < 0 ? negate(y) : y;
  return { origin, x: scale(x, factor), y: scale(handed, factor), z: scale(z, factor) };
}

export const isIdentity = (map: Transform): boolean =>
  (["x", "y", "z", "origin"] as const).every((key) => map[key].every((value, i) => value === IDENTITY[key][i]));
