// Where each face of an imprinted operand lies: decided at the edges that it shares with the other operand,
// spread across all other edges, and by a ray only where no edge tells.
import { boxesOverlap, DisjointSets, dot, uniteBoxes } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  type Edge,
  type EdgeUse,
  edgesOfFaces,
  type Face,
  faceContains,
  faceNormal,
  interiorPoints,
  pointAt,
  usesByEdge,
} from "@knotwork/topology";
import type { Imprint } from "./imprint/imprint.ts";
import { unresolvedContact } from "./limits.ts";
import { PointLocator } from "./locate-point.ts";
import { faceLooseness, faceReach } from "./reach.ts";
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

/** What the shared edges say of one operand's faces. */
interface Verdicts {
  readonly positions: Map<Face, Position>;
  readonly twins: Map<Face, Face>;
}

/** Classifies each operand against the other, which must be closed. Only those that are asked for are worked out. */
export function classify(a: Operand, b: Operand): { a(): Classified[]; b(): Classified[] } {
  const [ofA, ofB] = [a, b].map((): Verdicts => ({ positions: new Map(), twins: new Map() }));
  const conflicts = new Map<Verdicts, Edge>();
  const [fewer, more] = a.uses.size < b.uses.size ? [a, b] : [b, a];
  for (const edge of fewer.uses.keys()) {
    if (!more.uses.has(edge)) continue;
    const usesA = a.uses.get(edge) ?? [];
    const bundles = sortWings([...usesA, ...(b.uses.get(edge) ?? [])]);
    const verdictsOf = (wing: Wing): Verdicts => (usesA.includes(wing.use) ? ofA : ofB);
    for (const [wing, position] of judgeWings(bundles, verdictsOf)) {
      const verdicts = verdictsOf(wing);
      if ((verdicts.positions.get(wing.use.face) ?? position) !== position) conflicts.set(verdicts, edge);
      verdicts.positions.set(wing.use.face, position);
    }
  }
  const finish = (own: Operand, other: Operand, verdicts: Verdicts): Classified[] => {
    const edge = conflicts.get(verdicts);
    if (edge) throw unresolvedContact("A face lies both inside and outside the other body", pointAt(edge, 0.5));
    return spread(own, other, verdicts);
  };
  return { a: () => finish(a, b, ofA), b: () => finish(b, a, ofB) };
}

function judgeWings(bundles: readonly Wing[][], verdictsOf: (wing: Wing) => Verdicts): [Wing, Position][] {
  const order = bundles.flat();
  const judged: [Wing, Position][] = [];
  for (const bundle of bundles) {
    for (const wing of bundle) {
      const verdicts = verdictsOf(wing);
      const { face } = wing.use;
      const rivals = bundle.filter((other) => verdictsOf(other) !== verdicts);
      const twin = rivals.find(
        (rival) => verdicts.twins.get(face) === rival.use.face || coverSameRegion(face, rival.use.face),
      );
      if (twin) {
        verdicts.twins.set(face, twin.use.face);
        verdictsOf(twin).twins.set(twin.use.face, face);
        judged.push([wing, twin.opens === wing.opens ? "on-same" : "on-opposite"]);
      } else if (rivals.every((rival) => turnBetween(wing, rival).isCertain)) {
        const at = order.indexOf(wing);
        const next = [...order.slice(at), ...order].find((other) => verdictsOf(other) !== verdicts);
        judged.push([wing, next?.opens ? "outside" : "inside"]);
      }
    }
  }
  return judged;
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

function spread(own: Operand, other: Operand, { positions, twins }: Verdicts): Classified[] {
  const locator = lazily(() => new PointLocator(other.faces));
  const otherBox = lazily(() => uniteBoxes(other.faces.map(faceReach)));
  const settled = new Map<Face, Position>();
  for (const region of regionsOf(own, other)) {
    const judged = region.filter((face) => positions.has(face));
    const dissenter = judged.find((face) => positions.get(face) !== positions.get(judged[0]));
    if (dissenter) {
      const point = pointAt(dissenter.loops[0].coedges[0].edge, 0.5);
      throw unresolvedContact(`The face "${dissenter.names[0]}" and its neighbours disagree on what is inside`, point);
    }
    const isFar = (face: Face): boolean => !boxesOverlap(faceReach(face), otherBox());
    const position = positions.get(judged[0]) ?? (region.some(isFar) ? "outside" : sample(region, locator()));
    for (const face of region) settled.set(face, position);
  }
  return own.faces.map((face) => ({ face, position: settled.get(face) as Position, twin: twins.get(face) }));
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

/** Where each face of two imprinted solids lies with respect to the other solid. */
export function classifyFaces(imprinted: Imprint): { a: Classified[]; b: Classified[] } {
  const { a, b } = classify(...operandsOf(imprinted));
  return { a: a(), b: b() };
}
