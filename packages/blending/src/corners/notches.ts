// An edge that is broken by a notch smaller than its blend: the blends on its two parts join over the notch.
import { distance, groupBy, lerp } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import type { Choose } from "../choices.ts";
import { SNAP } from "../misfit.ts";
import { both, faceHolds, otherSide, SIDES, touchOn } from "../panels.ts";
import { locateIn, type Ribbon, railPoint } from "../ribbons/ribbon.ts";
import { closeAt, type StripeEnd, sideOf, stopAt } from "./ends.ts";

interface LoneEnd {
  readonly vertex: Vertex;
  readonly own: StripeEnd;
  readonly ribbon: Ribbon;
}

/** Removes the ends that it joins. */
export function bridgeNotches(endsAt: Map<Vertex, StripeEnd[]>, choose: Choose): void {
  const lone = [...endsAt].flatMap(([vertex, [own, other]]): LoneEnd[] =>
    other ? [] : [{ vertex, own, ribbon: own.stripe.ribbons.at(own.end === 0 ? 0 : -1) as Ribbon }],
  );
  const supportOf = ({ own, ribbon }: LoneEnd, hand: 0 | 1) => ribbon.supports[sideOf(own, hand)];
  const byRight = groupBy(lone, (end) => supportOf(end, 1));
  for (const a of lone) {
    for (const b of byRight.get(supportOf(a, 0)) ?? []) {
      if (a.ribbon === b.ribbon || !endsAt.has(a.vertex) || !endsAt.has(b.vertex) || !join(a, b, choose)) continue;
      endsAt.delete(a.vertex);
      endsAt.delete(b.vertex);
    }
  }
}

/** `a` has on its left the face that `b` has on its right. */
function join(a: LoneEnd, b: LoneEnd, choose: Choose): boolean {
  const middle = lerp(a.vertex.point, b.vertex.point, 0.5);
  const [t, s] = [a, b].map(({ own, ribbon }) =>
    locateIn(
      ribbon,
      middle,
      own.end === 0 ? [ribbon.range[0], ribbon.track.core[0]] : [ribbon.track.core[1], ribbon.range[1]],
    ),
  );
  if (t === undefined || s === undefined) return false;
  const points = both((hand) => railPoint(a.ribbon, sideOf(a.own, hand), t));
  const meets = SIDES.every(
    (hand) => distance(points[hand], railPoint(b.ribbon, sideOf(b.own, otherSide(hand)), s)) <= SNAP / 10,
  );
  const support = a.ribbon.supports[sideOf(a.own, 0)];
  if (!meets || !faceHolds(support, touchOn(support, points[0]))) return false;
  // Where a face runs on through the gap, that is the root of an arm and no notch, so the blends more likely end on it.
  const { apex } = a.ribbon.track.sectionAt(t);
  const isArm = a.ribbon.supports.some((panel) => faceHolds(panel, touchOn(panel, apex)));
  if (!choose("bridge", middle, [!isArm, isArm])) return false;
  closeAt(a.own, a.ribbon, t, points, b.ribbon.panel);
  stopAt(
    b.own,
    b.ribbon,
    both((hand) => ({ t: s, point: points[otherSide(hand)] })),
  );
  return true;
}
