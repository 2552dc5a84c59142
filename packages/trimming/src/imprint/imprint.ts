// Imprinting two sets of faces on each other: wherever they meet, both get the same edges and vertices.
// Contacts are found in rising dimension, and each is decided once. Sections, cuts and booleans all start from here.
import { type Progress, stageOf } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION, lerp, type Vec3 } from "@knotwork/math";
import { type Edge, type Face, GENERIC_SHARE, pointAt } from "@knotwork/topology";
import { BoxIndex } from "../box-index.ts";
import { loosenessOf, vertexReach } from "../reach.ts";
import { bendToVertices } from "./bend.ts";
import { stopBranches } from "./branch-stops.ts";
import { Cuts } from "./cuts.ts";
import { meetBranch, meetEdges, meetFace, type Piercing } from "./edge-contacts.ts";
import { EdgePool } from "./edge-pool.ts";
import { liesOnBoth, type Meeting, meetSurfaces } from "./face-contacts.ts";
import { Junctions } from "./junctions.ts";
import { type FacePair, findPairs, nearVertices } from "./pairs.ts";

/** The operands' faces after splitting. A face that nothing touched is the very same object. */
export interface Imprint {
  readonly a: readonly Face[];
  readonly b: readonly Face[];
}

/** `items.map(visit)`, with progress. */
function mapInTurn<Item, Result>(
  items: readonly Item[],
  progress: Progress | undefined,
  visit: (item: Item, index: number) => Result,
): Result[] {
  return items.map((item, index) => {
    progress?.(index / items.length);
    return visit(item, index);
  });
}

/** The faces within one operand must not cross each other. */
export function imprint(facesA: readonly Face[], facesB: readonly Face[], progress?: Progress): Imprint {
  const pairs = findPairs(facesA, facesB);
  if (pairs.length === 0) return { a: facesA, b: facesB };
  const edgesA = [...new Set(pairs.flatMap((pair) => pair.edgesA))];
  const edgesB = [...new Set(pairs.flatMap((pair) => pair.edgesB))];
  const edges = [...new Set([...edgesA, ...edgesB])];
  const junctions = new Junctions(edges, nearVertices(pairs));
  const alongside = meetEdges(edgesA, edgesB, junctions);
  const pierce = piercer(junctions);
  const seeds = mapInTurn(pairs, stageOf(progress, 0, 0.2), (pair) => [
    ...pair.edgesA.flatMap((edge) => pierce(edge, pair.b).points),
    ...pair.edgesB.flatMap((edge) => pierce(edge, pair.a).points),
  ]);
  const meetings = mapInTurn(pairs, stageOf(progress, 0.2, 0.5), (pair, i) => meetSurfaces(pair, seeds[i], junctions));

  for (const { pair, branches } of meetings) {
    if (branches.length === 0) continue;
    progress?.(0.5);
    const grazing = [
      ...pair.edgesA.filter((edge) => pierce(edge, pair.b).isVague),
      ...pair.edgesB.filter((edge) => pierce(edge, pair.a).isVague),
    ];
    for (const edge of grazing) for (const { segment } of branches) meetBranch(edge, segment, junctions);
  }

  const vertices = new BoxIndex(junctions.vertices, vertexReach);
  junctions.cluster(vertices);
  mapInTurn(meetings, stageOf(progress, 0.5, 0.6), (meeting) => stopBranches(meeting, vertices, junctions));
  const pool = new EdgePool();
  for (const edge of edges) {
    pool.addPieces(
      edge,
      junctions.cut(edge, junctions.stopsOn(edge), !edge.start, edge.tolerance),
      alongside.get(edge) ?? [],
    );
  }

  const [cutsA, cutsB] = [
    new Cuts(
      pairs.map(({ a }) => a),
      pool,
    ),
    new Cuts(
      pairs.map(({ b }) => b),
      pool,
    ),
  ];
  for (const { pair, coincident } of meetings) {
    progress?.(0.6);
    for (const edge of pair.edgesA) if (coincident || pierce(edge, pair.b).grazes) cutsB.addLyingPieces(pair.b, edge);
    for (const edge of pair.edgesB) if (coincident || pierce(edge, pair.a).grazes) cutsA.addLyingPieces(pair.a, edge);
  }
  mapInTurn(meetings, stageOf(progress, 0.6, 0.7), (meeting) => addSections(meeting, junctions, pool, cutsA, cutsB));
  return { a: cutsA.split(facesA, stageOf(progress, 0.7, 0.85)), b: cutsB.split(facesB, stageOf(progress, 0.85, 1)) };
}

/** Meets each edge with each face once, though two of its faces may ask. */
function piercer(junctions: Junctions): (edge: Edge, face: Face) => Piercing {
  const known = new Map<Face, Map<Edge, Piercing>>();
  return (edge, face) => {
    const byEdge = known.get(face) ?? new Map<Edge, Piercing>();
    const piercing = byEdge.get(edge) ?? meetFace(edge, face, junctions);
    known.set(face, byEdge.set(edge, piercing));
    return piercing;
  };
}

function addSections(
  { pair, branches }: Meeting,
  junctions: Junctions,
  pool: EdgePool,
  cutsA: Cuts,
  cutsB: Cuts,
): void {
  for (const { segment, stops, isCyclic } of branches) {
    for (const piece of junctions.cut(segment, stops, isCyclic, LINEAR_RESOLUTION)) {
      const point = pointAt(piece, GENERIC_SHARE);
      const known = pool.find(piece, [...pair.edgesA, ...pair.edgesB], (rival, foot) =>
        isOneContact(pair, point, foot, rival),
      )?.edge;
      const edge = known ?? bendToVertices(piece, pair);
      if (!cutsA.reaches(pair.a, edge) || !cutsB.reaches(pair.b, edge)) continue;
      if (!known) pool.add(edge);
      cutsA.add(pair.a, edge);
      cutsB.add(pair.b, edge);
    }
  }
}

/** A section curve is an existing edge if the surfaces stay together all the way from one to the other. */
function isOneContact(pair: FacePair, onSection: Vec3, onEdge: Vec3, edge: Edge): boolean {
  const reach = 2 * (loosenessOf(edge) + LINEAR_RESOLUTION);
  const witnesses = [pointAt(edge, GENERIC_SHARE), onEdge, lerp(onSection, onEdge, 0.5)];
  return witnesses.every((point) => liesOnBoth(pair, point, reach));
}
