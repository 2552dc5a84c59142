// A hole that starts on a slope must begin farther back, or the uphill side would roof its mouth over.
import { intersectRaySurface } from "@knotwork/intersection";
import { addScaled, cos, distance, distanceToBox, dot, LINEAR_RESOLUTION, negate, sin } from "@knotwork/math";
import { faceBox, facesOf, nearestFace, type SolidBody } from "@knotwork/topology";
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

/** How far back from its start a mouth of `radius` clears the face that it starts on; 0 if that doesn't rise. */
export function headroomOf(body: SolidBody, start: Axis, radius: number): number {
  const frame = axisFrame(start);
  const near = facesOf(body).filter((face) => distanceToBox(faceBox(face), frame.origin) <= ON_FACE);
  const nearest = nearestFace(near, frame.origin);
  if (!nearest || nearest.distance > ON_FACE) return 0;
  const { surface, flipped } = nearest.face;
  const direction = negate(frame.z);
  let rise = 0;
  for (const share of RINGS) {
    for (let spoke = 0; spoke < SPOKES; spoke++) {
      const turn = (2 * Math.PI * spoke) / SPOKES;
      const origin = addScaled(
        addScaled(frame.origin, frame.x, share * radius * cos(turn)),
        frame.y,
        share * radius * sin(turn),
      );
      const [hit] = intersectRaySurface(
        { origin, direction, reach: STEEPEST * radius },
        surface,
        LINEAR_RESOLUTION,
      ).points;
      const leavesMaterial = hit && dot(hit.normal, direction) > 0 !== flipped;
      if (leavesMaterial) rise = Math.max(rise, distance(origin, hit.point));
    }
  }
  return rise > 2 * LINEAR_RESOLUTION ? rise + SPARE * (rise + radius) : 0;
}
