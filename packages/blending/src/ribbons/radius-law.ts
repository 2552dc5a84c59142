// How a radius varies along a chain.
import {
  curvePoint,
  curveTangent,
  lengthAtParameter,
  nearestOnCurve,
  parameterAtLength,
  segmentLength,
} from "@knotwork/curves";
import { clamp, dot, sub, type Vec3 } from "@knotwork/math";
import type { Chain } from "../chains.ts";

/** The radius a share `at` of the way along a chain. */
export interface RadiusStation {
  readonly at: number;
  readonly radius: number;
}

/** Between points of a chain and shares of its length. Beyond its ends, shares go on along its tangents. */
export function rulerOf({ links }: Chain): { shareAt(point: Vec3): number; pointAt(share: number): Vec3 } {
  const starts = [0];
  for (const { segment } of links) starts.push(starts[starts.length - 1] + segmentLength(segment));
  const total = starts[links.length];
  return {
    shareAt(point) {
      const feet = links.map(({ segment }) => nearestOnCurve(segment, point));
      const index = feet.reduce((best, foot, i) => (foot.distance < feet[best].distance ? i : best), 0);
      const [{ segment }, foot] = [links[index], feet[index]];
      const beyond = dot(
        sub(point, foot.point),
        curveTangent(segment.curve, foot.t, foot.t < segment.to ? "after" : "before"),
      );
      return (starts[index] + lengthAtParameter(segment, foot.t) + beyond) / total;
    },
    pointAt(share) {
      const index = clamp(
        starts.findLastIndex((start) => start <= share * total),
        0,
        links.length - 1,
      );
      const { segment } = links[index];
      return curvePoint(segment.curve, parameterAtLength(segment, share * total - starts[index]));
    },
  };
}

/**
 * A smooth law through the stations that never overshoots them: Hermite's cubics with harmonic means for slopes.
 * Through two stations at the ends it is linear.
 */
export function radiusLaw(given: readonly RadiusStation[], closed: boolean): (share: number) => number {
  const shifted = (by: number): RadiusStation[] => given.map(({ at, radius }) => ({ at: at + by, radius }));
  const isRepeat = ({ at }: RadiusStation, i: number, all: RadiusStation[]): boolean => at === all[i - 1]?.at;
  const [first, last] = [given[0], given[given.length - 1]];
  const stations = closed
    ? [-2, -1, 0, 1, 2].flatMap(shifted).filter((...args) => !isRepeat(...args))
    : [...(first.at > 0 ? [{ ...first, at: 0 }] : []), ...given, ...(last.at < 1 ? [{ ...last, at: 1 }] : [])];
  const rises = stations.slice(1).map((next, i) => (next.radius - stations[i].radius) / (next.at - stations[i].at));
  const slopes = stations.map((_, i) => {
    const [before, after] = [rises[i - 1] ?? rises[i], rises[i] ?? rises[i - 1]];
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  return (share) => {
    const i = clamp(
      stations.findLastIndex(({ at }) => at <= share),
      0,
      rises.length - 1,
    );
    const width = stations[i + 1].at - stations[i].at;
    const s = (share - stations[i].at) / width;
    const bulge =
      s < 0 || s > 1 ? 0 : s * (1 - s) * ((1 - s) * (slopes[i] - rises[i]) - s * (slopes[i + 1] - rises[i]));
    return stations[i].radius + width * (s * rises[i] + bulge);
  };
}
