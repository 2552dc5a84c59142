// Makes a mesh the boundary of a solid, or says where it can't be.
import { KnotworkError } from "@knotwork/core/errors";
import {
  appendTo,
  type Box,
  BoxTree,
  boxOfPoints,
  dot,
  frameOf,
  growBox,
  norm,
  normalize,
  sub,
  toLocal,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { isClosed, openEdges } from "./adjacency.ts";
import { cornerPoint, describePoint, type MeshBody, nextCorner, noiseOf, triangleOf } from "./body.ts";
import { mendMesh } from "./mend.ts";
import { polygonArea, triangulatePolygon } from "./polygon.ts";
import { shellsOf } from "./shells.ts";

/** Rounding in three corners tilts a rim's plane, which shows most at its far side. */
const FLAT_WITHIN_NOISES = 4;

/** A loop of open edges, running as the triangles that would close it must. */
interface Rim {
  readonly vertices: readonly number[];
  readonly points: readonly Vec3[];
  readonly area: Vec3;
  readonly box: Box;
  readonly face: number;
}

/**
 * Mends a mesh as `mendMesh` does, and fills each hole whose rim is flat, as only those have one obvious filling.
 * Throws `open-mesh`, with the place, when that doesn't close it.
 */
export function repairMesh(body: MeshBody): MeshBody {
  const open = mendMesh(body);
  if (isClosed(open)) return open;
  const reach = FLAT_WITHIN_NOISES * noiseOf(open);
  const rims = rimsOf(open);
  const warped = rims.find((rim) => !liesInPlaneOf(rim.points, rim, reach));
  if (warped) throw openMesh(`has a hole of ${warped.points.length} edges that isn't flat`, warped.points[0]);

  const triangles = [...open.triangles];
  const faceOf = [...open.faceOf];
  for (const [outline, holes] of nest(rims, reach)) {
    const vertices = [outline, ...holes].flatMap((rim) => rim.vertices);
    for (const corner of triangulatePolygon(
      outline.points,
      holes.map((rim) => rim.points),
    )) {
      if (triangles.push(vertices[corner]) % 3 === 0) faceOf.push(outline.face);
    }
  }
  const filled = { triangles: Uint32Array.from(triangles), faceOf: Uint32Array.from(faceOf), normals: undefined };
  const closed = mendMesh({ ...open, ...filled });
  if (!isClosed(closed)) throw openMesh("has edges that don't pair up", cornerPoint(closed, openEdges(closed)[0]));
  const flat = shellsOf(closed).find(({ volume, area }) => Math.abs(volume) <= reach * area);
  if (flat) throw openMesh("has a sheet with no thickness", cornerPoint(closed, 3 * flat.triangles[0]));
  return closed;
}

function openMesh(fault: string, point: Vec3): KnotworkError {
  const message = `The mesh ${fault} at ${describePoint(point)}, so it encloses no volume. Close it in the program that made it.`;
  return new KnotworkError("open-mesh", message, { point });
}

function rimsOf(body: MeshBody): Rim[] {
  const arriving = new Map<number, number[]>();
  for (const edge of openEdges(body)) appendTo(arriving, body.triangles[nextCorner(edge)], edge);
  const rims: Rim[] = [];
  for (const [start, edges] of arriving) {
    const path = [start];
    const places = new Map([[start, 0]]);
    while (path.length > 1 || edges.length > 0) {
      const here = path[path.length - 1];
      const edge = arriving.get(here)?.pop();
      if (edge === undefined) throw openMesh("has edges that don't pair up", vectorAt(body.positions, 3 * here));
      const next = body.triangles[edge];
      const place = places.get(next);
      if (place === undefined) {
        places.set(next, path.push(next) - 1);
        continue;
      }
      // Cutting a loop off as soon as it closes parts the holes that touch at a corner.
      const vertices = [next, ...path.splice(place + 1)];
      for (const vertex of vertices.slice(1)) places.delete(vertex);
      const points = vertices.map((vertex) => vectorAt(body.positions, 3 * vertex));
      const face = body.faceOf[triangleOf(edge)];
      rims.push({ vertices, points, area: polygonArea(points), box: boxOfPoints(points), face });
    }
  }
  return rims;
}

function liesInPlaneOf(points: readonly Vec3[], { area, points: [origin] }: Rim, reach: number): boolean {
  const normal = normalize(area);
  return points.every((point) => Math.abs(dot(sub(point, origin), normal)) <= reach);
}

/** Each outline with the rims that are holes in its filling, as at the open end of a tube. */
function nest(rims: readonly Rim[], reach: number): Map<Rim, Rim[]> {
  const sorted = rims.toSorted((a, b) => norm(b.area) - norm(a.area));
  const tree = new BoxTree(sorted.map(({ box }) => growBox(box, reach)));
  const outlines = new Map<Rim, Rim[]>();
  sorted.forEach((rim, own) => {
    const around = tree
      .search(boxOfPoints([rim.points[0]]))
      .filter((other) => other < own)
      .map((other) => sorted[other])
      .findLast((other) => liesInPlaneOf(rim.points, other, reach) && encloses(other, rim));
    const holes = around && dot(around.area, rim.area) < 0 ? outlines.get(around) : undefined;
    if (holes) holes.push(rim);
    else outlines.set(rim, []);
  });
  return outlines;
}

function encloses(outer: Rim, inner: Rim): boolean {
  const shared = new Set(outer.vertices);
  const probe = inner.points.find((_, index) => !shared.has(inner.vertices[index]));
  if (!probe || norm(outer.area) === 0) return false;
  const frame = frameOf(probe, outer.area);
  const ring = outer.points.map((point) => toLocal(frame, point));
  const crossings = ring.filter(([x, y], index) => {
    const [nextX, nextY] = ring[(index + 1) % ring.length];
    return y > 0 !== nextY > 0 && x + ((nextX - x) * y) / (y - nextY) > 0;
  });
  return crossings.length % 2 === 1;
}
