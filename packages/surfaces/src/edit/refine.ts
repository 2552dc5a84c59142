// Changes of a NURBS surface's knots and degrees.
import { KnotworkError } from "@knotwork/core/errors";
import {
  approximateSpline,
  checkDegree,
  distinctKnots,
  elevateSpline,
  insertSplineKnots,
  removeSplineKnots,
  type Spline,
  splineValue,
} from "@knotwork/curves/basis";
import { boxCenter, boxDiagonal, LINEAR_RESOLUTION } from "@knotwork/math";
import { checkTolerance } from "../fit/follow.ts";
import { hullBox } from "../nurbs/bounds.ts";
import { countOf, degreeOf, knotsOf, otherParameter } from "../nurbs/net.ts";
import { changeAlong } from "../nurbs/splines.ts";
import type { NurbsSurface, Parameter } from "../types.ts";
import { checkInside } from "./reshape.ts";

/** 128 MB. Each refinement of both directions has four times as many as the last. */
const MAX_CONTROL_POINTS = 4_000_000;

/** The same surface with more knots. None ends up repeated more often than the degree. */
export function insertSurfaceKnots(
  surface: NurbsSurface,
  parameter: Parameter,
  knots: readonly number[],
): NurbsSurface {
  const { values, multiplicities } = distinctKnots(knotsOf(surface, parameter));
  const counts = new Map(values.map((knot, i) => [knot, multiplicities[i]]));
  const added = knots.filter((knot, i) => {
    checkInside(surface, parameter, knot, `knots[${i}]`);
    const count = counts.get(knot) ?? 0;
    counts.set(knot, count + 1);
    return count < degreeOf(surface, parameter);
  });
  const count = (countOf(surface, parameter) + added.length) * countOf(surface, otherParameter(parameter));
  if (added.length > 0 && count > MAX_CONTROL_POINTS) {
    const message = `The surface would have ${count} control points, and the limit is ${MAX_CONTROL_POINTS}. Split it, and refine one part.`;
    throw new KnotworkError("too-complex", message);
  }
  return changeAlong(surface, parameter, (rows) => insertSplineKnots(rows, added));
}

/** The same surface with every span along `parameter` halved. */
export function refineSurface(surface: NurbsSurface, parameter: Parameter): NurbsSurface {
  const { values } = distinctKnots(knotsOf(surface, parameter));
  return insertSurfaceKnots(
    surface,
    parameter,
    values.slice(1).map((knot, i) => (values[i] + knot) / 2),
  );
}

/** Removes as many knots along `parameter` as it can, while no point moves by more than `tolerance`. */
export function removeSurfaceKnots(
  surface: NurbsSurface,
  parameter: Parameter,
  tolerance: number = LINEAR_RESOLUTION,
): NurbsSurface {
  return changeWithin(surface, parameter, tolerance, removeSplineKnots);
}

/** The same surface at a higher degree along `parameter`. */
export function elevateSurfaceDegree(surface: NurbsSurface, parameter: Parameter, degree: number): NurbsSurface {
  checkDegree(degree, "degree");
  if (degree < degreeOf(surface, parameter)) throw wrongWay("at least", degreeOf(surface, parameter));
  return changeAlong(surface, parameter, (rows) => elevateSpline(rows, degree));
}

/** A surface of lower degree along `parameter` within `tolerance`, with more knots where it needs them. */
export function reduceSurfaceDegree(
  surface: NurbsSurface,
  parameter: Parameter,
  degree: number,
  tolerance: number = LINEAR_RESOLUTION,
): NurbsSurface {
  checkDegree(degree, "degree");
  const drop = degreeOf(surface, parameter) - degree;
  if (drop < 0) throw wrongWay("at most", degreeOf(surface, parameter));
  const { values, multiplicities } = distinctKnots(knotsOf(surface, parameter));
  const knots = Float64Array.from(
    values.flatMap((knot, i) => new Array(Math.max(1, multiplicities[i] - drop)).fill(knot)),
  );
  return changeWithin(surface, parameter, tolerance, (rows, allowed) =>
    approximateSpline((t) => splineValue(rows, t), degree, knots, allowed),
  );
}

function wrongWay(bound: string, degree: number): KnotworkError {
  const message = `The degree must be ${bound} the present one, which is ${degree}.`;
  return new KnotworkError("invalid-argument", message, { argument: "degree" });
}

/** Runs a change that bounds how far the homogeneous rows move, so that it bounds how far the surface's points do. */
function changeWithin(
  surface: NurbsSurface,
  parameter: Parameter,
  tolerance: number,
  change: (rows: Spline, allowed: number) => Spline,
): NurbsSurface {
  checkTolerance(tolerance);
  // Within `radius` of the centre, a point moves by at most (|Δ(w·P)| + radius · |Δw|) / w.
  const hull = hullBox(surface);
  const [centre, radius] = [boxCenter(hull), boxDiagonal(hull) / 2 + tolerance];
  const lightest = surface.controls.reduce(
    (least, value, at) => (at % 4 === 3 ? Math.min(least, value) : least),
    Infinity,
  );
  let result = changeAlong(surface, parameter, (rows) => {
    const centred = rows.controls.map((value, at, all) =>
      at % 4 === 3 ? value * radius : value - centre[at % 4] * all[at | 3],
    );
    const changed = change({ ...rows, controls: centred }, (lightest * tolerance) / Math.SQRT2);
    const weightAt = (at: number) => (surface.rational ? changed.controls[at | 3] / radius : 1);
    const controls = changed.controls.map((value, at) =>
      at % 4 === 3 ? weightAt(at) : value + centre[at % 4] * weightAt(at),
    );
    return { ...changed, controls };
  });
  // The weight stays positive along every row, so finer knots make each control point's positive too.
  while (result.controls.some((value, at) => at % 4 === 3 && value <= 0)) result = refineSurface(result, parameter);
  return result;
}
