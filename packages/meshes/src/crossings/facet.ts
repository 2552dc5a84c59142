// How two triangles meet.
import type { Triangles } from "@knotwork/core";
import { add, type Box, boxOfPoints, dot, growBox, lerp, norm, normalize, scale, type Vec3 } from "@knotwork/math";
import { areaVector, cornersOf } from "../body.ts";
import { type Plane, wallsOf } from "./neighbourhoods.ts";

export interface Facet {
  readonly triangle: number;
  readonly corners: readonly Vec3[];
  readonly box: Box;
  readonly plane: Plane;
  readonly walls: readonly Plane[];
}

/** Nothing for a triangle with no area. */
export function facetOf(mesh: Triangles, triangle: number, slack: number): Facet | undefined {
  const area = areaVector(mesh, triangle);
  if (norm(area) === 0) return undefined;
  const corners = cornersOf(mesh, triangle);
  const normal = normalize(area);
  const plane = { normal, offset: dot(normal, corners[0]) };
  return { triangle, corners, box: growBox(boxOfPoints(corners), slack), plane, walls: wallsOf(corners, area) };
}

const heightOver = ({ normal, offset }: Plane, point: Vec3): number => dot(normal, point) - offset;

export const middleOf = (points: readonly Vec3[]): Vec3 => scale(points.reduce(add), 1 / points.length);

/** A point where `guest` passes through `host`, by more than `slack` on either side and that far from its edges. */
export function piercing(host: Facet, guest: Facet, slack: number): Vec3 | undefined {
  const straddles = (points: readonly Vec3[]): boolean =>
    points.some((point) => heightOver(host.plane, point) > slack) &&
    points.some((point) => heightOver(host.plane, point) < -slack);
  if (!straddles(guest.corners)) return undefined;
  const part = partOver(host, guest, slack);
  if (!straddles(part)) return undefined;
  return middleOf(partNear(host.plane, part, slack));
}

/** The part of `guest` within `slack` of the plane of `host`, and at least `margin` inside its edges. */
export function contact(host: Facet, guest: Facet, slack: number, margin: number): readonly Vec3[] {
  return partNear(host.plane, partOver(host, guest, margin), slack);
}

function partOver({ walls }: Facet, { corners: [a, b, c] }: Facet, margin: number): readonly Vec3[] {
  for (const wall of walls) {
    if (heightOver(wall, a) < margin && heightOver(wall, b) < margin && heightOver(wall, c) < margin) return [];
  }
  return walls.reduce((part, wall) => clip(part, (point) => heightOver(wall, point) - margin), [a, b, c]);
}

function partNear(plane: Plane, polygon: readonly Vec3[], slack: number): readonly Vec3[] {
  if (polygon.length === 0) return polygon;
  const lower = clip(polygon, (point) => slack - heightOver(plane, point));
  return clip(lower, (point) => slack + heightOver(plane, point));
}

/** The part of a convex polygon where a linear function isn't negative. */
function clip(polygon: readonly Vec3[], level: (point: Vec3) => number): Vec3[] {
  const kept: Vec3[] = [];
  polygon.forEach((point, index) => {
    const next = polygon[(index + 1) % polygon.length];
    const [here, there] = [level(point), level(next)];
    if (here >= 0) kept.push(point);
    if (here >= 0 !== there >= 0) kept.push(lerp(point, next, here / (here - there)));
  });
  return kept;
}
