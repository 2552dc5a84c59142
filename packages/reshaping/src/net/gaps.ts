// Rewiring a net so that some of its sides are gone.
import { curveTangent, nearestOnCurve, segmentLength, wholeCurve } from "@knotwork/curves";
import { appendTo, cross, DisjointSets, distance, dot, groupBy } from "@knotwork/math";
import { type Edge, GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { normalAt } from "./links.ts";
import { contractLink, type Link, type Net, removeLink, type Side, sidesAt } from "./net.ts";
import { meetingOf, settle } from "./settle.ts";

const beyond = (link: Link, side: Side): Side => (link.left === side ? link.right : link.left);

/** The link that would take the place of `rail`, if its kept side met `other` within `reach` of it. */
function bridge(rail: Link, kept: Side, other: Side, reach: number): Link | undefined {
  const edge = rail.edge as Edge;
  const point = pointAt(edge, GENERIC_SHARE);
  const [left, right] = rail.left === kept ? [kept, other] : [other, kept];
  const found = settle(meetingOf([left, right], []), point, 1);
  if (found?.rank !== 2 || distance(found.point, point) > reach) return undefined;
  const along = cross(normalAt(left, found.point, 1), normalAt(right, found.point, 1));
  const sense = Math.sign(dot(along, curveTangent(edge.curve, parameterAt(edge, GENERIC_SHARE))));
  return { left, right, edge: undefined, sense, witnesses: [found.point] };
}

/** Neighbours may meet this many times a gap's own size away from it. */
const FAR = 8;

/** New rings, for each connected set of doomed sides that has one kept side all round it on either hand. */
export function ringsAcross(net: Net, doomed: ReadonlySet<Side>, margin: number): Link[] {
  const gaps = new DisjointSets<Side>();
  const rims: Link[] = [];
  for (const link of net.links) {
    if (doomed.has(link.left) && doomed.has(link.right)) gaps.join(link.left, link.right);
    else if (doomed.has(link.left) || doomed.has(link.right)) rims.push(link);
  }
  const keptAt = ({ left, right }: Link): Side => (doomed.has(left) ? right : left);
  return [...groupBy(rims, (link) => gaps.find(beyond(link, keptAt(link)))).values()].flatMap((rim) => {
    const [first, second, third] = new Set(rim.map(keptAt));
    const hasSpokes = rim.some(({ start }) => start && sidesAt(start).filter((side) => !doomed.has(side)).length > 1);
    const ring = second && !third && !hasSpokes ? bridge(rim[0], first, second, FAR * margin) : undefined;
    const [witness] = ring?.witnesses ?? [];
    const isKnown = ({ left, right, edge }: Link): boolean =>
      [left, right].every((side) => side === first || side === second) &&
      edge !== undefined &&
      nearestOnCurve(wholeCurve(edge.curve), witness).distance <= 4 * edge.tolerance;
    return ring && ![...net.links].some(isKnown) ? [ring] : [];
  });
}

/** Each doomed side shrinks to a point or, `withStrips`, to an edge if it is a strip. */
export function shrinkSides(net: Net, doomed: ReadonlySet<Side>, margin: number, withStrips: boolean): void {
  const borders = new Map<Side, Link[]>();
  for (const link of net.links)
    for (const side of [link.left, link.right]) if (doomed.has(side)) appendTo(borders, side, link);
  const strips = withStrips ? [...borders].flatMap(([side, links]) => stripOf(side, links, doomed, margin) ?? []) : [];
  const rails = new Set(strips.flatMap(({ rails }) => rails));
  for (const link of new Set([...borders.values()].flat())) if (!rails.has(link)) contractLink(net, link);
  for (const { rails, seam } of strips) {
    const [{ start, end }, other] = rails;
    removeLink(net, other);
    net.links.delete(rails[0]);
    net.links.add(Object.assign(seam, { start, end }));
    for (const node of [start, end])
      if (node) node.spokes = node.spokes.map((spoke) => (spoke.link === rails[0] ? { ...spoke, link: seam } : spoke));
  }
  for (const side of doomed) net.sides.delete(side);
}

interface Strip {
  /** Two opposite links to kept sides. */
  readonly rails: readonly [Link, Link];
  /** What they become, running as the first does. */
  readonly seam: Link;
}

function stripOf(side: Side, links: readonly Link[], doomed: ReadonlySet<Side>, margin: number): Strip | undefined {
  if (side.face.loops.length !== 1 || links.length > MAX_STRIP_LINKS) return undefined;
  const candidates = links.filter((link) => link.start !== link.end && !doomed.has(beyond(link, side)));
  const strips = candidates.flatMap((first, i) =>
    candidates.slice(i + 1).flatMap((second): Strip[] => {
      const isOpposite = [first.start, first.end].every((node) => node !== second.start && node !== second.end);
      // A blend that runs out to a point has its rails meet there.
      const seam =
        (isOpposite || (first.fence && second.fence)) &&
        bridge(first, beyond(first, side), beyond(second, side), FAR * margin);
      return seam ? [{ rails: [first, second], seam }] : [];
    }),
  );
  const smoothness = ({ rails }: Strip): number => rails.filter(({ fence }) => fence).length;
  const length = ({ rails }: Strip): number => Math.min(...rails.map(({ edge }) => segmentLength(edge as Edge)));
  const [best] = strips.sort((a, b) => smoothness(b) - smoothness(a) || length(b) - length(a));
  if (!best || smoothness(best) === 2) return best;
  // A face on its own with a choice of rails is better left to the splitting of nodes, which tries them all.
  return strips.length > 1 && candidates.length === links.length ? undefined : best;
}

const MAX_STRIP_LINKS = 8;
