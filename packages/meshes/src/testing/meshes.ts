import type { Vec3 } from "@knotwork/math";
import { joinMeshes, type MeshBody, meshFromTriangles, weld } from "../index.ts";

const QUADS = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

/** Twelve triangles as lists of points: two each for the bottom, top, front, back, left and right. */
export function boxFacets(origin: Vec3, size: Vec3): number[][][] {
  const corner = (index: number) => origin.map((least, axis) => least + ((index >> axis) & 1) * size[axis]);
  return QUADS.flatMap(([a, b, c, d]) => [[a, b, c].map(corner), [a, c, d].map(corner)]);
}

export function soup(facets: number[][][], name = "soup"): MeshBody {
  const positions = Float64Array.from(facets.flat(2));
  return weld(meshFromTriangles({ positions, triangles: Uint32Array.from(facets.flat().keys()) }, name));
}

export const box = (origin: Vec3, size: Vec3, name = "box"): MeshBody => soup(boxFacets(origin, size), name);

export const turned = (facets: number[][][]): number[][][] => facets.map((facet) => facet.toReversed());

export const together = (...bodies: MeshBody[]): MeshBody => weld(joinMeshes(bodies));
