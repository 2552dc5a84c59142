// The ends of the stripes that meet at a vertex. Here left and right are as seen looking towards the vertex.

import type { Segment } from "@knotwork/curves";
import { intersectCurves } from "@knotwork/intersection";
import { appendTo, distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { isCusp, isSharpBorder, type Link } from "../chains.ts";
import {
  attach,
  type Border,
  type Both,
  type Boundary,
  both,
  makeBorder,
  otherSide,
  type Panel,
  type Side,
  type Spoke,
} from "../panels.ts";
import { layJoint, type Ribbon, type Stop, type Stripe } from "../ribbons/ribbon.ts";

export interface StripeEnd {
  readonly stripe: Stripe;
  /** 0 for the stripe's start, and 1 for its end. */
  readonly end: Side;
  readonly link: Link;
}

/** Those that dwindle to a cusp are left out. */
export function endsByVertex(stripes: readonly Stripe[]): Map<Vertex, StripeEnd[]> {
  const ends = new Map<Vertex, StripeEnd[]>();
  for (const stripe of stripes) {
    const { links, closed } = stripe.chain;
    for (const end of closed ? [] : ([0, 1] as const)) {
      const link = links[end === 0 ? 0 : links.length - 1];
      const vertex = link.vertices[end];
      if (vertex && !isCusp(link, vertex.point)) appendTo(ends, vertex, { stripe, end, link });
    }
  }
  return ends;
}

/** The stripe's own side that is the left (0) or right (1) of its end. */
export const sideOf = ({ end }: StripeEnd, hand: Side): Side => (end === 1 ? hand : otherSide(hand));

/** The next sharp edge round the vertex, to the left (0) or right (1) of an end. */
export function sharpNeighbour(own: StripeEnd, hand: Side, vertex: Vertex, { spokes }: Boundary): Spoke | undefined {
  const around = spokes.get(vertex) ?? [];
  // Looking towards the vertex along a border that starts there, its left panel is on the right.
  const panelOn = ({ border, atStart }: Spoke, side: Side): Panel =>
    (side === 0) === atStart ? border.right : border.left;
  let panel = own.link.panels[sideOf(own, hand)];
  for (const _ of around) {
    const next = around.find((spoke) => panelOn(spoke, otherSide(hand)) === panel);
    if (!next || isSharpBorder(next.border)) return next;
    panel = panelOn(next, hand);
  }
  return undefined;
}

export const endAlong = (ends: readonly StripeEnd[], spoke: Spoke | undefined): StripeEnd | undefined =>
  spoke &&
  ends.find(
    ({ link, end }) =>
      link.border === spoke.border && (link.segment === link.border) === ((end === 0) === spoke.atStart),
  );

/** A place on one of a stripe's rails. */
export interface Place extends Stop {
  readonly ribbon: Ribbon;
}

export function railOf({ track, range }: Ribbon, side: Side): Segment | undefined {
  const curve = track.rails[side];
  return curve && { curve, from: range[0], to: range[1] };
}

/** Where the left rail of `own` crosses the right rail of `next`, on each of them. */
export function railsCrossing(own: StripeEnd, next: StripeEnd, vertex: Vertex): Both<Place> | undefined {
  const [side, nextSide] = [sideOf(own, 0), sideOf(next, 1)];
  const found: Both<Place>[] = [];
  for (const ribbon of own.stripe.ribbons) {
    for (const other of next.stripe.ribbons) {
      const [a, b] = [railOf(ribbon, side), railOf(other, nextSide)];
      if (!a || !b || ribbon === other || ribbon.supports[side] !== other.supports[nextSide]) continue;
      for (const { point, t, s } of intersectCurves(a, b, 2 * LINEAR_RESOLUTION).points)
        found.push([
          { ribbon, t, point },
          { ribbon: other, t: s, point },
        ]);
    }
  }
  return found.sort(([a], [b]) => distance(a.point, vertex.point) - distance(b.point, vertex.point))[0];
}

/** Ends the stripe on `ribbon`, with its left and right rails at these stops. */
export function stopAt(own: StripeEnd, ribbon: Ribbon, stops: Both<Stop>): void {
  const { ribbons } = own.stripe;
  const index = ribbons.indexOf(ribbon);
  const dropped = own.end === 1 ? ribbons.splice(index + 1) : ribbons.splice(0, Math.max(0, index));
  const isKept = ({ left, right }: Border): boolean => !dropped.some(({ panel }) => panel === left || panel === right);
  const { borders } = ribbon.panel;
  borders.splice(0, borders.length, ...borders.filter(isKept));
  ribbon.stops[own.end] = both((side) => stops[sideOf(own, side)]);
}

/** Ends the stripe at a section, with `panel` beyond it. */
export function closeAt(own: StripeEnd, ribbon: Ribbon, t: number, points: Both<Vec3>, panel: Panel): void {
  stopAt(
    own,
    ribbon,
    both((hand) => ({ t, point: points[hand] })),
  );
  const [before, after] = own.end === 1 ? [ribbon.panel, panel] : [panel, ribbon.panel];
  layJoint(
    ribbon,
    t,
    both((side) => points[sideOf(own, side)]),
    before,
    after,
  );
}

/** A border that a corner makes whole, with a new panel on its left. */
export const layBorder = (segment: Segment, panels: Both<Panel>, ends: Both<Vec3>): Border =>
  attach(makeBorder(panels[1].face ? "cut" : "joint", segment, panels, ends));
