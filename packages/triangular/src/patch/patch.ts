// One triangular Bézier patch of any degree.

import { KnotworkError } from "@knotwork/core/errors";
import { MAX_DEGREE } from "@knotwork/curves/basis";
import { scale, type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { blossom, evaluateNet, makeJet, netSize, normalOfJet, subNet } from "./net.ts";

export interface TriangularPatch {
  readonly degree: number;
  /** x, y, z of each control point, row after row. */
  readonly controls: Float64Array;
}

/**
 * The patch whose point `rows[k][j]` multiplies uⁱ vʲ wᵏ, where w = 1 − u − v and i + j + k is the degree.
 * Each row is one shorter than the one before, down to a single point.
 */
export function triangularPatch(rows: readonly (readonly Vec3[])[]): TriangularPatch {
  const degree = rows.length - 1;
  const refusal = (message: string) => new KnotworkError("invalid-argument", message, { argument: "rows" });
  if (degree < 1 || degree > MAX_DEGREE) throw refusal(`A patch has 2 to ${MAX_DEGREE + 1} rows, not ${rows.length}.`);
  const odd = rows.findIndex((row, k) => row.length !== rows.length - k);
  if (odd >= 0) throw refusal(`Row ${odd} has ${rows[odd].length} points, but needs ${rows.length - odd}.`);
  const controls = Float64Array.from(rows.flat(2));
  if (controls.length === netSize(degree) && controls.every(Number.isFinite)) return { degree, controls };
  throw refusal("Each control point must be three finite numbers.");
}

function jetAt({ degree, controls }: TriangularPatch, u: number, v: number): Float64Array {
  const jet = makeJet();
  evaluateNet(controls, 0, degree, u, v, jet);
  return jet;
}

export const patchPoint = (patch: TriangularPatch, u: number, v: number): Vec3 => vectorAt(jetAt(patch, u, v), 0);

/** The unit vector along Ru × Rv. */
export const patchNormal = (patch: TriangularPatch, u: number, v: number): Vec3 => normalOfJet(jetAt(patch, u, v));

/** The patch differentiated `byU` times by u and `byV` times by v, with w following as 1 − u − v. */
export function patchDerivative(patch: TriangularPatch, u: number, v: number, byU: number, byV: number): Vec3 {
  const { degree, controls } = patch;
  if (byU + byV > degree) return [0, 0, 0];
  const weights = new Array<Vec3>(degree)
    .fill([u, v, 1 - u - v])
    .fill([1, 0, -1], 0, byU)
    .fill([0, 1, -1], byU, byU + byV);
  let factor = 1;
  for (let step = 0; step < byU + byV; step++) factor *= degree - step;
  return scale(blossom(controls, 0, weights), factor);
}

/** The same shape over a triangle of parameters, whose `corners` become (1, 0), (0, 1) and (0, 0). */
export function subdividePatch(
  { degree, controls }: TriangularPatch,
  corners: readonly [Vec2, Vec2, Vec2],
): TriangularPatch {
  return { degree, controls: subNet(controls, 0, degree, corners.flat()) };
}
