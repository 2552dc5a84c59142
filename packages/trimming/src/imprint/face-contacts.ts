// Stage 3: the curves in which faces meet. They end only at vertices that are known by now.
import { curvePeriod, type Segment } from "@knotwork/curves";
import { intersectSurfaces } from "@knotwork/intersection";
import { type Box, boxOfPoints, distanceToBox, growBox, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  type Edge,
  type Face,
  faceContains,
  faceParameterBox,
  GENERIC_SHARE,
  nearestEdge,
  pointAt,
} from "@knotwork/topology";
import { FACE_CONTACT } from "../limits.ts";
import { faceLooseness, faceReach, loosenessOf } from "../reach.ts";
import type { Junctions, Stop } from "./junctions.ts";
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
  if (distanceToBox(faceReach(face), best.point) > reach) return false;
  // A marched curve may step over a short stretch beyond a spline's border, where the nearest point is on that border.
  const { u, v, distance } = nearestOnSurface(face.surface, best.point);
  return distance <= 2 * reach && faceContains(face, u, v);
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
