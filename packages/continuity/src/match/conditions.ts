// What must vanish at a station, each divided by its limit, with its gradient.
import { addScaled, dot, negate, norm, radians, scale, sub, type Vec2, type Vec3 } from "@knotwork/math";
import type { Station } from "../joins/join.ts";
import { acrossAt, type Spot, secondDerivative, stepsOf } from "../joins/spot.ts";
import { curvatureScale, FLAT_CURVATURE, type Level } from "../limits.ts";
import type { Settings } from "./options.ts";

/** By S, Su, Sv, Suu, Suv and Svv of one side. It may stop early, where the rest are zero. */
export type Gradient = readonly Vec3[];

/** `weight · value` is 1 at the limit. */
export interface Condition {
  readonly value: number;
  readonly weight: number;
  readonly byA: Gradient;
  readonly byB: Gradient;
}

const ZERO: Vec3 = [0, 0, 0];

/** The conditions at each station of a join. */
export function conditionsAlong(stations: readonly Station[], level: Level, settings: Settings): Condition[][] {
  const { limits, objective } = settings;
  return stations.map((station, i) => {
    const conditions = gaps(station, 1 / limits.gap);
    if (level === "G0" || !station.a.regular || !station.b.regular) return conditions;
    conditions.push(...(objective === "kahmann" ? kahmannTangents : tilts)(station, 1 / radians(limits.angle)));
    if (level === "G1") return conditions;
    const weight = 1 / (limits.curvature * curvatureScaleAt(stations, i));
    return conditions.concat(objective === "kahmann" ? kahmannCurvatures(station, weight) : bend(station, weight));
  });
}

/** Beside an inflection, the tightest limit falls between the stations, so both of them are held to it. */
function curvatureScaleAt(stations: readonly Station[], index: number): number {
  const { curvatureA, curvatureB } = stations[index];
  const turnsAt = (other?: Station): boolean =>
    other !== undefined && (other.curvatureA + other.curvatureB) * (curvatureA + curvatureB) < 0;
  if (turnsAt(stations[index - 1]) || turnsAt(stations[index + 1])) return FLAT_CURVATURE;
  return curvatureScale(curvatureA, curvatureB);
}

function gaps({ a, b, corner }: Station, weight: number): Condition[] {
  const offset = sub(a.point, b.point);
  const directions: Vec3[] = [a.normal, acrossAt(a, a.tangent)];
  if (corner) directions.push(a.tangent);
  return (a.regular ? directions : AXES).map((direction) => ({
    value: dot(offset, direction),
    weight,
    byA: [direction],
    byB: [negate(direction)],
  }));
}

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The gradient of normal · vector, for a vector that stays as it is. */
function normalGradient(spot: Spot, vector: Vec3): Vec3[] {
  const [p, q] = stepsOf(spot, vector);
  return [ZERO, scale(spot.normal, -p), scale(spot.normal, -q)];
}

function tilts({ a, b }: Station, weight: number): Condition[] {
  return [acrossAt(a, a.tangent), a.tangent].map((direction) => ({
    value: dot(sub(a.normal, b.normal), direction),
    weight,
    byA: normalGradient(a, direction),
    byB: normalGradient(b, negate(direction)),
  }));
}

/** The shape operator applied to a step: the gradient of the second fundamental form by its other argument. */
function shapeOf({ suu, suv, svv, normal, dualU, dualV }: Spot, [p, q]: Vec2): Vec3 {
  const mixed = dot(suv, normal);
  return addScaled(scale(dualU, p * dot(suu, normal) + q * mixed), dualV, p * mixed + q * dot(svv, normal));
}

/** The gradient of the second fundamental form of two vectors that stay as they are. */
function formGradient(spot: Spot, first: Vec3, second: Vec3): Vec3[] {
  const [x, y] = [stepsOf(spot, first), stepsOf(spot, second)];
  const [shapeX, shapeY] = [shapeOf(spot, x), shapeOf(spot, y)];
  const turning = normalGradient(spot, secondDerivative(spot, x, y));
  const bySlope = (k: number): Vec3 => addScaled(addScaled(turning[1 + k], shapeY, -x[k]), shapeX, -y[k]);
  const bySeconds = [x[0] * y[0], x[0] * y[1] + x[1] * y[0], x[1] * y[1]].map((share) => scale(spot.normal, share));
  return [ZERO, bySlope(0), bySlope(1), ...bySeconds];
}

/** Once the tangent planes agree, one curvature across the join decides all the others. */
function bend({ a, b, curvatureA, curvatureB }: Station, weight: number): Condition {
  const [acrossA, acrossB] = [acrossAt(a, a.tangent), acrossAt(b, a.tangent)];
  const [byA, byB] = [formGradient(a, acrossA, acrossA), formGradient(b, acrossB, negate(acrossB))];
  return { value: curvatureA - curvatureB, weight, byA, byB };
}

/**
 * det(Bu, Bv, Au) and det(Bu, Bv, Av), over the area Bu × Bv.
 * Tsao's Eq. 4.11 takes only their mean, which is blind to a crease along a diagonal.
 */
export function kahmannTangents({ a, b }: Pick<Station, "a" | "b">, weight: number): Condition[] {
  return [a.su, a.sv].map((slope, k) => ({
    value: dot(slope, b.normal),
    weight: weight / norm(slope),
    byA: k === 0 ? [ZERO, b.normal] : [ZERO, ZERO, b.normal],
    byB: normalGradient(b, slope),
  }));
}

/** The three determinants of Tsao's Eq. 2.33 to 2.35, over the area Bu × Bv. Each must vanish by itself. */
export function kahmannCurvatures({ a, b }: Pick<Station, "a" | "b">, weight: number): Condition[] {
  const slopes = [a.su, a.sv];
  return [a.suu, a.suv, a.svv].map((second, k) => {
    const [i, j] = [k >> 1, (k + 1) >> 1];
    const [x, y] = [stepsOf(b, slopes[i]), stepsOf(b, slopes[j])];
    const byA = [ZERO, ZERO, ZERO, ZERO, ZERO, ZERO].with(3 + k, b.normal);
    byA[1 + i] = sub(byA[1 + i], shapeOf(b, y));
    byA[1 + j] = sub(byA[1 + j], shapeOf(b, x));
    const turning = normalGradient(b, second);
    return {
      value: dot(sub(second, secondDerivative(b, x, y)), b.normal),
      weight: weight / (norm(slopes[i]) * norm(slopes[j])),
      byA,
      byB: formGradient(b, slopes[i], slopes[j]).map((part, rank) => sub(turning[rank] ?? ZERO, part)),
    };
  });
}
