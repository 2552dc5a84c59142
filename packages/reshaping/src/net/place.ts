// Where the nodes lie at one time, with those split that must be.
import { KnotworkError } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { pinchNode } from "./flush.ts";
import { type Net, type Node, removeNode, sideAfter, sidesAt } from "./net.ts";
import { type Glance, settleNear } from "./nudge.ts";
import { type Meeting, meetingOf } from "./settle.ts";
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

/** Moves the node to where its sides meet at the glance, and returns the nodes that stand for it then. */
export function placeNode(net: Net, node: Node, glance: Glance): Node[] {
  const { spokes, point: start } = node;
  const isPair = sidesAt(node).length === 2;
  const nudges = spokes.length === 3 ? spokes : [];
  const point = settleNear(meetingAt(node), start, nudges, glance, ({ miss }) => miss <= slackOf(node));
  if (point) {
    node.point = point;
    return [node];
  }
  if (isPair) {
    // A point where two sides touch is lost as they part, and their links run on into each other.
    removeNode(net, node);
    return [];
  }
  const parts =
    spokes.length > 3 &&
    (splitNode(net, node, glance) ?? pinchNode(net, node)?.flatMap((part) => placeNode(net, part, glance)));
  if (!parts) throw unmetCorner(node, start);
  return parts;
}

function unmetCorner(node: Node, point: Vec3): KnotworkError {
  const names = sidesAt(node).map(({ face }) => face.names[0]);
  const listed = names.slice(0, 4).map((name) => `"${name}"`);
  const message = `The faces ${listed.join(", ")}${names.length > 4 ? " and others" : ""} would no longer meet in a corner.`;
  return new KnotworkError("faces-miss", message, { face: names[0], point });
}
