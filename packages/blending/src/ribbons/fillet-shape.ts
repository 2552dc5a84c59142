// Sections made by a ball that touches both faces.
import {
  curvePoint,
  curveTangent,
  lengthAtParameter,
  nearestOnCurve,
  parameterAtLength,
  segmentLength,
} from "@knotwork/curves";
import { add, clamp, dot, sub, type Vec3 } from "@knotwork/math";
import type { Chain } from "../chains.ts";
import { type Both, heightOver, type Panel } from "../panels.ts";
import { type Node, settle, solveThree } from "../paths/march.ts";
import { type Profile, type Shape, sectionOfBall } from "./shape.ts";

/** The radius a share `at` of the way along a chain. */
export interface RadiusStation {
  readonly at: number;
  readonly radius: number;
}

/** Faces that close to a knife's edge count as making this cosine, so that a width stays finite. */
const SHARPEST = -0.9999;

/** `stations` rise, and there is at least one. */
export function filletShape(chain: Chain, stations: readonly RadiusStation[], profile: Profile): Shape {
  const size = Math.max(...stations.map(({ radius }) => radius));
  const isConstant = stations.every(({ radius }) => radius === size);
  const ruler = isConstant ? undefined : rulerOf(chain);
  const radiusAt = radiusLaw(stations, chain.closed);
  return {
    profile,
    size,
    radius: isConstant ? size : undefined,
    stations: ruler ? stations.map(({ at }) => ruler.pointAt(at)) : [],
    widthAt: (cosine) => size * Math.sqrt(Math.max(0, 1 - cosine) / (1 + Math.max(cosine, SHARPEST))),
    sectionBeside(node, supports) {
      const radius = ruler ? radiusAt(ruler.shareAt(node.point)) : size;
      const ball = radius > 0 ? ballBeside(node, supports, radius, chain.convexity) : undefined;
      return ball && sectionOfBall(ball);
    },
  };
}

/** See `settle`: a ball may be as large as a face that is used up. */
export const NUDGE = 1e-3;
/** Where the tangent planes at the edge are too poor a guess, the ball grows to its size in this many steps. */
const GROWTH_STEPS = 6;

/** The ball whose centre lies in the plane square to the edge at its node. */
function ballBeside(node: Node, panels: Both<Panel>, radius: number, convexity: number): Node | undefined {
  const grown = ({ point, touches }: Node, size: number): Node | undefined => {
    const offset = -convexity * size;
    const [a, b] = touches;
    const step = solveThree(
      a.normal,
      b.normal,
      node.tangent,
      offset - heightOver(a, point),
      offset - heightOver(b, point),
      0,
    );
    const ball = settle({ panels, offset, sense: convexity }, add(point, step), node.tangent, touches, NUDGE);
    return ball && dot(ball.tangent, node.tangent) > 0 ? ball : undefined;
  };
  let ball = grown(node, radius);
  if (ball) return ball;
  ball = node;
  for (let step = 1; ball && step <= GROWTH_STEPS; step++) ball = grown(ball, (radius * step) / GROWTH_STEPS);
  return ball;
}

/** Between points of a chain and shares of its length. Beyond its ends, shares go on along its tangents. */
function rulerOf({ links }: Chain): { shareAt(point: Vec3): number; pointAt(share: number): Vec3 } {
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
function radiusLaw(given: readonly RadiusStation[], closed: boolean): (share: number) => number {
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
