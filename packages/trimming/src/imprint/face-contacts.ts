// Stage 3: the curves in which faces meet. They end only at vertices that are known by now.
import { curvePeriod, curvePoint, nearestOnCurve, type Segment } from "@knotwork/curves";
import { intersectSurfaces } from "@knotwork/intersection";
import { type Box, boxOfPoints, distance, distanceToBox, growBox, LINEAR_RESOLUTION, lerp, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Edge, type Face, faceContains, faceParameterBox, GENERIC_SHARE, nearestEdge, pointAt, type Vertex } from "@knotwork/topology";
import type { BoxIndex } from "../box-index.ts";
import { FACE_CONTACT } from "../limits.ts";
import type { Junctions, Stop } from "./junctions.ts";
import { faceLooseness, faceReach, loosenessOf } from "../reach.ts";
import { edgeIndexOf, type FacePair, regionOf } from "./pairs.ts";

export interface Branch {
  readonly segment: Segment;
  readonly isCyclic: boolean;
  readonly stops: Stop[];
}

export interface Meeting {
  readonly pair: FacePair;
  readonly region: Box;
  readonly coincident: boolean;
  readonly branches: readonly Branch[];
}

export function holdsPoint(face: Face, point: Vec3): boolean {
  const { u, v } = nearestOnSurface(face.surface, point);
  return faceContains(face, u, v);
}

const OTHER_SHARES = [0.05, 0.25, 0.6, 0.8, 0.95];

/** For an edge on the face's surface that doesn't cross its boundary, but may run within tolerance of it for a way. */
export function holdsEdge(face: Face, edge: Edge): boolean {
  const reach = 2 * (loosenessOf(edge) + faceLooseness(face));
  const witnessAt = (share: number): { point: Vec3; clearance: number } => {
    const point = pointAt(edge, share);
    const near = edgeIndexOf(face).search(growBox(boxOfPoints([point]), reach));
    return { point, clearance: nearestEdge(near, point)?.distance ?? Infinity };
  };
  let best = witnessAt(GENERIC_SHARE);
  for (const share of OTHER_SHARES) {
    if (best.clearance > reach) break;
    const witness = witnessAt(share);
    if (witness.clearance > best.clearance) best = witness;
  }
  return distanceToBox(faceReach(face), best.point) <= reach && holdsPoint(face, best.point);
}

export function liesOnBoth({ a, b }: FacePair, point: Vec3, reach: number): boolean {
  return nearestOnSurface(a.surface, point).distance <= reach && nearestOnSurface(b.surface, point).distance <= reach;
}

export function intersectFaces(pair: FacePair, seeds: readonly Vec3[]): ReturnType<typeof intersectSurfaces> {
  const { a, b } = pair;
  // A plane's box would tell nothing that the region doesn't.
  const [boxA, boxB] = [a, b].map((face) => (face.surface.kind === "plane" ? undefined : faceParameterBox(face)));
  return intersectSurfaces(a.surface, b.surface, {
    region: regionOf(pair),
    tolerance: FACE_CONTACT,
    boxA,
    boxB,
    seeds,
  });
}

/** Intersects the pair's surfaces, and makes a vertex of each point at which branches cross. */
export function meetSurfaces(pair: FacePair, seeds: readonly Vec3[], junctions: Junctions): Meeting {
  const region = regionOf(pair);
  const { coincident, curves, points } = intersectFaces(pair, seeds);
  if (curves.length > 0) for (const point of points) if (distanceToBox(region, point) === 0) junctions.add(point);
  const branches = curves.map(({ segment }): Branch => {
    const period = curvePeriod(segment.curve);
    return { segment, isCyclic: period > 0 && segment.to - segment.from >= period * WHOLE_PERIOD, stops: [] };
  });
  return { pair, region, coincident, branches };
}

const WHOLE_PERIOD = 1 - 1e-12;

/** Puts each vertex that lies on both surfaces on the branches through it. */
export function stopBranches(
  { pair, region, branches }: Meeting,
  vertices: BoxIndex<Vertex>,
  junctions: Junctions,
): void {
  if (branches.length === 0) return;
  const contacts = vertices.search(region).filter((vertex) => liesOnBoth(pair, vertex.point, reachOf(vertex)));
  // Where the surfaces meet at a shallow angle, a point on both may lie well to the side of their curve.
  const isSmearedTo = (vertex: Vertex, point: Vec3): boolean =>
    liesOnBoth(pair, lerp(vertex.point, point, 0.5), reachOf(vertex));
  for (const vertex of contacts) {
    const feet = branches.map(({ segment }) => nearestOnCurve(segment, vertex.point));
    const least = Math.min(...feet.map((foot) => foot.distance));
    feet.forEach(({ t, point, distance: gap }, i) => {
      const { segment, isCyclic, stops } = branches[i];
      const isBeside = gap <= 2 * least && (isCyclic || (t > segment.from && t < segment.to));
      if (gap <= reachOf(vertex) || (isBeside && isSmearedTo(vertex, point))) stops.push({ t, vertex });
    });
  }
  for (const { segment, stops, isCyclic } of branches) {
    // A curve that leaves a surface at a shallow angle may end a little short of the vertex on that border.
    for (const t of isCyclic ? [] : [segment.from, segment.to]) {
      const end = curvePoint(segment.curve, t);
      const vertex = nearestVertex(contacts, end);
      if (!vertex || stops.some((stop) => stop.vertex === vertex) || !isSmearedTo(vertex, end)) continue;
      if (distance(nearestOnCurve(segment, vertex.point).point, end) <= reachOf(vertex)) stops.push({ t, vertex });
    }
    junctions.joinNeighbours(segment, stops, isCyclic);
  }
}

const reachOf = ({ tolerance }: Vertex): number => tolerance + LINEAR_RESOLUTION;

function nearestVertex(vertices: readonly Vertex[], point: Vec3): Vertex | undefined {
  const gaps = vertices.map((vertex) => distance(vertex.point, point));
  return vertices[gaps.indexOf(Math.min(...gaps))];
}
