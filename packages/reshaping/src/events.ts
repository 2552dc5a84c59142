// How long the net's topology holds: until an edge or a band shrinks to nothing, a corner is lost or a surface collapses.
import { nearestOnCurve } from "@knotwork/curves";
import {
  appendTo,
  boxDiagonal,
  bracketedRoot,
  cross,
  distance,
  dot,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type Edge, edgeBox, GENERIC_SHARE, pointAt } from "@knotwork/topology";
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

/** Stopping this many millimetres short of an event leaves directions to go by, and still looks like the event. */
const HAIR = LINEAR_RESOLUTION / 1000;
/** Events within this many millimetres of travel happen together. */
const TOGETHER = LINEAR_RESOLUTION;
/** The first look ahead, which tells how nodes split, goes this share of the shortest edge. */
const GLANCE = 0.01;

/** Moves the net's nodes and witnesses on to the next event, or to the end. */
export function advance(net: Net, stage: Stage): Stop {
  const { from, speed } = stage;
  const lifetime = [...net.sides].reduce((least, { motion }) => Math.min(least, motion.lifetime), Infinity);
  let limit = Math.min(1, lifetime - HAIR / speed);
  const trails = new Map<Node, Trail>();
  for (const node of [...net.nodes]) {
    if (isAtRest(node)) continue;
    const start = { time: from, point: node.point };
    const size = Math.min(...node.spokes.map(({ link }) => (link.edge ? boxDiagonal(edgeBox(link.edge)) : Infinity)));
    const time = from + Math.min((GLANCE * size) / speed, (limit - from) / 4);
    for (const part of placeNode(net, node, time, Math.sqrt(GLANCE) * size))
      trails.set(part, new Trail(meetingAt(part), slackOf(node), start, { time, point: part.point }));
  }
  for (const trail of trails.values()) limit = trail.follow(limit, speed);
  const pathOf = (node: Node): Path => trails.get(node) ?? { at: () => node.point };

  const gauges = new Map<Link, Gauge>();
  for (const link of net.links) {
    const { start, end } = link;
    if (!start || !end || start === end || !(trails.has(start) || trails.has(end))) continue;
    const isSteady = [start, end].every(({ spokes }) => spokes.every((spoke) => isFlat(spoke.link)));
    const gauge = new Gauge(pathOf(start), pathOf(end), from, sub(end.point, start.point));
    limit = gauge.lastsUntil(limit, isSteady ? 1 : 6);
    gauges.set(link, gauge);
  }
  for (const [first, second] of bandsOf(net)) {
    const point = pointAt(first.edge as Edge, GENERIC_SHARE);
    const across = nearestOnCurve(second.edge as Edge, point).point;
    const paths = [trailOn(first, point, stage), trailOn(second, across, stage)];
    for (const path of paths) limit = path.follow(limit, speed);
    limit = new Gauge(paths[0], paths[1], from, sub(across, point)).lastsUntil(limit, 6);
  }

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

interface Path {
  at(time: number): Vec3;
}

/** Watches two points for the time at which they meet. */
class Gauge {
  private readonly paths: readonly Path[];
  private readonly marks: { time: number; direction: Vec3 }[];

  constructor(start: Path, end: Path, time: number, chord: Vec3) {
    this.paths = [start, end];
    this.marks = [{ time, direction: normalize(chord) }];
  }

  private chordAt(time: number): Vec3 {
    return sub(this.paths[1].at(time), this.paths[0].at(time));
  }

  lastsUntil(limit: number, looks: number): number {
    const from = this.marks[0].time;
    for (let look = 1; look <= looks; look++) {
      const { time: before, direction } = this.marks[look - 1];
      const time = look === looks ? limit : from + ((limit - from) * look) / looks;
      const excess = (at: number): number => dot(this.chordAt(at), direction) - HAIR;
      const chord = this.chordAt(time);
      const left = dot(chord, direction) - HAIR;
      if (left < -HAIR / 2) {
        // A new link starts with no length.
        const low = look === 1 ? before + (time - before) / 1024 : before;
        return excess(low) > 0 ? bracketedRoot(excess, low, time, excess(low), left) : before;
      }
      this.marks.push({ time, direction: norm(chord) > TOGETHER ? normalize(chord) : direction });
    }
    return limit;
  }

  directionAt(time: number): Vec3 {
    return (this.marks.findLast((mark) => mark.time < time) ?? this.marks[0]).direction;
  }
}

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
