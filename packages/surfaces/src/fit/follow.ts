// Surfaces that follow a smooth function to a tolerance: interpolate it, measure, and halve the spans that miss.
import { KnotworkError } from "@knotwork/core/errors";
import { distinctKnots, findSpan, interpolateSpline } from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { surfacePoint } from "../evaluate.ts";
import { type Space, sitesOf, surfaceOfPositions, transposeTable } from "../nurbs/splines.ts";
import type { NurbsSurface } from "../types.ts";

/** How far a fitted surface may stray, unless the caller says otherwise. */
export const FIT_TOLERANCE = 10 * LINEAR_RESOLUTION;

/** Halving a span of this degree gains a factor of 64, and evaluation is still cheap. */
const DEGREE = 5;

/** Samples find nearly the peak of an error, and in a surface the errors along u and v add up. */
const SAFETY = 0.3;

/** A function that needs spans a millionth of those it began with is not smooth. */
const MAX_ROUNDS = 20;

const MAX_CONTROL_POINTS = 500_000;

/** A parameter at which a function has only `smoothness` continuous derivatives. */
export interface Joint {
  readonly at: number;
  readonly smoothness: number;
}

/** The inner knots of a spline, as joints of a function that uses its derivatives up to `order`. */
export function jointsOf({ degree, knots }: Space, order: number): Joint[] {
  const { values, multiplicities } = distinctKnots(knots);
  return values.map((at, i) => ({ at, smoothness: degree - multiplicities[i] - order })).slice(1, -1);
}

/** Joints closer than this share of the range differ by rounding alone. */
const SAME_JOINT = 1e-10;

/** The first knots for a fit from `from` to `to`: the `joints`, repeated as they need, and any further `breaks`. */
export function startingSpace(
  from: number,
  to: number,
  joints: readonly Joint[],
  breaks: readonly number[] = [],
): Space {
  const slack = SAME_JOINT * (to - from);
  const merged: Joint[] = [];
  for (const joint of [...joints, ...breaks.map((at) => ({ at, smoothness: DEGREE }))].sort((a, b) => a.at - b.at)) {
    const last = merged.at(-1);
    if (joint.at <= from + slack || joint.at >= to - slack) continue;
    if (!last || joint.at > last.at + slack) merged.push(joint);
    else if (joint.smoothness < last.smoothness) merged[merged.length - 1] = joint;
  }
  const repeated = (at: number, count: number): number[] => new Array(count).fill(at);
  const inner = merged.flatMap(({ at, smoothness }) => repeated(at, Math.max(1, DEGREE - Math.max(0, smoothness))));
  return {
    degree: DEGREE,
    knots: Float64Array.from([...repeated(from, DEGREE + 1), ...inner, ...repeated(to, DEGREE + 1)]),
  };
}

export function checkTolerance(tolerance: number, argument = "tolerance"): void {
  if (tolerance >= LINEAR_RESOLUTION / 100 && tolerance < Infinity) return;
  const message = `The ${argument} is ${tolerance}, but must be finite and at least ${LINEAR_RESOLUTION / 100} mm.`;
  throw new KnotworkError("invalid-argument", message, { argument });
}

/** Follows a surface on its own parameters. Corners are met exactly, and each side depends on that side alone. */
export function followSurface(
  pointAt: (u: number, v: number) => Vec3,
  start: { readonly u: Space; readonly v: Space },
  tolerance: number,
): NurbsSurface {
  checkTolerance(tolerance);
  let { u: spaceU, v: spaceV } = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const [us, vs] = [sitesOf(spaceU), sitesOf(spaceV)];
    if (us.length * vs.length > MAX_CONTROL_POINTS) break;
    const values = new Float64Array(3 * us.length * vs.length);
    for (const [i, u] of us.entries())
      for (const [j, v] of vs.entries()) values.set(pointAt(u, v), 3 * (i * vs.length + j));
    const fitted = interpolateTable(values, us, vs, spaceU, spaceV);
    const misses = (u: number, v: number) =>
      !(distance(pointAt(u, v), surfacePoint(fitted, u, v)) <= SAFETY * tolerance);
    // On a line through the sites of one parameter, the error is all the other's.
    const missesU = between(us).filter((u) => vs.some((v) => misses(u, v)));
    const missesV = between(vs).filter((v) => us.some((u) => misses(u, v)));
    if (missesU.length + missesV.length === 0) return fitted;
    [spaceU, spaceV] = [halvedAt(spaceU, missesU), halvedAt(spaceV, missesV)];
  }
  throw cannotFollow(tolerance);
}

/** The surface that takes `values`, three numbers each as [u][v], at the parameters `us` × `vs`. */
function interpolateTable(
  values: ArrayLike<number>,
  us: ArrayLike<number>,
  vs: ArrayLike<number>,
  u: Space,
  v: Space,
): NurbsSurface {
  const rows = interpolateSpline(values, 3 * vs.length, us, u.degree, u.knots).controls;
  const columns = interpolateSpline(transposeTable(rows, us.length, 3), 3 * us.length, vs, v.degree, v.knots).controls;
  return surfaceOfPositions(u, v, transposeTable(columns, vs.length, 3));
}

const between = (sites: readonly number[]): number[] => sites.slice(1).map((site, i) => (sites[i] + site) / 2);

/** Halves every span that holds one of `places`. A place on a knot counts for the spans on both sides. */
function halvedAt({ degree, knots }: Space, places: readonly number[]): Space {
  const middles = new Set<number>();
  for (const t of places) {
    const span = findSpan(degree, knots, t);
    const nudge = (knots[span + 1] - knots[span]) / 8;
    for (const near of [findSpan(degree, knots, t - nudge), span, findSpan(degree, knots, t + nudge)]) {
      middles.add((knots[near] + knots[near + 1]) / 2);
    }
  }
  return { degree, knots: Float64Array.from([...knots, ...middles]).sort() };
}

function cannotFollow(tolerance: number): KnotworkError {
  const cause = `The shape is too rough or too intricate to follow within ${tolerance} mm`;
  return new KnotworkError("tolerance-not-met", `${cause}. Smooth it, make it in parts, or allow a wider tolerance.`);
}
