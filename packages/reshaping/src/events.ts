// How long the net's topology holds: until an edge or a band shrinks to nothing, a corner is lost or a surface collapses.
import { nearestOnCurve } from "@knotwork/curves";
import { appendTo, boxDiagonal, cross, distance, LINEAR_RESOLUTION, norm, sub, type Vec3 } from "@knotwork/math";
import { type Edge, edgeBox, GENERIC_SHARE, pointAt } from "@knotwork/topology";
import { firstCollision } from "./collisions.ts";
import { Gauge, HAIR, type Path } from "./gauge.ts";
import { isStill, type Stage } from "./net/links.ts";
import type { Link, Net, Node, Side } from "./net/net.ts";
import { isAtRest, meetingAt, placeNode, slackOf } from "./net/place.ts";
import { meetingOf, settle } from "./net/settle.ts";
import { Trail } from "./trail.ts";

export interface Stop {
  readonly time: number;
  /** Whether something has just shrunk to nothing. */
  readonly isEvent: boolean;
  /** For each link between two nodes, the direction of its chord just before. */
  readonly chords: ReadonlyMap<Link, Vec3>;
}

/** Events within this many millimetres of travel happen together. */
const TOGETHER = LINEAR_RESOLUTION;
/** The first look ahead, which tells how nodes split, goes this share of the shortest edge. */
const GLANCE = 0.01;

/** Moves the net's nodes and witnesses on to the next event, or to the end. If `isWary`, a corner that runs into an edge is one. */
export function advance(net: Net, stage: Stage, isWary: boolean): Stop {
  const { from, speed } = stage;
  const lifetime = [...net.sides].reduce((least, { motion }) => Math.min(least, motion.lifetime), Infinity);
  let limit = Math.min(1, lifetime - HAIR / speed);
  const trails = new Map<Node, Trail>();
  const glances = new Map<Node, number>();
  for (const node of [...net.nodes]) {
    if (isAtRest(node)) continue;
    const start = { time: from, point: node.point };
    const size = Math.min(...node.spokes.map(({ link }) => (link.edge ? boxDiagonal(edgeBox(link.edge)) : Infinity)));
    const time = from + Math.min((GLANCE * size) / speed, (limit - from) / 4);
    for (const part of placeNode(net, node, { time, stride: Math.sqrt(GLANCE) * size })) {
      trails.set(part, new Trail(meetingAt(part), slackOf(node), start, { time, point: part.point }));
      glances.set(part, time);
    }
  }
  for (const trail of trails.values()) limit = trail.follow(limit, speed);
  const pathOf = (node: Node): Path => trails.get(node) ?? { at: () => node.point };

  const gauges = new Map<Link, Gauge>();
  for (const link of net.links) {
    const { start, end } = link;
    if (!start || !end || start === end || !(trails.has(start) || trails.has(end))) continue;
    const isSteady = [start, end].every(({ spokes }) => spokes.every((spoke) => isFlat(spoke.link)));
    // Ends that start together, as a new link's do, are watched from when they have parted.
    const isParted = distance(pathOf(start).at(from), pathOf(end).at(from)) > TOGETHER;
    const since = isParted ? from : (glances.get(start) ?? glances.get(end) ?? from);
    const gauge = new Gauge(pathOf(start), pathOf(end), since);
    limit = gauge.lastsUntil(limit, isSteady ? 1 : 6);
    gauges.set(link, gauge);
  }
  for (const [first, second] of bandsOf(net)) {
    const point = pointAt(first.edge as Edge, GENERIC_SHARE);
    const across = nearestOnCurve(second.edge as Edge, point).point;
    const paths = [trailOn(first, point, stage), trailOn(second, across, stage)];
    for (const path of paths) limit = path.follow(limit, speed);
    limit = new Gauge(paths[0], paths[1], from).lastsUntil(limit, 6);
  }
  if (isWary) limit = firstCollision(net, pathOf, stage, limit);

  const chords = new Map([...gauges].map(([link, gauge]) => [link, gauge.directionAt(limit)]));
  const end = Math.min(1, lifetime);
  const time = (end - limit) * speed > TOGETHER ? limit : (1 - end) * speed > TOGETHER ? end : 1;
  for (const [node, trail] of trails) node.point = trail.at(limit);
  for (const link of net.links)
    if (!link.carrier && !(link.start && link.end)) link.witnesses = witnessesOf(link, stage, limit);
  return { time, isEvent: limit < 1, chords };
}

const isFlat = ({ left, right }: Link): boolean =>
  [left, right].every(({ face, motion }) => face.surface.kind === "plane" && motion.shift);

/** The pairs of coaxial circles between which a side lies. They have no nodes to tell when it is used up. */
function bandsOf(net: Net): [Link, Link][] {
  const rings = new Map<Side, Link[]>();
  for (const link of net.links)
    if (link.edge?.curve.kind === "circle" && link.start === link.end)
      for (const side of [link.left, link.right]) appendTo(rings, side, link);
  const frameOf = ({ edge }: Link) => (edge?.curve.kind === "circle" ? edge.curve.frame : undefined);
  return [...rings.values()].flatMap((links): [Link, Link][] => {
    const [a, b] = links.map(frameOf);
    if (links.length !== 2 || !a || !b || links.every(isStill)) return [];
    const stray = norm(cross(a.z, b.z)) + norm(cross(sub(a.origin, b.origin), a.z));
    return stray <= LINEAR_RESOLUTION ? [[links[0], links[1]]] : [];
  });
}

function trailOn(link: Link, point: Vec3, { from }: Stage): Trail {
  const slack = 4 * (link.edge?.tolerance ?? LINEAR_RESOLUTION);
  return new Trail(meetingOf([link.left, link.right], [link]), slack, { time: from, point });
}

const WITNESS_SHARES = [0.11, 0.36, 0.61, 0.86];

/** Points that show which curves of its sides a link without nodes has become: none if it is gone. */
function witnessesOf(link: Link, stage: Stage, time: number): Vec3[] {
  const { edge } = link;
  if (!edge) return [];
  const meeting = meetingOf([link.left, link.right], [link]);
  const size = boxDiagonal(edgeBox(edge));
  return WITNESS_SHARES.flatMap((share) => {
    const point = pointAt(edge, share);
    const trail = trailOn(link, point, stage);
    if (trail.follow(time, stage.speed) === time) return [trail.at(time)];
    // Sides that meet at a shallow angle sweep their curve along faster than any trail expects.
    const found = settle(meeting, trail.at(time), time);
    return found && found.miss <= LINEAR_RESOLUTION && distance(found.point, point) <= size + stage.margin
      ? [found.point]
      : [];
  });
}
