// Seeded surfaces of every kind.
import { bezier, interpolate, wholeCurve } from "@knotwork/curves";
import { atan, type Frame, scale, toWorld, type Vec3 } from "@knotwork/math";
import { extrudedSurface, nurbsSurface, revolvedSurface, type Surface } from "@knotwork/surfaces";
import type { Pose } from "../../testing/poses.ts";
import type { Scene } from "./audit.ts";

export const KINDS = [
  "plane",
  "cylinder",
  "cone",
  "sphere",
  "torus",
  "extrusion",
  "revolution",
  "ellipsoid",
  "sheet",
] as const;
export type Kind = (typeof KINDS)[number];

const placed = (pose: Pose, frame: Frame) => (local: Vec3) => toWorld(frame, ...scale(local, pose.unit));

export function ellipsoid(pose: Pose, frame: Frame, [a, b, c]: Vec3): Surface {
  const ring = [1, 1, 0, -1, -1, -1, 0, 1, 1].map((x, i, xs) => [x, xs[(i + 6) % 8]]);
  const arc = [0, 1, 1, 1, 0].map((reach, j) => [reach, [-1, -1, 0, 1, 1][j]]);
  const weight = (index: number) => (index % 2 ? Math.SQRT1_2 : 1);
  return nurbsSurface({
    degreeU: 2,
    degreeV: 2,
    knotsU: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    knotsV: [0, 0, 0, 1, 1, 2, 2, 2],
    points: ring.map(([x, y]) => arc.map(([reach, z]) => placed(pose, frame)([a * x * reach, b * y * reach, c * z]))),
    weights: ring.map((_, i) => arc.map((_, j) => weight(i) * weight(j))),
  });
}

/** A bicubic sheet over [−2, 2]² whose control points have the given heights. */
export function sheet(pose: Pose, frame: Frame, count: number, height: (x: number, y: number) => number): Surface {
  const knots = Array.from({ length: count + 4 }, (_, i) => Math.min(count - 3, Math.max(0, i - 3)));
  const places = knots
    .slice(0, count)
    .map((_, i) => (4 * (knots[i + 1] + knots[i + 2] + knots[i + 3])) / (3 * (count - 3)) - 2);
  const points = places.map((x) => places.map((y) => placed(pose, frame)([x, y, height(x, y)])));
  return nurbsSurface({ degreeU: 3, degreeV: 3, knotsU: knots, knotsV: knots, points });
}

/** With `snapped`, places, directions and sizes come from a coarse grid, so that surfaces often touch. */
export function randomSurface(pose: Pose, kind: Kind, snapped = false): Surface {
  const size = (low: number, high: number) =>
    snapped ? Math.max(0.5, Math.round(2 * pose.between(low, high)) / 2) : pose.between(low, high);
  const step = () => pose.pick([0, 0, 0, 0.5, -0.5, 1, -1]);
  const origin: Vec3 = snapped ? [step(), step(), step()] : pose.vector(0.8);
  const turn = pose.pick([0, 1, 2]);
  const unitAxis = (index: number) => [0, 1, 2].map((axis) => Number(axis === index % 3)) as never as Vec3;
  const axis = snapped ? scale(unitAxis(turn), pose.pick([1, -1])) : pose.vector();
  const frame = pose.frame(origin, axis, snapped ? unitAxis(turn + 1) : pose.vector());
  const at = placed(pose, frame);
  switch (kind) {
    case "plane":
      return { kind, frame };
    case "cylinder":
    case "sphere":
      return { kind, frame, radius: size(0.3, 1.6) * pose.unit };
    case "cone":
      return { kind, frame, halfAngle: snapped ? atan(pose.pick([0.5, 1, 2])) : pose.between(0.15, 1.3) };
    case "torus":
      return { kind, frame, majorRadius: size(0.7, 2) * pose.unit, minorRadius: size(0.2, 1) * pose.unit };
    case "extrusion": {
      const ys = [-2, -1, 0, 1, 2].map((x): Vec3 => [x, snapped ? step() : pose.between(-1, 1), 0]);
      return extrudedSurface(wholeCurve(interpolate(ys.map(at))), frame.z);
    }
    case "revolution": {
      const [low, high] = [pose.pick([0, 0.5]), pose.pick([0, 1])];
      const profile: Vec3[] = [
        [low, 0, -1],
        [size(1, 2), 0, pose.pick([-1, -0.5])],
        [size(0.3, 2), 0, 0.5],
        [high, 0, 1.5],
      ];
      return revolvedSurface(wholeCurve(bezier(profile.map(at))), frame.origin, frame.z);
    }
    case "ellipsoid":
      return ellipsoid(pose, frame, [size(0.4, 2), size(0.4, 2), size(0.4, 2)]);
    case "sheet":
      return sheet(pose, frame, pose.pick([4, 6, 11]), () => pose.between(-0.4, 0.4));
  }
}

export function randomScene(pose: Pose, first: Kind, second: Kind, snapped = false): Scene {
  const region = pose.region(pose.pick([1.3, 4.1]));
  return { a: randomSurface(pose, first, snapped), b: randomSurface(pose, second, snapped), region };
}
