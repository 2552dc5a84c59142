// The curve, surface and points of the NURBS races: cubic, rational, about 100 mm across, on parameters 0 to 1.
import type { CurveDefinition } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";
import type { NurbsSurfaceDefinition } from "@knotwork/surfaces";

const DEGREE = 3;
const CURVE_POINTS = 40;
const SURFACE_POINTS = 10;

export const times = <Value>(count: number, make: (i: number) => Value): Value[] =>
  Array.from({ length: count }, (_, i) => make(i));

const evenKnots = (points: number): number[] =>
  times(points + DEGREE + 1, (i) => Math.min(1, Math.max(0, (i - DEGREE) / (points - DEGREE))));

const weight = (i: number): number => 1 + 0.2 * Math.sin(i);

/** Points on a wobbly coil of three turns. */
export const coil = (count: number): Vec3[] =>
  times(count, (i) => {
    const angle = (6 * Math.PI * i) / (count - 1);
    const radius = 40 + 8 * Math.sin(2.3 * angle);
    return [radius * Math.cos(angle), radius * Math.sin(angle), 5 * angle];
  });

export const CURVE: CurveDefinition = {
  degree: DEGREE,
  knots: evenKnots(CURVE_POINTS),
  points: coil(CURVE_POINTS),
  weights: times(CURVE_POINTS, weight),
};

export const SURFACE: NurbsSurfaceDefinition = {
  degreeU: DEGREE,
  degreeV: DEGREE,
  knotsU: evenKnots(SURFACE_POINTS),
  knotsV: evenKnots(SURFACE_POINTS),
  points: times(SURFACE_POINTS, (i) =>
    times(SURFACE_POINTS, (j) => [10 * i, 10 * j, 8 * Math.sin(0.9 * i) * Math.cos(0.7 * j)]),
  ),
  weights: times(SURFACE_POINTS, (i) => times(SURFACE_POINTS, (j) => weight(i + 2 * j))),
};

/** Pairs of parameters, spread evenly and in no order by the R2 sequence, clear of the borders. */
export const scattered = (count: number): [number, number][] =>
  times(count, (i) => [0.02 + 0.96 * ((i * 0.7548776662) % 1), 0.02 + 0.96 * ((i * 0.569840291) % 1)]);
