// Turns the search's contacts into curves of tangency and junctions, before any crossing is traced.
import { curveBreaks, curvePoint, curveTangent, type Segment } from "@knotwork/curves";
import { add, addScaled, bracketedRoot, cross, distance, norm, normalize, scale, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, surfaceDomain, surfaceNormal } from "@knotwork/surfaces";
import { Touching } from "./course.ts";
import { criticalPointNear, middleOfLevel } from "./critical-point.ts";
import type { Contact } from "./findings.ts";
import { followTangentIsoLine } from "./iso-lines.ts";
import type { Network } from "./network.ts";
import { type Bending, normalOf, type Pair } from "./pair.ts";
import { segmentOf } from "./piece.ts";
import type { Junction } from "./tracer.ts";

/** Surfaces that touch over this share of their feature size do so along a curve, and otherwise at a point. */
const CURVE_SHARE = 1 / 6;
/** A critical point whose weak bend is below this share of its strong one is not pinned down by its slope. */
const DEGENERATE = 1e-4;
/** Normals at a pole that differ by more than this many radians make it an apex. */
const SHARP = 1e-6;
const SAMPLES_PER_SPAN = 4;

interface Site extends Contact {
  readonly bending: Bending;
  /** The least length of a curve of tangency through it. */
  readonly length: number;
}

/** `hints` are points known to lie on both surfaces. */
export function resolveContacts(network: Network, found: readonly Contact[], hints: readonly Vec3[]): void {
  const { pair, tracer, curves } = network;
  const poles = examinePoles(network);
  const apexes = [...tracer.junctions];
  const sites = [...poles, ...found].flatMap((contact) => siteOf(pair, contact) ?? []);
  // Where the valley is steepest its direction is clearest.
  sites.sort((a, b) => Math.abs(b.bending.strong) - Math.abs(a.bending.strong));
  const clusters: Site[][] = [];
  for (const site of sites) {
    if (network.isBesideTangentCurve(site.spot)) continue;
    const cluster = clusters.find((members) =>
      network.isJoined(site.spot, nearestOf(members, site.spot.point).spot.point, true),
    );
    const isAt = ({ spot }: Junction): boolean => network.isJoined(site.spot, spot.point, site.kind === "critical");
    if (cluster) cluster.push(site);
    else if (!followTangency(network, site) && !apexes.some(isAt)) clusters.push([site]);
  }
  for (const { pieces } of tracer.trails.splice(0)) curves.push({ segment: segmentOf(pieces), tangent: true });
  for (const { segment, tangent } of curves) if (tangent) tracer.junctions.push(...forksOn(pair, segment));
  for (const cluster of clusters) {
    if (network.isBesideTangentCurve(cluster[0].spot)) continue;
    const pole = cluster.find(({ spot }) => poles.some((other) => other.spot === spot));
    tracer.junctions.push(junctionOf(network, cluster, pole ? [pole.spot.point, ...hints] : hints));
  }
}

/** Makes a junction of each apex that lies on the other surface, and returns the smooth poles that touch it. */
function examinePoles({ pair, tracer }: Network): Contact[] {
  const contacts: Contact[] = [];
  for (const [{ surface }, other] of [
    [pair.carrier, pair.field],
    [pair.field, pair.carrier],
  ]) {
    const { u, v } = surfaceDomain(surface);
    for (const [extent, around] of [[u, v] as const, [v, u] as const]) {
      for (const [pole, value] of [[extent.poleFrom, extent.from] as const, [extent.poleTo, extent.to] as const]) {
        const foot = pole && nearestOnSurface(other.surface, pole);
        if (!pole || !foot || foot.distance > pair.tolerance) continue;
        const normals = [0, 0.3, 0.7].map((share) => {
          const at = around.from + share * (around.to - around.from);
          return extent === u ? surfaceNormal(surface, value, at) : surfaceNormal(surface, at, value);
        });
        const spot = pair.spotAt(pole);
        if (normals.some((normal) => distance(normal, normals[0]) > SHARP)) {
          const isNew = tracer.junctions.every((known) => distance(known.spot.point, pole) > 2 * pair.tolerance);
          if (isNew) tracer.junctions.push({ spot, slack: foot.distance });
        } else if (norm(cross(normals[0], foot.normal)) * pair.size <= pair.tolerance) {
          contacts.push({ kind: "critical", spot, gap: foot.distance });
        }
      }
    }
  }
  return contacts;
}

