// How the profile gets from the start of one leg of the path to its end.
// A pose is an affine map from the shape, which is the profile in the coordinates of the path's first frame.
import { KnotworkError } from "@knotwork/core/errors";
import { type Circle, curveBreaks, curvePoint, type Segment, segmentLength } from "@knotwork/curves";
import type { Spline } from "@knotwork/curves/basis";
import {
  add,
  addScaled,
  compose,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  intoFrame,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  reject,
  rotation,
  scaling,
  sub,
  type Transform,
  transformPoint,
  transformVector,
  translation,
  type Vec3,
} from "@knotwork/math";
import { JOIN_TOLERANCE } from "@knotwork/sketch";
import { transportAlong } from "@knotwork/surfaces";
import { straightWalling } from "../extrude.ts";
import { fitFunction } from "../fit.ts";
import { turnBetween } from "../maps.ts";
import { boxInFrame, type Profile, type Walling } from "../profile.ts";
import { turningWalling } from "../revolve.ts";
import { describePoint } from "../sound.ts";
import { controlMaps, mapAt, movingWalling, numbersOf, straightMotion } from "./motion.ts";
import { endOf, SMOOTH_JOINT, startOf } from "./route.ts";

/** What stays the same along the whole path. */
export interface Carriage {
  readonly shape: Profile;
  /** The corners of the shape's box: no point of it moves further than they do. */
  readonly corners: readonly Vec3[];
  /** Points along its outline. */
  readonly outline: readonly Vec3[];
  /** The twist and scaling at a length along the path; undefined when there is neither. */
  readonly deformation: ((length: number) => { twist: number; scale: number }) | undefined;
}

/** How far the profile has come. The pose is rigid, without twist, scaling or mitre. */
export interface Station {
  readonly pose: Frame;
  readonly length: number;
}

export interface Leg {
  readonly end: Station;
  /** The walls that start at `low`, and end where the map `landing` puts the shape. */
  walling(low: Profile, start: Transform, landing: Transform): Walling;
}

/** The pose with its twist and scaling. */
export function deformed({ deformation }: Carriage, { pose, length }: Station): Transform {
  if (!deformation) return pose;
  const { twist, scale } = deformation(length);
  return compose(pose, compose(rotation([0, 0, 0], [0, 0, 1], twist), scaling([0, 0, 0], [scale, scale, scale])));
}

/** The furthest that any point of the shape lies from itself under two maps. */
function gapBetween({ corners }: Carriage, a: Transform, b: Transform): number {
  return Math.max(...corners.map((corner) => distance(transformPoint(a, corner), transformPoint(b, corner))));
}

export function legAlong(segment: Segment, carriage: Carriage, start: Station): Leg {
  const { curve } = segment;
  const free = () => freeLeg(segment, carriage, start);
  if (curve.kind === "line") return straightLeg(segment, carriage, start, free);
  return curve.kind === "circle" && !carriage.deformation ? roundLeg(segment, curve, carriage, start, free) : free();
}

function straightLeg(segment: Segment, carriage: Carriage, start: Station, free: () => Leg): Leg {
  const { deformation, shape, corners } = carriage;
  const step = sub(endOf(segment), startOf(segment));
  const end = { pose: compose(translation(step), start.pose), length: start.length + norm(step) };
  if (deformation && deformation(end.length).twist !== 0) return free();
  const direction = normalize(step);
  return {
    end,
    walling(low, from, to) {
      const motion = straightMotion(from, to);
      refuseFold(carriage, motion);
      const drifts = (corner: Vec3) =>
        norm(reject(sub(transformPoint(to, corner), transformPoint(from, corner)), direction)) > LINEAR_RESOLUTION / 2;
      return corners.some(drifts) ? movingWalling(shape, low, motion) : straightWalling(direction);
    },
  };
}

