// Single faces with awkward boundaries, as sheets.
import { circle, interpolate, lineSegment, type Segment, wholeCurve } from "@knotwork/curves";
import { frameOf, TAU, type Vec2, type Vec3 } from "@knotwork/math";
import { type Surface, surfacePoint } from "@knotwork/surfaces";
import { type Coedge, makeEdge, makeFace, makeVertex, reverseCoedges, type SheetBody } from "@knotwork/topology";

export const WORLD = frameOf([0, 0, 0], [0, 0, 1]);

export const sheet = (surface: Surface, ...loops: Coedge[][]): SheetBody => ({
  kind: "sheet",
  shells: [{ faces: [makeFace(surface, loops, false, "face")] }],
});

export const ring = (segment: Segment): Coedge[] => [{ edge: makeEdge(segment), forward: true }];

export const hole = (loop: Coedge[]): Coedge[] => [...reverseCoedges(loop)];

/** Anticlockwise about `axis`, starting towards `start`. */
export const rim = (center: Vec3, radius: number, axis: Vec3 = [0, 0, 1], start?: Vec3): Coedge[] =>
  ring(wholeCurve(circle(frameOf(center, axis, start), radius)));

export function polygon(...points: Vec3[]): Coedge[] {
  const vertices = points.map((point) => makeVertex(point));
  return vertices.map((start, index) => {
    const end = vertices[(index + 1) % vertices.length];
    return { edge: makeEdge(lineSegment(start.point, end.point), start, end), forward: true };
  });
}

/** A closed spline through the images of a path of parameters, for angles from 0 to 2π. */
export function drawn(surface: Surface, path: (angle: number) => Vec2, count = 48): Coedge[] {
  const points = Array.from({ length: count }, (_, index) => surfacePoint(surface, ...path((TAU * index) / count)));
  return ring(wholeCurve(interpolate(points, { closed: true, degree: 7, spacing: "uniform" })));
}
