// The curve in which two panels meet, from a known point to the first of some others.
import {
  curveOfSpline,
  curvePeriod,
  curveTangent,
  nearestOnCurve,
  reverseSegment,
  type Segment,
} from "@knotwork/curves";
import { intersectSurfacesExactly } from "@knotwork/intersection";
import {
  addScaled,
  boxOfPoints,
  distance,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  normalize,
  sub,
  type Vec3,
  vectorAt,
  wrap,
} from "@knotwork/math";
import { misfit, SNAP } from "../misfit.ts";
import { type Both, both, heightOver, type Panel, touchOn } from "../panels.ts";
import { followInPieces } from "./fit.ts";
import { LEAST_SINE, march, type Node, type Pair, settle, sineAt, tangentAt } from "./march.ts";
import { pathThrough } from "./path.ts";

/** A curve about to be followed. */
export interface Departure {
  readonly pair: Pair;
  readonly node: Node;
  /** A length that is small beside the blend. */
  readonly step: number;
}

/** The share of a step by which to look out from a point where the panels are tangent. */
const PROBE = 0.02;

/**
 * Sets out from a point of both panels. `way` is the sense of the curve, or a direction near the one to take.
 * Where the panels are tangent, branches cross, and `branch` points near the one to take.
 */
export function depart(panels: Both<Panel>, point: Vec3, way: number | Vec3, branch: Vec3, step: number): Departure {
  const touches = both((side) => touchOn(panels[side], point));
  if (sineAt(touches) > LEAST_SINE) {
    const sense = typeof way === "number" ? way : Math.sign(dot(tangentAt(touches, 1), way));
    return { pair: { panels, offset: 0, sense }, node: { point, tangent: tangentAt(touches, sense), touches }, step };
  }
  const probe = settle({ panels, offset: 0, sense: 1 }, addScaled(point, branch, PROBE * step), branch, touches);
  if (!probe || sineAt(probe.touches) < LEAST_SINE / 100)
    throw misfit("it runs out along a face that it only touches", point);
  const tangent = normalize(sub(probe.point, point));
  return {
    pair: { panels, offset: 0, sense: Math.sign(dot(probe.tangent, tangent)) },
    node: { point, tangent, touches },
    step,
  };
}

export interface Arrival {
  readonly segment: Segment;
  /** Of targets that lie together, the first. */
  readonly target: number;
}

export function cutToFirst(departure: Departure, targets: readonly Vec3[]): Arrival {
  const { pair, node, step } = departure;
  const exact = exactCut(departure, targets);
  if (exact) return exact;
  const nodes = [node];
  const farthest = Math.max(...targets.map((target) => distance(target, node.point)));
  for (const { node: next, target } of march(pair, node, step, targets)) {
    nodes.push(next);
    if (target >= 0) return { segment: fitCut(pair, nodes), target };
    if (distance(next.point, node.point) > ASTRAY * (farthest + step)) break;
  }
  throw misfit("it finds no face to end on", node.point);
}

/** A curve that goes this many times as far as its farthest target will reach none. */
const ASTRAY = 100;

/** As much of `length` as the curve goes on. */
export function cutOfLength({ pair, node, step }: Departure, length: number): Segment | undefined {
  const nodes = [node];
  let gone = 0;
  for (const { node: next } of march(pair, node, step, [], () => length / 2)) {
    gone += distance(next.point, nodes[nodes.length - 1].point);
    // Towards a point of tangency the steps dwindle, and the curve is of no use.
    if (sineAt(next.touches) < 100 * LEAST_SINE) break;
    nodes.push(next);
    if (gone >= length) break;
  }
  return nodes.length > 1 ? fitCut(pair, nodes) : undefined;
}

function fitCut(pair: Pair, nodes: readonly Node[]): Segment {
  const { breaks, nodeAt } = pathThrough(pair, nodes);
  let near = nodes[0];
  const pointAt = (t: number): Vec3 => {
    near = nodeAt(t);
    return near.point;
  };
  // Where the panels meet at a shallow angle, their curve is uncertain sideways, which does no harm.
  const gapAt = (fitted: number[]): number => {
    const point = vectorAt(fitted, 0);
    return Math.max(
      ...both((side) => Math.abs(heightOver(touchOn(pair.panels[side], point, near.touches[side]), point))),
    );
  };
  // An end that was found on a loose edge can't be bettered.
  const slack =
    2 *
    Math.max(
      ...[nodes[0], nodes[nodes.length - 1]].flatMap(({ point, touches }) =>
        touches.map((touch) => distance(touch.point, point)),
      ),
    );
  const spline = followInPieces(pointAt, breaks, (fitted) => gapAt(fitted) - slack);
  if (!spline) throw misfit("the face that it ends on is too rough", nodes[0].point);
  return { curve: curveOfSpline(spline), from: 0, to: breaks[breaks.length - 1] };
}

/** The cosine within which a branch must leave in the wanted direction. */
const SAME_BRANCH = 0.98;

function exactCut({ pair: { panels }, node, step }: Departure, targets: readonly Vec3[]): Arrival | undefined {
  const region = growBox(boxOfPoints([node.point, ...targets]), 4 * step);
  const found = intersectSurfacesExactly(panels[0].surface, panels[1].surface, region, 2 * LINEAR_RESOLUTION);
  for (const { segment: branch } of found?.curves ?? []) {
    const foot = nearestOnCurve(branch, node.point);
    const alignment = dot(curveTangent(branch.curve, foot.t), node.tangent);
    if (foot.distance > SNAP || Math.abs(alignment) < SAME_BRANCH) continue;
    const [segment, from] = alignment > 0 ? [branch, foot.t] : [reverseSegment(branch), -foot.t];
    const period = curvePeriod(segment.curve);
    let best: Arrival | undefined;
    targets.forEach((point, target) => {
      const { t, distance: gap } = nearestOnCurve(segment, point);
      const to = distance(point, node.point) <= SNAP ? from + period : period > 0 ? wrap(t, from, period) : t;
      if (
        gap > SNAP ||
        to <= from ||
        (best && (to >= best.segment.to || distance(point, targets[best.target]) <= SNAP))
      )
        return;
      best = { segment: { curve: segment.curve, from, to }, target };
    });
    if (best) return best;
  }
  return undefined;
}
