// Whether a point is inside a closed set of faces, by casting a ray.
import { lineSegment } from "@knotwork/curves";
import { intersectCurveSurface } from "@knotwork/intersection";
import {
  addScaled,
  type Box,
  boxDiagonal,
  boxOfPoints,
  distanceToBox,
  dot,
  growBox,
  memo,
  normalize,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Face, faceContains, faceNormal, facesOf, nearestEdge, type SolidBody } from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { edgeIndexOf } from "./imprint/pairs.ts";
import { FACE_CONTACT, unresolvedContact } from "./limits.ts";
import { faceLooseness, faceReach } from "./reach.ts";

/** On the boundary, `normal` points out of the face that the point lies on. */
export type Location = { readonly side: "inside" | "outside" } | { readonly side: "boundary"; readonly normal: Vec3 };

/** The first lie near the axes, so that a ray's box is thin; none lies along a direction that a part is likely to have. */
export const RAYS: readonly Vec3[] = [
  [0.0113, 0.0271, 1],
  [1, -0.0193, 0.0317],
  [-0.0233, -1, 0.0149],
  [0.5377, -0.3188, -0.7806],
  [-0.6715, 0.7172, -0.1862],
  [-0.4336, -0.5427, 0.7194],
  [0.8622, 0.3426, 0.3731],
];

export interface Crossing {
  readonly face: Face;
  readonly point: Vec3;
  readonly exits: boolean;
}

/** Exits less entries: how many times the faces enclose the start of the ray. */
export const netExits = (crossings: readonly Crossing[]): number =>
  crossings.reduce((sum, { exits }) => sum + (exits ? 1 : -1), 0);

export class PointLocator {
  private readonly index: BoxIndex<Face>;
  private readonly box: Box;

  /** The faces may enclose their material or a cavity; "inside" is what they enclose. */
  constructor(faces: readonly Face[]) {
    this.index = new BoxIndex(faces, faceReach);
    this.box = uniteBoxes(faces.map(faceReach));
  }

  locate(point: Vec3): Location {
    if (distanceToBox(this.box, point) > 0) return { side: "outside" };
    for (const face of this.index.search(boxOfPoints([point]))) {
      const { u, v, distance } = nearestOnSurface(face.surface, point);
      if (distance > FACE_CONTACT) continue;
      if (faceContains(face, u, v) || isNearEdge(face, point, 1))
        return { side: "boundary", normal: faceNormal(face, u, v) };
    }
    for (const direction of RAYS) {
      const crossings = this.crossings(point, normalize(direction));
      if (crossings) return { side: netExits(crossings) === 0 ? "outside" : "inside" };
    }
    throw unresolvedContact("No ray tells inside from outside", point);
  }

  /** Along a unit direction; undefined if the ray grazes a face or passes near an edge. */
  crossings(point: Vec3, direction: Vec3): Crossing[] | undefined {
    const end = addScaled(point, direction, boxDiagonal(this.box));
    const ray = lineSegment(point, end);
    const crossings: Crossing[] = [];
    for (const face of this.index.search(boxOfPoints([point, end]))) {
      const { points, overlaps } = intersectCurveSurface(ray, face.surface, FACE_CONTACT / 2);
      if (overlaps.length > 0) return undefined;
      for (const hit of points) {
        if (distanceToBox(faceReach(face), hit.point) > 0) continue;
        const { u, v } = nearestOnSurface(face.surface, hit.point);
        const slope = dot(faceNormal(face, u, v), direction);
        if (isNearEdge(face, hit.point, 1)) return undefined;
        if (!faceContains(face, u, v)) continue;
        if (hit.tangent) return undefined;
        crossings.push({ face, point: hit.point, exits: slope > 0 });
      }
    }
    return crossings;
  }
}

/** Within `times` the distance at which the point would touch one of the face's edges. */
export function isNearEdge(face: Face, point: Vec3, times: number): boolean {
  const reach = times * 2 * faceLooseness(face);
  const near = edgeIndexOf(face).search(growBox(boxOfPoints([point]), reach));
  return (nearestEdge(near, point)?.distance ?? Infinity) <= reach;
}

const locatorOf = /* @__PURE__ */ memo((body: SolidBody) => new PointLocator(facesOf(body)));

export function locatePoint(body: SolidBody, point: Vec3): Location {
  return locatorOf(body).locate(point);
}
