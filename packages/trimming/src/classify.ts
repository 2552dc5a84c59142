// Where each face of an imprinted operand lies: decided at the edges that it shares with the other operand,
// spread across all other edges, and by a ray only where no edge tells.
import type { Progress } from "@knotwork/core/errors";
import { appendTo, boxesOverlap, DisjointSets, dot, uniteBoxes } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  type Edge,
  type EdgeUse,
  edgesOfFaces,
  type Face,
  faceContains,
  faceNormal,
  interiorPoints,
  isExact,
  nearestFace,
  pointAt,
  usesByEdge,
} from "@knotwork/topology";
import type { Imprint } from "./imprint/imprint.ts";
import { DEPTH, unresolvedContact } from "./limits.ts";
import { PointLocator } from "./locate-point.ts";
import { faceLooseness, faceReach } from "./reach.ts";
import { compareSlivers, hasSlit, isSliver } from "./slivers.ts";
import { sortWings, turnBetween, type Wing } from "./wings.ts";

/** The last two lie on the other operand's boundary, and face the same way or the opposite way. */
export type Position = "inside" | "outside" | "on-same" | "on-opposite";

export interface Classified {
  readonly face: Face;
  readonly position: Position;
  /** The other operand's face that covers the same region, where that is known. */
  readonly twin: Face | undefined;
}

/** One operand of an imprint, with its adjacency. */
export interface Operand {
  readonly faces: readonly Face[];
  readonly uses: ReadonlyMap<Edge, readonly EdgeUse[]>;
  /** The closed faces of its solid, if `faces` are only some of them. */
  readonly whole?: readonly Face[];
}

export function operandsOf({ a, b }: Imprint): [Operand, Operand] {
  return [
    { faces: a, uses: usesByEdge(a) },
    { faces: b, uses: usesByEdge(b) },
  ];
}

/** The faces of `own` that hang together without crossing an edge of `other`. */
export function regionsOf(own: Operand, other: Operand): Face[][] {
  const regions = new DisjointSets<Face>();
  for (const [edge, uses] of own.uses) {
    if (!other.uses.has(edge)) for (let i = 1; i < uses.length; i++) regions.join(uses[0].face, uses[i].face);
  }
  return regions.groups(own.faces);
}

/** What one shared edge says of a face. */
interface Verdict {
  readonly position: Position;
  readonly edge: Edge;
  /** Whether it has a twin, or else neither it nor the face that decides is nearly tangent to another there. */
  readonly isPlain: boolean;
}

/** What the shared edges say of one operand's faces. */
interface Verdicts {
  readonly byFace: Map<Face, Verdict[]>;
  readonly twins: Map<Face, Face>;
}

/** Classifies each operand against the other, which must be closed. Only those that are asked for are worked out. */
export function classify(a: Operand, b: Operand, progress?: Progress): { a(): Classified[]; b(): Classified[] } {
  const [ofA, ofB] = [a, b].map((): Verdicts => ({ byFace: new Map(), twins: new Map() }));
  const [fewer, more] = a.uses.size < b.uses.size ? [a, b] : [b, a];
  const shared = [...fewer.uses.keys()].filter((edge) => more.uses.has(edge));
  for (const [done, edge] of shared.entries()) {
    progress?.(done / shared.length);
    const usesA = a.uses.get(edge) ?? [];
    const bundles = sortWings([...usesA, ...(b.uses.get(edge) ?? [])]);
    judgeWings(edge, bundles, (wing) => (usesA.includes(wing.use) ? ofA : ofB));
  }
  return { a: () => spread(a, b, ofA, progress), b: () => spread(b, a, ofB, progress) };
}

function judgeWings(edge: Edge, bundles: readonly Wing[][], verdictsOf: (wing: Wing) => Verdicts): void {
  const order = bundles.flat();
  for (const bundle of bundles) {
    for (const wing of bundle) {
      const verdicts = verdictsOf(wing);
      const { face } = wing.use;
      const isRival = (other: Wing): boolean => verdictsOf(other) !== verdicts;
      const rivals = bundle.filter(isRival);
      const twin =
        rivals.find(({ use }) => verdicts.twins.get(face) === use.face || coverSameRegion(face, use.face)) ??
        order.find((other) => isRival(other) && compareSlivers(face, other.use.face));
      if (twin) {
        verdicts.twins.set(face, twin.use.face);
        verdictsOf(twin).twins.set(twin.use.face, face);
        const position = twin.opens === wing.opens ? "on-same" : "on-opposite";
        appendTo(verdicts.byFace, face, { position, edge, isPlain: true });
      } else if (rivals.every((rival) => turnBetween(wing, rival).isCertain)) {
        const next = [...order.slice(order.indexOf(wing)), ...order].find(isRival);
        const position = next?.opens ? "outside" : "inside";
        const isAlone = bundles.some((others) => others.length === 1 && others[0] === next);
        appendTo(verdicts.byFace, face, { position, edge, isPlain: rivals.length === 0 && isAlone });
      }
    }
  }
}

