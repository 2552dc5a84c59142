// A node whose sides no longer meet in one point becomes a tree of nodes with three sides each.
// Such trees are the triangulations of the ring of sides. The right one gives no face a corner that winds once too often.
import { atan2, cross, distance, dot, LINEAR_RESOLUTION, negate, normalize, sub, type Vec3 } from "@knotwork/math";
import { headingOf, normalAt } from "./links.ts";
import { addNode, contractLink, type Link, type Net, type Node, nodeOf, type Spoke, sideAfter } from "./net.ts";
import { type Glance, settleNear } from "./nudge.ts";
import { meetingOf } from "./settle.ts";

/** Three sides, by their rising places in the ring, and where they meet. */
interface Corner {
  readonly places: readonly [number, number, number];
  readonly point: Vec3;
}

/** Bounds the search among the trees of a saddle with very many sides. */
const MAX_TRIES = 20_000;

/** Splits the node as it must be at the glance, and returns the new nodes, placed as they lie then; nothing if no tree fits. */
export function splitNode(net: Net, node: Node, glance: Glance): Node[] | undefined {
  const { time } = glance;
  const { spokes } = node;
  const cornerAt = cornerFinder(node, glance);
  let tries = 0;
  function* trees(first: number, last: number): Generator<Corner[]> {
    if (last - first < 2) yield [];
    for (let middle = first + 1; middle < last && tries++ < MAX_TRIES; middle++) {
      const corner = cornerAt(first, middle, last);
      if (!corner) continue;
      for (const before of trees(first, middle))
        for (const after of trees(middle, last)) yield [corner, ...before, ...after];
    }
  }
  let best: { tree: Corner[]; length: number } | undefined;
  for (const tree of trees(0, spokes.length - 1)) {
    const length = lengthIfSimple(tree, node, time);
    if (length < (best?.length ?? Infinity) * (1 - 1e-6)) best = { tree, length };
  }
  return best && graft(net, node, best.tree, time);
}

function cornerFinder({ spokes, point }: Node, glance: Glance): (...places: Corner["places"]) => Corner | undefined {
  const known = new Map<string, Corner | undefined>();
  const sides = spokes.map(sideAfter);
  // All round a peak or a pit, a corner must lie behind every other side.
  const [{ sense }] = spokes.map(({ link }) => link);
  const isPeak = spokes.length > 6 && spokes.every(({ link }) => link.sense === sense);
  function find(places: Corner["places"]): Corner | undefined {
    const between = places.filter((at) => places.includes((at + sides.length - 1) % sides.length));
    const meeting = meetingOf(
      places.map((at) => sides[at]),
      between.map((at) => spokes[at].link),
    );
    const borders = spokes.filter(
      (_, at) => places.includes(at) || places.includes((at + sides.length - 1) % sides.length),
    );
    const own = between.map((at) => spokes[at]);
    const isCurved = places.some((at) => sides[at].face.surface.kind !== "plane");
    const nudges = !isCurved ? [] : own.length === 2 ? own : borders;
    const found = settleNear(
      meeting,
      point,
      nudges,
      glance,
      ({ rank, miss }) => rank === 3 && miss <= LINEAR_RESOLUTION,
    );
    const juts = (at: Vec3): boolean =>
      sides.some(({ motion }) => sense * motion.gap(at, glance.time).value > LINEAR_RESOLUTION);
    return found && !(isPeak && juts(found)) ? { places, point: found } : undefined;
  }
  return (...places) => {
    const key = places.join();
    if (!known.has(key)) known.set(key, find(places));
    return known.get(key);
  };
}

/** The total length of the tree's new links; infinite if it twists a face. */
function lengthIfSimple(tree: readonly Corner[], node: Node, time: number): number {
  const { spokes } = node;
  const count = spokes.length;
  let length = 0;
  for (let place = 0; place < count; place++) {
    const lag = ({ places }: Corner): number => places.reduce((sum, at) => sum + ((at - place + count) % count), 0);
    // The side's boundary arrives along the next spoke, passes its corners, and leaves along its own.
    const points = tree
      .filter(({ places }) => places.includes(place))
      .sort((a, b) => lag(a) - lag(b))
      .map(({ point }) => point);
    const arriving = negate(headingOf(spokes[(place + 1) % count], points[0], time));
    const leaving = headingOf(spokes[place], points[points.length - 1], time);
    const strides = points.slice(1).flatMap((point, i) => {
      length += distance(point, points[i]);
      return distance(point, points[i]) > LINEAR_RESOLUTION ? [normalize(sub(point, points[i]))] : [];
    });
    if (strides.length === 0) continue;
    const normal = normalAt(sideAfter(spokes[place]), points[0], time);
    const turn = (a: Vec3, b: Vec3): number => atan2(dot(cross(a, b), normal), dot(a, b));
    const course = [arriving, ...strides, leaving];
    const total = course.slice(1).reduce((sum, heading, i) => sum + turn(course[i], heading), 0);
    // A corner turns by less than half a turn either way, or by about that at a cusp or a step.
    if (total > Math.PI + CUSP || total < -Math.PI + CUSP / 8) return Infinity;
  }
  return length;
}

const CUSP = 0.1;

function graft(net: Net, node: Node, tree: readonly Corner[], time: number): Node[] {
  const { spokes } = node;
  const links = new Map<string, Link>();
  /** The spoke that has the side at `before` on its right and the one at `after` on its left. */
  function spokeBetween(before: number, after: number): Spoke {
    if ((before + 1) % spokes.length === after) return spokes[after];
    const twin = links.get(`${after} ${before}`);
    if (twin) return { link: twin, leaves: false };
    const link: Link = { left: sideAfter(spokes[after]), right: sideAfter(spokes[before]), edge: undefined, sense: 1 };
    links.set(`${before} ${after}`, link);
    net.links.add(link);
    return { link, leaves: true };
  }
  net.nodes.delete(node);
  for (const { places, point } of tree)
    addNode(
      net,
      places.map((at, i) => spokeBetween(places[(i + 2) % 3], at)),
      point,
    );
  const ends = [...spokes];
  for (const link of links.values()) {
    const [start, end] = [link.start as Node, link.end as Node];
    const chord = sub(end.point, start.point);
    if (distance(start.point, end.point) <= LINEAR_RESOLUTION) contractLink(net, link);
    else {
      link.sense = dot(headingOf({ link, leaves: true }, start.point, time), chord) < 0 ? -1 : 1;
      ends.push({ link, leaves: true }, { link, leaves: false });
    }
  }
  return [...new Set(ends.map((end) => nodeOf(end) as Node))];
}
