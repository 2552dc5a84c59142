// Where tangent faces part, a new face spans the step between them, square to both.
import { KnotworkError } from "@knotwork/core/errors";
import { curveBreaks, curvePoint, curveTangent, lineSegment, wholeCurve } from "@knotwork/curves";
import { addScaled, cross, dot, LINEAR_RESOLUTION, scale, sub, type Vec3 } from "@knotwork/math";
import { extrudedSurface, nearestOnSurface, revolvedSurface, ruledSurface, type Surface } from "@knotwork/surfaces";
import { alterFace, type Edge, GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { followCurve } from "../fitting.ts";
import { standing } from "../motion/motion.ts";
import { widenCurve } from "../motion/widen.ts";
import { mergeFlushSides } from "./flush.ts";
import { areTangent, fenceAlong, normalAt, type Stage } from "./links.ts";
import {
  addNode,
  type Link,
  type Net,
  type Node,
  type Side,
  type Spoke,
  sideAfter,
  sideBefore,
  sidesAt,
} from "./net.ts";

/** Opens each link into two, with a step between. `nameOf` names the step beside a side. */
export function insertSteps(net: Net, links: readonly Link[], stage: Stage, nameOf: (beside: string) => string): void {
  const steps = new Set<Side>();
  const nodes = new Set(links.flatMap(({ start, end }) => (start && end ? [start, end] : [])));
  for (const link of links) {
    const { left, right, start, end } = link;
    const edge = link.edge as Edge;
    const t = parameterAt(edge, GENERIC_SHARE);
    const point = curvePoint(edge.curve, t);
    const normal = normalAt(left, point, stage.from);
    const sense = Math.sign(
      dot(sub(left.motion.carry(point, stage.from, 1), right.motion.carry(point, stage.from, 1)), normal),
    );
    const mover = left.motion.speed > right.motion.speed ? left : right;
    if (sense === 0) throw cannotStep(mover, point);
    const surface = surfaceOfStep(edge, left, stage);
    const outward = scale(cross(curveTangent(edge.curve, t), normal), sense);
    const flipped = dot(nearestOnSurface(surface, point).normal, outward) < 0;
    const face = alterFace(mover.face, { surface, flipped, loops: [], names: [nameOf(mover.face.names[0])] });
    const step: Side = { face, motion: standing({ surface, flipped }), isRewired: true };
    const second: Link = { left: step, right, edge, sense: -sense, start, end };
    Object.assign(link, { right: step, sense });
    for (const own of [link, second]) {
      const side = own === link ? left : right;
      const travel = sub(side.motion.carry(point, stage.from, 1), point);
      if (Math.abs(step.motion.gap(addScaled(point, travel, 1), 1).value) <= LINEAR_RESOLUTION) own.carrier = side;
    }
    net.links.add(second);
    net.sides.add(step);
    steps.add(step);
    for (const node of new Set([start, end])) {
      if (!node) continue;
      node.vertex = undefined;
      node.spokes = node.spokes.flatMap((spoke) => {
        if (spoke.link !== link) return [spoke];
        return spoke.leaves ? [{ link: second, leaves: true }, spoke] : [spoke, { link: second, leaves: false }];
      });
    }
  }
  for (const node of nodes) joinSteps(net, node, steps, stage);
  mergeFlushSides(
    net,
    [...nodes].filter((node) => net.nodes.has(node)),
    stage.from,
  );
}

function cannotStep({ face }: Side, point: Vec3): KnotworkError {
  const message = `The face "${face.names[0]}" would part from a neighbour that it meets smoothly. Pick both, or change it before rounding it.`;
  return new KnotworkError("tangent-faces-part", message, { face: face.names[0], point });
}

function surfaceOfStep(edge: Edge, side: Side, { from, margin }: Stage): Surface {
  const whole = widenCurve(edge, margin);
  const normalOn = (point: Vec3): Vec3 => normalAt(side, point, from);
  const point = pointAt(edge, GENERIC_SHARE);
  const normal = normalOn(point);
  if ([0, 0.7, 1].every((share) => areTangent(normalOn(pointAt(edge, share)), normal)))
    return extrudedSurface(edge.curve.kind === "nurbs" ? whole : edge, normal);
  if (edge.curve.kind === "circle") {
    const { origin, z } = edge.curve.frame;
    return revolvedSurface(lineSegment(point, addScaled(point, normal, edge.curve.radius / 2)), origin, z);
  }
  const stretch = edge.curve.kind === "nurbs" ? whole : edge;
  const [below, above] = [-margin / 2, margin / 2].map((height) => {
    const raised = (t: number): Vec3 =>
      addScaled(curvePoint(whole.curve, t), normalOn(curvePoint(whole.curve, t)), height);
    return followCurve(raised, curveBreaks(stretch));
  });
  return ruledSurface(wholeCurve(below), wholeCurve(above));
}

/** Two steps that come to a node where the faces are level meet along the normal there, with a node at each level. */
function joinSteps(net: Net, node: Node, steps: ReadonlySet<Side>, { from }: Stage): void {
  const { spokes, point } = node;
  const [i, j, third] = [...spokes.keys()].filter((at) => steps.has(sideAfter(spokes[at])));
  if (j === undefined || third !== undefined) return;
  const [first, second] = [sideAfter(spokes[i]), sideAfter(spokes[j])];
  const normal = normalAt(sideBefore(spokes[i]), point, from);
  const [facing, other] = [first, second].map((step) => normalAt(step, point, from));
  const isSmooth = areTangent(facing, other);
  const isLevel = sidesAt(node).every((side) => steps.has(side) || areTangent(normalAt(side, point, from), normal));
  if (!isLevel) return;
  const fans: Spoke[][] = [spokes.slice(i + 1, j + 1), [...spokes.slice(j + 1), ...spokes.slice(0, i + 1)]];
  const [low, high] = [sideAfter(fans[0][0]), sideBefore(spokes[i])].map(({ motion }) => motion.carry(point, from, 1));
  const rail = lineSegment(point, addScaled(point, normal, Math.sign(dot(sub(high, low), normal))));
  const fence = isSmooth ? fenceAlong({ ...rail, from: -Infinity, to: Infinity }, first, from) : undefined;
  const sense = dot(cross(facing, other), sub(high, low)) < 0 ? -1 : 1;
  const link: Link = { left: first, right: second, edge: undefined, sense, fence };
  net.links.add(link);
  net.nodes.delete(node);
  addNode(net, [...fans[0], { link, leaves: true }], point);
  addNode(net, [...fans[1], { link, leaves: false }], point);
}
