// Loops whose edges are out of order, run the wrong way, or end on twins of one vertex.
import { type DisjointSets, distance, once } from "@knotwork/math";
import {
  alterFace,
  type Coedge,
  coedgeEnd,
  coedgeStart,
  type Edge,
  type Face,
  type Loop,
  makeEdge,
  replaceCoedges,
  type Vertex,
} from "@knotwork/topology";

const startOf = (coedge: Coedge): Vertex => coedgeStart(coedge) as Vertex;
const endOf = (coedge: Coedge): Vertex => coedgeEnd(coedge) as Vertex;

const isChained = ({ coedges }: Loop): boolean =>
  coedges.every((coedge, i) => endOf(coedge) === startOf(coedges[(i + 1) % coedges.length]));

/** Vertices in one set of `same`, or that close a loop within `reach`, become one. */
export function chainLoops(faces: readonly Face[], same: DisjointSets<Vertex>, reach: number): Face[] {
  const chained = faces.map((face) =>
    face.loops.every(isChained)
      ? face
      : alterFace(face, { loops: face.loops.flatMap((loop) => (isChained(loop) ? loop : rechain(loop, same, reach))) }),
  );
  const weld = once((edge: Edge) => makeEdge(edge, same.find(edge.start as Vertex), same.find(edge.end as Vertex)));
  const isWelded = (vertex: Vertex | undefined): boolean => vertex !== undefined && same.find(vertex) !== vertex;
  return chained.map((face) =>
    replaceCoedges(face, ({ edge, forward }) =>
      isWelded(edge.start) || isWelded(edge.end) ? [{ edge: weld(edge), forward }] : undefined,
    ),
  );
}

/** Walks on by the nearest end. Ties go to the file's own order and direction, and a walk that is stuck closes a loop. */
function rechain({ coedges }: Loop, same: DisjointSets<Vertex>, reach: number): Loop[] {
  const gapBetween = (a: Vertex, b: Vertex): number => (same.find(a) === same.find(b) ? 0 : distance(a.point, b.point));
  const left = new Set(coedges);
  const loops: Loop[] = [];
  for (const first of left) {
    const chain = [first];
    left.delete(first);
    for (;;) {
      const tip = endOf(chain[chain.length - 1]);
      const best = nearestStart(left, (vertex) => gapBetween(tip, vertex));
      if (!best || best.gap > reach || best.gap > gapBetween(tip, startOf(first))) {
        if (gapBetween(tip, startOf(first)) <= reach) same.join(startOf(first), tip);
        break;
      }
      same.join(tip, startOf(best.walked));
      chain.push(best.walked);
      left.delete(best.stated);
    }
    loops.push({ coedges: chain });
  }
  return loops;
}

function nearestStart(coedges: Iterable<Coedge>, gapTo: (vertex: Vertex) => number) {
  let best: { stated: Coedge; walked: Coedge; gap: number } | undefined;
  for (const isReversed of [false, true]) {
    for (const stated of coedges) {
      const walked = isReversed ? { edge: stated.edge, forward: !stated.forward } : stated;
      const gap = gapTo(startOf(walked));
      if (!best || gap < best.gap) best = { stated, walked, gap };
      if (gap === 0) return best;
    }
  }
  return best;
}
