// The mesh body. A half-edge is numbered by the corner that it leaves: 3 · triangle + 0, 1 or 2.
import type { Triangles } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { type Box, boxDiagonal, cross, sub, type Vec3, vectorAt } from "@knotwork/math";

/** The most triangles in one mesh body. */
export const MAX_TRIANGLES = 5_000_000;

/** Triangles that share a name and a colour. */
export interface MeshFace {
  readonly name: string;
  readonly color?: string;
}

/** Immutable. Neighbours share their vertices, and triangles run anticlockwise seen from outside. */
export interface MeshBody extends Triangles {
  readonly kind: "mesh";
  readonly faces: readonly MeshFace[];
  /** For each triangle, a position in `faces`. */
  readonly faceOf: Uint32Array;
  /** x, y, z for each corner, where the true surface is known. */
  readonly normals?: Float32Array;
  /** Made in a way that lets no lump pass through itself, which spares booleans the search. */
  readonly uncrossed?: true;
}

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

export const triangleOf = (corner: number): number => Math.floor(corner / 3);

export const cornerPoint = ({ positions, triangles }: Triangles, corner: number): Vec3 =>
  vectorAt(positions, 3 * triangles[corner]);

export function cornersOf(mesh: Triangles, triangle: number): [Vec3, Vec3, Vec3] {
  return [cornerPoint(mesh, 3 * triangle), cornerPoint(mesh, 3 * triangle + 1), cornerPoint(mesh, 3 * triangle + 2)];
}

/** Along a triangle's normal, and as long as twice its area. */
export function areaVector(mesh: Triangles, triangle: number): Vec3 {
  const [a, b, c] = cornersOf(mesh, triangle);
  return cross(sub(b, a), sub(c, a));
}

/** An empty mesh gives the origin. */
export function meshBox({ positions }: Pick<Triangles, "positions">): Box {
  const [x = 0, y = 0, z = 0] = positions;
  const min: [number, number, number] = [x, y, z];
  const max: [number, number, number] = [x, y, z];
  for (let index = 3; index < positions.length; index++) {
    min[index % 3] = Math.min(min[index % 3], positions[index]);
    max[index % 3] = Math.max(max[index % 3], positions[index]);
  }
  return { min, max };
}

/** A few steps of single precision, in which meshes travel. */
const RELATIVE_NOISE = 3e-7;
/** Far from the origin, the noise would otherwise swallow a mesh that came in double precision. */
const MAX_NOISE_SHARE = 1e-4;

/** How far apart two points of a mesh may lie, in mm, and still be meant as one. */
export function noiseOf(mesh: Triangles): number {
  const box = meshBox(mesh);
  const size = boxDiagonal(box);
  return Math.min(MAX_NOISE_SHARE * size, RELATIVE_NOISE * Math.max(size, ...[...box.min, ...box.max].map(Math.abs)));
}

export function requireTriangleCount(count: number, advice: string): void {
  if (count <= MAX_TRIANGLES) return;
  const message = `The mesh would have ${count} triangles or more, and the limit is ${MAX_TRIANGLES}. ${advice}`;
  throw new KnotworkError("too-complex", message);
}

/** A point for a message. */
export const describePoint = (point: Vec3): string => `(${point.map((it) => Number(it.toPrecision(6))).join(", ")})`;
