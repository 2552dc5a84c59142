// Judges an intersection by routes that the marcher does not use: global projection, and sign changes on a grid.
import { curveBreaks, curvePoint, nearestOnCurve, segmentLength } from "@knotwork/curves";
import { type Box, distance, distanceToBox, dot, growBox, norm, sub, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, type ParameterBox, type Surface, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import type { SurfaceIntersection } from "../../results.ts";

export const TOLERANCE = 2e-7;

export interface Scene {
  readonly a: Surface;
  readonly b: Surface;
  readonly region: Box;
}

export const lengthOf = ({ curves }: SurfaceIntersection) =>
  curves.reduce((sum, { segment }) => sum + segmentLength(segment), 0);

/** What is wrong with a result: curves off the surfaces, doubled or ending in the open, and branches that it lacks. */
export function faultsOf(scene: Scene, result: SurfaceIntersection, accuracy = 2e-10, steps = 24): string[] {
  const { a, b, region } = scene;
  const faults = new Set<string>();
  const allowed = Math.max(accuracy, 64 * Number.EPSILON * Math.max(norm(region.min), norm(region.max)));
  for (const [index, { segment }] of result.curves.entries()) {
    const breaks = curveBreaks(segment);
    let worst = 0;
    for (const [i, t] of breaks.slice(1).entries()) {
      for (const share of [0.02, 0.27, 0.58, 0.9]) {
        const point = curvePoint(segment.curve, t + share * (breaks[i] - t));
        worst = Math.max(worst, nearestOnSurface(a, point).distance, nearestOnSurface(b, point).distance);
      }
    }
    if (!(worst <= allowed)) faults.add(`a curve is ${worst} off`);
    for (const share of [0.11, 0.43, 0.87]) {
      const point = curvePoint(segment.curve, segment.from + share * (segment.to - segment.from));
      const others = result.curves.filter((_, other) => other !== index);
      if (others.some((other) => nearestOnCurve(other.segment, point).distance < 1e-8))
        faults.add("a curve is doubled");
    }
    const ends = [segment.from, segment.to].map((t) => curvePoint(segment.curve, t));
    if (distance(ends[0], ends[1]) <= allowed) continue;
    for (const end of ends) {
      const isJunction = result.points.some((point) => distance(point, end) <= allowed);
      const isInside = distanceToBox(growBox(region, -TOLERANCE), end) === 0;
      if (isInside && !isJunction && !isOnBorder(a, end) && !isOnBorder(b, end)) faults.add(`a curve ends at ${end}`);
    }
  }
  const missed = [...zerosOf(a, b, region, steps), ...zerosOf(b, a, region, steps)].filter(
    ({ point, blur }) =>
      result.points.every((known) => distance(known, point) > blur) &&
      result.curves.every(({ segment }) => nearestOnCurve(segment, point).distance > blur),
  );
  if (missed.length > 0) faults.add(`${missed.length} points are missed, such as ${missed[0].point}`);
  return [...faults];
}

function isOnBorder(surface: Surface, point: Vec3): boolean {
  const foot = nearestOnSurface(surface, point);
  const { u, v } = surfaceDomain(surface);
  const ends = ({ from, to, period }: typeof u) => (period > 0 ? [] : [from, to].filter(Number.isFinite));
  return [
    ...ends(u).map((value) => surfacePoint(surface, value, foot.v)),
    ...ends(v).map((value) => surfacePoint(surface, foot.u, value)),
  ].some((onBorder) => distance(onBorder, point) <= 2 * TOLERANCE);
}

function gridBox(surface: Surface, region: Box): ParameterBox {
  const { u, v } = surfaceDomain(surface);
  const middle = nearestOnSurface(surface, region.min.map((low, axis) => (low + region.max[axis]) / 2) as never);
  const reach = distance(region.min, region.max) / 2;
  const range = ({ from, to }: typeof u, at: number) =>
    Number.isFinite(to - from) ? [from, to] : [Math.max(from, at - reach), at + reach];
  const [[uFrom, uTo], [vFrom, vTo]] = [range(u, middle.u), range(v, middle.v)];
  return { uFrom, uTo, vFrom, vTo };
}

/** Points of `surface` where the signed distance to `other` changes sign, and how far the tolerance may move each. */
function zerosOf(surface: Surface, other: Surface, region: Box, steps: number): { point: Vec3; blur: number }[] {
  const { uFrom, uTo, vFrom, vTo } = gridBox(surface, region);
  const pointAt = (i: number, j: number) =>
    surfacePoint(
      surface,
      uFrom + ((uTo - uFrom) * (i + 0.37)) / (steps + 0.7),
      vFrom + ((vTo - vFrom) * (j + 0.29)) / (steps + 0.7),
    );
  function gapAt(i: number, j: number): number {
    const point = pointAt(i, j);
    const foot = nearestOnSurface(other, point);
    return Math.sign(dot(sub(point, foot.point), foot.normal)) * foot.distance;
  }
  const gaps = Array.from({ length: steps + 1 }, (_, i) => Array.from({ length: steps + 1 }, (_, j) => gapAt(i, j)));
  const zeros: { point: Vec3; blur: number }[] = [];
  for (let i = 0; i < steps; i++) {
    for (let j = 0; j < steps; j++) {
      for (const [di, dj] of [
        [1, 0],
        [0, 1],
      ]) {
        const [near, far] = [gaps[i][j], gaps[i + di][j + dj]];
        const length = distance(pointAt(i, j), pointAt(i + di, j + dj));
        if (!(near * far < 0) || Math.abs(near - far) > 1.5 * length) continue;
        if (Math.min(Math.abs(near), Math.abs(far)) < 2 * TOLERANCE) continue;
        // The first point from the near end that is clearly past the zero, and the last that is clearly before it.
        const [before, after] = [1, -1].map((side) => {
          let [low, high] = [0, 1];
          for (let halving = 0; halving < 32; halving++) {
            const middle = (low + high) / 2;
            if (gapAt(i + di * middle, j + dj * middle) * Math.sign(near) > 2 * side * TOLERANCE) low = middle;
            else high = middle;
          }
          return low;
        });
        const point = pointAt(i + (di * (before + after)) / 2, j + (dj * (before + after)) / 2);
        const isZero = nearestOnSurface(other, point).distance <= 2 * TOLERANCE;
        if (isZero && distanceToBox(region, point) === 0) zeros.push({ point, blur: (after - before) * length + 1e-6 });
      }
    }
  }
  return zeros;
}
