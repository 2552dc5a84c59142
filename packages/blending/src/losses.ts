// A result can be a valid solid and still not the one asked for, if a blend or a distant face has dropped out of it.
import { nearestOnCurve } from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import { facesOf, interiorPoints, pointAt, type SolidBody } from "@knotwork/topology";
import { misfit, SNAP } from "./misfit.ts";
import { railPoint, type Stripe } from "./ribbons/ribbon.ts";

/** A face may vanish only within this many of a blend's widths from its edge. */
const REACH = 8;

export function requireNothingLost(body: SolidBody, result: SolidBody, stripes: readonly Stripe[]): void {
  const names = new Set(facesOf(result).flatMap((face) => face.names));
  for (const stripe of stripes) {
    if (!isUsedUp(stripe) && !stripe.ribbons.some(({ panel }) => names.has(panel.name)))
      throw misfit("another blend would take its place", pointAt(stripe.chain.links[0].segment, 0.5));
  }
  for (const face of facesOf(body)) {
    const [inner] = names.has(face.names[0]) ? [] : interiorPoints(face);
    if (inner && !stripes.some((stripe) => isNear(stripe, inner.point)))
      throw misfit("it would swallow another feature", inner.point);
  }
}

/** Between two corners that meet, as on the upright edges of a plate with a full round, a blend has no length. */
function isUsedUp({ chain: { links }, ribbons: [ribbon, ...others] }: Stripe): boolean {
  const [first, last] = ribbon.stops;
  const isLoop = links[0].vertices[0] === links[links.length - 1].vertices[1];
  if (isLoop || others.length > 0 || !first || !last) return false;
  return distance(railPoint(ribbon, 0, (first[0].t + last[0].t) / 2), first[0].point) <= SNAP;
}

function isNear({ chain, ribbons }: Stripe, point: Vec3): boolean {
  const reach = REACH * Math.max(...ribbons.map(({ width }) => width));
  return chain.links.some(({ segment }) => nearestOnCurve(segment, point).distance <= reach);
}
