import { distance, norm, scale, type Vec3 } from "@knotwork/math";
import { interpolatePeriodicSpline, interpolateSpline } from "../basis/collocate.ts";
import { checkDegree, checkPoint, checkRising, invalid } from "../checks.ts";
import { curveOfSpline } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";
import { distinctPositions, flatten, type Spacing, spacedParameters } from "./parameters.ts";

/** One entry for each point; null or undefined leaves that point free. */
type SomeVectors = readonly (Vec3 | null | undefined)[];

export interface InterpolationOptions {
  /** 3 if absent. An open curve with too few conditions takes the highest degree that they allow. */
  readonly degree?: number;
  /** "chord" if absent. */
  readonly spacing?: Spacing;
  /** Returns to the first point, and is as smooth there as anywhere. */
  readonly closed?: boolean;
  /** In place of `spacing`: each point's parameter, and for a closed curve one more, for its return. */
  readonly parameters?: readonly number[];
  /** First derivatives by the curve's parameter. */
  readonly derivatives?: SomeVectors;
  /** Directions of any length, where no derivative is given; the speed follows from the neighbouring points. */
  readonly tangents?: SomeVectors;
}

/**
 * The curve through the points, in time linear in their number.
 * Unless `parameters` are given, it runs from 0 to 1, and a point that repeats the one before is skipped.
 */
export function interpolate(points: readonly Vec3[], options: InterpolationOptions = {}): NurbsCurve {
  const { degree = 3, spacing = "chord", closed = false } = options;
  checkDegree(degree);
  const distinct = distinctPositions(points, closed);
  if (options.parameters) checkRising(options.parameters, points.length + (closed ? 1 : 0), "parameters");
  const positions = options.parameters ? [...points.keys()] : distinct;
  const kept = positions.length === points.length ? points : positions.map((i) => points[i]);
  const parameters = options.parameters ?? spacedParameters(kept, spacing, closed);
  if (!options.derivatives && !options.tangents) return through(kept, parameters, degree, closed);
  if (degree < 2) throw invalid("degree", "A curve of degree 1 can't take given tangents. Raise the degree.");
  const derivatives = byKeptPoint(options.derivatives, "derivatives", positions, points.length);
  const tangents = byKeptPoint(options.tangents, "tangents", positions, points.length);
  const values: Vec3[] = [];
  const sites: number[] = [];
  for (const [i, point] of kept.entries()) {
    const tangent = tangents[i];
    const derivative = derivatives[i] ?? (tangent && scale(tangent, speedAt(kept, parameters, i) / norm(tangent)));
    for (const value of derivative ? [point, derivative] : [point]) {
      values.push(value);
      sites.push(parameters[i]);
    }
  }
  if (closed) sites.push(parameters[kept.length]);
  return through(values, sites, degree, closed);
}

function through(values: readonly Vec3[], sites: ArrayLike<number>, degree: number, closed: boolean): NurbsCurve {
  if (closed) return curveOfSpline(interpolatePeriodicSpline(flatten(values), 3, sites, degree));
  return curveOfSpline(interpolateSpline(flatten(values), 3, sites, Math.min(degree, values.length - 1)));
}

/** A skipped point hands its vector to the point that it repeats. */
function byKeptPoint(vectors: SomeVectors | undefined, name: string, positions: number[], count: number): SomeVectors {
  if (!vectors) return [];
  if (vectors.length !== count) {
    throw invalid(
      name,
      `There are ${vectors.length} ${name} for ${count} points. Give one for each, or null for none.`,
    );
  }
  for (const [i, vector] of vectors.entries()) {
    if (!vector) continue;
    checkPoint(vector, `${name}[${i}]`);
    if (name === "tangents" && norm(vector) === 0) throw invalid(`tangents[${i}]`, "A tangent can't be [0, 0, 0].");
  }
  return positions.map((position, i) => vectors.slice(position, positions[i + 1]).find((vector) => vector));
}

/** The mean speed along the chords on each side of a point. */
function speedAt(points: readonly Vec3[], parameters: ArrayLike<number>, index: number): number {
  const chords = parameters.length - 1;
  const closed = chords === points.length;
  let [length, time] = [0, 0];
  for (const chord of [closed ? (index + chords - 1) % chords : index - 1, index]) {
    if (chord < 0 || chord >= chords) continue;
    length += distance(points[chord], points[(chord + 1) % points.length]);
    time += parameters[chord + 1] - parameters[chord];
  }
  return length / time;
}
