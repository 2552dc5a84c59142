// A wall that leans, about the curve in which it meets a neutral plane.
import { KnotworkError } from "@knotwork/core/errors";
import { curveBreaks, curvePoint, wholeCurve } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  addScaled,
  atan,
  cross,
  dot,
  type Frame,
  frameOf,
  hypot,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  reject,
  scale,
  sub,
  tan,
  toLocal,
  type Vec3,
} from "@knotwork/math";
import { cone, cylinder, type Extrusion, type OrientedSurface, plane, ruledSurface } from "@knotwork/surfaces";
import { type Face, faceBox } from "@knotwork/topology";
import { followCurve } from "../fitting.ts";
import { gapTo, type Motion } from "./motion.ts";
import { widen } from "./widen.ts";

/** A wall as an upright one, which each millimetre of height sets in by `slope`. */
interface Wall {
  readonly upright: OrientedSurface;
  readonly slope: number;
  leaning(slope: number): OrientedSurface;
}

/** The face comes to lean inwards by `angle` as it rises along the z of `neutral`, and stays put in its xy plane. */
export function tapering(face: Face, neutral: Frame, angle: number, margin: number): Motion {
  const wall = wallOf(face, neutral, margin);
  if (!wall) {
    const message = `The face "${face.names[0]}" is not a wall along the direction of pull. Draft planes, or cylinders, cones and extrusions that run along it.`;
    throw new KnotworkError("cannot-draft", message, { face: face.names[0] });
  }
  const heightOf = (point: Vec3): number => toLocal(neutral, point)[2];
  const change = tan(angle) - wall.slope;
  const slopeAt = (time: number): number => wall.slope + change * time;
  return {
    speed: Math.abs(change) * Math.max(...heightRange(face, neutral).map(Math.abs)),
    lifetime: Infinity,
    gap(point, time) {
      const { value, normal } = gapTo(wall.upright, point);
      const slope = slopeAt(time);
      return {
        value: (value + slope * heightOf(point)) / hypot(1, slope),
        normal: normalize(addScaled(normal, neutral.z, slope)),
      };
    },
    carry: (point, from, to) =>
      addScaled(point, gapTo(wall.upright, point).normal, change * (from - to) * heightOf(point)),
    surfaceAt: (time) => wall.leaning(slopeAt(time)),
  };
}

function heightRange(face: Face, neutral: Frame): [number, number] {
  const { min, max } = faceBox(face);
  const reach = (end: 0 | 1): number =>
    neutral.z.reduce((sum, part, i) => sum + part * ((part > 0 === (end === 1) ? max : min)[i] - neutral.origin[i]), 0);
  return [reach(0), reach(1)];
}

/** Leaning by less than this, a cone's apex would lie too far away to keep the resolution. */
const UPRIGHT = 1e-8;

function wallOf(face: Face, neutral: Frame, margin: number): Wall | undefined {
  const { surface, flipped } = face;
  const pull = neutral.z;
  const isAlongPull = (axis: Vec3): boolean => norm(cross(axis, pull)) <= 100 * ANGULAR_RESOLUTION;
  if (surface.kind === "plane") {
    const normal = flipped ? negate(surface.frame.z) : surface.frame.z;
    if (isAlongPull(normal)) return undefined;
    const level = normalize(reject(normal, pull));
    const run = dot(level, normal);
    const hinge = addScaled(neutral.origin, level, dot(sub(surface.frame.origin, neutral.origin), normal) / run);
    const leaning = (slope: number): OrientedSurface => ({
      surface: plane(frameOf(hinge, addScaled(level, pull, slope), cross(pull, level))),
      flipped: false,
    });
    return { upright: leaning(0), slope: dot(normal, pull) / run, leaning };
  }
  if (surface.kind === "extrusion" && isAlongPull(surface.direction)) return freeWall(face, neutral, margin);
  if ((surface.kind !== "cylinder" && surface.kind !== "cone") || !isAlongPull(surface.frame.z)) return undefined;
  const depth = dot(sub(neutral.origin, surface.frame.origin), pull);
  const centre = addScaled(surface.frame.origin, pull, depth);
  const widening = surface.kind === "cone" ? tan(surface.halfAngle) * dot(surface.frame.z, pull) : 0;
  const radius = surface.kind === "cone" ? widening * depth : surface.radius;
  if (radius <= LINEAR_RESOLUTION) return undefined;
  const sign = flipped ? 1 : -1;
  const upright = { surface: cylinder(frameOf(centre, pull, surface.frame.x), radius), flipped };
  function leaning(slope: number): OrientedSurface {
    if (Math.abs(slope) <= UPRIGHT) return { ...upright, surface: { ...upright.surface } };
    const frame = frameOf(
      addScaled(centre, pull, -radius / (sign * slope)),
      scale(pull, sign * slope),
      upright.surface.frame.x,
    );
    return { surface: cone(frame, atan(Math.abs(slope))), flipped };
  }
  return { upright, slope: sign * widening, leaning };
}

function freeWall(face: Face, neutral: Frame, margin: number): Wall {
  const surface = widen(face, margin).surface as Extrusion;
  const upright = { surface, flipped: face.flipped };
  const breaks = curveBreaks(wholeCurve(surface.profile));
  const [low, high] = heightRange(face, neutral);
  function leaning(slope: number): OrientedSurface {
    const [first, second] = [low - margin, high + margin].map((height) => {
      const pointAt = (t: number): Vec3 => {
        const point = curvePoint(surface.profile, t);
        const level = addScaled(point, neutral.z, height - toLocal(neutral, point)[2]);
        return addScaled(level, gapTo(upright, point).normal, -slope * height);
      };
      return followCurve(pointAt, breaks);
    });
    return {
      surface: ruledSurface(wholeCurve(first), wholeCurve(second)),
      flipped: face.flipped !== dot(surface.direction, neutral.z) < 0,
    };
  }
  return { upright, slope: 0, leaning };
}
