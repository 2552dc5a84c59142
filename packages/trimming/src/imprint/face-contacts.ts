// Stage 3: the curves in which faces meet. They end only at vertices that are known by now.
import { curvePeriod, nearestOnCurve, type Segment } from "@knotwork/curves";
import { intersectSurfaces } from "@knotwork/intersection";
import { type Box, distanceToBox, LINEAR_RESOLUTION, lerp, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Face, faceContains, faceParameterBox, type Vertex } from "@knotwork/topology";
import type { BoxIndex } from "../box-index.ts";
import { FACE_CONTACT } from "../limits.ts";
import type { Junctions, Stop } from "./junctions.ts";
import { type FacePair, regionOf } from "./pairs.ts";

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
  for (const vertex of vertices.search(region)) {
    const reach = vertex.tolerance + LINEAR_RESOLUTION;
    if (!liesOnBoth(pair, vertex.point, reach)) continue;
    const feet = branches.map(({ segment }) => nearestOnCurve(segment, vertex.point));
    const least = Math.min(...feet.map((foot) => foot.distance));
    feet.forEach((foot, i) => {
      // Where the surfaces meet at a shallow angle, a point on both may lie well to the side of their curve.
      const isSmeared = foot.distance <= 2 * least && liesOnBoth(pair, lerp(vertex.point, foot.point, 0.5), reach);
      if (foot.distance <= reach || isSmeared) branches[i].stops.push({ t: foot.t, vertex });
    });
  }
  for (const { segment, stops, isCyclic } of branches) junctions.joinNeighbours(segment, stops, isCyclic);
}
