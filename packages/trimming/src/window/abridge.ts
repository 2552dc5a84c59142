// A flat face, cut down to what matters within a box. Its far holes are left out, and far stretches of its outline
// become chords. A stretch and its chord lie in one box that misses the region, so there the face covers the same.
import { lineSegment } from "@knotwork/curves";
import { Annotations, type Box, boxDiagonal, distance, memo, uniteBoxes } from "@knotwork/math";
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
import { type Bundles, bundled, itemsOf, joinBundles, runsBeside, sift } from "./bundles.ts";

export interface Abridged {
  readonly whole: Face;
  readonly face: Face;
  readonly far: Bundles<Loop>;
  /** What each chord stands for. */
  readonly stretches: ReadonlyMap<Edge, Bundles<Coedge>>;
}

/** A shorter outline is quicker to keep. */
const LONG_OUTLINE = 16;

const bundledCoedges = (coedges: readonly Coedge[]): Bundles<Coedge> =>
  bundled(coedges.map((item) => ({ item, box: edgeReach(item.edge) })));

const knownOutlines = /* @__PURE__ */ new Annotations<Loop, Bundles<Coedge>>();

const coedgeReaches = (loop: Loop): Bundles<Coedge> => knownOutlines.get(loop) ?? bundledCoedges(loop.coedges);

const loopReach = /* @__PURE__ */ memo((loop: Loop): Box => uniteBoxes(coedgeReaches(loop).map(({ box }) => box)));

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
  const stretches = new Map<Edge, Bundles<Coedge>>();
  const short = outline.coedges.length < LONG_OUTLINE ? outline : shortened(outline, region, stretches);
  if (stretches.size > 0 && !(isOutline(short, whole) && hasPlainChords([short, ...holes], stretches)))
    stretches.clear();
  if (stretches.size === 0 && far.length === 0) return undefined;
  const face = alterFace(whole, { loops: [stretches.size > 0 ? short : outline, ...holes] });
  return { whole, face, far, stretches };
}

function shortened(loop: Loop, region: Box, stretches: Map<Edge, Bundles<Coedge>>): Loop {
  const coedges = runsBeside(coedgeReaches(loop), region).flatMap((run) => {
    const stretch = itemsOf(run);
    const [start, end] = [coedgeStart(stretch[0]), coedgeEnd(stretch[stretch.length - 1])];
    if (!(stretch.length > 1 && start && end && distance(start.point, end.point) > CLEARANCE)) return stretch;
    const edge = makeEdge(lineSegment(start.point, end.point), start, end, Math.max(start.tolerance, end.tolerance));
    stretches.set(edge, run);
    return [{ edge, forward: true }];
  });
  return { coedges };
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
  const reaches = outline.coedges
    .map((short) => stretches.get(short.edge) ?? bundledCoedges([short]))
    .reduce(joinBundles);
  const full = { coedges: itemsOf(reaches) };
  knownOutlines.set(full, reaches);
  return heir.loops.map((loop) => (loop === outline ? full : loop));
}
