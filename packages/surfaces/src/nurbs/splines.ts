// A surface as a spline whose control points are whole rows, so that what works on a curve works on it.
import { grevilleSites, type Spline } from "@knotwork/curves/basis";
import type { NurbsSurface, Parameter } from "../types.ts";
import { surfaceFromControls } from "./construct.ts";
import { countOf, otherParameter, transposeSurface } from "./net.ts";

/** A degree and its clamped knots. */
export type Space = Pick<Spline, "degree" | "knots">;

export function splineAlong(net: NurbsSurface, parameter: Parameter): Spline {
  const turned = parameter === "u" ? net : transposeSurface(net);
  const { degreeU: degree, knotsU: knots, controls } = turned;
  return { degree, knots, controls, dimension: 4 * countOf(turned, "v") };
}

/** The surface that runs along `parameter` as `rows` does. Each row is a homogeneous curve in the space `across`. */
export function surfaceOfRows(rows: Spline, parameter: Parameter, across: Space): NurbsSurface {
  const net = surfaceFromControls(rows.degree, across.degree, rows.knots, across.knots, rows.controls);
  return parameter === "u" ? net : transposeSurface(net);
}

/** Changes the surface along one parameter as `change` would a curve. */
export function changeAlong(net: NurbsSurface, parameter: Parameter, change: (rows: Spline) => Spline): NurbsSurface {
  const across = spaceOf(net, otherParameter(parameter));
  return surfaceOfRows(change(splineAlong(net, parameter)), parameter, across);
}

export const spaceOf = (net: NurbsSurface, parameter: Parameter): Space =>
  parameter === "u" ? { degree: net.degreeU, knots: net.knotsU } : { degree: net.degreeV, knots: net.knotsV };

/** For each control point, the parameter at which it has most say. Values there always fix one spline. */
export const sitesOf = ({ degree, knots }: Space): number[] => [...grevilleSites(degree, knots)];

/** A table of `rows` rows, with `width` numbers to an entry, with its rows made columns. */
export function transposeTable(table: ArrayLike<number>, rows: number, width: number): Float64Array {
  const columns = table.length / (rows * width);
  const turned = new Float64Array(table.length);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      for (let k = 0; k < width; k++) turned[(j * rows + i) * width + k] = table[(i * columns + j) * width + k];
    }
  }
  return turned;
}

/** The surface without weights whose control points are `positions`, three numbers each, as [u][v]. */
export function surfaceOfPositions(u: Space, v: Space, positions: Float64Array): NurbsSurface {
  const controls = new Float64Array((4 * positions.length) / 3).fill(1);
  for (let i = 0; i < positions.length; i++) controls[i + Math.floor(i / 3)] = positions[i];
  return surfaceFromControls(u.degree, v.degree, u.knots, v.knots, controls);
}
