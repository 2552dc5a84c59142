// A flat face, cut down to what matters within a box. Its far holes are left out, and far stretches of its outline
// become chords. A stretch and its chord lie in one box that misses the region, so there the face covers the same.
import { lineSegment } from "@knotwork/curves";
import { Annotations, type Box, boxDiagonal, boxesOverlap, distance, memo, uniteBoxes } from "@knotwork/math";
import {
  alterFace,
  type Coedge,
  coedgeEnd,
  coedgeStart,
  type Edge,
  type Face,
  groupLoops,
  type Loop,
  makeEdge,
} from "@knotwork/topology";
import { CLEARANCE } from "../limits.ts";
import { edgeReach } from "../reach.ts";
import { type Bundles, bundled, itemsOf, joinBundles, sift } from "./sift.ts";

export interface Abridged {
  readonly whole: Face;
  readonly face: Face;
  readonly far: Bundles<Loop>;
  /** What each chord stands for. */
  readonly stretches: ReadonlyMap<Edge, readonly Coedge[]>;
}

/** A shorter outline is quicker to keep. */
const LONG_OUTLINE = 16;

const loopReach = /* @__PURE__ */ memo(
  ({ coedges }: Loop): Box => uniteBoxes(coedges.map(({ edge }) => edgeReach(edge))),
);

const bundledLoops = (loops: readonly Loop[]): Bundles<Loop> =>
  bundled(loops.map((item) => ({ item, box: loopReach(item) })));

const knownReaches = /* @__PURE__ */ new Annotations<Face, Bundles<Loop>>();

/** Nothing if the face is needed as it is. */
export function abridge(whole: Face, region: Box): Abridged | undefined {
  if (whole.surface.kind !== "plane") return undefined;
  const { near, far } = sift(knownReaches.get(whole) ?? bundledLoops(whole.loops), region);
  if (near.length === 0) return undefined;
  const outline = near.reduce((a, b) => (boxDiagonal(b.box) > boxDiagonal(a.box) ? b : a)).item;
  const holes = near.map(({ item }) => item).filter((loop) => loop !== outline);
  const stretches = new Map<Edge, readonly Coedge[]>();
  const short = outline.coedges.length < LONG_OUTLINE ? outline : shortened(outline, region, stretches);
  if (stretches.size > 0 && !(isOutline(short, whole) && hasPlainChords([short, ...holes], stretches)))
    stretches.clear();
  if (stretches.size === 0 && far.length === 0) return undefined;
  const face = alterFace(whole, { loops: [stretches.size > 0 ? short : outline, ...holes] });
  return { whole, face, far, stretches };
}

function shortened(loop: Loop, region: Box, stretches: Map<Edge, readonly Coedge[]>): Loop {
  const coedges: Coedge[] = [];
  for (let from = 0; from < loop.coedges.length; ) {
    const stretch = loop.coedges.slice(from, endOfStretch(loop, from, region));
    const [start, end] = [coedgeStart(stretch[0]), coedgeEnd(stretch[stretch.length - 1])];
    if (stretch.length > 1 && start && end && distance(start.point, end.point) > CLEARANCE) {
      const edge = makeEdge(lineSegment(start.point, end.point), start, end, Math.max(start.tolerance, end.tolerance));
      stretches.set(edge, stretch);
      coedges.push({ edge, forward: true });
    } else for (const coedge of stretch) coedges.push(coedge);
    from += stretch.length;
  }
  return { coedges };
}

/** After the last coedge whose box, with those before it, still misses the region. It takes at least one. */
function endOfStretch({ coedges }: Loop, from: number, region: Box): number {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const box = { min, max };
  for (let end = from; end < coedges.length; end++) {
    const reach = edgeReach(coedges[end].edge);
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], reach.min[axis]);
      max[axis] = Math.max(max[axis], reach.max[axis]);
    }
    if (boxesOverlap(box, region)) return Math.max(end, from + 1);
  }
  return coedges.length;
}

/** Chords may cross, and so turn an outline into what seems a hole. */
const isOutline = (loop: Loop, { surface }: Face): boolean => groupLoops([loop], surface) !== undefined;

/** Where more than two edges meet, a chord's direction would decide how they pair. */
function hasPlainChords(loops: readonly Loop[], stretches: Abridged["stretches"]): boolean {
  const ends = new Set([...stretches.keys()].flatMap(({ start, end }) => [start, end]));
  return loops.flatMap(({ coedges }) => coedges).filter((coedge) => ends.has(coedgeStart(coedge))).length === ends.size;
}

/** `heir` is what the abridged face has become. Nothing unless its outline has all the chords, as they were. */
export function restore(abridged: Abridged, heir: Face): Face | undefined {
  const { whole, far } = abridged;
  if (heir === abridged.face) return whole;
  const loops = heir.surface === whole.surface && heir.flipped === whole.flipped && withStretches(heir, abridged);
  if (!loops) return undefined;
  const reaches = joinBundles(bundledLoops(loops), far);
  const face = alterFace(heir, { loops: itemsOf(reaches) });
  knownReaches.set(face, reaches);
  return face;
}

function withStretches(heir: Face, { stretches }: Abridged): readonly Loop[] | undefined {
  if (stretches.size === 0) return heir.loops;
  const countChords = ({ coedges }: Loop): number =>
    coedges.filter(({ edge, forward }) => forward && stretches.has(edge)).length;
  const outline = heir.loops.find((loop) => countChords(loop) === stretches.size);
  if (!outline || !isOutline(outline, heir)) return undefined;
  const coedges: Coedge[] = [];
  for (const short of outline.coedges) for (const coedge of stretches.get(short.edge) ?? [short]) coedges.push(coedge);
  return heir.loops.map((loop) => (loop === outline ? { coedges } : loop));
}
