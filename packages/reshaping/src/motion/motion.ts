// How a face's surface travels as time runs from 0 to 1.
import {
  addScaled,
  cos,
  dot,
  hypot,
  negate,
  norm,
  scale,
  sin,
  sub,
  toLocal,
  toWorld,
  translation,
  type Vec3,
} from "@knotwork/math";
import { domainBox, nearestOnSurface, type OrientedSurface, type Surface, transformSurface } from "@knotwork/surfaces";
import type { Face } from "@knotwork/topology";
import { widen } from "./widen.ts";

/** A signed distance, and the unit direction in which it grows. */
export interface Gap {
  readonly value: number;
  readonly normal: Vec3;
}

export interface Motion {
  /** About how far the face travels in all, in mm. 0 for one that stays. */
  readonly speed: number;
  /** The time at which the surface shrinks to a curve or a point. */
  readonly lifetime: number;
  /** For a motion that only slides the surface, by how much. */
  readonly shift?: Vec3;
  /** How far a point lies outside the surface. */
  gap(point: Vec3, time: number): Gap;
  /** Where a point of the surface at one time lies at another. */
  carry(point: Vec3, from: number, to: number): Vec3;
  /** `flipped` as a face is. Not asked for once the lifetime is over. */
  surfaceAt(time: number): OrientedSurface;
}

/** Cones and tori go on past their poles as their meridians do, so that their offsets stay sharp there. */
export function gapTo({ surface, flipped }: OrientedSurface, point: Vec3): Gap {
  const gap = gapAlongNormal(surface, point);
  return flipped ? { value: -gap.value, normal: negate(gap.normal) } : gap;
}

function gapAlongNormal(surface: Surface, point: Vec3): Gap {
  if (surface.kind === "plane")
    return { value: dot(sub(point, surface.frame.origin), surface.frame.z), normal: surface.frame.z };
  if (surface.kind !== "cone" && surface.kind !== "torus") {
    const { point: foot, normal } = nearestOnSurface(surface, point);
    return { value: dot(sub(point, foot), normal), normal };
  }
  const [x, y, height] = toLocal(surface.frame, point);
  const radius = hypot(x, y);
  const inMeridian = (outward: number, upward: number): Vec3 => {
    const axes = { ...surface.frame, origin: [0, 0, 0] as Vec3 };
    return radius === 0
      ? toWorld(axes, outward, 0, upward)
      : toWorld(axes, (outward * x) / radius, (outward * y) / radius, upward);
  };
  if (surface.kind === "cone") {
    const [outward, upward] = [cos(surface.halfAngle), -sin(surface.halfAngle)];
    return { value: radius * outward + height * upward, normal: inMeridian(outward, upward) };
  }
  const across = radius - surface.majorRadius;
  const reach = hypot(across, height);
  return {
    value: reach - surface.minorRadius,
    normal: reach === 0 ? inMeridian(1, 0) : inMeridian(across / reach, height / reach),
  };
}

/** A free-form surface is carried on for `margin` mm round the face, should the face need to grow. */
export function sliding(face: Face, shift: Vec3, margin: number): Motion {
  let wide: OrientedSurface | undefined;
  const start = (): OrientedSurface => {
    wide ??= { surface: widen(face, margin).surface, flipped: face.flipped };
    return wide;
  };
  const speed = norm(shift);
  return {
    speed,
    lifetime: Infinity,
    shift,
    gap: (point, time) => gapTo(start(), addScaled(point, shift, -time)),
    carry: (point, from, to) => addScaled(point, shift, to - from),
    surfaceAt(time) {
      if (speed === 0) return start();
      const { surface } = start();
      return {
        ...start(),
        surface: transformSurface(surface, translation(scale(shift, time)), domainBox(surface)).surface,
      };
    },
  };
}

export const staying = (face: Face, margin: number): Motion => sliding(face, [0, 0, 0], margin);

/** For a surface that is wide enough already. */
export function standing(surface: OrientedSurface): Motion {
  return {
    speed: 0,
    lifetime: Infinity,
    gap: (point) => gapTo(surface, point),
    carry: (point) => point,
    surfaceAt: () => surface,
  };
}