/** How many inner points must agree before two faces count as one region, or a face as lying on a boundary. */
const WITNESSES = 3;

function coverSameRegion(a: Face, b: Face): boolean {
  const countCoedges = (face: Face): number => face.loops.reduce((sum, loop) => sum + loop.coedges.length, 0);
  if (countCoedges(a) !== countCoedges(b)) return false;
  const edges = new Set(edgesOfFaces([a]));
  if (!edgesOfFaces([b]).every((edge) => edges.has(edge))) return false;
  if (a.surface.kind === "plane" && b.surface.kind === "plane") return true;
  // Their edges may each be a tolerance off both faces.
  const reach = 2 * (faceLooseness(a) + faceLooseness(b));
  let witnesses = 0;
  for (const { point } of interiorPoints(a)) {
    const { u, v, distance } = nearestOnSurface(b.surface, point);
    if (distance > reach || !faceContains(b, u, v)) return false;
    if (++witnesses === WITNESSES) break;
  }
  return true;
}

function spread(own: Operand, other: Operand, { byFace, twins }: Verdicts, progress?: Progress): Classified[] {
  const locator = lazily(() => new PointLocator(other.whole ?? other.faces));
  const otherBox = lazily(() => uniteBoxes((other.whole ?? other.faces).map(faceReach)));
  const isFar = (face: Face): boolean => !boxesOverlap(faceReach(face), otherBox());
  const hasSliver = (edge: Edge): boolean =>
    [own, other].some(({ uses }) => uses.get(edge)?.some(({ face }) => isSliver(face)));
  const settled = new Map<Face, Position>();
  for (const region of regionsOf(own, other)) {
    progress?.(1);
    let verdicts = region.flatMap((face) => byFace.get(face) ?? []);
    // Beside a tangency or a sliver, tolerances can tip a verdict. Where faces plainly cross, they can't.
    if (dissentAmong(verdicts)) verdicts = verdicts.filter(({ edge, isPlain }) => isPlain && !hasSliver(edge));
    const dissent = dissentAmong(verdicts);
    if (dissent) {
      const what = `The face "${own.uses.get(dissent.edge)?.[0].face.names[0]}" lies both inside and outside the other body`;
      throw unresolvedContact(what, pointAt(dissent.edge, 0.5));
    }
    const position = verdicts[0]?.position ?? (region.some(isFar) ? "outside" : sample(region, locator()));
    for (const face of region) {
      settled.set(face, position);
      const isDoubtful = byFace.size > 0 && !isExact(face) && hasSlit(face) && touches(face, other);
      if (isDoubtful) confirmPosition(face, position, other, locator());
    }
  }
  return own.faces.map((face) => ({ face, position: settled.get(face) as Position, twin: twins.get(face) }));
}

const touches = (face: Face, { uses }: Operand): boolean => edgesOfFaces([face]).some((edge) => uses.has(edge));

/**
 * A slit is a line of contact, or else a crossing that has lost a piece within the tolerances and so divides nothing.
 * Then part of the face lies on the wrong side, as points on either side of the slit show.
 */
function confirmPosition(face: Face, position: Position, other: Operand, locator: PointLocator): void {
  if (position !== "inside" && position !== "outside") return;
  for (const { point } of interiorPoints(face)) {
    const { side } = locator.locate(point);
    if (side === "boundary" || side === position) continue;
    const nearest = nearestFace(other.faces, point);
    if (nearest && nearest.distance > DEPTH * (faceLooseness(face) + faceLooseness(nearest.face)))
      throw unresolvedContact(`The face "${face.names[0]}" lies both inside and outside the other body`, point);
  }
}

function dissentAmong(verdicts: readonly Verdict[]): Verdict | undefined {
  return verdicts.find(({ position }) => position !== verdicts[0].position);
}

function lazily<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

/** A region may touch the other operand at points and along lines, so it is on its boundary only if every sample is. */
function sample(region: readonly Face[], locator: PointLocator): Position {
  let position: Position | undefined;
  for (const face of region) {
    let witnesses = 0;
    for (const { point, u, v } of interiorPoints(face)) {
      const location = locator.locate(point);
      if (location.side !== "boundary") return location.side;
      position ??= dot(location.normal, faceNormal(face, u, v)) > 0 ? "on-same" : "on-opposite";
      if (++witnesses === 4 * WITNESSES) break;
    }
  }
  if (position) return position;
  throw unresolvedContact(
    `A piece of the face "${region[0].names[0]}" is too thin to place`,
    pointAt(region[0].loops[0].coedges[0].edge, 0.5),
  );
}

/** Where each face of two imprinted solids lies with respect to the other solid. If the first is only a window, give its `whole`. */
export function classifyFaces(
  imprinted: Imprint,
  progress?: Progress,
  whole?: readonly Face[],
): { a: Classified[]; b: Classified[] } {
  const [first, second] = operandsOf(imprinted);
  const { a, b } = classify({ ...first, whole }, second, progress);
  return { a: a(), b: b() };
}
