// A vertex at which blends meet, and what the ways of closing one share.

import { reverseSegment } from "@knotwork/curves";
import { cross, distance, dot, frameOf, normalize, sub, type Vec3 } from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import type { Vertex } from "@knotwork/topology";
import { SNAP } from "../misfit.ts";
import type { Spoke } from "../panels.ts";
import { type Both, both, newPanel, type Panel, touchOn } from "../panels.ts";
import { cutToFirst, depart } from "../paths/cut.ts";
import { sineAt } from "../paths/march.ts";
import type { Job } from "../ribbons/course.ts";
import type { Ribbon } from "../ribbons/ribbon.ts";
import { layBorder, type Place, type StripeEnd } from "./ends.ts";

/** A stripe's end, with the places where its left and right rails cross those of its neighbours. */
export interface Arm {
  readonly end: StripeEnd;
  readonly places: Both<Place | undefined>;
}

export interface Corner {
  readonly vertex: Vertex;
  /** Each lies to the left of the one before. */
  readonly arms: readonly Arm[];
  readonly name: string;
}

/** What closes the corners. */
export interface Closures {
  readonly panels: Panel[];
  readonly ribbons: Ribbon[];
  /** Sharp edges that may have to grow to meet a corner, and by how much at most. */
  readonly growing: Map<Spoke, number>;
  /** The vertices at which a stripe still has to be trimmed, with the stripes that end there. */
  readonly open: Map<Vertex, StripeEnd[]>;
}

export const cornerName = (vertex: Vertex, { boundary, name }: Job): string => {
  const faces = (boundary.spokes.get(vertex) ?? []).flatMap(({ border }) => [border.left.name, border.right.name]);
  return `${name}/${[...new Set(faces)].sort().join("|")}`;
};

/** The plane through the first three points, which run anticlockwise. */
export function flatPanel([a, b, c]: readonly Vec3[], name: string): Panel | undefined {
  const normal = cross(sub(b, a), sub(c, a));
  if (!(dot(normal, normal) > SNAP * SNAP * dot(sub(b, a), sub(b, a)))) return undefined;
  return newPanel(plane(frameOf(a, normal, sub(b, a))), a, normal, name);
}

/** The short way between two points along the curve in which the panels meet. */
export function layCut(panels: Both<Panel>, from: Vec3, to: Vec3): void {
  // Where the panels are tangent, branches cross, so it is safer to arrive there than to set out.
  const [there, here] = [to, from].map((point) => sineAt(both((side) => touchOn(panels[side], point))));
  const [start, end] = here >= there ? [from, to] : [to, from];
  const heading = normalize(sub(end, start));
  const { segment } = cutToFirst(depart(panels, start, heading, heading, distance(from, to) / 2), [end]);
  layBorder(here >= there ? segment : reverseSegment(segment), panels, [from, to]);
}
