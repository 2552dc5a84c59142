// Whatever cuts a triangular surface is known only by how far a point lies in front of it.
import { nearestOnCurve, type Segment } from "@knotwork/curves";
import {
  add,
  distance,
  distanceToBox,
  dot,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
} from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  edgesOfFaces,
  type Face,
  faceBox,
  faceContains,
  facesOf,
  nearestEdge,
  nearestFace,
  type SheetBody,
  type SolidBody,
} from "@knotwork/topology";
import { nearestOnTriangular } from "../surface/nearest.ts";
import type { TriangularSurface } from "../surface/surface.ts";

export type Cutter = TriangularSurface | SolidBody | SheetBody;

export interface Probe {
  /** The distance, negative behind the tool. Beyond a sheet's border, the height over its tangent plane there. */
  readonly height: number;
  /** The unit direction in which the height grows. */
  readonly normal: Vec3;
  readonly distance: number;
  /** Whether the nearest point lies on a sheet's border, and the probe to the side of it. */
  readonly isBeyond: boolean;
  /** Whether more than one face lies within the reach that was asked about. */
  readonly isCrowded: boolean;
  /** The face straight below or above, if there is one. */
  readonly face: object | undefined;
}

export interface Tool {
  probe(point: Vec3, reach: number): Probe;
  distance(point: Vec3): number;
}

interface Foot {
  readonly point: Vec3;
  readonly normal: Vec3;
  readonly distance: number;
}

export function toolOf(cutter: Cutter): Tool {
  if ("nets" in cutter) {
    return {
      probe: (point) => probeOver(nearestOnTriangular(cutter, point), point, cutter, false),
      distance: (point) => nearestOnTriangular(cutter, point).distance,
    };
  }
  const faces = facesOf(cutter);
  return {
    probe: (point, reach) => probeFaces(faces, point, reach),
    distance: (point) => nearestFace(faces, point)?.distance ?? Infinity,
  };
}

const liesAside = (foot: Foot, point: Vec3): boolean =>
  norm(reject(sub(point, foot.point), foot.normal)) > LINEAR_RESOLUTION * (1 + foot.distance);

function probeOver(foot: Foot, point: Vec3, face: object, isCrowded: boolean): Probe {
  const { normal, distance } = foot;
  const isBeyond = liesAside(foot, point);
  return {
    height: dot(sub(point, foot.point), normal),
    normal,
    distance,
    isBeyond,
    isCrowded,
    face: isBeyond ? undefined : face,
  };
}

function probeFaces(faces: readonly Face[], point: Vec3, reach: number): Probe {
  const candidates = faces
    .map((face) => ({ face, gap: distanceToBox(faceBox(face), point) }))
    .sort((a, b) => a.gap - b.gap);
  const feet: (Foot & { face: Face })[] = [];
  let horizon = Infinity;
  for (const { face, gap } of candidates) {
    if (gap > horizon) break;
    const foot = footOnFace(face, point, horizon);
    if (!foot) continue;
    feet.push({ ...foot, face });
    horizon = Math.min(horizon, Math.max(reach, foot.distance + LINEAR_RESOLUTION));
  }
  const [nearest, second] = feet.sort((a, b) => a.distance - b.distance);
  const isCrowded = second !== undefined && second.distance <= reach;
  const meeting = feet.filter((foot) => distance(foot.point, nearest.point) <= LINEAR_RESOLUTION);
  if (meeting.length === 1 || !liesAside(nearest, point)) return probeOver(nearest, point, nearest.face, isCrowded);
  // Off an edge or a corner, the faces that meet there decide the side together.
  const away = sub(point, nearest.point);
  const side = dot(away, meeting.map(({ normal }) => normal).reduce(add)) < 0 ? -1 : 1;
  return {
    height: side * nearest.distance,
    normal: scale(normalize(away), side),
    distance: nearest.distance,
    isBeyond: false,
    isCrowded,
    face: undefined,
  };
}

/** Undefined if the face's surface lies beyond the `horizon`. */
function footOnFace(face: Face, point: Vec3, horizon: number): Foot | undefined {
  const outwards = (normal: Vec3): Vec3 => (face.flipped ? negate(normal) : normal);
  const foot = nearestOnSurface(face.surface, point);
  if (foot.distance > horizon) return undefined;
  const edge: Segment | undefined = faceContains(face, foot.u, foot.v)
    ? undefined
    : nearestEdge(edgesOfFaces([face]), point)?.edge;
  if (!edge) return { point: foot.point, normal: outwards(foot.normal), distance: foot.distance };
  const onEdge = nearestOnCurve(edge, point);
  return {
    point: onEdge.point,
    normal: outwards(nearestOnSurface(face.surface, onEdge.point).normal),
    distance: onEdge.distance,
  };
}