/** An arc whose axis lies in the profile's plane, or misses it only by rounding, revolves the profile. */
function roundLeg(
  segment: Segment,
  { frame, radius }: Circle,
  carriage: Carriage,
  start: Station,
  free: () => Leg,
): Leg {
  const section = compose(start.pose, carriage.shape.frame);
  const height = dot(sub(frame.origin, section.origin), section.z);
  if (Math.abs(height) + radius * Math.abs(dot(frame.z, section.z)) > JOIN_TOLERANCE) return free();
  const axis = reject(frame.z, section.z);
  const hinge = frameOf(addScaled(frame.origin, section.z, -height), axis, cross(section.z, axis));
  const angle = segment.to - segment.from;
  const end = {
    pose: compose(rotation(hinge.origin, hinge.z, angle), start.pose),
    length: start.length + segmentLength(segment),
  };
  return {
    end,
    walling(low, from, to) {
      if (boxInFrame(low, hinge).min[0] <= LINEAR_RESOLUTION) throw foldError(startOf(segment));
      return gapBetween(carriage, to, end.pose) <= LINEAR_RESOLUTION / 2
        ? turningWalling(hinge, angle)
        : free().walling(low, from, to);
    },
  };
}

function freeLeg(segment: Segment, carriage: Carriage, start: Station): Leg {
  const at = transportAlong(segment, SMOOTH_JOINT);
  const relative = compose(intoFrame(at(segment.from).frame), start.pose);
  function stationAt(t: number): Station {
    const { frame, length } = at(t);
    return { pose: compose(frame, relative), length: start.length + length };
  }
  const end = stationAt(segment.to);
  return {
    end,
    walling(low, _, landing) {
      // A closed path must land on its first profile, which rounding may have it miss by a hair.
      const reached = numbersOf(deformed(carriage, end));
      const miss = numbersOf(landing).map((value, index) => value - reached[index]);
      const motion = fitFunction({
        breaks: curveBreaks(segment),
        valueAt(t) {
          const share = (t - segment.from) / (segment.to - segment.from);
          return numbersOf(deformed(carriage, stationAt(t))).map((value, index) => value + share * miss[index]);
        },
        accepts: (error) =>
          carriage.corners.every((corner) => norm(transformPoint(mapAt(error), corner)) <= LINEAR_RESOLUTION),
      });
      if ("failsAt" in motion) throw foldError(curvePoint(segment.curve, motion.failsAt));
      refuseFold(carriage, motion);
      return movingWalling(carriage.shape, low, motion);
    },
  };
}

/** The pose after a corner, and the map to the mitre there: the profile slid along the leg onto the halving plane. */
export function turnCorner(pose: Frame, corner: Vec3, before: Vec3, after: Vec3): { pose: Frame; mitre: Transform } {
  const normal = add(before, after);
  const slide = (vector: Vec3) => addScaled(vector, before, -dot(vector, normal) / dot(before, normal));
  const aboutCorner = (linear: Transform) =>
    compose(translation(corner), compose(linear, compose(translation(negate(corner)), pose)));
  return {
    pose: aboutCorner(turnBetween(before, after)),
    mitre: aboutCorner({ x: slide([1, 0, 0]), y: slide([0, 1, 0]), z: slide([0, 0, 1]), origin: [0, 0, 0] }),
  };
}

/** Every point of the outline must keep moving to the front of the profile, or the walls fold over. */
function refuseFold({ shape, outline }: Carriage, motion: Spline): void {
  const maps = controlMaps(motion);
  for (let i = 1; i < maps.length; i++) {
    const [from, to] = [maps[i - 1], maps[i]];
    for (const map of [from, to]) {
      const normal = cross(transformVector(map, shape.frame.x), transformVector(map, shape.frame.y));
      const stalled = outline.find(
        (point) => dot(sub(transformPoint(to, point), transformPoint(from, point)), normal) <= 0,
      );
      if (stalled) throw foldError(transformPoint(from, stalled));
    }
  }
}

function foldError(point: Vec3): KnotworkError {
  const message = `The sweep folds over near ${describePoint(point)}, where the path bends too tightly for the profile. Widen the bend, or shrink the profile.`;
  return new KnotworkError("self-intersection", message, { point });
}
