// A curve carried along another.
import { KnotworkError } from "@knotwork/core/errors";
import { controlPoints, curveBreaks, curvePoint, type Segment, segmentToNurbs, transportAlong } from "@knotwork/curves";
import { approximateSpline, type Spline } from "@knotwork/curves/basis";
import { addScaled, cos, distance, LINEAR_RESOLUTION, sin, scale as times, toLocal, type Vec3 } from "@knotwork/math";
import { checkTolerance, FIT_TOLERANCE, jointsOf, startingSpace } from "../fit/follow.ts";
import { GENTLE_TURN } from "../nurbs/bounds.ts";
import { surfaceFromControls } from "../nurbs/construct.ts";
import { transposeSurface } from "../nurbs/net.ts";
import { revolveNet } from "../to-nurbs.ts";
import type { NurbsSurface } from "../types.ts";
import { withArea } from "./sections.ts";

export interface SweepOptions {
  /** How far the profile turns about the path from start to end, right-handed and evenly by length. 0 if absent. */
  readonly twist?: number;
  /** The profile's size at the end, about the path; it changes evenly by length. 1 if absent. */
  readonly scale?: number;
  /** How far the result may stray. 1e-6 mm if absent. */
  readonly tolerance?: number;
}

/** 10,000 turns. */
const MAX_TWIST = 120_000 * GENTLE_TURN;

/**
 * The surface that `profile` sweeps as the start of `path` moves to its end, in a rotation-minimising frame.
 * The profile keeps its place and tilt to the path. u runs along the profile, and v along the path.
 * Without twist, a straight path and an unscaled arc are exact. `findSelfIntersection` tells if the result is sound.
 */
export function sweptSurface(profile: Segment, path: Segment, options: SweepOptions = {}): NurbsSurface {
  const { twist = 0, scale = 1, tolerance = FIT_TOLERANCE } = options;
  checkTolerance(tolerance);
  if (!(Math.abs(twist) <= MAX_TWIST)) throw invalid("twist", "a finite angle of at most 10,000 turns");
  if (!(scale >= 0 && scale < Infinity)) throw invalid("scale", "a finite number from 0 up");
  const net =
    path.curve.kind === "circle" && twist === 0 && scale === 1
      ? transposeSurface(revolveNet(segmentToNurbs(profile), path.curve.frame, 0, path.to - path.from))
      : carry(profile, path, { twist, scale, tolerance });
  return withArea(net, "Turn the profile across the path.");
}

function invalid(argument: string, rule: string): KnotworkError {
  return new KnotworkError("invalid-argument", `${argument} must be ${rule}.`, { argument });
}

/** The surface is linear in the frame, so one fit of the frame's origin and axes serves every control point. */
function carry(profile: Segment, path: Segment, { twist, scale, tolerance }: Required<SweepOptions>): NurbsSurface {
  const section = segmentToNurbs(profile);
  const points = controlPoints(section);
  const start = curvePoint(path.curve, path.from);
  const reach = points.reduce((most, point) => Math.max(most, distance(point, start)), LINEAR_RESOLUTION);
  const stationAt = transportAlong(path, tolerance / (4 * reach * Math.max(1, scale)));
  const totalLength = stationAt(path.to).length;
  function poseAt(t: number): Vec3[] {
    const { frame, length } = stationAt(t);
    const share = length / totalLength;
    const size = reach * (1 + share * (scale - 1));
    const [c, s] = [size * cos(share * twist), size * sin(share * twist)];
    const [x, y] = [addScaled(times(frame.x, c), frame.y, s), addScaled(times(frame.y, c), frame.x, -s)];
    return [frame.origin, x, y, times(frame.z, size)];
  }
  const motion = path.curve.kind === "line" && twist === 0 ? straightMotion(path, poseAt) : fit();
  function fit(): Spline {
    const { from, to } = path;
    const joints = path.curve.kind === "nurbs" ? jointsOf(segmentToNurbs(path), 1) : [];
    // Sites must see every turn of the twist, or they could all agree on a slower one.
    const count = Math.ceil(Math.abs(twist) / GENTLE_TURN);
    const turns = Array.from({ length: count }, (_, i) => from + ((to - from) * i) / count);
    const breaks = curveBreaks(path);
    const { degree, knots } = startingSpace(from, to, joints, count > breaks.length ? turns : breaks);
    // A point is the origin plus at most a unit vector's worth of the axes, so it strays √2 times as far as they do.
    return approximateSpline((t) => poseAt(t).flat(), degree, knots, tolerance / Math.SQRT2);
  }

  const { frame } = stationAt(path.from);
  const poses = motion.controls;
  const countV = poses.length / motion.dimension;
  const controls = new Float64Array(4 * points.length * countV);
  for (const [i, point] of points.entries()) {
    const [x, y, z] = times(toLocal(frame, point), 1 / reach);
    const weight = section.controls[4 * i + 3];
    for (let j = 0, out = 4 * i * countV; j < countV; j++, out += 4) {
      for (let k = 0, at = j * motion.dimension; k < 3; k++, at++) {
        controls[out + k] = weight * (poses[at] + x * poses[at + 3] + y * poses[at + 6] + z * poses[at + 9]);
      }
      controls[out + 3] = weight;
    }
  }
  return surfaceFromControls(section.degree, motion.degree, section.knots, motion.knots, controls);
}

function straightMotion({ from, to }: Segment, poseAt: (t: number) => Vec3[]): Spline {
  const controls = Float64Array.from([...poseAt(from), ...poseAt(to)].flat());
  return { degree: 1, knots: Float64Array.of(from, from, to, to), controls, dimension: controls.length / 2 };
}
