// Corners at which a ball rolls on over another of the feature's blends.
import { intersectCurveSurface, intersectCurves } from "@knotwork/intersection";
import { distance, LINEAR_RESOLUTION, negate, type Vec3 } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { convexityOf } from "../chains.ts";
import { misfit } from "../misfit.ts";
import { type Both, both, headingOf, otherSide, type Panel, type Side, touchOn } from "../panels.ts";
import { type Job, marginAt } from "../ribbons/course.ts";
import { layJoint, makeRibbon, type Ribbon, railPoint, type Stop } from "../ribbons/ribbon.ts";
import type { Section } from "../ribbons/shape.ts";
import { type Arm, type Closures, type Corner, cornerName, flatPanel, layCut } from "./corner.ts";
import {
  closeAt,
  endAlong,
  type Place,
  railOf,
  railsCrossing,
  type StripeEnd,
  sharpNeighbour,
  sideOf,
  stopAt,
} from "./ends.ts";

/** The section at a place, running towards the vertex. */
function sectionTowards({ end }: StripeEnd, { ribbon, t }: Place): Section {
  const section = ribbon.track.sectionAt(t);
  return end === 1
    ? section
    : { ...section, tangent: negate(section.tangent), touches: [section.touches[1], section.touches[0]] };
}

/** The ribbon on which the ball of `own` goes on from a place, with `base` as its left (0) or right (1) support. */
function rollOn(
  own: StripeEnd,
  place: Place,
  hand: Side,
  base: Panel,
  goal: { point: Vec3; tangent: Vec3 },
  overrun: number,
  name: string,
): Ribbon {
  const { shape, chain } = own.stripe;
  const supports = both((side) => (side === hand ? base : place.ribbon.supports[sideOf(own, side)]));
  const section = sectionTowards(own, place);
  const start = { ...section, touches: both((side) => touchOn(supports[side], section.touches[side].point)) };
  const margin = place.ribbon.width / 4;
  const course = {
    marks: [{ point: start.apex, tangent: start.tangent }, goal],
    closed: false,
    margins: [margin, margin + overrun] as const,
  };
  const ribbon = makeRibbon({ shape, convexity: chain.convexity, supports, guides: supports, start, course }, name);
  ribbon.stops[0] = both((side) => ({ t: ribbon.track.origin, point: start.touches[side].point }));
  closeAt(
    own,
    place.ribbon,
    place.t,
    both((side) => start.touches[side].point),
    ribbon.panel,
  );
  return ribbon;
}

/** Two like fillets join over a third that turns the other way or is larger. */
export function rolledCorner({ arms }: Corner, job: Job, { ribbons }: Closures): boolean {
  if (arms.length !== 3) return false;
  const traits = ({ end: { stripe } }: Arm) => ({ ...stripe.shape, convexity: stripe.chain.convexity });
  for (const [index, base] of arms.entries()) {
    // The base is on the left of the arm that rolls in, and on the right of the one that takes over.
    const [into, onto] = [arms[(index + 2) % 3], arms[(index + 1) % 3]];
    const [odd, first, second] = [base, into, onto].map(traits);
    if (!first.radius || first.radius !== second.radius || first.convexity !== second.convexity) continue;
    if (
      odd.convexity === first.convexity &&
      !(odd.radius && odd.radius > first.radius && odd.profile.kind === "circular")
    )
      continue;
    const [from, to, [left, right]] = [into.places[0], onto.places[1], base.places];
    if (!from || !to || !left || !right || left.ribbon !== right.ribbon) continue;
    if (from.ribbon.supports[sideOf(into.end, 1)] !== to.ribbon.supports[sideOf(onto.end, 0)]) continue;
    const last = sectionTowards(onto.end, to);
    const ribbon = rollOn(
      into.end,
      from,
      0,
      left.ribbon.panel,
      { point: last.apex, tangent: negate(last.tangent) },
      0,
      job.name,
    );
    const points = both((side) => last.touches[otherSide(side)].point);
    const t = ribbon.track.locate(ribbon.track.rails[0]?.kind === "nurbs" ? last.point : points[0]);
    if (distance(railPoint(ribbon, 0, t), points[0]) > ribbon.width / 1000)
      throw misfit("the ball can't roll round its corner", points[0]);
    ribbon.stops[1] = both((side) => ({ t, point: points[side] }));
    stopAt(
      onto.end,
      to.ribbon,
      both((hand) => ({ t: to.t, point: last.touches[hand].point })),
    );
    layJoint(ribbon, t, points, ribbon.panel, to.ribbon.panel);
    stopAt(base.end, left.ribbon, [left, right]);
    ribbons.push(ribbon);
    return true;
  }
  return false;
}

