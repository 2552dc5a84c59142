// A solid's topology as a net that can be rewired: sides for its faces, links for its edges, nodes for its vertices.
// Everything is as seen from outside the body.
import { appendTo, lerp, type Vec3 } from "@knotwork/math";
import {
  type Coedge,
  type Edge,
  type EdgeUse,
  type Face,
  runsForward,
  usesByEdge,
  type Vertex,
} from "@knotwork/topology";
import { pairRadially } from "@knotwork/trimming";
import type { Motion } from "../motion/motion.ts";

export interface Side {
  readonly face: Face;
  readonly motion: Motion;
  /** Set once the face's own loops no longer serve, even if nothing moves. */
  isRewired?: boolean;
}

export interface Link {
  left: Side;
  right: Side;
  /** Where it lay, running the same way. None for a new link. */
  readonly edge: Edge | undefined;
  /** Absent on a ring, and where the link runs on into the next between the same sides. */
  start?: Node;
  end?: Node;
  /** 1 for a convex link, which runs along left normal × right normal, and −1 for a concave one. */
  sense: number;
  /** The side whose motion takes the edge along, so that there is nothing to intersect. */
  carrier?: Side;
  /** For a link between tangent sides, which can't locate it: is zero along it, and grows across it. */
  fence?: (point: Vec3, time: number) => { value: number; normal: Vec3 };
  /** Points near a new ring. */
  witnesses?: readonly Vec3[];
}

/** One end of a link. */
export interface Spoke {
  readonly link: Link;
  readonly leaves: boolean;
}

export interface Node {
  /** Anticlockwise. */
  spokes: Spoke[];
  point: Vec3;
  /** Where it lay; none for a node that is new or rewired. */
  vertex?: Vertex;
}

export interface Net {
  readonly sides: Set<Side>;
  readonly links: Set<Link>;
  readonly nodes: Set<Node>;
}

/** The side between a spoke and the next. */
export const sideAfter = ({ link, leaves }: Spoke): Side => (leaves ? link.left : link.right);

export const sideBefore = ({ link, leaves }: Spoke): Side => (leaves ? link.right : link.left);

export const sidesAt = (node: Node): Side[] => [...new Set(node.spokes.map(sideAfter))];

/** Where the body touches itself, each wedge of material gets links and nodes of its own. */
export function netOf(faces: readonly Face[], motionOf: (face: Face) => Motion): Net {
  const sides = new Map(faces.map((face): [Face, Side] => [face, { face, motion: motionOf(face) }]));
  const net: Net = { sides: new Set(sides.values()), links: new Set(), nodes: new Set() };
  const linksOn = new Map<Coedge, [Face, Link][]>();
  for (const [edge, uses] of usesByEdge(faces)) {
    for (const pair of uses.length === 2 ? [uses] : pairRadially(uses)) {
      const [left, right] = (runsForward(pair[0]) ? pair : pair.toReversed()).map(
        ({ face }) => sides.get(face) as Side,
      );
      const link: Link = { left, right, edge, sense: 1 };
      net.links.add(link);
      for (const { face, coedge } of pair) appendTo(linksOn, coedge, [face, link]);
    }
  }
  const linkOf = ({ face, coedge }: EdgeUse): Link => linksOn.get(coedge)?.find(([own]) => own === face)?.[1] as Link;
  const [afterStart, afterEnd] = [new Map<Link, Spoke>(), new Map<Link, Spoke>()];
  const following = (leaves: boolean): Map<Link, Spoke> => (leaves ? afterStart : afterEnd);
  for (const face of faces) {
    for (const loop of face.loops) {
      const uses = (face.flipped ? loop.coedges.toReversed() : loop.coedges).map((coedge) => ({ face, coedge }));
      uses.forEach((use, i) => {
        const before = uses[(i + uses.length - 1) % uses.length];
        following(runsForward(use)).set(linkOf(use), { link: linkOf(before), leaves: !runsForward(before) });
      });
    }
  }
  for (const link of net.links) {
    for (const leaves of [true, false]) {
      const vertex = leaves ? link.edge?.start : link.edge?.end;
      if (!vertex || nodeOf({ link, leaves })) continue;
      const spokes = [{ link, leaves }];
      for (let next = following(leaves).get(link) as Spoke; next.link !== link || next.leaves !== leaves; ) {
        spokes.push(next);
        next = following(next.leaves).get(next.link) as Spoke;
      }
      addNode(net, spokes, vertex.point).vertex = vertex;
    }
  }
  return net;
}

export const nodeOf = ({ link, leaves }: Spoke): Node | undefined => (leaves ? link.start : link.end);

function attach({ link, leaves }: Spoke, node: Node | undefined): void {
  if (leaves) link.start = node;
  else link.end = node;
}

export function addNode(net: Net, spokes: Spoke[], point: Vec3): Node {
  const node = { spokes, point };
  for (const spoke of spokes) attach(spoke, node);
  if (spokes.length > 0) net.nodes.add(node);
  return node;
}

export function removeNode(net: Net, node: Node): void {
  for (const spoke of node.spokes) attach(spoke, undefined);
  net.nodes.delete(node);
}

export function removeLink(net: Net, link: Link): void {
  net.links.delete(link);
  link.left.isRewired = true;
  link.right.isRewired = true;
  for (const node of [link.start, link.end]) {
    if (!node) continue;
    node.spokes = node.spokes.filter((spoke) => spoke.link !== link);
    node.vertex = undefined;
    if (node.spokes.length === 0) net.nodes.delete(node);
  }
}

/** Shrinks a link to nothing. Its two nodes become one; or, if it had just one, that is pinched in two. */
export function contractLink(net: Net, link: Link): void {
  const { start, end } = link;
  const after = (node: Node, leaves: boolean): Spoke[] => {
    const at = node.spokes.findIndex((spoke) => spoke.link === link && spoke.leaves === leaves);
    const others = [...node.spokes.slice(at + 1), ...node.spokes.slice(0, at)];
    const stop = others.findIndex((spoke) => spoke.link === link);
    return stop < 0 ? others : others.slice(0, stop);
  };
  const fans = start && end ? [after(start, true), after(end, false)] : [];
  removeLink(net, link);
  if (!start || !end) return;
  net.nodes.delete(start);
  net.nodes.delete(end);
  for (const spokes of start === end ? fans : [fans.flat()]) addNode(net, spokes, lerp(start.point, end.point, 0.5));
}
