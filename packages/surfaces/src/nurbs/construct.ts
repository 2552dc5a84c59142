// Making NURBS surfaces, and refusing what is none.

import { KnotworkError } from "@knotwork/core/errors";
import { checkDegree, controlPoint, MAX_DEGREE } from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { NurbsSurface, Parameter } from "../types.ts";
import { collapsedSide, countOf, degreeOf, knotsOf, setControl, sideIndices } from "./net.ts";
import { netAfter, netBefore } from "./split.ts";

export interface NurbsSurfaceDefinition {
  readonly degreeU: number;
  readonly degreeV: number;
  /** With repeats. */
  readonly knotsU: readonly number[];
  readonly knotsV: readonly number[];
  /** Indexed [u][v]. */
  readonly points: readonly (readonly Vec3[])[];
  readonly weights?: readonly (readonly number[])[];
}

/** Weights that differ by this share move a point by less than the resolution on a net 100 mm wide. */
export const SAME_WEIGHT = 1e-9;

/** Checks a definition and makes the surface. Unclamped knots are clamped, which keeps the shape and the domain. */
export function nurbsSurface(definition: NurbsSurfaceDefinition): NurbsSurface {
  const { degreeU, degreeV, points, weights } = definition;
  checkGrid(points);
  checkKnots("U", degreeU, definition.knotsU, points.length);
  checkKnots("V", degreeV, definition.knotsV, points[0].length);
  if (weights) checkWeights(weights, points);
  const controls = new Float64Array(4 * points.length * points[0].length);
  for (const [i, row] of points.entries()) {
    for (const [j, point] of row.entries()) setControl(controls, i * row.length + j, point, weights?.[i][j] ?? 1);
  }
  const [knotsU, knotsV] = [Float64Array.from(definition.knotsU), Float64Array.from(definition.knotsV)];
  const net = clamped(clamped(surfaceFromControls(degreeU, degreeV, knotsU, knotsV, controls), "u"), "v");
  return surfaceFromControls(degreeU, degreeV, net.knotsU, net.knotsV, net.controls);
}

/** From clamped knots and homogeneous control points that are known to be sound. Takes the arrays over. */
export function surfaceFromControls(
  degreeU: number,
  degreeV: number,
  knotsU: Float64Array,
  knotsV: Float64Array,
  controls: Float64Array,
): NurbsSurface {
  if (Math.max(degreeU, degreeV) > MAX_DEGREE) {
    const message = `The surface would have a degree above ${MAX_DEGREE}. Make it from curves of lower degree.`;
    throw new KnotworkError("invalid-argument", message);
  }
  let rational = false;
  for (let at = 3; at < controls.length; at += 4) rational ||= controls[at] !== 1;
  const net: NurbsSurface = {
    kind: "nurbs",
    degreeU,
    degreeV,
    knotsU,
    knotsV,
    controls,
    rational,
    closedU: false,
    closedV: false,
  };
  return { ...net, closedU: sidesMeet(net, "u"), closedV: sidesMeet(net, "v") };
}

function sidesMeet(net: NurbsSurface, parameter: Parameter): boolean {
  const { controls } = net;
  const [first, last] = [sideIndices(net, parameter, "from"), sideIndices(net, parameter, "to")];
  const ratio = (k: number) => controls[4 * last[k] + 3] / controls[4 * first[k] + 3];
  const meet = first.every(
    (index, k) =>
      distance(controlPoint(controls, index), controlPoint(controls, last[k])) <= LINEAR_RESOLUTION &&
      Math.abs(ratio(k) / ratio(0) - 1) <= SAME_WEIGHT,
  );
  // Two poles at one point, as on a horn torus, are still two ends.
  return meet && !collapsedSide(net, parameter, "from");
}

function clamped(net: NurbsSurface, parameter: Parameter): NurbsSurface {
  const knots = knotsOf(net, parameter);
  const degree = degreeOf(net, parameter);
  const [from, to] = [knots[degree], knots[countOf(net, parameter)]];
  return netBefore(netAfter(net, parameter, from), parameter, to);
}

/** Throws unless `points` is a rectangle of finite points, at least two each way. */
export function checkGrid(points: readonly (readonly Vec3[])[]): void {
  if (points.length < 2 || points[0].length < 2) {
    throw new KnotworkError("invalid-argument", "A surface needs at least 2 rows of 2 points.", { argument: "points" });
  }
  for (const [i, row] of points.entries()) {
    if (row.length !== points[0].length) {
      const message = `Row ${i} has ${row.length} points, but row 0 has ${points[0].length}. Make all rows as long.`;
      throw new KnotworkError("invalid-argument", message, { argument: `points[${i}]` });
    }
    const j = row.findIndex((point) => point.length !== 3 || !point.every(Number.isFinite));
    if (j < 0) continue;
    const argument = `points[${i}][${j}]`;
    throw new KnotworkError("invalid-argument", `${argument} must be three finite numbers.`, { argument });
  }
}

function checkKnots(suffix: "U" | "V", degree: number, knots: readonly number[], count: number): void {
  checkDegree(degree, `degree${suffix}`);
  if (count <= degree) {
    const message = `degree${suffix} ${degree} needs ${degree + 1} points that way, not ${count}. Lower it, or add points.`;
    throw new KnotworkError("invalid-argument", message, { argument: "points" });
  }
  const name = `knots${suffix}`;
  if (knots.length !== count + degree + 1) {
    const message = `${name} has ${knots.length} knots, but ${count} points of degree ${degree} need ${count + degree + 1}.`;
    throw new KnotworkError("invalid-argument", message, { argument: name });
  }
  for (const [i, knot] of knots.entries()) {
    const argument = `${name}[${i}]`;
    if (!Number.isFinite(knot)) throw new KnotworkError("invalid-argument", `${argument} is ${knot}.`, { argument });
    if (knot < knots[i - 1]) {
      throw new KnotworkError("invalid-argument", `${argument} is less than the knot before it. Sort the knots.`, {
        argument,
      });
    }
    if (knot > knots[degree] && knot < knots[count] && knot === knots[i - degree]) {
      const message = `The knot ${knot} repeats more than ${degree} times in ${name}, which tears the surface apart.`;
      throw new KnotworkError("invalid-argument", message, { argument });
    }
  }
  if (knots[degree] === knots[count]) {
    throw new KnotworkError("invalid-argument", `${name} leaves no range of parameters. Spread them.`, {
      argument: name,
    });
  }
}

function checkWeights(weights: readonly (readonly number[])[], points: readonly (readonly Vec3[])[]): void {
  if (weights.length !== points.length || weights.some((row) => row.length !== points[0].length)) {
    const message = `There must be a weight for each point: ${points.length} rows of ${points[0].length}.`;
    throw new KnotworkError("invalid-argument", message, { argument: "weights" });
  }
  for (const [i, row] of weights.entries()) {
    const j = row.findIndex((weight) => !(weight > 0 && Number.isFinite(weight)));
    if (j < 0) continue;
    const argument = `weights[${i}][${j}]`;
    throw new KnotworkError("invalid-argument", `${argument} is ${row[j]}, but must be positive.`, { argument });
  }
}
