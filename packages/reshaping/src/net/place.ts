// Where the nodes lie at one time, with those split that must be.
import { KnotworkError } from "@knotwork/core/errors";
import { addScaled, cross, distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { pinchNode } from "./flush.ts";
import { headingOf, normalAt } from "./links.ts";
import { type Net, type Node, removeNode, sideAfter, sidesAt } from "./net.ts";
import { type Meeting, meetingOf, type Settled, settle } from "./settle.ts";
import { splitNode } from "./split.ts";

export const meetingAt = (node: Node): Meeting =>
  meetingOf(
    sidesAt(node),
    node.spokes.map(({ link }) => link),
  );

/** How far the node's sides may miss it. */
export const slackOf = ({ vertex }: Node): number => 4 * (vertex?.tolerance ?? LINEAR_RESOLUTION);

export const isAtRest = (node: Node): boolean =>
  node.vertex !== undefined && node.spokes.every((spoke) => sideAfter(spoke).motion.speed === 0);

/**
 * Moves the node to where its sides meet at `time`, and returns the nodes that stand for it then.
 * `stride` is about how far, in mm, a node that starts where its sides are tangent must be nudged to leave that place.
 */
export function placeNode(net: Net, node: Node, time: number, stride: number): Node[] {
  const meeting = meetingAt(node);
  const fits = (found: Settled | undefined): found is Settled => found !== undefined && found.miss <= slackOf(node);
  const start = node.point;
  let found = settle(meeting, start, time);
  if (!fits(found) && sidesAt(node).length === 2) {
    // A point where two sides touch is lost as they part, and their links run on into each other.
    removeNode(net, node);
    return [];
  }
  if (!fits(found) && node.spokes.length > 3) {
    const parts =
      splitNode(net, node, time) ?? pinchNode(net, node)?.flatMap((part) => placeNode(net, part, time, stride));
    if (parts) return parts;
  }
  if (!fits(found) && node.spokes.length <= 3) {
    const nudged = node.spokes.map((spoke) => {
      const heading = headingOf(spoke, start, time);
      const inward = cross(normalAt(sideAfter(spoke), start, time), heading);
      return settle(meeting, addScaled(addScaled(start, inward, stride), heading, stride), time);
    });
    [found] = nudged.filter(fits).sort((a, b) => distance(a.point, start) - distance(b.point, start));
  }
  if (!fits(found)) throw unmetCorner(node, start);
  node.point = found.point;
  return [node];
}

export function unmetCorner(node: Node, point: Vec3): KnotworkError {
  const names = sidesAt(node).map(({ face }) => face.names[0]);
  const listed = names.slice(0, 4).map((name) => `"${name}"`);
  const message = `The faces ${listed.join(", ")}${names.length > 4 ? " and others" : ""} would no longer meet in a corner.`;
  return new KnotworkError("faces-miss", message, { face: names[0], point });
}
