// The strips between a face and the edges that don't quite lie on it. With them a shell closes: otherwise more
// could leak through its gaps than a sliver holds.
import { evaluateCurve } from "@knotwork/curves";
import { cross, gaussRule, LINEAR_RESOLUTION, lerp, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { edgePath, nodeAt } from "./chart/edge-path.ts";
import type { Face } from "./types.ts";

/** As along the faces' own boundaries, so that the errors of the two rules cancel. */
const ORDER = 7;

/** In mm. Wider gaps come from other programs, which measure such bodies by their faces alone, and so do we. */
const WIDEST = 1e-4;

/** Visits the nodes of a quadrature rule, each with its area as a vector on the side of the surface's normal. */
export function visitGapStrips({ loops, surface }: Face, visit: (point: Vec3, area: Vec3) => void): void {
  const { nodes: shares, weights } = gaussRule(ORDER);
  const at = new Float64Array(6);
  for (const { coedges } of loops) {
    for (const { edge, forward } of coedges) {
      const isExact = edge.tolerance <= LINEAR_RESOLUTION && edge.curve.kind !== "nurbs";
      if (isExact || edge.tolerance > WIDEST) continue;
      const { nodes } = edgePath(edge, surface);
      for (let step = 1; step < nodes.length; step++) {
        const [from, to] = [nodes[step - 1], nodes[step]];
        shares.forEach((share, i) => {
          const [t, u, v] = lerp([from.t, from.u, from.v], [to.t, to.u, to.v], share);
          const foot = nodeAt(edge.curve, surface, t, u, v).point;
          evaluateCurve(edge.curve, t, 1, at);
          const point = vectorAt(at, 0);
          const length = (forward ? 1 : -1) * weights[i] * (to.t - from.t);
          visit(lerp(foot, point, 0.5), scale(cross(sub(point, foot), vectorAt(at, 3)), length));
        });
      }
    }
  }
}
