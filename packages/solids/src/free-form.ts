// What sweeps, lofts and thickened sheets share: walls and edges made of splines, analytic where they can be.
import {
  type NurbsCurve,
  recognizeSegment,
  reverseSegment,
  type Segment,
  segmentToNurbs,
  wholeCurve,
} from "@knotwork/curves";
import type { Spline } from "@knotwork/curves/basis";
import { type OrientedSurface, recognizeSurface, surfaceFromControls } from "@knotwork/surfaces";
import { type Coedge, type Edge, makeEdge, type Vertex } from "@knotwork/topology";

export const directed = ({ edge, forward }: Coedge): Segment => (forward ? edge : reverseSegment(edge));

export const directedNurbs = (coedge: Coedge): NurbsCurve => segmentToNurbs(directed(coedge));

/**
 * The wall whose u runs as `along` does, with the material on its left, and whose v rises as `rise` does.
 * Each control point of `rise` is one whole row of homogeneous points along u.
 */
export function wallOfRows(along: Pick<Spline, "degree" | "knots">, rise: Spline): OrientedSurface {
  const countU = rise.dimension / 4;
  const countV = rise.controls.length / rise.dimension;
  const controls = new Float64Array(rise.controls.length);
  for (let i = 0; i < countU; i++) {
    for (let j = 0; j < countV; j++) {
      for (let axis = 0; axis < 4; axis++)
        controls[4 * (i * countV + j) + axis] = rise.controls[4 * (j * countU + i) + axis];
    }
  }
  return recognizeSurface(surfaceFromControls(along.degree, rise.degree, along.knots, rise.knots, controls));
}

/** A ring when the curve leads back to the vertex that it left. */
export function railAlong(curve: NurbsCurve, low: Vertex, high: Vertex): Edge {
  const segment = recognizeSegment(wholeCurve(curve));
  const tolerance = Math.max(low.tolerance, high.tolerance);
  return low === high ? makeEdge(segment, undefined, undefined, tolerance) : makeEdge(segment, low, high, tolerance);
}
