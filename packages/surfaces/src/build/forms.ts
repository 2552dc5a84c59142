// Other ways to write a surface down: Bézier, Hermite, and Wang's surfaces of revolution.
import { KnotworkError } from "@knotwork/core/errors";
import { type CurveDefinition, curvePoint, nurbsCurve } from "@knotwork/curves";
import { clampedKnots, distinctKnots } from "@knotwork/curves/basis";
import { addScaled, hypot, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { Grid } from "../fit/grid.ts";
import { checkGrid, type NurbsSurfaceDefinition, nurbsSurface, surfaceFromControls } from "../nurbs/construct.ts";
import { halveNurbs, spanCount } from "../nurbs/split.ts";
import type { NurbsSurface, Parameter } from "../types.ts";

/** The Bézier patch of these control points, on [0, 1]². */
export function bezierSurface(points: Grid, weights?: readonly (readonly number[])[]): NurbsSurface {
  checkGrid(points);
  const [degreeU, degreeV] = [points.length - 1, points[0].length - 1];
  const [knotsU, knotsV] = [degreeU, degreeV].map((degree) => [...clampedKnots(degree, [0, 1])]);
  return nurbsSurface({ degreeU, degreeV, knotsU, knotsV, points, weights });
}

/** S, Su, Sv and Suv at one corner. */
export interface HermiteCorner {
  readonly point: Vec3;
  readonly alongU: Vec3;
  readonly alongV: Vec3;
  /** Zero if absent. */
  readonly twist?: Vec3;
}

type Pair<Value> = readonly [Value, Value];

/** The bicubic patch on [0, 1]² with these corners, indexed [u][v]. */
export function hermiteSurface(corners: Pair<Pair<HermiteCorner>>): NurbsSurface {
  // How far each of the four rows of control points lies from its corner, in units of the derivative.
  const steps = [0, 1 / 3, -1 / 3, 0];
  const pointAt = (i: number, j: number): Vec3 => {
    const { point, alongU, alongV, twist = [0, 0, 0] } = corners[i >> 1][j >> 1];
    return addScaled(addScaled(addScaled(point, alongU, steps[i]), alongV, steps[j]), twist, steps[i] * steps[j]);
  };
  return bezierSurface(steps.map((_, i) => steps.map((_, j) => pointAt(i, j))));
}

/** The surface's polynomial pieces as Bézier patches, indexed [u][v]. Each keeps its parameters. */
export function bezierPatches(surface: NurbsSurface): NurbsSurface[][] {
  const pieces = (net: NurbsSurface, parameter: Parameter): NurbsSurface[] =>
    spanCount(net, parameter) === 1 ? [net] : halveNurbs(net, parameter).flatMap((half) => pieces(half, parameter));
  return pieces(surface, "u").map((strip) =>
    pieces(strip, "v").map((net) =>
      surfaceFromControls(net.degreeU, net.degreeV, net.knotsU, net.knotsV, net.controls),
    ),
  );
}

/**
 * Wang's surface of revolution about z: the product of a `profile` in the yz plane, along u, with an `arc` of the unit
 * circle in the xy plane, along v. Both may be unclamped, and the net stays so. Quadratic curves make it biquadratic.
 */
export function revolveByArc(profile: CurveDefinition, arc: CurveDefinition): NurbsSurfaceDefinition {
  nurbsCurve(profile);
  if (profile.points.some(([x]) => Math.abs(x) > LINEAR_RESOLUTION)) {
    throw new KnotworkError("invalid-argument", "The profile must lie in the yz plane.", { argument: "profile" });
  }
  checkUnitArc(arc);
  return {
    degreeU: profile.degree,
    degreeV: arc.degree,
    knotsU: profile.knots,
    knotsV: arc.knots,
    points: profile.points.map(([, radius, height]) =>
      arc.points.map(([x, y]): Vec3 => [radius * x, radius * y, height]),
    ),
    weights: profile.points.map((_, i) =>
      arc.points.map((_, j) => (profile.weights?.[i] ?? 1) * (arc.weights?.[j] ?? 1)),
    ),
  };
}

/** On a span, x² + y² − 1 has a numerator of twice the degree, so one more zero than that makes it vanish. */
function checkUnitArc(arc: CurveDefinition): void {
  const curve = nurbsCurve(arc);
  const breaks = distinctKnots(curve.knots).values;
  for (let i = 1; i < breaks.length; i++) {
    for (let k = 0; k <= 2 * arc.degree; k++) {
      const [x, y, z] = curvePoint(curve, breaks[i - 1] + ((breaks[i] - breaks[i - 1]) * k) / (2 * arc.degree));
      if (hypot(hypot(x, y) - 1, z) <= LINEAR_RESOLUTION) continue;
      throw new KnotworkError("invalid-argument", "The arc must lie on the unit circle about z.", { argument: "arc" });
    }
  }
}
