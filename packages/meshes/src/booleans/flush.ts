// Faces that were meant to be flush differ by rounding, as a file's 0.1 does from a tool's. A boolean would leave a skin.
import type { Triangles } from "@knotwork/core";

/** The share of the noise by which arithmetic in double precision, such as a quarter turn, may tilt a level face. */
const ARITHMETIC = 1e-6;

/**
 * New positions, in which faces that are square to an axis and level within `noise` mm are exactly level.
 * Each goes to the level of the earliest such face.
 */
export function levelFlushFaces({ positions, triangles }: Triangles, noise: number): Float64Array {
  const levelled = positions.slice();
  for (let axis = 0; axis < 3; axis++) {
    const at = (corner: number): number => positions[3 * triangles[corner] + axis];
    /** The order in which each level first occurs. */
    const ranks = new Map<number, number>();
    for (let corner = 0; corner < triangles.length; corner += 3) {
      if (Math.max(Math.abs(at(corner + 1) - at(corner)), Math.abs(at(corner + 2) - at(corner))) > ARITHMETIC * noise)
        continue;
      for (const level of [at(corner), at(corner + 1), at(corner + 2)])
        if (!ranks.has(level)) ranks.set(level, ranks.size);
    }
    const targets = new Map<number, number>();
    const levels = Float64Array.from(ranks.keys()).sort();
    for (let start = 0, end = 0; start < levels.length; start = end) {
      while (end < levels.length && levels[end] - levels[start] <= noise) end++;
      const cluster = levels.subarray(start, end);
      const earliest = cluster.reduce((a, b) => ((ranks.get(a) as number) < (ranks.get(b) as number) ? a : b));
      for (const level of cluster) if (level !== earliest) targets.set(level, earliest);
    }
    for (let index = axis; targets.size > 0 && index < levelled.length; index += 3) {
      levelled[index] = targets.get(positions[index]) ?? positions[index];
    }
  }
  return levelled;
}
