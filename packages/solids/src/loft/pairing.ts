// Decides which points of a loft's sections belong together, with the least twist.
// The section with the most corners sets the stops, and each other section follows its neighbour on that side.
import {
  bracketedRoot,
  distance,
  dot,
  LINEAR_RESOLUTION,
  scale,
  sub,
  transformVector,
  type Vec3,
  wrap,
} from "@knotwork/math";
import type { Border } from "@knotwork/sketch";
import { turnBetween } from "../maps.ts";
import type { Track } from "./track.ts";

/** How many points stand for a ring, and at how many turns it is tried before the best is refined. */
const RING_SAMPLES = 16;

/** With unlike numbers of corners, how many of the nearest stops are tried for the first corner. */
const ANCHORS = 8;

export interface Section {
  readonly track: Track;
  /** Faces along the loft. */
  readonly normal: Vec3;
}

/** Stops to be matched, as seen from the section that follows them. */
interface Guide {
  /** From the centre, in units of the track's length. */
  readonly arms: readonly Vec3[];
  /** The share of the track from each stop to the next. */
  readonly steps: readonly number[];
}

/** The sections' loops, cut so that they match border for border. */
export function pairLoops(sections: readonly Section[]): Border[][] {
  const counts = sections.map(({ track }) => track.corners.length);
  const leader = counts.indexOf(Math.max(...counts));
  const { corners, length, borders } = sections[leader].track;
  const stops: (readonly number[])[] = [];
  stops[leader] = corners.length > 0 ? corners : evenly(length);
  function follow(from: number, to: number): void {
    const { track } = sections[to];
    const guide = guideOf(sections[from], stops[from], sections[to].normal);
    stops[to] = track.corners.length > 0 ? stopsAtCorners(track, guide) : stopsOnRing(track, guide);
  }
  for (let i = leader; i > 0; i--) follow(i, i - 1);
  for (let i = leader + 1; i < sections.length; i++) follow(i - 1, i);
  const ids = borders.map((border) => border.id);
  return sections.map(({ track }, i) =>
    corners.length > 0 ? track.cut(stops[i], ids) : [track.ringFrom(stops[i][0], ids[0])],
  );
}

const evenly = (length: number): number[] =>
  Array.from({ length: RING_SAMPLES }, (_, i) => (i * length) / RING_SAMPLES);

export const armOf = (track: Track, point: Vec3): Vec3 => scale(sub(point, track.centre), 1 / track.length);

/** Turns vectors from one section's plane into another's. Opposite normals have no least turn, and need none. */
export function carrier(from: Vec3, to: Vec3): (vector: Vec3) => Vec3 {
  if (dot(from, to) < -1 + LINEAR_RESOLUTION) return (vector) => vector;
  const turn = turnBetween(from, to);
  return (vector) => transformVector(turn, vector);
}

function guideOf({ track, normal }: Section, stops: readonly number[], towards: Vec3): Guide {
  const carry = carrier(normal, towards);
  return {
    arms: stops.map((stop) => carry(armOf(track, track.pointAt(stop)))),
    steps: stops.map(
      (stop, i) => (wrap(stops[(i + 1) % stops.length] - stop, 0, track.length) || track.length) / track.length,
    ),
  };
}

/** Keeps the guide's spacing, and turns the stops round the ring until they line up best. */
function stopsOnRing(track: Track, { arms, steps }: Guide): number[] {
  const places = [0];
  for (const step of steps.slice(0, -1)) places.push(places[places.length - 1] + step * track.length);
  const total = (turn: number, vectorAt: (place: number) => Vec3) =>
    places.reduce((sum, place, i) => sum + dot(arms[i], vectorAt(place + turn)), 0);
  const slope = (turn: number) => total(turn, (place) => track.tangentAt(place));
  const turns = evenly(track.length);
  const best = turns[leastAt(turns.map((turn) => -total(turn, (place) => armOf(track, track.pointAt(place)))))];
  const [low, high] = [best - turns[1], best + turns[1]];
  const turn = slope(low) > 0 && slope(high) < 0 ? bracketedRoot(slope, low, high, slope(low), slope(high)) : best;
  return places.map((place) => place + turn);
}

/** Gives each corner a stop, and spaces the stops that are left between them as the guide does. */
function stopsAtCorners(track: Track, { arms, steps }: Guide): number[] {
  const { corners, length } = track;
  const own = corners.map((corner) => armOf(track, track.pointAt(corner)));
  const count = arms.length;
  const nearestFirst = [...arms.keys()].sort((a, b) => distance(arms[a], own[0]) - distance(arms[b], own[0]));
  const tried = nearestFirst
    .slice(0, own.length === count ? count : ANCHORS)
    .map((anchor) => assign(own, arms, anchor));
  const { chosen } = tried[leastAt(tried.map(({ cost }) => cost))];
  const stops: number[] = [];
  corners.forEach((corner, index) => {
    const [first, end] = [chosen[index], chosen[index + 1] ?? chosen[0] + count];
    const spans = Array.from({ length: end - first }, (_, offset) => steps[(first + offset) % count]);
    const stretch = ((corners[index + 1] ?? length) - corner) / spans.reduce((sum, span) => sum + span);
    let place = corner;
    spans.forEach((span, offset) => {
      stops[(first + offset) % count] = place;
      place += span * stretch;
    });
  });
  return stops;
}

/** The rising stops, from `anchor` on, that lie nearest to the corners in the sum of squares. */
function assign(corners: readonly Vec3[], stops: readonly Vec3[], anchor: number): { cost: number; chosen: number[] } {
  function costOf(corner: number, skipped: number): number {
    const gap = sub(corners[corner], stops[(anchor + corner + skipped) % stops.length]);
    return dot(gap, gap);
  }
  // costs[corner][skipped] is the least cost so far, with that many stops left out before this corner.
  const width = stops.length - corners.length + 1;
  const costs = [Array.from({ length: width }, (_, skipped) => (skipped === 0 ? costOf(0, 0) : Infinity))];
  for (let corner = 1; corner < corners.length; corner++) {
    let least = Infinity;
    costs[corner] = costs[corner - 1].map((before, skipped) => {
      least = Math.min(least, before);
      return least + costOf(corner, skipped);
    });
  }
  const chosen: number[] = [];
  let skipped = width - 1;
  for (let corner = corners.length - 1; corner >= 0; corner--) {
    skipped = leastAt(costs[corner].slice(0, skipped + 1));
    chosen[corner] = anchor + corner + skipped;
  }
  const last = costs[corners.length - 1];
  return { cost: last[leastAt(last)], chosen };
}

export const leastAt = (values: readonly number[]): number =>
  values.reduce((best, value, i) => (value < values[best] ? i : best), 0);
