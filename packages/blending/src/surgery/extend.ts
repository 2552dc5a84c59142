// Old edges, continued past a vertex.
import { curvePeriod, curvePoint, curveTangent, evaluateCurve, type Segment, segmentLength } from "@knotwork/curves";
import { norm, type Vec3, vectorAt } from "@knotwork/math";
import { gapToSurface, makeEdge } from "@knotwork/topology";
import { isSharpBorder } from "../chains.ts";
import { SNAP } from "../misfit.ts";
import { type Border, makeBorder, reverseBorder, type Spoke, touchOn } from "../panels.ts";
import { cutOfLength, depart } from "../paths/cut.ts";
import { sineAt } from "../paths/march.ts";
import { longerCurve } from "../room.ts";

/** Below this sine, two faces don't tell where their edge would go on. */
const TRACEABLE = 1e-2;

/** The border that goes on from the spoke's vertex, in the same direction as the old one. */
export function extend(spoke: Spoke, reach: number): Border | undefined {
  const { border, atStart } = spoke;
  const outgoing = atStart ? reverseBorder(border) : border;
  const panels = [outgoing.left, outgoing.right] as const;
  const own = continued(outgoing, reach);
  const isEnough = own && (own.curve.kind !== "nurbs" || segmentLength(own) > reach / 2);
  const segment = (!isEnough && outgoing.end && traced(outgoing, outgoing.end, reach)) || own;
  if (!segment) return undefined;
  const extension = makeBorder("extension", segment, panels, [outgoing.end, curvePoint(segment.curve, segment.to)]);
  return atStart ? reverseBorder(extension) : extension;
}

/** Along the border's own curve, if that stays on its faces. */
function continued(border: Border, reach: number): Segment | undefined {
  const { from, to, left, right } = border;
  const jet = new Float64Array(6);
  evaluateCurve(border.curve, to, 1, jet);
  const period = curvePeriod(border.curve);
  const curve =
    border.curve.kind === "nurbs" && !isSharpBorder(border) ? longerCurve(border.curve, reach) : border.curve;
  const room =
    period > 0
      ? 0.49 * (period - (to - from))
      : curve.kind === "nurbs"
        ? curve.knots[curve.knots.length - 1] - to
        : Infinity;
  const wanted = reach / norm(vectorAt(jet, 3));
  const segment = { curve, from: to, to: to + Math.min(room, wanted) };
  if (!(segment.to - to > wanted / 1000)) return undefined;
  const allowed = SNAP + border.tolerance;
  return [left, right].every(({ surface }) => gapToSurface(makeEdge(segment), surface, allowed) <= allowed)
    ? segment
    : undefined;
}

function traced(border: Border, point: Vec3, reach: number): Segment | undefined {
  const panels = [border.left, border.right] as const;
  if (border.curve.kind !== "nurbs" || sineAt([touchOn(panels[0], point), touchOn(panels[1], point)]) < TRACEABLE)
    return undefined;
  const heading = curveTangent(border.curve, border.to, "before");
  return cutOfLength(depart(panels, point, heading, heading, reach / 4), reach);
}
