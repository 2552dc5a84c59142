// Closing the corners at which blends meet. Whatever is left open here is trimmed later, which makes a mitre.

import { lineSegment } from "@knotwork/curves";
import { add, distance, normalize, scale, sub } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { SNAP } from "../misfit.ts";
import { type Both, newPanel, touchOn } from "../panels.ts";
import type { Cap, Job } from "../ribbons/course.ts";
import { sphereFacing } from "../ribbons/regular-track.ts";
import type { Stripe } from "../ribbons/ribbon.ts";
import { capEnd } from "./cap.ts";
import { type Arm, type Closures, type Corner, cornerName, flatPanel, layCut } from "./corner.ts";
import {
  closeAt,
  endAlong,
  endsByVertex,
  layBorder,
  type Place,
  railsCrossing,
  type StripeEnd,
  sharpNeighbour,
  stopAt,
} from "./ends.ts";
import { bridgeNotches } from "./notches.ts";
import { patchCorner } from "./patch.ts";
import { rolledCorner, rolledEnd } from "./rolled.ts";

export function closeCorners(stripes: readonly Stripe[], job: Job): Closures {
  const closures: Closures = { panels: [], ribbons: [], growing: new Map(), open: new Map() };
  const endsAt = endsByVertex(stripes);
  bridgeNotches(endsAt, job.choose);
  for (const [vertex, ends] of endsAt) {
    const corner = cornerOf(vertex, ends, job);
    const ways = job.caps?.vertices.includes(vertex) ? [job.caps.way] : waysToClose(corner, ends, job);
    const way = job.choose("corner", vertex.point, ways);
    if (corner && close(corner, way, job, closures)) continue;
    const capped = way === "capped" || way === "squared" ? ends : ends.filter((_, index) => index === way);
    for (const own of capped) closures.panels.push(capEnd(own, vertex, ends, job, way === "squared"));
    const open = ends.filter((own) => !capped.includes(own));
    closures.open.set(vertex, open);
    for (const own of open) rolledEnd(own, vertex, open, job, closures);
  }
  return closures;
}

/** Present if three or more sharp edges meet at the vertex, and all of them are blended. */
function cornerOf(vertex: Vertex, ends: readonly StripeEnd[], job: Job): Corner | undefined {
  if (ends.length < 3) return undefined;
  const order = [ends[0]];
  for (const _ of ends) {
    const next = endAlong(ends, sharpNeighbour(order[order.length - 1], 0, vertex, job.boundary));
    if (!next) return undefined;
    order.push(next);
  }
  if (order.pop() !== ends[0] || new Set(order).size < ends.length) return undefined;
  const crossings = order.map((end, i) => railsCrossing(end, order[(i + 1) % order.length], vertex));
  const arms = order.map((end, i): Arm => ({ end, places: [crossings[i]?.[0], crossings.at(i - 1)?.[1]] }));
  return { vertex, arms, name: cornerName(vertex, job) };
}

/** A number caps that one end, and leaves the others open. */
type Way = "closed" | "patched" | "open" | Cap | number;

/** Best first. */
function waysToClose(corner: Corner | undefined, ends: readonly StripeEnd[], job: Job): Way[] {
  if (!corner) return ["open", "capped", ...(ends.length > 1 ? ends.keys() : []), "squared"];
  if (isFlat(corner)) return ["closed", "open", "capped", "squared"];
  return job.setback > 0 ? ["patched"] : ["closed", "patched", "open", "capped", "squared"];
}

const isFlat = ({ arms }: Corner): boolean => arms.every(({ end }) => end.stripe.shape.profile.kind === "flat");

function close(corner: Corner, way: Way, job: Job, closures: Closures): boolean {
  if (way !== "closed" && way !== "patched") return false;
  if (isFlat(corner)) return flatCorner(corner, closures);
  if (way === "closed" && (ballCorner(corner, closures) || rolledCorner(corner, job, closures))) return true;
  closures.panels.push(...patchCorner(corner, job.setback));
  return true;
}

const isPlaced = (arm: Arm): arm is { end: StripeEnd; places: Both<Place> } =>
  arm.places.every((place) => place !== undefined);

/** Where one ball touches all the faces, the corner is that ball. */
function ballCorner({ arms, name }: Corner, { panels }: Closures): boolean {
  const { shape, chain } = arms[0].end.stripe;
  const isAlike = ({ end: { stripe } }: Arm): boolean =>
    stripe.shape.radius === shape.radius &&
    stripe.shape.profile.kind === "circular" &&
    stripe.chain.convexity === chain.convexity;
  if (!shape.radius || !arms.every(isAlike) || !arms.every(isPlaced)) return false;
  const sections = arms.flatMap(({ places }) => places.map(({ ribbon, t }) => ribbon.track.sectionAt(t)));
  const center = sections[0].point;
  if (sections.some(({ point }) => distance(point, center) > SNAP)) return false;
  const outward = normalize(sections.flatMap(({ touches }) => touches.map(({ normal }) => normal)).reduce(add));
  const middle = add(center, chain.convexity > 0 ? outward : sub([0, 0, 0], outward));
  const panel = newPanel(sphereFacing(center, shape.radius, middle), middle, outward, name);
  for (const {
    end,
    places: [left, right],
  } of arms)
    closeAt(end, left.ribbon, left.t, [left.point, right.point], panel);
  panels.push(panel);
  return true;
}

/** The plane through the points at which the chamfers' rails cross, or where they lie in none, a fan from their middle. */
function flatCorner({ arms, name }: Corner, { panels }: Closures): boolean {
  if (!arms.every(isPlaced) || arms.some(({ places }) => places[0].ribbon !== places[1].ribbon)) return false;
  const points = arms.map(({ places }) => places[0].point);
  const whole = flatPanel(points.toReversed(), name);
  if (!whole) return false;
  const isPlanar = points.every((point) => distance(touchOn(whole, point).point, point) <= SNAP / 10);
  const hub = scale(points.reduce(add), 1 / points.length);
  const facets = arms.map(({ places }) =>
    isPlanar ? whole : flatPanel([places[0].point, places[1].point, hub], name),
  );
  if (!facets.every((facet) => facet !== undefined)) return false;
  arms.forEach(({ end, places }, i) => {
    stopAt(end, places[0].ribbon, places);
    layCut([facets[i], places[0].ribbon.panel], places[0].point, places[1].point);
    if (!isPlanar) layBorder(lineSegment(hub, points[i]), [facets[i], facets[(i + 1) % arms.length]], [hub, points[i]]);
  });
  panels.push(...new Set(facets));
  return true;
}
