// Giving parameters to data points.
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { checkPoints, invalid } from "../checks.ts";

/** Steps in the parameter are equal, follow the distances between points, or follow their square roots. */
export type Spacing = "uniform" | "chord" | "centripetal";

/** Rising from 0 to 1, one for each point; if `closed`, one more for the return to the first. */
export function spacedParameters(points: readonly Vec3[], spacing: Spacing, closed = false): Float64Array {
  const parameters = new Float64Array(points.length + (closed ? 1 : 0));
  for (let i = 1; i < parameters.length; i++) {
    const chord = distance(points[i - 1], points[i % points.length]);
    parameters[i] = parameters[i - 1] + (spacing === "uniform" ? 1 : spacing === "chord" ? chord : Math.sqrt(chord));
  }
  const total = parameters[parameters.length - 1];
  for (let i = 1; i < parameters.length; i++) parameters[i] /= total;
  return parameters;
}

/** Checks the points, and gives the positions of those that don't repeat the one before. */
export function distinctPositions(points: readonly Vec3[], closed: boolean): number[] {
  checkPoints(points);
  const kept: number[] = [];
  const repeatsLast = (point: Vec3): boolean =>
    kept.length > 0 && distance(points[kept[kept.length - 1]], point) <= LINEAR_RESOLUTION;
  for (let i = 0; i < points.length; i++) if (!repeatsLast(points[i])) kept.push(i);
  while (closed && kept.length > 1 && repeatsLast(points[0])) kept.pop();
  const least = closed ? 3 : 2;
  if (kept.length < least) {
    const curve = closed ? "A closed curve" : "A curve";
    throw invalid("points", `${curve} needs at least ${least} different points, but there are ${kept.length}.`);
  }
  return kept;
}

export function flatten(points: readonly Vec3[]): Float64Array {
  const values = new Float64Array(3 * points.length);
  for (let i = 0; i < points.length; i++) {
    for (let axis = 0; axis < 3; axis++) values[3 * i + axis] = points[i][axis];
  }
  return values;
}
