// Sides that lie on one surface, and touch at a node.
import { surfacesCoincide } from "@knotwork/intersection";
import { boxOfPoints, DisjointSets, growBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { alterFace } from "@knotwork/topology";
import { areTangent, moveAlike, normalAt } from "./links.ts";
import { addNode, type Net, type Node, removeLink, type Side, sideAfter, sidesAt } from "./net.ts";

/** Makes one side of those that are flush at any of the nodes, and move alike. Links within a side go. */
export function mergeFlushSides(net: Net, nodes: readonly Node[], time: number): void {
  const same = new DisjointSets<Side>();
  for (const node of nodes) {
    const sides = sidesAt(node);
    for (const [i, a] of sides.entries())
      for (const b of sides.slice(i + 1)) if (areFlush(a, b, node.point, time)) same.join(a, b);
  }
  const leaders = new Map<Side, Side>();
  for (const members of same.groups(net.sides).filter((group) => group.length > 1)) {
    const names = [...new Set(members.flatMap(({ face }) => face.names))];
    const leader = { face: alterFace(members[0].face, { names }), motion: members[0].motion, isRewired: true };
    for (const member of members) {
      leaders.set(member, leader);
      net.sides.delete(member);
    }
    net.sides.add(leader);
  }
  for (const link of net.links) {
    [link.left, link.right] = [link.left, link.right].map((side) => leaders.get(side) ?? side);
    link.carrier &&= leaders.get(link.carrier) ?? link.carrier;
    if (link.left === link.right) removeLink(net, link);
  }
}

/** Surfaces are compared for this many millimetres round the node. */
const COMPARED = 100;

function areFlush(a: Side, b: Side, point: Vec3, time: number): boolean {
  // A free-form surface is widened round one face only, and might not hold the other.
  if (a.face.surface.kind !== b.face.surface.kind || !("frame" in a.face.surface) || "profile" in a.face.surface)
    return false;
  return (
    areTangent(normalAt(a, point, time), normalAt(b, point, time)) &&
    moveAlike(a.motion, b.motion, point, time) &&
    surfacesCoincide(a.face.surface, b.face.surface, growBox(boxOfPoints([point]), COMPARED), 2 * LINEAR_RESOLUTION)
  );
}

/** Parts a node in two where one side comes to it twice; undefined if none does. */
export function pinchNode(net: Net, node: Node): Node[] | undefined {
  const { spokes, point } = node;
  const sides = spokes.map(sideAfter);
  const second = sides.findIndex((side, at) => sides.indexOf(side) < at);
  if (second < 0) return undefined;
  const first = sides.indexOf(sides[second]);
  net.nodes.delete(node);
  const fans = [spokes.slice(first + 1, second + 1), [...spokes.slice(second + 1), ...spokes.slice(0, first + 1)]];
  return fans.map((fan) => addNode(net, fan, point));
}
