// Small measures of chords and directions.
import { atan2, clamp, cross, distance, dot, lerp, norm, sub, type Vec3 } from "@knotwork/math";

export const angleBetween = (a: Vec3, b: Vec3): number => atan2(norm(cross(a, b)), dot(a, b));

/** Where the foot of `point` lies on a chord: 0 at `from`, 1 at `to`. */
export function shareAlong(point: Vec3, from: Vec3, to: Vec3): number {
  const chord = sub(to, from);
  return dot(sub(point, from), chord) / (dot(chord, chord) || 1);
}

export const distanceToChord = (point: Vec3, from: Vec3, to: Vec3): number =>
  distance(point, lerp(from, to, clamp(shareAlong(point, from, to), 0, 1)));
