// Takes away the triangles that only span a bay of the outline, or a gap.
import { distance, dot, normalize, sub } from "@knotwork/math";
import { pointOf } from "../fit/scan.ts";
import { NO_TWIN, nextEdge, pairEdges, previousEdge, triangleOf } from "../surface/half-edges.ts";

/** The cosine of 135°: a border edge that faces a wider angle passes by a point that belongs to the border. */
const WIDEST = -Math.SQRT1_2;

/** A border edge spans a bay when it is this many times as long as the smallest triangles at its ends. */
const BAY = 5;

/** Without `maxEdge`, no point is lost, no hole is made, and the border never touches itself. */
export function peel(points: Float64Array, triangles: Uint32Array, maxEdge = Infinity): Uint32Array {
  const twins = pairEdges(triangles, points.length / 3);
  const at = (edge: number) => pointOf(points, triangles[edge]);
  const lengthOf = (edge: number): number => distance(at(edge), at(nextEdge(edge)));
  const sizes = new Float64Array(points.length / 3).fill(Infinity);
  const isGone = new Uint8Array(triangles.length / 3);
  for (let first = 0; first < triangles.length; first += 3) {
    const size = Math.max(lengthOf(first), lengthOf(first + 1), lengthOf(first + 2));
    for (let edge = first; edge < first + 3; edge++) sizes[triangles[edge]] = Math.min(sizes[triangles[edge]], size);
    if (size > maxEdge) isGone[first / 3] = 1;
  }
  const onBorder = new Uint8Array(sizes.length);
  const border: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) {
    if (isGone[triangleOf(edge)] || (twins[edge] !== NO_TWIN && !isGone[triangleOf(twins[edge])])) continue;
    border.push(edge);
    onBorder[triangles[edge]] = onBorder[triangles[nextEdge(edge)]] = 1;
  }
  for (const edge of border) {
    const [next, apex] = [nextEdge(edge), previousEdge(edge)];
    if (onBorder[triangles[apex]]) continue;
    const cosine = dot(normalize(sub(at(edge), at(apex))), normalize(sub(at(next), at(apex))));
    if (cosine > WIDEST && lengthOf(edge) < BAY * Math.max(sizes[triangles[edge]], sizes[triangles[next]])) continue;
    isGone[triangleOf(edge)] = onBorder[triangles[apex]] = 1;
    border.push(twins[next], twins[apex]);
  }
  return triangles.filter((_, edge) => !isGone[triangleOf(edge)]);
}
