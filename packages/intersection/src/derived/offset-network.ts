// From raw offset pieces to chains: cut them where they cross, keep what is clear of the curve, and link that up.
import { curvePoint, type Segment, segmentBox, segmentLength, splitSegment } from "@knotwork/curves";
import { appendTo, BoxTree, DisjointSets, growBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { intersectCurves } from "../curve-curve.ts";
import type { Overlap } from "../results.ts";
import { intersectCurveItself } from "../self-intersection.ts";
import { TOUCH } from "./raw-offset.ts";

/** A stretch of the raw piece numbered `piece`, between two numbered vertices. */
export interface Link extends Segment {
  readonly piece: number;
  readonly start: number;
  readonly end: number;
}

/** No stretch that lies within one vertex is longer. */
const SPECK = 8 * LINEAR_RESOLUTION;

type Stretch = Omit<Link, "start" | "end">;

/**
 * The stretches between the places where pieces meet each other or a cutter.
 * Two that run together the same way count once; two that run against each other bound nothing, and both go.
 */
export function cutApart(pieces: readonly Segment[], cutters: readonly Segment[]): Stretch[] {
  const all = [...pieces, ...cutters];
  const boxes = all.map((segment) => growBox(segmentBox(segment), TOUCH));
  const tree = new BoxTree(boxes);
  const cuts = all.map((): number[] => []);
  const doubled = all.map((): Overlap[] => []);
  for (const [i, piece] of pieces.entries()) {
    for (const j of tree.search(boxes[i]).filter((other) => other >= i)) {
      const { points, overlaps } = j === i ? intersectCurveItself(piece, TOUCH) : intersectCurves(piece, all[j], TOUCH);
      for (const { t, s } of points) {
        cuts[i].push(t);
        cuts[j].push(s);
      }
      for (const { from, to, otherFrom, otherTo } of overlaps) {
        cuts[i].push(from, to);
        cuts[j].push(otherFrom, otherTo);
        doubled[j].push({ from: Math.min(otherFrom, otherTo), to: Math.max(otherFrom, otherTo) });
        if (otherTo < otherFrom && j < pieces.length) doubled[i].push({ from, to });
      }
    }
  }
  return pieces.flatMap((whole, piece) =>
    splitSegment(
      whole,
      cuts[piece].filter((t) => t > whole.from && t < whole.to),
    )
      .filter(
        ({ from, to }) =>
          !doubled[piece].some((overlap) => overlap.from < (from + to) / 2 && (from + to) / 2 < overlap.to),
      )
      .map((segment) => ({ ...segment, piece })),
  );
}

/** Numbers the stretches' ends, and drops the stretches that are too short to have two. */
export function linksOf(stretches: readonly Stretch[]): Link[] {
  const ends = stretches.flatMap(({ curve, from, to }): Vec3[] => [curvePoint(curve, from), curvePoint(curve, to)]);
  const boxes = ends.map((end) => growBox({ min: end, max: end }, LINEAR_RESOLUTION / 2));
  const tree = new BoxTree(boxes);
  const vertices = new DisjointSets<number>();
  for (const [i, box] of boxes.entries()) for (const other of tree.search(box)) vertices.join(other, i);
  return stretches
    .map((stretch, i) => ({ ...stretch, start: vertices.find(2 * i), end: vertices.find(2 * i + 1) }))
    .filter((link) => link.start !== link.end || segmentLength(link) > SPECK);
}

/** Drops the dead ends up to this length that branch off a chain, or that stand alone. */
export function withoutSpurs(links: readonly Link[], longest: number): Link[] {
  const meeting = new Map<number, Link[]>();
  for (const link of links) for (const vertex of [link.start, link.end]) appendTo(meeting, vertex, link);
  const spurs = new Set<Link>();
  for (const [tip, [first, ...others]] of meeting) {
    if (others.length > 0) continue;
    const walked: Link[] = [];
    let length = 0;
    for (let vertex = tip, link: Link | undefined = first; link && length <= longest; ) {
      walked.push(link);
      length += segmentLength(link);
      vertex = link.start === vertex ? link.end : link.start;
      const onwards: Link[] = (meeting.get(vertex) ?? []).filter((other) => other !== link);
      link = onwards.length === 1 ? onwards[0] : undefined;
    }
    if (length <= longest) for (const link of walked) spurs.add(link);
  }
  return links.filter((link) => !spurs.has(link));
}

/** Runs of links from head to tail, with neighbours on one piece merged. */
export function traceRuns(links: readonly Link[]): Link[][] {
  const leaving = new Map<number, Link[]>();
  for (const link of links) appendTo(leaving, link.start, link);
  const entered = new Set(links.map((link) => link.end));
  const used = new Set<Link>();
  const runs: Link[][] = [];
  for (const first of [...links.filter((link) => !entered.has(link.start)), ...links]) {
    const run: Link[] = [];
    for (let link: Link | undefined = first; link && !used.has(link); ) {
      used.add(link);
      const last = run.at(-1);
      if (last && carriesOn(last, link)) run[run.length - 1] = { ...last, to: link.to, end: link.end };
      else run.push(link);
      const { piece, end }: Link = link;
      const onwards: Link[] = (leaving.get(end) ?? []).filter((next) => !used.has(next));
      link = onwards.find((next) => next.piece === piece) ?? (end === first.start ? undefined : onwards[0]);
    }
    if (run.length > 0) runs.push(run);
  }
  return runs;
}

function carriesOn(last: Link, link: Link): boolean {
  if (last.piece !== link.piece || link.from < last.to) return false;
  return link.from === last.to || segmentLength({ curve: link.curve, from: last.to, to: link.from }) <= SPECK;
}
