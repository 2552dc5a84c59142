// The net at a stop as rough faces: closed, but free to cross each other.
import { isKnotworkError } from "@knotwork/core/errors";
import { lineSegment } from "@knotwork/curves";
import { appendTo, dot, groupBy, LINEAR_RESOLUTION, once, type Vec3 } from "@knotwork/math";
import { domainBox, surfacePoint } from "@knotwork/surfaces";
import {
  alterFace,
  type Coedge,
  type Edge,
  type Face,
  faceProperties,
  GENERIC_SHARE,
  makeEdge,
  type Vertex,
} from "@knotwork/topology";
import type { RoughFace } from "@knotwork/trimming";
import type { Stop } from "../events.ts";
import { headingOf, isStill, type Stage } from "../net/links.ts";
import type { Link, Net, Side } from "../net/net.ts";
import { isAtRest } from "../net/place.ts";
import { carryEdge } from "./carried.ts";
import { crossSides, type Scene } from "./crossed.ts";
import { snugEdges, verticesOf } from "./snug.ts";
import { traceEdge } from "./traced.ts";

/** Where two surfaces have just come to touch, their meeting points are this uncertain, in mm. */
const SMEAR = 1e3 * LINEAR_RESOLUTION;

export function drawNet(net: Net, stage: Stage, { time, isEvent, chords }: Stop): Map<Side, RoughFace> {
  const isKept = (link: Link): boolean =>
    link.edge !== undefined &&
    isStill(link) &&
    [link.start, link.end].every((node) => (node ? isAtRest(node) : !link.edge?.start));
  const changed = new Set([...net.links].flatMap((link) => (isKept(link) ? [] : [link.left, link.right])));
  const isGone = ({ motion }: Side): boolean => (motion.lifetime - time) * motion.speed <= 2 * LINEAR_RESOLUTION;
  const orientedOf = once((side: Side) => side.motion.surfaceAt(time));
  const vertices = verticesOf([...net.nodes], isEvent ? SMEAR : LINEAR_RESOLUTION);
  const scene: Scene = {
    time,
    margin: stage.margin,
    reach: SMEAR,
    surfaceOf: (side) => orientedOf(side).surface,
    vertexOf: (node) => vertices.get(node) as Vertex,
  };

  const drawn: { left: Side; right: Side; coedge: Coedge }[] = [];
  const crossing: Link[] = [];
  for (const link of net.links) {
    const { left, right, start, end, edge, carrier } = link;
    const [first, last] = [start, end].map((node) => node && scene.vertexOf(node));
    const draw = (own: Edge): number => drawn.push({ left, right, coedge: { edge: own, forward: true } });
    if (isKept(link) && first === edge?.start && last === edge?.end) {
      draw(edge as Edge);
      continue;
    }
    changed.add(left).add(right);
    if (start && first === last && start !== end) {
      // Its ends have met, by the short way or by going right round.
      const chord = chords.get(link);
      if (!chord || dot(chord, headingOf({ link, leaves: true }, start.point, time)) > 0) continue;
    }
    const ends: [Vec3, Vec3] | undefined = first && last && [first.point, last.point];
    const isStraight = link.fence || [left, right].every(({ face }) => face.surface.kind === "plane");
    if (edge && carrier && (ends || !edge.start)) {
      const segment = carryEdge(edge, carrier.motion, ends, stage, time, SMEAR);
      if (segment) draw(makeEdge(segment, first, last, edge.tolerance));
    } else if (isGone(left) || isGone(right) || (ends && isStraight)) {
      if (ends && first !== last) draw(makeEdge(lineSegment(...ends), first, last));
    } else crossing.push(link);
  }
  const places = new Map([...net.sides].map((side, place) => [side, place]));
  const pairOf = ({ left, right }: Link): string => [places.get(left), places.get(right)].sort().join();
  for (const links of groupBy(crossing, pairOf).values()) {
    const [{ left, right }] = links;
    for (const coedge of crossOrTrace(links, scene, stage)) drawn.push({ left, right, coedge });
  }

  const snug = snugEdges(
    drawn,
    (side) => (changed.has(side) && !isGone(side) ? scene.surfaceOf(side) : undefined),
    stage.speed,
  );
  const boundaries = new Map<Side, Coedge[]>();
  drawn.forEach(({ left, right, coedge: { forward } }, i) => {
    appendTo(boundaries, left, { edge: snug[i], forward });
    appendTo(boundaries, right, { edge: snug[i], forward: !forward });
    if (snug[i] !== drawn[i].coedge.edge) changed.add(left).add(right);
  });

  const faces = new Map<Side, RoughFace>();
  for (const side of net.sides) {
    if (isGone(side)) continue;
    const outward = boundaries.get(side) ?? [];
    const { face, motion } = side;
    if (!changed.has(side) && !side.isRewired && motion.speed === 0) {
      faces.set(side, { face, share: () => shareOf(face) });
      continue;
    }
    const moved = alterFace(face, { ...orientedOf(side), loops: [] });
    const coedges = moved.flipped ? outward.map(({ edge, forward }) => ({ edge, forward: !forward })) : outward;
    const share = (): number => (outward.length === 0 ? Number(survivesWhole(side, net, scene)) : shareOf(face));
    faces.set(side, { face: moved, coedges, share });
  }
  return faces;
}

const shareOf = (face: Face): number => faceProperties(face).area / faceProperties(alterFace(face, { loops: [] })).area;

/** The coedges of the first link's left side. */
function crossOrTrace(links: readonly Link[], scene: Scene, stage: Stage): Coedge[] {
  const [{ left, right }] = links;
  try {
    return crossSides(left, right, links, scene);
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    return links.map((link) => {
      const [start, end] = [link.start, link.end].map((node) => node && scene.vertexOf(node));
      const segment =
        link.edge && start && end && traceEdge(link, link.edge, [start.point, end.point], stage, scene.time, SMEAR);
      if (!segment) throw error;
      return { edge: makeEdge(segment, start, end), forward: link.left === left };
    });
  }
}

/** A closed surface that has lost all its edges is left whole if it lies on the side of its neighbours that it lay on. */
function survivesWhole(side: Side, net: Net, { time, surfaceOf }: Scene): boolean {
  const { uFrom, uTo, vFrom, vTo } = domainBox(surfaceOf(side));
  const point = surfacePoint(
    surfaceOf(side),
    uFrom + (uTo - uFrom) * GENERIC_SHARE,
    vFrom + (vTo - vFrom) * GENERIC_SHARE,
  );
  return [...net.links].every(({ left, right, sense }) => {
    const other = left === side ? right : right === side ? left : undefined;
    return !other || other === side || sense * other.motion.gap(point, time).value < 0;
  });
}
