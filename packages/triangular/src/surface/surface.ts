// A composite triangular Bézier surface, and reading its patches.
import { type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { blossom, controlIndex, evaluateNet, netSize, subNet, WHOLE } from "../patch/net.ts";
import type { TriangularPatch } from "../patch/patch.ts";
import { NO_TWIN, nextEdge, triangleOf } from "./half-edges.ts";

/**
 * Patches that meet edge to edge. Each is a triangle in the parameters of a source net, so that trimming changes no
 * shape, and a sliver has normals as good as any. Treat the fields as private: they may change between releases.
 */
export interface TriangularSurface {
  readonly degree: number;
  /** The source nets, which trimmed pieces share. */
  readonly nets: Float64Array;
  /** For each patch, the number of its net. These never fall, and near numbers lie near in space. */
  readonly sources: Uint32Array;
  /** For each patch, the u and v of its three corners in its net. */
  readonly corners: Float64Array;
  /** For each patch, its three vertices. */
  readonly triangles: Uint32Array;
  readonly twins: Int32Array;
  /** x, y, z of each vertex. */
  readonly positions: Float64Array;
}

export const patchCount = (surface: TriangularSurface): number => surface.sources.length;

export const netStart = ({ degree, sources }: TriangularSurface, patch: number): number =>
  sources[patch] * netSize(degree);

export const cornersOf = ({ corners }: TriangularSurface, patch: number): Float64Array =>
  corners.subarray(6 * patch, 6 * patch + 6);

/** Where a half-edge starts. */
export const startOf = ({ positions, triangles }: TriangularSurface, edge: number): Vec3 =>
  vectorAt(positions, 3 * triangles[edge]);

/** Evaluates at parameters of the patch's source net. */
export function evaluate(surface: TriangularSurface, patch: number, [u, v]: Vec2, jet: Float64Array): void {
  evaluateNet(surface.nets, netStart(surface, patch), surface.degree, u, v, jet);
}

/** The parameters in the source net of the place with weights `a` and `b` on the patch's first two corners. */
export function placeIn({ corners }: TriangularSurface, patch: number, a: number, b: number): Vec2 {
  const [at, c] = [6 * patch, 1 - a - b];
  return [
    a * corners[at] + b * corners[at + 2] + c * corners[at + 4],
    a * corners[at + 1] + b * corners[at + 3] + c * corners[at + 5],
  ];
}

/** The parameters a `share` of the way along a half-edge. */
export function placeOn({ corners }: TriangularSurface, edge: number, share: number): Vec2 {
  const [from, to] = [2 * edge, 2 * nextEdge(edge)];
  return [
    corners[from] + share * (corners[to] - corners[from]),
    corners[from + 1] + share * (corners[to + 1] - corners[from + 1]),
  ];
}

/** One of the surface's patches by itself. Its controls may be a view of the surface's: don't change them. */
export function patchAt(surface: TriangularSurface, patch: number): TriangularPatch {
  const { degree, nets, corners } = surface;
  const start = netStart(surface, patch);
  if (WHOLE.every((value, at) => corners[6 * patch + at] === value)) {
    return { degree, controls: nets.subarray(start, start + netSize(degree)) };
  }
  return { degree, controls: subNet(nets, start, degree, cornersOf(surface, patch)) };
}

/** The Bézier points of the straight way, in one net, from the start of half-edge `first` to the end of `last`. */
export function edgeControls(surface: TriangularSurface, first: number, last: number): Vec3[] {
  const { degree, nets } = surface;
  const [from, to] = [placeOn(surface, first, 0), placeOn(surface, nextEdge(last), 0)].map(
    ([u, v]): Vec3 => [u, v, 1 - u - v],
  );
  return Array.from({ length: degree + 1 }, (_, i) =>
    blossom(nets, netStart(surface, triangleOf(first)), new Array<Vec3>(degree).fill(from).fill(to, 0, i)),
  );
}

/** The corners of that many patches that are their whole nets. */
export const wholeCorners = (count: number): Float64Array => new Float64Array(6 * count).map((_, at) => WHOLE[at % 6]);

/** A surface of one patch, to find nearest points on, intersect or trim. */
export function surfaceOfPatch({ degree, controls }: TriangularPatch): TriangularSurface {
  const tips = [0, degree, controlIndex(degree, 0, degree)];
  return {
    degree,
    nets: controls,
    sources: Uint32Array.of(0),
    corners: wholeCorners(1),
    triangles: Uint32Array.of(0, 1, 2),
    twins: new Int32Array(3).fill(NO_TWIN),
    positions: Float64Array.from(tips.flatMap((tip) => vectorAt(controls, 3 * tip))),
  };
}

/** A point for a message, to the micrometre. */
export const describePoint = (point: Vec3): string => `(${point.map((part) => Number(part.toFixed(3))).join(", ")})`;
