// The cost of a plate's whole move d: ∫ d² + decay⁴ · (duu² + 2 duv² + dvv²). Its bending term keeps wrinkles out.
import { dot, sub } from "@knotwork/math";
import { axisOf } from "../joins/piece.ts";
import { bandIndex, gramBands } from "./gram.ts";
import type { NormalEquations } from "./normal-equations.ts";
import type { Plate } from "./plate.ts";
import { controlAt, type Freedom } from "./unknowns.ts";

/** Sliding distorts the parameters and does little for the shape, so it costs this many times more. */
const SLIDING_COST = 30;
/** A whole side that moves by the usual amount costs about as much as this many conditions at their limits. */
const STRENGTH = 2;
/** A move of this share of a piece's size is usual, even if far more is allowed. */
const USUAL_MOVE = 1 / 200;

export function addFairness(
  system: NormalEquations,
  plate: Plate,
  freedoms: readonly Freedom[],
  maxDeviation: number,
): void {
  const { base, piece, lengths, decay, size } = plate;
  const usual = Math.min(maxDeviation, USUAL_MOVE * size);
  const strength = STRENGTH / (usual * usual * decay * size);
  const stiffness = decay * decay * decay * decay;
  const [u, v] = [axisOf(base, "u"), axisOf(base, "v")];
  const [valuesU, slopesU, bendsU] = gramBands(u.degree, u.knots, lengths.u);
  const [valuesV, slopesV, bendsV] = gramBands(v.degree, v.knots, lengths.v);
  const moves = freedoms.map(({ directions }, control) => {
    const move = sub(controlAt(piece.surface, control), controlAt(base, control));
    return directions.map((direction) => dot(direction, move));
  });

  function couple(one: number, other: number, cost: number): void {
    const [a, b] = [freedoms[one], freedoms[other]];
    system.addProduct(a.first, moves[one][0], b.first, moves[other][0], cost);
    for (let i = 1; i < a.directions.length; i++) {
      for (let j = 1; j < b.directions.length; j++) {
        const slideCost = SLIDING_COST * cost * dot(a.directions[i], b.directions[j]);
        system.addProduct(a.first + i, moves[one][i], b.first + j, moves[other][j], slideCost);
      }
    }
  }

  for (let control = 0; control < freedoms.length; control++) {
    const [i, j] = [Math.floor(control / v.count), control % v.count];
    for (let k = Math.max(0, i - u.degree); k <= i; k++) {
      const atU = bandIndex(u.degree, i, k);
      for (let l = Math.max(0, j - v.degree); l <= (k === i ? j : Math.min(v.count - 1, j + v.degree)); l++) {
        const atV = bandIndex(v.degree, j, l);
        const bending = bendsU[atU] * valuesV[atV] + 2 * slopesU[atU] * slopesV[atV] + valuesU[atU] * bendsV[atV];
        const cost = strength * (valuesU[atU] * valuesV[atV] + stiffness * bending);
        // Each pair comes once, and stands for its mirror image too.
        couple(control, k * v.count + l, k === i && l === j ? cost : 2 * cost);
      }
    }
  }
}
