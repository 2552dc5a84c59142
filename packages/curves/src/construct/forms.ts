// Hermite and Bézier forms, and conics.
import { addScaled, cross, dot, LINEAR_RESOLUTION, norm, scale, sub, type Vec3 } from "@knotwork/math";
import { toBezierSpline } from "../basis/refine.ts";
import { clampedKnots, distinctKnots } from "../basis/spline.ts";
import { checkPoint, checkPoints, checkRising, invalid } from "../checks.ts";
import { elevateDegree } from "../edit/refine.ts";
import { bezier, controlPoints, nurbsCurve, nurbsFromControls, splineOfCurve } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";

/** Cubic pieces, each fixed by the points and derivatives at its ends. */
export interface HermiteDefinition {
  readonly points: readonly Vec3[];
  readonly derivatives: readonly Vec3[];
  /** 0, 1, 2… if absent. */
  readonly parameters?: readonly number[];
}

export function hermiteCurve({ points, derivatives, parameters = [...points.keys()] }: HermiteDefinition): NurbsCurve {
  checkPoints(points);
  checkPoints(derivatives, "derivatives");
  if (points.length < 2) throw invalid("points", `A Hermite curve needs at least 2 points, not ${points.length}.`);
  if (derivatives.length !== points.length) {
    throw invalid("derivatives", `There are ${derivatives.length} derivatives for ${points.length} points.`);
  }
  checkRising(parameters, points.length, "parameters");
  const handle = (i: number, towards: number): Vec3 =>
    addScaled(points[i], derivatives[i], ((parameters[towards] ?? parameters[i]) - parameters[i]) / 3);
  const controls = points.flatMap((_, i) => [handle(i, i - 1), handle(i, i + 1)]);
  return nurbsCurve({ degree: 3, knots: [...clampedKnots(3, parameters, 2)], points: controls });
}

/** The curve in Hermite form: one definition for each stretch on which its derivative is continuous. */
export function hermiteForm(curve: NurbsCurve): Required<HermiteDefinition>[] {
  if (curve.rational || curve.degree > 3) {
    throw invalid(
      "curve",
      "Only a curve without weights, of degree 3 or less, has a Hermite form. Approximate it first.",
    );
  }
  const stretches: { points: Vec3[]; derivatives: Vec3[]; parameters: number[] }[] = [];
  for (const piece of bezierPieces(elevateDegree(curve, 3))) {
    const [start, leaving, arriving, end] = controlPoints(piece);
    const [from, to] = [piece.knots[0], piece.knots[4]];
    const rate = 3 / (to - from);
    const derivative = scale(sub(leaving, start), rate);
    let stretch = stretches.at(-1);
    if (!stretch || norm(sub(stretch.derivatives[stretch.points.length - 1], derivative)) > rate * LINEAR_RESOLUTION) {
      stretch = { points: [start], derivatives: [derivative], parameters: [from] };
      stretches.push(stretch);
    }
    stretch.points.push(end);
    stretch.derivatives.push(scale(sub(end, arriving), rate));
    stretch.parameters.push(to);
  }
  return stretches;
}

/** One Bézier curve for each span, on the span's own parameters. */
export function bezierPieces(curve: NurbsCurve): NurbsCurve[] {
  const { degree, knots, controls } = toBezierSpline(splineOfCurve(curve));
  const breaks = distinctKnots(knots).values;
  return breaks
    .slice(1)
    .map((to, i) =>
      nurbsFromControls(
        degree,
        clampedKnots(degree, [breaks[i], to]),
        controls.slice(4 * degree * i, 4 * (degree * (i + 1) + 1)),
      ),
    );
}

/**
 * The conic arc from `from` to `to` whose end tangents meet at `apex`. `shape` is a point on it, or rho: how far its
 * middle lies from the chord towards the apex. Rho below 0.5 gives an ellipse, 0.5 a parabola, and more a hyperbola.
 */
export function conicArc(from: Vec3, apex: Vec3, to: Vec3, shape: number | Vec3): NurbsCurve {
  for (const [name, point] of Object.entries({ from, apex, to })) checkPoint(point, name);
  if (typeof shape !== "number") return bezier([from, apex, to], [1, weightThrough(from, apex, to, shape), 1]);
  if (!(shape > 0 && shape < 1)) throw invalid("shape", `Rho must lie between 0 and 1, but it is ${shape}.`);
  return bezier([from, apex, to], [1, shape / (1 - shape), 1]);
}

/** On a conic, the barycentric coordinates obey b² = 4 w² a c. */
function weightThrough(from: Vec3, apex: Vec3, to: Vec3, point: Vec3): number {
  const normal = cross(sub(apex, from), sub(to, from));
  const area = (p: Vec3, q: Vec3): number => dot(cross(sub(p, point), sub(q, point)), normal);
  const [a, b, c] = [area(apex, to), area(to, from), area(from, apex)];
  if (!(a > 0 && b > 0 && c > 0 && Math.abs(dot(sub(point, from), normal)) <= LINEAR_RESOLUTION * norm(normal))) {
    throw invalid("shape", "A conic's point must lie inside the triangle of its ends and its apex.");
  }
  return b / (2 * Math.sqrt(a * c));
}
