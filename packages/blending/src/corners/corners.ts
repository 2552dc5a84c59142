// Closing the corners at which blends meet. Whatever is left open here is trimmed later, which makes a mitre.

import { add, distance, normalize, sub } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { SNAP } from "../misfit.ts";
import { type Both, newPanel, touchOn } from "../panels.ts";
import type { Job } from "../ribbons/course.ts";
import { sphereFacing } from "../ribbons/regular-track.ts";
import type { Stripe } from "../ribbons/ribbon.ts";
import { type Arm, type Closures, type Corner, cornerName, flatPanel, layCut } from "./corner.ts";
import {
  closeAt,
  endAlong,
  endsByVertex,
  type Place,
  railsCrossing,
  type StripeEnd,
  sharpNeighbour,
  stopAt,
} from "./ends.ts";
import { patchCorner } from "./patch.ts";
import { rolledCorner, rolledEnd } from "./rolled.ts";

export function closeCorners(stripes: readonly Stripe[], job: Job): Closures {
  const closures: Closures = { panels: [], ribbons: [], open: new Map() };
  for (const [vertex, ends] of endsByVertex(stripes)) {
    const corner = cornerOf(vertex, ends, job);
    if (corner && close(corner, job, closures)) continue;
    closures.open.set(vertex, ends);
    for (const own of ends) rolledEnd(own, vertex, ends, job, closures);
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

function close(corner: Corner, job: Job, closures: Closures): boolean {
  const isFlat = corner.arms.every(({ end }) => end.stripe.shape.profile.kind === "flat");
  if (!isFlat && job.setback === 0 && ballCorner(corner, closures)) return true;
  const ways = isFlat ? ["flat", "mitre"] : job.setback > 0 ? ["patch"] : ["rolled", "patch", "mitre"];
  const way = job.choose("corner", corner.vertex.point, ways);
  if (way === "mitre") return false;
  if (way === "flat") return flatCorner(corner, closures);
  if (way === "patch" || !rolledCorner(corner, job, closures))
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

/** The plane through the points at which the chamfers' rails cross, if there is one. */
function flatCorner({ arms, name }: Corner, { panels }: Closures): boolean {
  if (!arms.every(isPlaced) || arms.some(({ places }) => places[0].ribbon !== places[1].ribbon)) return false;
  const points = arms.map(({ places }) => places[0].point);
  const panel = flatPanel(points.toReversed(), name);
  if (!panel || points.some((point) => distance(touchOn(panel, point).point, point) > SNAP / 10)) return false;
  for (const { end, places } of arms) {
    stopAt(end, places[0].ribbon, places);
    layCut([panel, places[0].ribbon.panel], places[0].point, places[1].point);
  }
  panels.push(panel);
  return true;
}
