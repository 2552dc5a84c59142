// Reading and writing a net of homogeneous control points.
import { controlPoint } from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { NurbsSurface, Parameter } from "../types.ts";

/** One of the two ends of a parameter's range. */
export type End = "from" | "to";

export const otherParameter = (parameter: Parameter): Parameter => (parameter === "u" ? "v" : "u");

export const knotsOf = (net: NurbsSurface, parameter: Parameter): Float64Array =>
  parameter === "u" ? net.knotsU : net.knotsV;

export const degreeOf = (net: NurbsSurface, parameter: Parameter): number =>
  parameter === "u" ? net.degreeU : net.degreeV;

/** The number of control points along a parameter. */
export const countOf = (net: NurbsSurface, parameter: Parameter): number =>
  knotsOf(net, parameter).length - degreeOf(net, parameter) - 1;

/** How far apart the indices of control points lie that are neighbours along a parameter. */
export const strideOf = (net: NurbsSurface, parameter: Parameter): number =>
  parameter === "u" ? countOf(net, "v") : 1;

export function setControl(controls: Float64Array, index: number, point: Vec3, weight: number): void {
  const at = 4 * index;
  controls[at] = point[0] * weight;
  controls[at + 1] = point[1] * weight;
  controls[at + 2] = point[2] * weight;
  controls[at + 3] = weight;
}

/** Moves every control point and keeps its weight. */
export function mapControls(controls: Float64Array, move: (point: Vec3, index: number) => Vec3): Float64Array {
  const moved = new Float64Array(controls.length);
  for (let index = 0; 4 * index < controls.length; index++) {
    setControl(moved, index, move(controlPoint(controls, index), index), controls[4 * index + 3]);
  }
  return moved;
}

/** The indices of the control points along the side at one end of `parameter`. */
export function sideIndices(net: NurbsSurface, parameter: Parameter, end: End): number[] {
  const across = otherParameter(parameter);
  const first = end === "from" ? 0 : (countOf(net, parameter) - 1) * strideOf(net, parameter);
  const stride = strideOf(net, across);
  return Array.from({ length: countOf(net, across) }, (_, k) => first + k * stride);
}

/** The point to which the side at one end of `parameter` collapses, if it does. */
export function collapsedSide(net: NurbsSurface, parameter: Parameter, end: End): Vec3 | undefined {
  const side = sideIndices(net, parameter, end);
  const first = controlPoint(net.controls, side[0]);
  const collapses = side.every((index) => distance(controlPoint(net.controls, index), first) <= LINEAR_RESOLUTION);
  return collapses ? first : undefined;
}

/** The same surface with u and v exchanged, which reverses its normal. */
export function transposeSurface(net: NurbsSurface): NurbsSurface {
  const [countU, countV] = [countOf(net, "u"), countOf(net, "v")];
  const controls = new Float64Array(net.controls.length);
  for (let i = 0; i < countU; i++) {
    for (let j = 0; j < countV; j++) {
      for (let k = 0; k < 4; k++) controls[4 * (j * countU + i) + k] = net.controls[4 * (i * countV + j) + k];
    }
  }
  return {
    kind: "nurbs",
    degreeU: net.degreeV,
    degreeV: net.degreeU,
    knotsU: net.knotsV,
    knotsV: net.knotsU,
    controls,
    rational: net.rational,
    closedU: net.closedV,
    closedV: net.closedU,
  };
}

/** Does along either parameter what `change` does along u. */
export function along(
  net: NurbsSurface,
  parameter: Parameter,
  change: (net: NurbsSurface) => NurbsSurface,
): NurbsSurface {
  return parameter === "u" ? change(net) : transposeSurface(change(transposeSurface(net)));
}
