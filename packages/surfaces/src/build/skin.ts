// Surfaces through a series of curves.

import { KnotworkError } from "@knotwork/core/errors";
import type { Spacing } from "@knotwork/curves";
import { controlPoints } from "@knotwork/curves";
import {
  checkDegree,
  interpolatePeriodicSpline,
  interpolateSpline,
  type Spline,
  unifySplines,
} from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { surfaceOfRows } from "../nurbs/splines.ts";
import type { NurbsSurface } from "../types.ts";
import { type Section, splineOfSection, withArea } from "./sections.ts";

export interface SkinOptions {
  /** Across the sections: 3 if absent, and lower where there are too few. */
  readonly degree?: number;
  /** "chord" if absent. */
  readonly spacing?: Spacing;
  /** Returns to the first section, and is as smooth there as anywhere. */
  readonly closed?: boolean;
}

/** Joins the two curves with straight lines, start to start and at equal shares of their parameters. */
export function ruledSurface(first: Section, second: Section): NurbsSurface {
  return skinSurface([first, second], { degree: 1 });
}

/** The surface on [0, 1]² that holds each section exactly, as a curve along u. Sections must run the same way. */
export function skinSurface(sections: readonly Section[], options: SkinOptions = {}): NurbsSurface {
  const { degree = 3, spacing = "chord", closed = false } = options;
  checkDegree(degree, "degree");
  const least = closed ? 3 : 2;
  if (sections.length < least) {
    const message = `This needs at least ${least} curves, but there are ${sections.length}.`;
    throw new KnotworkError("invalid-argument", message, { argument: "curves" });
  }
  const rows = unifySplines(sections.map(splineOfSection));
  // A tip takes its neighbour's weights, so that a round section stays round all the way there.
  const weighted = rows.map((row, i) => ("curve" in sections[i] ? row : withWeightsOf(rows[i === 0 ? 1 : i - 1], row)));
  const parameters = rowParameters(
    weighted.map((it) => controlPoints(it)),
    spacing,
    closed,
    "curves",
    "Curves",
  );
  const dimension = rows[0].controls.length;
  const values = new Float64Array(rows.length * dimension);
  for (const [i, { controls }] of weighted.entries()) values.set(controls, i * dimension);
  const across = closed
    ? interpolatePeriodicSpline(values, dimension, parameters, degree)
    : interpolateSpline(values, dimension, parameters, Math.min(degree, rows.length - 1));
  for (let at = 3; at < across.controls.length; at += 4) {
    // A weight that every section shares must stay exact.
    const column = at % dimension;
    if (weighted.every(({ controls }) => controls[column] === values[column])) across.controls[at] = values[column];
    if (across.controls[at] > 0) continue;
    const message = "The curves' weights differ too much for a smooth skin. Lower the degree, or space them evenly.";
    throw new KnotworkError("unsolvable", message, { argument: "curves" });
  }
  return withArea(surfaceOfRows(across, "v", rows[0]), "Move the curves apart, across their direction.");
}

function withWeightsOf(model: Spline, tip: Spline): Spline {
  return { ...tip, controls: tip.controls.map((value, at) => value * model.controls[at - (at % 4) + 3]) };
}

/** From 0 to 1, one for each row of points: the mean of the parameters along each column that has a length. */
export function rowParameters(
  rows: readonly (readonly Vec3[])[],
  spacing: Spacing,
  closed: boolean,
  argument: string,
  noun: string,
): number[] {
  const stepCount = closed ? rows.length : rows.length - 1;
  const steps = new Array<number>(stepCount).fill(0);
  const longest = new Array<number>(stepCount).fill(0);
  for (let j = 0; j < rows[0].length; j++) {
    const chords = steps.map((_, i) => distance(rows[i][j], rows[(i + 1) % rows.length][j]));
    if (chords.every((chord) => chord <= LINEAR_RESOLUTION)) continue;
    const sizes = chords.map((chord) => (spacing === "uniform" ? 1 : spacing === "chord" ? chord : Math.sqrt(chord)));
    const total = sizes.reduce((sum, size) => sum + size);
    for (let i = 0; i < stepCount; i++) {
      steps[i] += sizes[i] / total;
      longest[i] = Math.max(longest[i], chords[i]);
    }
  }
  const repeat = longest.findIndex((chord) => chord <= LINEAR_RESOLUTION);
  if (repeat >= 0) {
    const message = `${noun} ${repeat} and ${(repeat + 1) % rows.length} are the same. Remove one.`;
    throw new KnotworkError("invalid-argument", message, { argument });
  }
  const parameters = [0];
  for (const [i, step] of steps.entries()) parameters.push(parameters[i] + step);
  return parameters.map((parameter) => parameter / parameters[stepCount]);
}
