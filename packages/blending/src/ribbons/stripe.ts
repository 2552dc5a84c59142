// Rolling along a chain: a new ribbon begins wherever a rail crosses a smooth edge onto another face.

import { isKnotworkError } from "@knotwork/core/errors";
import { nearestOnCurve } from "@knotwork/curves";
import { distance } from "@knotwork/math";
import type { Chain } from "../chains.ts";
import { misfit, SNAP } from "../misfit.ts";
import { type Both, both, type Side } from "../panels.ts";
import { courseOf, type Job, linkAt } from "./course.ts";
import { type Handover, handoverOf, isEndOf, sameStation } from "./handover.ts";
import { isBesideEdge, layJoint, makeRibbon, type Ribbon, railPoint, type Stop, type Stripe } from "./ribbon.ts";
import type { Shape } from "./shape.ts";
import { type Station, seedOf, stationAfter } from "./stations.ts";

const MAX_RIBBONS_PER_LINK = 64;

export function rollStripe(chain: Chain, shape: Shape, job: Job): Stripe {
  const stripe: Stripe = { chain, shape, ribbons: [] };
  const ribbonAt = ({ section, supports, run }: Station): Ribbon => {
    const [guides, course] = [linkAt(chain, run.first).panels, courseOf(chain, run, job)];
    return makeRibbon({ shape, convexity: chain.convexity, supports, guides, start: section, course }, job.name);
  };
  const seed = seedOf(chain, shape);
  const first = ribbonAt(seed);
  const { ribbons } = stripe;
  ribbons.push(first);
  const handovers = both((end) => handoverOf(stripe, first, seed.run, end, job));
  for (const end of [1, 0] as const) {
    let [ribbon, handover] = [first, handovers[end]];
    while (handover) {
      const closing = chain.closed ? handovers[0] : undefined;
      const { stops } = handover;
      if (closing?.stops.every(({ point }, side) => distance(point, stops[side].point) <= sameStation(shape))) {
        join(ribbon, handover, first, closing.t, end);
        return stripe;
      }
      if (ribbons.length > MAX_RIBBONS_PER_LINK * chain.links.length)
        throw misfit("it never comes to an end", stops[0].point);
      const isOverrun = !isBesideEdge(ribbon, stops[0].point) && isEndOf(chain, handover.run, end);
      let next: Ribbon;
      try {
        next = ribbonAt(stationAfter(stripe, ribbon, handover));
      } catch (error) {
        // Beyond the chain's end, the blend may well be trimmed before it gets here.
        if (isOverrun && isKnotworkError(error)) break;
        throw error;
      }
      join(ribbon, handover, next, next.track.origin, end);
      if (end === 1) ribbons.push(next);
      else ribbons.unshift(next);
      [ribbon, handover] = [next, handoverOf(stripe, next, handover.run, end, job)];
    }
    if (chain.closed && !(first.track.closed && ribbons.length === 1))
      throw misfit("it doesn't fit all the way round", ribbon.track.sectionAt(ribbon.range[1]).apex);
  }
  return stripe;
}

function join(ribbon: Ribbon, { t, stops }: Handover, next: Ribbon, nextT: number, end: Side): void {
  const limit = (own: Ribbon, at: number, side: Side, ownStops: Both<Stop>): void => {
    own.range = side === 0 ? [at, own.range[1]] : [own.range[0], at];
    own.stops[side] = ownStops;
  };
  const nextStops = both((side): Stop => {
    const [curve, { point }] = [next.track.rails[side], stops[side]];
    if (!curve || distance(railPoint(next, side, nextT), point) <= SNAP / 100) return { t: nextT, point };
    const reach = (next.track.range[1] - next.track.range[0]) / 16;
    return {
      t: nearestOnCurve(
        {
          curve,
          from: Math.max(nextT - reach, next.track.closed ? -Infinity : next.track.range[0]),
          to: Math.min(nextT + reach, next.track.range[1]),
        },
        point,
      ).t,
      point,
    };
  });
  limit(ribbon, t, end, stops);
  limit(next, nextT, end === 0 ? 1 : 0, nextStops);
  const [before, after] = end === 1 ? [ribbon, next] : [next, ribbon];
  layJoint(
    ribbon,
    t,
    both((side) => stops[side].point),
    before.panel,
    after.panel,
  );
}
