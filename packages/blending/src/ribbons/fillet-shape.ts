// Sections made by a ball that touches both faces.

import { add, dot } from "@knotwork/math";
import type { Chain } from "../chains.ts";
import { type Both, heightOver, type Panel } from "../panels.ts";
import { type Node, settle, solveThree } from "../paths/march.ts";
import { type RadiusStation, radiusLaw, rulerOf } from "./radius-law.ts";
import { type Profile, type Section, type Shape, sectionOfBall } from "./shape.ts";

/** Faces that close to a knife's edge count as making this cosine, so that a width stays finite. */
const SHARPEST = -0.9999;

/** `stations` rise, and there is at least one. */
export function filletShape(chain: Chain, stations: readonly RadiusStation[], profile: Profile): Shape {
  const size = Math.max(...stations.map(({ radius }) => radius));
  const constant = { ...circularShape(size, chain.convexity), profile };
  if (stations.every(({ radius }) => radius === size)) return constant;
  const [ruler, radiusAt] = [rulerOf(chain), radiusLaw(stations, chain.closed)];
  return {
    ...constant,
    radius: undefined,
    stations: stations.map(({ at }) => ruler.pointAt(at)),
    sectionBeside: (node, supports) =>
      sectionBeside(node, supports, radiusAt(ruler.shareAt(node.point)), chain.convexity),
  };
}

export function circularShape(radius: number, convexity: number): Shape {
  return {
    profile: { kind: "circular" },
    size: radius,
    radius,
    stations: [],
    widthAt: (cosine) => radius * Math.sqrt(Math.max(0, 1 - cosine) / (1 + Math.max(cosine, SHARPEST))),
    sectionBeside: (node, supports) => sectionBeside(node, supports, radius, convexity),
  };
}

function sectionBeside(node: Node, supports: Both<Panel>, radius: number, convexity: number): Section | undefined {
  const ball = radius > 0 ? ballBeside(node, supports, radius, convexity) : undefined;
  return ball && sectionOfBall(ball);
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
