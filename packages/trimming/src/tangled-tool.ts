// Nothing keeps a sheet or a projected wire from meeting itself, but imprinting sees only where it meets the target.
import { KnotworkError } from "@knotwork/core/errors";
import { intersectCurveItself } from "@knotwork/intersection";
import { distance, type Vec3 } from "@knotwork/math";
import { type Edge, edgesOfFaces, type Face, GENERIC_SHARE, nearestFace, pointAt } from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { edgeCrossings } from "./full-check.ts";
import { DEPTH } from "./limits.ts";
import { edgeReach, faceReach, loosenessOf } from "./reach.ts";

function tangledAt(point: Vec3): KnotworkError {
  const message = "The tool runs into itself. Divide it there, and cut with one part at a time.";
  return new KnotworkError("self-intersection", message, { point });
}

/** `edges` are those that the tool and the target share. */
export function refuseCrossedCut(edges: readonly Edge[]): void {
  const [crossing] = [...edgeCrossings(edges, new BoxIndex(edges, edgeReach)), ...edges.flatMap(loopsIn)];
  if (crossing) throw tangledAt(crossing.point);
}

function loopsIn(edge: Edge): { point: Vec3 }[] {
  const tolerance = loosenessOf(edge);
  const isAtEnd = (point: Vec3): boolean =>
    [edge.start, edge.end].some((end) => end && distance(end.point, point) <= DEPTH * tolerance);
  return intersectCurveItself(edge, tolerance).points.filter(({ point, tangent }) => !tangent && !isAtEnd(point));
}

/** A face that ends on the midst of another may close off a piece, though they share no edge. */
export function refuseAbutting(faces: readonly Face[], isLooseEnd: (edge: Edge) => boolean): void {
  const index = new BoxIndex(faces, faceReach);
  for (const face of faces) {
    for (const edge of edgesOfFaces([face]).filter(isLooseEnd)) {
      const point = pointAt(edge, GENERIC_SHARE);
      const others = index.search(edgeReach(edge)).filter((other) => other !== face);
      if ((nearestFace(others, point)?.distance ?? Infinity) <= 2 * loosenessOf(edge)) throw tangledAt(point);
    }
  }
}
