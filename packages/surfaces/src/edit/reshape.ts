// Changes of a NURBS surface's extent and parameters.
import { KnotworkError } from "@knotwork/core/errors";
import {
  controlPoint,
  elevateSpline,
  rescaleSpline,
  reverseSpline,
  type Spline,
  trimSpline,
  unifySplines,
} from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION } from "@knotwork/math";
import { surfaceDomain } from "../domain.ts";
import { SAME_WEIGHT } from "../nurbs/construct.ts";
import { otherParameter } from "../nurbs/net.ts";
import { changeAlong, spaceOf, splineAlong, surfaceOfRows } from "../nurbs/splines.ts";
import type { NurbsSurface, Parameter, ParameterBox } from "../types.ts";

/** The parts before and after `at`, which keep their parameters. */
export function splitSurface(surface: NurbsSurface, parameter: Parameter, at: number): [NurbsSurface, NurbsSurface] {
  const { from, to } = checkInside(surface, parameter, at, "at");
  const part = (low: number, high: number) => changeAlong(surface, parameter, (rows) => trimSpline(rows, low, high));
  return [part(from, at), part(at, to)];
}

export function checkInside(surface: NurbsSurface, parameter: Parameter, value: number, argument: string) {
  const { from, to } = surfaceDomain(surface)[parameter];
  if (value > from && value < to) return { from, to };
  const message = `${argument} is ${value}, but must lie strictly between ${from} and ${to}.`;
  throw new KnotworkError("invalid-argument", message, { argument });
}

/** The surface on exactly `box`: cut back where that is smaller, and with its end spans continued where it is larger. */
export function extendSurface(surface: NurbsSurface, box: ParameterBox): NurbsSurface {
  checkBox(box);
  const longer = changeAlong(surface, "u", (rows) => trimSpline(rows, box.uFrom, box.uTo));
  const result = changeAlong(longer, "v", (rows) => trimSpline(rows, box.vFrom, box.vTo));
  if (result.controls.every((value, at) => at % 4 !== 3 || value > 0)) return result;
  const message = "So far out, the surface's weights are no longer positive. Extend it less.";
  throw new KnotworkError("invalid-argument", message, { argument: "box" });
}

/** The same shape, with its domain stretched onto `box`. */
export function reparameterizeSurface(surface: NurbsSurface, box: ParameterBox): NurbsSurface {
  checkBox(box);
  const stretched = changeAlong(surface, "u", (rows) => rescaleSpline(rows, box.uFrom, box.uTo));
  return changeAlong(stretched, "v", (rows) => rescaleSpline(rows, box.vFrom, box.vTo));
}

function checkBox({ uFrom, uTo, vFrom, vTo }: ParameterBox): void {
  if (uFrom < uTo && vFrom < vTo && Number.isFinite(uTo - uFrom + vTo - vFrom)) return;
  throw new KnotworkError("invalid-argument", "Both ranges of the box must be finite, and rise.", { argument: "box" });
}

/** The same shape on the same domain, with one parameter running the other way. That reverses the normal. */
export function reverseSurface(surface: NurbsSurface, parameter: Parameter): NurbsSurface {
  const { from, to } = surfaceDomain(surface)[parameter];
  return changeAlong(surface, parameter, (rows) => rescaleSpline(reverseSpline(rows), from, to));
}

/**
 * One surface that runs through `first` and then `second` as `parameter` rises. The last side of the one must be the
 * first side of the other, point for point, though their degrees and knots may differ. `first` keeps its parameters.
 */
export function joinSurfaces(first: NurbsSurface, second: NurbsSurface, parameter: Parameter): NurbsSurface {
  const across = otherParameter(parameter);
  const { from, to } = surfaceDomain(first)[across];
  const nets = [first, second];
  const columns = unifySplines(nets.map((net) => splineAlong(net, across))).map((rows) =>
    rescaleSpline(rows, from, to),
  );
  const degree = Math.max(...nets.map((net) => spaceOf(net, parameter).degree));
  const [head, tail] = columns.map((rows, i) =>
    elevateSpline(splineAlong(surfaceOfRows(rows, across, spaceOf(nets[i], parameter)), parameter), degree),
  );
  return surfaceOfRows(chain(head, tail), parameter, columns[0]);
}

function chain(head: Spline, tail: Spline): Spline {
  const { degree, dimension } = head;
  const seam = head.controls.subarray(-dimension);
  const scaled = tail.controls.map((value) => (value * seam[3]) / tail.controls[3]);
  for (let j = 0; 4 * j < dimension; j++) {
    const point = controlPoint(seam, j);
    const sameWeight = Math.abs(scaled[4 * j + 3] / seam[4 * j + 3] - 1) <= SAME_WEIGHT;
    if (sameWeight && distance(point, controlPoint(scaled, j)) <= LINEAR_RESOLUTION) continue;
    const message = "The first surface's last side is not the second's first. Reverse, transpose or swap them.";
    throw new KnotworkError("not-connected", message, { point });
  }
  const shift = head.knots[head.knots.length - 1] - tail.knots[0];
  const knots = [...head.knots.subarray(0, -1), ...tail.knots.subarray(degree + 1).map((knot) => knot + shift)];
  const controls = new Float64Array(head.controls.length + scaled.length - dimension);
  controls.set(head.controls);
  controls.set(scaled.subarray(dimension), head.controls.length);
  return { degree, dimension, knots: Float64Array.from(knots), controls };
}
