// Small measures of chords and directions.
import { atan2, clamp, cross, dot, norm, sub, type Vec3 } from "@knotwork/math";

export const angleBetween = (a: Vec3, b: Vec3): number => atan2(norm(cross(a, b)), dot(a, b));

/** Where the foot of `point` lies on a chord: 0 at `from`, 1 at `to`. */
export function shareAlong(point: Vec3, from: Vec3, to: Vec3): number {
  const chord = sub(to, from);
  return dot(sub(point, from), chord) / (dot(chord, chord) || 1);
}

/** In scalars, as every side of every triangle comes through here. */
export function distanceToChord(point: Vec3, from: Vec3, to: Vec3): number {
  const chordX = to[0] - from[0];
  const chordY = to[1] - from[1];
  const chordZ = to[2] - from[2];
  let x = point[0] - from[0];
  let y = point[1] - from[1];
  let z = point[2] - from[2];
  const square = chordX * chordX + chordY * chordY + chordZ * chordZ;
  const share = clamp((x * chordX + y * chordY + z * chordZ) / (square || 1), 0, 1);
  x -= share * chordX;
  y -= share * chordY;
  z -= share * chordZ;
  return Math.sqrt(x * x + y * y + z * z);
}
