// Knotwork against verb-nurbs, each held to the same accuracy.
import {
  curvePoint,
  curveTangent,
  interpolate,
  nearestOnCurve,
  nurbsCurve,
  spacedParameters,
  wholeCurve,
} from "@knotwork/curves";
import { addScaled, distance, perpendicular, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, nurbsSurface, surfaceNormal, surfacePoint } from "@knotwork/surfaces";
import { type Race, type Trial, trial } from "../race.ts";
import { CURVE, coil, SURFACE, scattered } from "./samples.ts";
import { curveTessellation, surfaceTessellation } from "./tessellation.ts";
import { verb, verbCurve, verbSurface } from "./verb.ts";

const EVALUATIONS = 10_000;
const QUERIES = 100;
/** verb solves a dense system, so its time grows with the cube of this. */
const INTERPOLATED_POINTS = 200;

/** In mm: rounding, with room to spare. */
const EXACT = 1e-8;
/** In mm. verb stops its search at about this, and can't be asked for more. */
const NEAREST_ACCURACY = 1e-3;
/** In mm, and well below the least radius of curvature, so that the foot of a query is where it was lifted from. */
const LIFT = 1;

export const nurbsRaces = (): Race[] => [
  curveEvaluation(),
  surfaceEvaluation(),
  curveNearest(),
  surfaceNearest(),
  interpolation(),
  curveTessellation(),
  surfaceTessellation(),
];

export const interpolationGrowth = (): Race => ({
  name: "interpolate-10k-to-100k",
  trials: [ourInterpolation(10_000), ourInterpolation(100_000)],
});

function checkPoints(found: readonly Vec3[], wanted: readonly Vec3[], tolerance: number): void {
  for (const [i, point] of wanted.entries()) {
    const error = distance(found[i], point);
    if (!(error <= tolerance)) throw new Error(`point ${i} is off by ${error} mm`);
  }
}

/** A trial that asks one new curve or surface for a point per query. */
function pointsTrial<Shape, Query>(
  { queries, wanted, tolerance }: { queries: readonly Query[]; wanted: readonly Vec3[]; tolerance: number },
  prepare: () => Shape,
  ask: (shape: Shape, query: Query) => Vec3,
): Trial {
  return trial({
    prepare,
    run: (shape) => queries.map((query) => ask(shape, query)),
    check: (found) => checkPoints(found, wanted, tolerance),
  });
}

const ourCurve = () => nurbsCurve(CURVE);
const ourSurface = () => nurbsSurface(SURFACE);
const theirCurve = () => verbCurve(CURVE);
const theirSurface = () => verbSurface(SURFACE);

function curveEvaluation(): Race {
  const queries = scattered(EVALUATIONS).map(([t]) => t);
  const reference = theirCurve();
  const job = { queries, wanted: queries.map((t) => verb.Eval.rationalCurvePoint(reference, t)), tolerance: EXACT };
  return {
    name: "curve-evaluation",
    trials: [pointsTrial(job, ourCurve, curvePoint), pointsTrial(job, theirCurve, verb.Eval.rationalCurvePoint)],
  };
}

function surfaceEvaluation(): Race {
  const queries = scattered(EVALUATIONS);
  const reference = theirSurface();
  const wanted = queries.map(([u, v]) => verb.Eval.rationalSurfacePoint(reference, u, v));
  const job = { queries, wanted, tolerance: EXACT };
  return {
    name: "surface-evaluation",
    trials: [
      pointsTrial(job, ourSurface, (surface, [u, v]) => surfacePoint(surface, u, v)),
      pointsTrial(job, theirSurface, (surface, [u, v]) => verb.Eval.rationalSurfacePoint(surface, u, v)),
    ],
  };
}

function curveNearest(): Race {
  const curve = ourCurve();
  const feet = scattered(QUERIES).map(([t]) => t);
  const wanted = feet.map((t) => curvePoint(curve, t));
  const queries = feet.map((t, i) => addScaled(wanted[i], perpendicular(curveTangent(curve, t)), LIFT));
  const job = { queries, wanted, tolerance: NEAREST_ACCURACY };
  const ourSegment = () => wholeCurve(ourCurve());
  return {
    name: "curve-nearest-point",
    trials: [
      pointsTrial(job, ourSegment, (segment, to) => nearestOnCurve(segment, to).point),
      pointsTrial(job, theirCurve, verb.Analyze.rationalCurveClosestPoint),
    ],
  };
}

function surfaceNearest(): Race {
  const surface = ourSurface();
  const feet = scattered(QUERIES);
  const wanted = feet.map(([u, v]) => surfacePoint(surface, u, v));
  const queries = feet.map(([u, v], i) => addScaled(wanted[i], surfaceNormal(surface, u, v), LIFT));
  const job = { queries, wanted, tolerance: NEAREST_ACCURACY };
  return {
    name: "surface-nearest-point",
    trials: [
      pointsTrial(job, ourSurface, (fresh, to) => nearestOnSurface(fresh, to).point),
      pointsTrial(job, theirSurface, verb.Analyze.rationalSurfaceClosestPoint),
    ],
  };
}

/** Both libraries space parameters by chord length, from 0 to 1. */
function checkPassesThrough(points: readonly Vec3[], pointAt: (t: number) => Vec3): void {
  checkPoints(Array.from(spacedParameters(points, "chord"), pointAt), points, EXACT);
}

function ourInterpolation(count: number): Trial {
  const points = coil(count);
  return trial({
    prepare: () => [...points],
    run: (input) => interpolate(input, { degree: 3 }),
    check: (curve) => checkPassesThrough(points, (t) => curvePoint(curve, t)),
  });
}

function interpolation(): Race {
  const points = coil(INTERPOLATED_POINTS);
  const theirs = trial({
    prepare: () => [...points],
    run: (input) => verb.Make.rationalInterpCurve(input, 3),
    check: (curve) => checkPassesThrough(points, (t) => verb.Eval.rationalCurvePoint(curve, t)),
  });
  return { name: "curve-interpolation", trials: [ourInterpolation(INTERPOLATED_POINTS), theirs] };
}