/**
 * A convex and a concave blend that meet, where the third edge stays sharp. The one that turns as that edge does
 * rolls over the other, until the third face cuts it off. Chamfers get a flat corner instead.
 */
export function rolledEnd(
  own: StripeEnd,
  vertex: Vertex,
  ends: readonly StripeEnd[],
  job: Job,
  closures: Closures,
): void {
  const { shape, chain } = own.stripe;
  for (const hand of [0, 1] as const) {
    const far = otherSide(hand);
    const base = endAlong(ends, sharpNeighbour(own, hand, vertex, job.boundary));
    const third = sharpNeighbour(own, far, vertex, job.boundary);
    if (!base || !third || base.stripe.chain.convexity === chain.convexity || endAlong(ends, third)) continue;
    if (sharpNeighbour(base, hand, vertex, job.boundary) !== third) continue;
    const roller = convexityOf(third.border) * job.choose("roller", vertex.point, [1, -1, 0]);
    if (roller !== chain.convexity) continue;
    const crossing = hand === 0 ? railsCrossing(own, base, vertex) : railsCrossing(base, own, vertex)?.toReversed();
    if (!crossing) continue;
    const [place, onBase] = crossing;
    closures.growing.set(third, 2 * marginAt(own.link, own.end, job));
    const [top, wall] = [place.ribbon.supports[sideOf(own, far)], onBase.ribbon.supports[sideOf(base, hand)]];
    const byHand = <Item>(near: Item, away: Item): Both<Item> => (hand === 0 ? [near, away] : [away, near]);
    const lay = (panels: Both<Panel>, near: Vec3, away: Vec3): void => layCut(panels, ...byHand(away, near));

    if (shape.profile.kind === "flat") {
      const baseEnd = piercing(onBase.ribbon, sideOf(base, hand), top, vertex);
      const ownEnd = piercing(place.ribbon, sideOf(own, far), wall, vertex);
      const panel = flatPanel([...byHand(place.point, ownEnd.point), baseEnd.point], cornerName(vertex, job));
      if (!panel) continue;
      stopAt(own, place.ribbon, byHand(place, ownEnd));
      stopAt(base, onBase.ribbon, byHand(baseEnd, onBase));
      lay([panel, place.ribbon.panel], ownEnd.point, place.point);
      lay([panel, onBase.ribbon.panel], place.point, baseEnd.point);
      lay([panel, top], baseEnd.point, ownEnd.point);
      closures.panels.push(panel);
    } else if (shape.radius) {
      const goal = { point: vertex.point, tangent: headingOf(third) };
      const ribbon = rollOn(
        own,
        place,
        hand,
        onBase.ribbon.panel,
        goal,
        2 * marginAt(own.link, own.end, job) + shape.size,
        job.name,
      );
      const [rolling, resting] = [railOf(ribbon, hand), railOf(onBase.ribbon, sideOf(base, hand))];
      const meetings = rolling && resting ? intersectCurves(rolling, resting, 2 * LINEAR_RESOLUTION).points : [];
      const meeting = meetings.find(({ t }) => t > ribbon.track.origin);
      if (!meeting) throw misfit("the ball can't roll round its corner", vertex.point);
      const tip = piercing(ribbon, far, wall, meeting);
      ribbon.stops[1] = byHand<Stop>(meeting, tip);
      stopAt(base, onBase.ribbon, byHand<Stop>({ t: meeting.s, point: meeting.point }, onBase));
      lay([ribbon.panel, wall], meeting.point, tip.point);
      closures.ribbons.push(ribbon);
    }
  }
}

/** Where a rail passes through a panel's surface, nearest to a point. */
function piercing(ribbon: Ribbon, side: Side, panel: Panel, { point: near }: { point: Vec3 }): Place {
  const rail = railOf(ribbon, side);
  const points = rail ? intersectCurveSurface(rail, panel.surface, LINEAR_RESOLUTION).points : [];
  const [nearest] = points.toSorted((a, b) => distance(a.point, near) - distance(b.point, near));
  if (!nearest) throw misfit("it finds no face to end on", near);
  return { ribbon, t: nearest.t, point: nearest.point };
}
