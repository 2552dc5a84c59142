// The face on which a blend ends, where two offer themselves.
import { distance } from "@knotwork/math";
import { standsAcross } from "../chains.ts";
import { sharpNeighbour, sideOf } from "../corners/ends.ts";
import type { Crossing } from "../crossings.ts";
import { SNAP } from "../misfit.ts";
import { across, type Border, otherSide, type Panel, SIDES, touchOn } from "../panels.ts";
import type { Obstacles } from "./obstacles.ts";

/**
 * The face that takes over where a rail leaves its own. At a gusset's tip, the edge that one rail crosses also lies
 * on the slope that the other rail ends on, so the slope can close the blend alone.
 */
export function faceBeyond(rail: Border, { beyond, border, point }: Crossing, obstacles: Obstacles): Panel {
  const { boundary, shapes, choose } = obstacles.job;
  const ribbon = obstacles.ribbonOn(rail.left);
  for (const { vertex, stripeEnd } of ribbon ? obstacles.endsOf(ribbon) : []) {
    const spokes = SIDES.map((hand) => sharpNeighbour(stripeEnd, hand, vertex, boundary));
    const hand = SIDES.find((side) => spokes[side]?.border === border);
    if (hand === undefined) continue;
    const far = spokes[otherSide(hand)]?.border;
    if (!far || shapes.has(far)) continue;
    const slope = across(far, stripeEnd.link.panels[sideOf(stripeEnd, otherSide(hand))]);
    const isThird = slope !== beyond && !ribbon?.supports.includes(slope);
    if (isThird && distance(touchOn(slope, point).point, point) <= SNAP)
      return choose("beyond", point, [slope, beyond]);
  }
  return beyond;
}

/** Whether the face stands across the support opposite the rail, at one of the blend's ends. */
export function endsAgainst(rail: Border, face: Panel, obstacles: Obstacles): boolean {
  const ribbon = obstacles.ribbonOn(rail.left);
  const opposite = ribbon?.supports.find((support) => support !== rail.right);
  if (!ribbon || !opposite) return false;
  return obstacles
    .endsOf(ribbon)
    .some(({ vertex, stripeEnd }) =>
      standsAcross(face, opposite, stripeEnd.stripe.chain, vertex, obstacles.job.boundary),
    );
}
