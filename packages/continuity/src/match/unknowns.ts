// The ways in which a plate's control points may move.
import { basisDerivatives, findSpan, grevilleSites } from "@knotwork/curves/basis";
import { cross, DisjointSets, distance, LINEAR_RESOLUTION, perpendicular, type Vec3, wrap } from "@knotwork/math";
import { type NurbsSurface, type Parameter, surfaceNormal } from "@knotwork/surfaces";
import { type Axis, axisOf, breaksOf, PARAMETERS } from "../joins/piece.ts";
import type { Rim } from "../joins/rim.ts";
import type { Spot } from "../joins/spot.ts";
import type { Plate } from "./plate.ts";

/** The unknowns `first`, `first + 1`… move a control point along its normal and, if it slides, two tangents. */
export interface Freedom {
  readonly first: number;
  readonly directions: readonly Vec3[];
}

/** A control point's share in S, Su, Sv, Suu, Suv and Svv at a spot. */
export interface Influence {
  readonly control: number;
  readonly shares: number[];
}

/** An edge row may slide alone by this share of a knot span, without crowding the next row. */
const LONE_SLIDE = 0.02;

export function controlAt({ controls }: Pick<NurbsSurface, "controls">, index: number): Vec3 {
  const weight = controls[4 * index + 3];
  return [controls[4 * index] / weight, controls[4 * index + 1] / weight, controls[4 * index + 2] / weight];
}

/**
 * A freedom for each control point; appends the unknowns' places to `positions`.
 * Only the points that hold an edge slide: that closes gaps, and the rest would triple the unknowns for nothing.
 */
export function freedomsOf(plate: Plate, onEdges: ReadonlySet<number>, positions: Vec3[]): Freedom[] {
  const { base } = plate;
  const [sitesU, sitesV] = [grevilleSites(base.degreeU, base.knotsU), grevilleSites(base.degreeV, base.knotsV)];
  const allSlide = plate.widestGap > LONE_SLIDE * shortestSpan(plate);
  const freedoms: Freedom[] = new Array(sitesU.length * sitesV.length);
  for (const tied of tiedControls(base)) {
    const normal = surfaceNormal(base, sitesU[Math.floor(tied[0] / sitesV.length)], sitesV[tied[0] % sitesV.length]);
    const tangent = perpendicular(normal);
    const slides = allSlide || tied.some((control) => onEdges.has(control));
    const freedom = {
      first: positions.length,
      directions: slides ? [normal, tangent, cross(normal, tangent)] : [normal],
    };
    positions.push(...freedom.directions.map(() => controlAt(base, tied[0])));
    for (const control of tied) freedoms[control] = freedom;
  }
  return freedoms;
}

function shortestSpan({ base, lengths }: Plate): number {
  let shortest = Infinity;
  for (const parameter of PARAMETERS) {
    const breaks = breaksOf(base, parameter);
    const speed = lengths[parameter] / (breaks[breaks.length - 1] - breaks[0]);
    for (let i = 1; i < breaks.length; i++) shortest = Math.min(shortest, speed * (breaks[i] - breaks[i - 1]));
  }
  return shortest;
}

/** The control points in groups that move as one: those of a pole, and those that face each other across a seam. */
function tiedControls(net: NurbsSurface): number[][] {
  const [countU, countV] = [axisOf(net, "u").count, axisOf(net, "v").count];
  const run = (count: number, first: number, stride: number): number[] =>
    Array.from({ length: count }, (_, k) => first + k * stride);
  const opposites = [
    { closed: net.closedU, sides: [run(countV, 0, 1), run(countV, (countU - 1) * countV, 1)] },
    { closed: net.closedV, sides: [run(countU, 0, countV), run(countU, countV - 1, countV)] },
  ];
  const ties = new DisjointSets<number>();
  for (const { closed, sides } of opposites) {
    if (closed) for (const [k, control] of sides[0].entries()) ties.join(control, sides[1][k]);
    for (const side of sides) {
      const isPole = side.every(
        (control) => distance(controlAt(net, control), controlAt(net, side[0])) <= LINEAR_RESOLUTION,
      );
      if (isPole) for (const control of side) ties.join(side[0], control);
    }
  }
  return ties.groups(run(countU * countV, 0, 1));
}

interface BasisValue {
  readonly index: number;
  readonly value: number;
  readonly slope: number;
  readonly bend: number;
}

const basis = /* @__PURE__ */ new Float64Array(3 * 26);

/** With `order`, it leaves out the functions that vanish up to that derivative. */
function basisAt({ degree, knots, from, to, closed }: Axis, at: number, order?: number): BasisValue[] {
  const t = closed && (at < from || at > to) ? wrap(at, from, to - from) : at;
  const span = findSpan(degree, knots, t);
  basisDerivatives(degree, knots, span, t, 2, basis);
  const values: BasisValue[] = [];
  for (let i = 0; i <= degree; i++) {
    const [value, slope, bend] = [basis[i], basis[degree + 1 + i], basis[2 * degree + 2 + i]];
    const vanishes = order !== undefined && value === 0 && (order < 1 || slope === 0) && (order < 2 || bend === 0);
    if (!vanishes) values.push({ index: span - degree + i, value, slope, bend });
  }
  return values;
}

/** The control points that shape the surface at a spot of the rim, up to the derivative `order`. */
export function influencesAt({ piece, fixed }: Rim, spot: Spot, order: number): Influence[] {
  const { surface } = piece;
  const along = (parameter: Parameter): BasisValue[] =>
    basisAt(axisOf(surface, parameter), spot[parameter], fixed === parameter ? order : undefined);
  const [alongU, alongV, countV] = [along("u"), along("v"), axisOf(surface, "v").count];
  const influences: Influence[] = [];
  for (const u of alongU) {
    for (const v of alongV) {
      const shares = [
        u.value * v.value,
        u.slope * v.value,
        u.value * v.slope,
        u.bend * v.value,
        u.slope * v.slope,
        u.value * v.bend,
      ];
      influences.push({ control: u.index * countV + v.index, shares });
    }
  }
  return surface.rational ? weighted(influences, surface.controls) : influences;
}

/** Leibniz's rule for the rational basis w · N / Σ w · N. */
function weighted(influences: readonly Influence[], controls: Float64Array): Influence[] {
  const sums = [0, 0, 0, 0, 0, 0];
  for (const { control, shares } of influences) {
    for (let k = 0; k < 6; k++) sums[k] += controls[4 * control + 3] * shares[k];
  }
  const [w, wu, wv, wuu, wuv, wvv] = sums;
  return influences.map(({ control, shares }) => {
    const [n, nu, nv, nuu, nuv, nvv] = shares.map((share) => share * controls[4 * control + 3]);
    const r = n / w;
    const [ru, rv] = [(nu - wu * r) / w, (nv - wv * r) / w];
    const seconds = [nuu - 2 * wu * ru - wuu * r, nuv - wu * rv - wv * ru - wuv * r, nvv - 2 * wv * rv - wvv * r];
    return { control, shares: [r, ru, rv, ...seconds.map((second) => second / w)] };
  });
}

/** The surface with its control points moved by the values of their unknowns. */
export function moved(surface: NurbsSurface, freedoms: readonly Freedom[], step: Float64Array): NurbsSurface {
  const controls = surface.controls.slice();
  freedoms.forEach(({ first, directions }, control) => {
    directions.forEach((direction, k) => {
      const amount = controls[4 * control + 3] * step[first + k];
      for (let axis = 0; axis < 3; axis++) controls[4 * control + axis] += amount * direction[axis];
    });
  });
  return { ...surface, controls };
}
