// Which edges a track must cover, and how far beyond them it must go to reach what it ends on.

import { curveBreaks, curvePoint, curveTangent } from "@knotwork/curves";
import { dot, negate } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { type Chain, isCusp, type Link } from "../chains.ts";
import type { Choose } from "../choices.ts";
import { type Border, type Boundary, both, headingOf, type Side, touchOn } from "../panels.ts";
import type { Shape } from "./shape.ts";
import type { Course } from "./track.ts";

/** What one feature asks for. */
export interface Job {
  readonly boundary: Boundary;
  /** For every edge that is blended. */
  readonly shapes: ReadonlyMap<Border, Shape>;
  /** How far from a corner's own blends its patch begins, in mm. */
  readonly setback: number;
  readonly name: string;
  readonly choose: Choose;
  /** Vertices that must be capped. */
  readonly caps?: { readonly way: Cap; readonly vertices: readonly (Vertex | undefined)[] };
}

export type Cap = "capped" | "squared";

/** Links of a chain from `first` to `last`. In a closed chain, the indices may run past its ends. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

export const linkAt = ({ links }: Chain, index: number): Link =>
  links[((index % links.length) + links.length) % links.length];

/** The links round one that lie between the same two faces. */
export function runThrough(chain: Chain, index: number): Run {
  const { links, closed } = chain;
  const { panels } = linkAt(chain, index);
  const belongs = (at: number): boolean =>
    (closed || links[at] !== undefined) && linkAt(chain, at).panels.every((panel, side) => panel === panels[side]);
  let [first, last] = [index, index];
  while (last - first + 1 < links.length && belongs(first - 1)) first--;
  while (last - first + 1 < links.length && belongs(last + 1)) last++;
  return { first, last };
}

/** The cosine by which an edge may turn between marks. */
const MARK_TURN = 0.9;

export function courseOf(chain: Chain, { first, last }: Run, job: Job): Course {
  const marks: Course["marks"][number][] = [];
  for (let index = first; index <= last; index++) {
    const { segment } = linkAt(chain, index);
    const breaks = curveBreaks(segment);
    const all = breaks.map((t) => ({
      point: curvePoint(segment.curve, t),
      tangent: curveTangent(segment.curve, t, t < segment.to ? "after" : "before"),
    }));
    all.forEach((mark, i) => {
      const isEnd = i === all.length - 1 || marks.length === 0;
      if (isEnd || (i > 0 && dot(all[i + 1].tangent, marks[marks.length - 1].tangent) < MARK_TURN)) marks.push(mark);
    });
  }
  const closed = chain.closed && last - first + 1 === chain.links.length;
  const margins = both((end) => (closed ? 0 : marginAt(linkAt(chain, end === 0 ? first : last), end, job)));
  return { marks, closed, margins };
}

/** An edge that leaves at a smaller sine than this to the blend is taken to leave at this one. */
const LEAST_SLANT = 0.04;
/** Room for curved faces, on which the straight-line estimate falls short. */
const SPARE = [1.5, 6];
const STRAIGHT_ON = 0.9999;

export function marginAt(link: Link, end: Side, { boundary, shapes, setback, choose }: Job): number {
  const vertex = link.vertices[end];
  if (!vertex || isCusp(link, vertex.point)) return 0;
  const { curve, from, to } = link.segment;
  const onward = end === 1 ? curveTangent(curve, to, "before") : negate(curveTangent(curve, from));
  let [width, slant] = [0, 1];
  for (const spoke of boundary.spokes.get(vertex) ?? []) {
    const { border } = spoke;
    const shape = shapes.get(border);
    if (shape)
      width = Math.max(
        width,
        shape.widthAt(dot(touchOn(border.left, vertex.point).normal, touchOn(border.right, vertex.point).normal)),
      );
    const cosine = dot(headingOf(spoke), onward);
    const sine = Math.max(LEAST_SLANT, Math.sqrt(Math.max(0, 1 - cosine * cosine)));

    const isOwn = shape === shapes.get(link.border) && Math.abs(cosine) > STRAIGHT_ON;
    if (!isOwn) slant = Math.max(slant, (1 + Math.abs(cosine)) / sine);
  }
  return choose("overrun", vertex.point, SPARE) * width * slant + setback;
}
