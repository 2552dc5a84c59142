// Curves that follow one another, as the path of a sweep does.
import { KnotworkError } from "@knotwork/core/errors";
import { curvePoint, reverseSegment } from "@knotwork/curves";
import { clusterPoints, groupBy } from "@knotwork/math";
import { TOUCH } from "./crossings.ts";
import type { NamedSegment } from "./entities.ts";
import { placeSegment, type Sketch } from "./sketch.ts";

export interface Path {
  /** Each starts where the one before it ends. */
  readonly links: readonly NamedSegment[];
  readonly closed: boolean;
}

/** The one chain that a sketch holds, in the world. */
export function pathOf(sketch: Sketch): Path {
  return pathThrough(sketch.curves.map(({ id, segment }) => ({ id, segment: placeSegment(sketch, segment) })));
}

/** Puts curves in order and turns them one way. Throws `bad-path` unless they form one chain without a branch. */
export function pathThrough(curves: readonly NamedSegment[]): Path {
  if (curves.length === 0) throw new KnotworkError("bad-path", "The path is empty. Draw a line or a curve in it.");
  // End 2i is the start of curve i, and 2i + 1 its end.
  const points = curves.flatMap(({ segment: { curve, from, to } }) => [curvePoint(curve, from), curvePoint(curve, to)]);
  const firsts = clusterPoints(points, TOUCH);
  const partners = new Map<number, number>();
  for (const ends of groupBy(points.keys(), (end) => firsts[end]).values()) {
    if (ends.length > 2) {
      const ids = ends.map((end) => `"${curves[end >> 1].id}"`).join(", ");
      const message = `The path branches where ${ids} meet. Keep one route, and mark the rest as construction.`;
      throw new KnotworkError("bad-path", message, { point: points[ends[0]] });
    }
    if (ends.length === 2) partners.set(ends[0], ends[1]).set(ends[1], ends[0]);
  }
  const loose = [...points.keys()].find((end) => !partners.has(end));
  const links: NamedSegment[] = [];
  const unused = new Set(curves);
  for (
    let end: number | undefined = loose ?? 0;
    end !== undefined && unused.delete(curves[end >> 1]);
    end = partners.get(end ^ 1)
  ) {
    const { id, segment } = curves[end >> 1];
    links.push({ id, segment: end & 1 ? reverseSegment(segment) : segment });
  }
  const [stray] = unused;
  if (stray) {
    const message = `The path is in pieces: "${stray.id}" isn't joined to "${links[0].id}". Join their ends, or mark one as construction.`;
    throw new KnotworkError("bad-path", message, { edge: stray.id });
  }
  return { links, closed: loose === undefined };
}