function siteOf(pair: Pair, contact: Contact): Site | undefined {
  const { point } = contact.spot;
  if (!pair.visit(contact.spot) || !pair.isBlurred(point)) return undefined;
  const length = CURVE_SHARE * pair.featureSize(point);
  if (contact.kind === "near") {
    const spot = criticalPointNear(pair, contact.spot, length);
    return spot && siteOf(pair, { kind: "critical", spot, gap: Math.abs(pair.gap()) });
  }
  const site = { ...contact, bending: pair.bending(point), length };
  if (!pair.isOffSurface(contact.spot)) return site;
  const isNear = [pair.carrier, pair.field].every(
    ({ surface }) => nearestOnSurface(surface, point).distance <= pair.tolerance,
  );
  return isNear ? site : undefined;
}

function nearestOf(sites: readonly Site[], point: Vec3): Site {
  return sites.reduce((best, site) =>
    distance(site.spot.point, point) < distance(best.spot.point, point) ? site : best,
  );
}

/** Adds the curve of tangency through a site, if there is one. */
function followTangency(network: Network, { spot, bending, length }: Site): boolean {
  const { pair, tracer } = network;
  if (Math.abs(bending.weak) * length * length > 16 * pair.tolerance) return false;
  if (followTangentIsoLine(network, spot, length)) return true;
  const course = new Touching(pair);
  const heading = bending.weakDirection;
  const floorAt = (along: number): Vec3 | undefined => {
    pair.startAt(spot);
    return course.settle(addScaled(spot.point, heading, along), heading, length);
  };
  if (![1, -1].some((way) => floorAt((way * length) / 2) && floorAt(way * length))) return false;
  const start = floorAt(0);
  return (
    start !== undefined && tracer.trace(course, { spot: pair.locatedSpot(start), heading }, length).pieces.length > 0
  );
}

/** Where the surfaces change sides along a curve of tangency, an ordinary branch meets it. */
function forksOn(pair: Pair, segment: Segment): Junction[] {
  let slack = 0;
  function bendAcross(t: number): number {
    const point = curvePoint(segment.curve, t);
    if (!pair.visit(pair.spotAt(point))) return 0;
    slack = Math.max(slack, Math.abs(pair.gap()));
    const across = normalize(cross(curveTangent(segment.curve, t), normalOf(pair.carrier)));
    return pair.bendAlong(point, across);
  }
  const breaks = curveBreaks(segment);
  const ts = breaks.flatMap((t, i) =>
    i === 0
      ? [t]
      : Array.from(
          { length: SAMPLES_PER_SPAN },
          (_, j) => t - ((t - breaks[i - 1]) * (SAMPLES_PER_SPAN - 1 - j)) / SAMPLES_PER_SPAN,
        ),
  );
  // A bend that parts the surfaces by less than the tolerance over the whole region has no sign.
  const negligible = pair.tolerance / (pair.size * pair.size);
  const bends = ts.map(bendAcross).map((bend) => (Math.abs(bend) > negligible ? bend : 0));
  const roots = ts.flatMap((t, i) => {
    if (bends[i] * bends[i + 1] < 0) return [bracketedRoot(bendAcross, t, ts[i + 1], bends[i], bends[i + 1])];
    return bends[i] === 0 && bends[i - 1] !== 0 && bends[i + 1] !== 0 ? [t] : [];
  });
  const points = roots.map((t) => curvePoint(segment.curve, t));
  return points
    .filter((point, i) => i === 0 || distance(point, points[0]) > pair.tolerance)
    .map((point) => ({ spot: pair.spotAt(point), slack }));
}

function junctionOf(network: Network, cluster: readonly Site[], hints: readonly Vec3[]): Junction {
  const { pair } = network;
  const critical = cluster.filter(({ kind }) => kind === "critical");
  const members = critical.length > 0 ? critical : cluster;
  const mean = scale(
    members.reduce<Vec3>((sum, { spot }) => add(sum, spot.point), [0, 0, 0]),
    1 / members.length,
  );
  const site = nearestOf(members, mean);
  const { strong, weak } = site.bending;
  const isSharp =
    site.kind === "critical" &&
    Math.abs(weak) > DEGENERATE * Math.abs(strong) &&
    Math.abs(strong) * site.length > DEGENERATE;
  const isSame = (hint: Vec3): boolean =>
    isSharp ? distance(hint, site.spot.point) <= pair.tolerance : network.isJoined(site.spot, hint, true);
  const point = hints.find(isSame) ?? (isSharp ? site.spot.point : centreOf(network, site));
  pair.startAt(site.spot);
  pair.locate(point);
  const slack = members.reduce((most, { gap }) => Math.max(most, gap), Math.abs(pair.gap()));
  return { spot: pair.locatedSpot(pair.between(point)), slack };
}

function centreOf(network: Network, { spot, bending, length }: Site): Vec3 {
  const critical = criticalPointNear(network.pair, spot, length);
  const start = critical && network.isJoined(spot, critical.point, false) ? critical : spot;
  return middleOfLevel(network.pair, start, bending.weakDirection, length) ?? start.point;
}
