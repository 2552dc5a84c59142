import { curvePoint, parameterAtLength, segmentLength, segmentToNurbs, wholeCurve } from "@knotwork/curves";
import { type Border, type Region, regionsOf, type Sketch } from "@knotwork/sketch";
import { makeEdge, makeVertex } from "@knotwork/topology";

/**
 * A sketch's regions, ready for walls. A loop of one curve with a corner, such as an aerofoil, becomes two halves:
 * a wall that met itself at the corner would have two normals there.
 */
export const wallableRegions = (sketch: Sketch): Region[] =>
  regionsOf(sketch).map((loops) =>
    loops.map((loop) => (loop.length === 1 && loop[0].edge.start ? halves(loop[0]) : loop)),
  );

function halves({ id, edge, forward }: Border): Border[] {
  const { curve, from, to, start, tolerance } = edge;
  const middle = parameterAtLength(edge, segmentLength(edge) / 2);
  const joint = makeVertex(curvePoint(curve, middle));
  const borders = [
    makeEdge(wholeCurve(segmentToNurbs({ curve, from, to: middle })), start, joint, tolerance),
    makeEdge(wholeCurve(segmentToNurbs({ curve, from: middle, to })), joint, start, tolerance),
  ].map((half, index) => ({ id: `${id}/${index + 1}`, edge: half, forward }));
  return forward ? borders : borders.reverse();
}
