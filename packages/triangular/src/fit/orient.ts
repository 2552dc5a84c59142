// Makes neighbouring triangles face the same side.
import { KnotworkError } from "@knotwork/core/errors";
import { NO_TWIN, nextEdge, pairEdges, triangleOf } from "../surface/half-edges.ts";
import { describePoint } from "../surface/surface.ts";
import { pointOf } from "./scan.ts";

/**
 * Each connected piece faces the side that gets more votes. `vote` is positive for a triangle that is right as it is.
 * Throws `bad-triangles` where three triangles share an edge, or the piece has only one side.
 */
export function orient(points: Float64Array, triangles: Uint32Array, vote: (triangle: number) => number): Uint32Array {
  function refuse(edge: number, fault: string): never {
    const [point, end] = [edge, nextEdge(edge)].map((at) => pointOf(points, triangles[at]));
    const message = `At the edge from ${describePoint(point)} to ${describePoint(end)}, ${fault}. Remove a triangle there.`;
    throw new KnotworkError("bad-triangles", message, { argument: "triangles", point });
  }
  const twins = pairEdges(triangles, points.length / 3, (edge) => refuse(edge, "more than two triangles meet"));
  const senses = new Int8Array(triangles.length / 3);
  const result = triangles.slice();
  for (let seed = 0; seed < senses.length; seed++) {
    if (senses[seed] !== 0) continue;
    senses[seed] = 1;
    const piece = [seed];
    let votes = 0;
    for (const triangle of piece) {
      votes += senses[triangle] * vote(triangle);
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (twins[edge] === NO_TWIN) continue;
        const other = triangleOf(twins[edge]);
        const sense = triangles[edge] === triangles[twins[edge]] ? -senses[triangle] : senses[triangle];
        if (senses[other] === -sense) refuse(edge, "the triangles join front to back");
        if (senses[other] === 0) piece.push(other);
        senses[other] = sense;
      }
    }
    for (const triangle of piece)
      if (senses[triangle] > 0 === votes < 0) result.subarray(3 * triangle, 3 * triangle + 3).reverse();
  }
  return result;
}
