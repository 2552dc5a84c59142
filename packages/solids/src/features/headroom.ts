// A hole that starts on a slope must begin farther back, or the uphill side would roof its mouth over.
import { intersectRaySurface } from "@knotwork/intersection";
import {
  addScaled,
  type Box,
  boxesOverlap,
  boxOfPoints,
  cos,
  distance,
  distanceToBox,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  negate,
  sin,
  type Vec3,
} from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Face, faceBox, faceContains, faceNormal, facesOf, nearestFace, type SolidBody } from "@knotwork/topology";
import { type Axis, axisFrame } from "../sizes.ts";

/** A start that was typed to two decimals still counts as on its face. */
const ON_FACE = 0.01;

/** The mouth is probed at these shares of its radius, in so many directions. */
const RINGS = [0.02, 0.5, 1];
const SPOKES = 16;

/** The share of the rise, and of the radius, that covers what lies between the probes. */
const SPARE = 0.1;

/** Farther than this many radii, a surface is no longer a slope but a wall. */
const STEEPEST = 10;

function holds(face: Face, point: Vec3): boolean {
  const { u, v } = nearestOnSurface(face.surface, point);
  return faceContains(face, u, v);
}

/** How far back from its start a mouth of `radius` clears the face that it starts on, and what rises beside that. */
export function headroomOf(body: SolidBody, start: Axis, radius: number): number {
  const frame = axisFrame(start);
  const near = facesOf(body).filter((face) => distanceToBox(faceBox(face), frame.origin) <= ON_FACE);
  const nearest = nearestFace(near, frame.origin);
  if (!nearest || nearest.distance > ON_FACE) return 0;
  const direction = negate(frame.z);
  const reach = STEEPEST * radius;
  const column = growBox(boxOfPoints([frame.origin, addScaled(frame.origin, direction, reach)]), radius);
  const heightOf = ({ min, max }: Box): number =>
    direction.reduce((sum, part, axis) => sum + part * ((part > 0 ? max : min)[axis] - frame.origin[axis]), 0);
  const { u, v } = nearestOnSurface(nearest.face.surface, frame.origin);
  if (dot(faceNormal(nearest.face, u, v), direction) <= 0) return 0;
  const others = facesOf(body).filter(
    (face) => face !== nearest.face && boxesOverlap(faceBox(face), column) && heightOf(faceBox(face)) > ON_FACE,
  );
  let rise = 0;
  for (const share of RINGS) {
    for (let spoke = 0; spoke < SPOKES; spoke++) {
      const turn = (2 * Math.PI * spoke) / SPOKES;
      const origin = addScaled(
        addScaled(frame.origin, frame.x, share * radius * cos(turn)),
        frame.y,
        share * radius * sin(turn),
      );
      const hitsOn = (face: Face) =>
        intersectRaySurface({ origin, direction, reach }, face.surface, LINEAR_RESOLUTION).points.map(
          ({ point, normal }) => ({
            point,
            height: distance(origin, point),
            leaves: dot(normal, direction) > 0 !== face.flipped,
          }),
        );
      const [own] = hitsOn(nearest.face);
      const [other] = others
        .flatMap((face) => hitsOn(face).filter(({ point, height }) => height > ON_FACE && holds(face, point)))
        .sort((a, b) => a.height - b.height);
      for (const hit of [own, other]) if (hit?.leaves) rise = Math.max(rise, hit.height);
    }
  }
  return rise > 2 * LINEAR_RESOLUTION ? rise + SPARE * (rise + radius) : 0;
}
