import { curvePoint, curveTangent, nearestOnCurve, type Segment, segmentBox, wholeCurve } from "@knotwork/curves";
import { boxDiagonal, dot, memo, scale, sub } from "@knotwork/math";
import {
  isoCurve,
  nearestOnSurface,
  type Surface,
  surfaceBreaks,
  surfaceDomain,
  surfaceNormal,
} from "@knotwork/surfaces";
import { intersectCurves } from "../curve-curve.ts";
import { type Gap, jointsOf, piecesApart, placeAmong, type Target } from "./gap.ts";

type Parameter = "u" | "v";
const PARAMETERS: readonly Parameter[] = ["u", "v"];

/** The breaks over each parameter's whole range; none for a parameter without end, along which a surface is straight. */
export const breaksOf = /* @__PURE__ */ memo((surface: Surface) => {
  const along = (parameter: Parameter): readonly number[] | undefined => {
    const { from, to } = surfaceDomain(surface)[parameter];
    return Number.isFinite(to - from) ? surfaceBreaks(surface, parameter, from, to) : undefined;
  };
  return { u: along("u"), v: along("v") };
});

/** The gap from `segment` to a whole surface. */
export function surfaceTarget(segment: Segment, surface: Surface, tolerance: number): Target {
  const domain = surfaceDomain(surface);
  const { u: breaksU, v: breaksV } = breaksOf(surface);
  return {
    gapAt(t) {
      const point = curvePoint(segment.curve, t);
      const foot = nearestOnSurface(surface, point);
      return { t, point, offset: sub(point, foot.point), distance: foot.distance, u: foot.u, v: foot.v };
    },
    driftAt({ t, u, v }) {
      const normal = surfaceNormal(surface, u, v);
      return scale(normal, dot(normal, curveTangent(segment.curve, t)));
    },
    piecesBetween: (a, b) =>
      Math.max(
        breaksU ? piecesApart(breaksU, domain.u.period > 0, a.u, b.u) : 0,
        breaksV ? piecesApart(breaksV, domain.v.period > 0, a.v, b.v) : 0,
      ),
    joints: (first, last) => [
      ...poleJoints(segment, surface),
      ...[first, last].flatMap((gap) => knotLineJoints(segment, surface, gap, tolerance)),
    ],
  };
}

function poleJoints(segment: Segment, surface: Surface): number[] {
  const { u, v } = surfaceDomain(surface);
  return [u.poleFrom, u.poleTo, v.poleFrom, v.poleTo].flatMap((pole) => (pole ? nearestOnCurve(segment, pole).t : []));
}

/** Where the curve meets the knot lines and borders round the gap's nearest point. */
function knotLineJoints(segment: Segment, surface: Surface, gap: Gap, tolerance: number): number[] {
  return PARAMETERS.flatMap((parameter) => {
    const knots = knotsOf(surface, parameter);
    if (knots.length === 0) return [];
    const extent = surfaceDomain(surface)[parameter];
    const span = Math.min(Math.floor(placeAmong(knots, gap[parameter])), knots.length - 2);
    return knots.slice(Math.max(span, 0), span + 2).flatMap((knot) => {
      if ((knot === extent.from && extent.poleFrom) || (knot === extent.to && extent.poleTo)) return [];
      let line = wholeCurve(isoCurve(surface, parameter, knot));
      if (line.curve.kind === "line") {
        const middle = nearestOnCurve(line, gap.point).t;
        const reach = boxDiagonal(segmentBox(segment));
        line = { curve: line.curve, from: middle - reach, to: middle + reach };
      }
      const { points, overlaps } = intersectCurves(segment, line, tolerance);
      return [...points.map(({ t }) => t), ...overlaps.flatMap(({ from, to }) => [from, to])];
    });
  });
}

function knotsOf(surface: Surface, parameter: Parameter): number[] {
  if (surface.kind === "nurbs") return [...new Set(parameter === "u" ? surface.knotsU : surface.knotsV)];
  const alongProfile = surface.kind === (parameter === "u" ? "extrusion" : "revolution");
  return alongProfile && "profile" in surface ? jointsOf(wholeCurve(surface.profile)) : [];
}
