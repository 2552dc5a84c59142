import { determinant, type Transform, transformPoint, vectorAt } from "@knotwork/math";
import { controlIndex } from "../patch/net.ts";
import { NO_TWIN } from "./half-edges.ts";
import type { TriangularSurface } from "./surface.ts";

/** The exact image under any affine map. In a mirror the front stays the front. */
export function transformTriangular(surface: TriangularSurface, map: Transform): TriangularSurface {
  function mapped(values: Float64Array): Float64Array {
    const result = new Float64Array(values.length);
    for (let at = 0; at < values.length; at += 3) result.set(transformPoint(map, vectorAt(values, at)), at);
    return result;
  }
  const image = { ...surface, nets: mapped(surface.nets), positions: mapped(surface.positions) };
  return determinant(map) < 0 ? flipTriangular(image) : image;
}

/** Exchanges front and back, by exchanging u with v, and each patch's first two corners. */
export function flipTriangular(surface: TriangularSurface): TriangularSurface {
  const { degree, nets, corners, triangles, twins } = surface;
  const mirrored: number[] = [];
  for (let k = 0; k <= degree; k++) {
    for (let j = degree - k; j >= 0; j--)
      for (const axis of [0, 1, 2]) mirrored.push(3 * controlIndex(degree, j, k) + axis);
  }
  const moved = (at: number, order: readonly number[]): number => at - (at % order.length) + order[at % order.length];
  const [CORNERS, VERTICES, EDGES] = [
    [3, 2, 1, 0, 5, 4],
    [1, 0, 2],
    [0, 2, 1],
  ];
  return {
    ...surface,
    nets: nets.map((_, at) => nets[moved(at, mirrored)]),
    corners: corners.map((_, at) => corners[moved(at, CORNERS)]),
    triangles: triangles.map((_, at) => triangles[moved(at, VERTICES)]),
    twins: twins.map((_, edge) => {
      const twin = twins[moved(edge, EDGES)];
      return twin === NO_TWIN ? NO_TWIN : moved(twin, EDGES);
    }),
  };
}
