// Coons's bilinearly blended patch, exactly, also for curves with weights.
// Opposite sides are put over one denominator. The patch then has the product of the two as its own.
import { KnotworkError } from "@knotwork/core/errors";
import { controlPoints, reverseSegment, type Segment } from "@knotwork/curves";
import { distinctKnots, interpolateSpline, type Spline, splineValue, unifySplines } from "@knotwork/curves/basis";
import { add, lerp, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { surfaceFromControls } from "../nurbs/construct.ts";
import { setControl } from "../nurbs/net.ts";
import { type Space, sitesOf } from "../nurbs/splines.ts";
import type { NurbsSurface } from "../types.ts";
import { ringOf, startOf } from "./ring.ts";
import { type Section, splineOfSection, withArea } from "./sections.ts";

/** Two opposite sides, and the share of the way along them, as control values with the same knots and weights. */
interface Rails extends Space {
  readonly low: Vec3[];
  readonly high: Vec3[];
  readonly shares: readonly number[];
  readonly weights: readonly number[];
}

/**
 * The patch on [0, 1]² whose border is three or four curves, given in any order and direction.
 * The first curve is its side v = 0. With three, the side v = 1 is the corner opposite that curve.
 */
export function coonsSurface(curves: readonly Segment[]): NurbsSurface {
  if (curves.length !== 3 && curves.length !== 4) {
    const message = `A Coons patch needs three or four curves, not ${curves.length}.`;
    throw new KnotworkError("invalid-argument", message, { argument: "curves" });
  }
  const ring = ringOf(curves).map(({ segment }) => segment);
  const last = ring[ring.length - 1];
  const u = railsOf(ring[0], ring.length === 4 ? reverseSegment(ring[2]) : startOf(last));
  const v = railsOf(reverseSegment(last), ring[1]);
  const [countU, countV] = [u.low.length, v.low.length];
  const controls = new Float64Array(4 * countU * countV);
  for (let j = 0; j < countV; j++) {
    // The ruled surface between the sides along u, bent by how far the other two sides are from its own.
    const ruled = (i: number) => lerp(u.low[i], u.high[i], v.shares[j]);
    const [atStart, atEnd] = [sub(v.low[j], ruled(0)), sub(v.high[j], ruled(countU - 1))];
    const onRail = j === 0 || j === countV - 1;
    for (let i = 0; i < countU; i++) {
      const point = onRail ? ruled(i) : add(ruled(i), lerp(atStart, atEnd, u.shares[i]));
      setControl(controls, i * countV + j, point, u.weights[i] * v.weights[j]);
    }
  }
  const net = surfaceFromControls(u.degree, v.degree, u.knots, v.knots, controls);
  return withArea(net, "The curves enclose nothing: move them apart.");
}

function railsOf(low: Section, high: Section): Rails {
  const sides = [splineOfSection(low), splineOfSection(high)];
  const unified = unifySplines(sides);
  const [first, second] = unified.map(({ controls }) => controls.filter((_, at) => at % 4 === 3));
  if ([first, second].some((weights) => weights.some((weight) => weight !== 1))) {
    return rationalRails(
      sides,
      first.every((weight, i) => weight === second[i]),
    );
  }
  const [lowPoints, highPoints] = unified.map((it) => controlPoints(it));
  const { degree, knots } = unified[0];
  return { degree, knots, low: lowPoints, high: highPoints, shares: sitesOf(unified[0]), weights: [...first] };
}

/** Products of splines are splines, so interpolation in a large enough space finds them exactly. */
function rationalRails(sides: readonly Spline[], sameWeights: boolean): Rails {
  const degree = 1 + (sameWeights ? Math.max(sides[0].degree, sides[1].degree) : sides[0].degree + sides[1].degree);
  const [merged] = unifySplines(sides);
  const { values, multiplicities } = distinctKnots(merged.knots);
  const repeats = (knot: number, i: number): number[] =>
    new Array(multiplicities[i] + degree - merged.degree).fill(knot);
  const knots = Float64Array.from(values.flatMap(repeats));
  const sites = sitesOf({ degree, knots });
  const samples = sites.flatMap((t) => {
    const [low, high] = sides.map((side) => splineValue(side, t));
    const weight = sameWeights ? low[3] : low[3] * high[3];
    return [
      ...scale(vectorAt(low, 0), weight / low[3]),
      ...scale(vectorAt(high, 0), weight / high[3]),
      t * weight,
      weight,
    ];
  });
  const { controls, dimension } = interpolateSpline(samples, samples.length / sites.length, sites, degree, knots);
  const weights = sites.map((_, i) => controls[(i + 1) * dimension - 1]);
  const points = (offset: number) =>
    weights.map((weight, i) => scale(vectorAt(controls, i * dimension + offset), 1 / weight));
  const shares = weights.map((weight, i) => controls[(i + 1) * dimension - 2] / weight);
  return { degree, knots, low: points(0), high: points(3), shares, weights };
}
