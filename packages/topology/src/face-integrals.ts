// Integrals over a face. Green's theorem turns each into an integral along the loops of columns that run in v.
import { gaussRule, memo, type Vec3 } from "@knotwork/math";
import { evaluateSurface, type Surface, surfaceBreaks, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import { isRuled } from "./boxes.ts";
import { chartOf } from "./chart/chart.ts";
import { type ColumnVisitor, integrateStep, integrateStraight } from "./chart/step-quadrature.ts";
import { visitGapStrips } from "./gap-strips.ts";
import type { Face } from "./types.ts";

/** With q the position from `anchor` and n the surface's normal; the triples are per axis. */
export interface FaceIntegrals {
  readonly anchor: Vec3;
  readonly area: number;
  /** ∫ q dA */
  readonly moment: Vec3;
  /** ∫ n dA, ∫ q n dA and ∫ q² n dA, over the face and the strips from it to its edges. */
  readonly flux: readonly [Vec3, Vec3, Vec3];
}

/** A stretch of one side of the domain, from `uTo` back to `uFrom`, that bounds the face so many `times`. */
interface Band {
  readonly v: number;
  readonly uFrom: number;
  readonly uTo: number;
  readonly times: number;
}

/** The height at which a face's columns end, and the bands that close its loops. */
export function columnsOf(face: Face): { base: number; bands: Band[] } {
  const { surface, paths, cover } = chartOf(face);
  const { u, v } = surfaceDomain(surface);
  const start = paths[0]?.steps[0]?.from;
  // A base on the face's own boundary keeps the columns short, and their sum free of cancellation.
  const goesRound = cover !== 0 || paths.some((path) => path.turnsU !== 0 || path.turnsV !== 0);
  const base = !start || (goesRound && v.period > 0) ? v.from : start.v;
  const bands: Band[] = [];
  const addBand = (side: number, uTo: number, times: number): void => {
    if (times !== 0) bands.push({ v: side, uFrom: u.from, uTo, times });
  };
  let coverBelow = cover;
  for (const path of paths) {
    if (path.turnsV !== 0) addBand(v.to, path.steps[0].from.u, path.turnsV);
    coverBelow -= path.turnsU;
  }
  addBand(v.to, u.to, cover);
  if (base > v.from && Number.isFinite(v.from)) addBand(v.from, u.to, -coverBelow);
  return { base, bands };
}

export const faceIntegrals: (face: Face) => FaceIntegrals = /* @__PURE__ */ memo((face: Face) => {
  const { surface, paths } = chartOf(face);
  const domain = surfaceDomain(surface);
  const anchor = paths[0]?.steps[0]?.from.point ?? surfacePoint(surface, domain.u.from, domain.v.from);
  const sums = new Float64Array(13);
  // Along a ruling every integrand is a cubic.
  const addColumn = columnAdder(surface, isRuled(face) ? 2 : 8, anchor, sums);
  const { base, bands } = columnsOf(face);
  for (const path of paths) for (const step of path.steps) integrateStep(step, surface, base, addColumn);
  for (const { v, uFrom, uTo, times } of bands) {
    integrateStraight(surface, uTo, v, uFrom, v, base, (at, top, bottom, du) => addColumn(at, top, bottom, times * du));
  }
  visitGapStrips(face, (point, area) => {
    for (let axis = 0; axis < 3; axis++) addFlux(sums, axis, point[axis] - anchor[axis], area[axis]);
  });
  const triple = (at: number): Vec3 => [sums[at], sums[at + 1], sums[at + 2]];
  return { anchor, area: sums[0], moment: triple(1), flux: [triple(4), triple(7), triple(10)] };
});

function addFlux(sums: Float64Array, axis: number, q: number, flux: number): void {
  sums[4 + axis] += flux;
  sums[7 + axis] += q * flux;
  sums[10 + axis] += q * q * flux;
}

function columnAdder(surface: Surface, order: number, anchor: Vec3, sums: Float64Array): ColumnVisitor {
  const { nodes, weights } = gaussRule(order);
  const at = new Float64Array(18);
  const normal = new Float64Array(3);
  return (u, v, base, du) => {
    if (v === base) return;
    const breaks =
      order === 2
        ? [Math.min(v, base), Math.max(v, base)]
        : surfaceBreaks(surface, "v", Math.min(v, base), Math.max(v, base));
    for (let span = 0; span + 1 < breaks.length; span++) {
      const height = breaks[span + 1] - breaks[span];
      for (let i = 0; i < order; i++) {
        evaluateSurface(surface, u, breaks[span] + height * nodes[i], 1, at);
        const weight = Math.sign(base - v) * height * weights[i] * du;
        normal[0] = at[4] * at[8] - at[5] * at[7];
        normal[1] = at[5] * at[6] - at[3] * at[8];
        normal[2] = at[3] * at[7] - at[4] * at[6];
        const area = weight * Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        sums[0] += area;
        for (let axis = 0; axis < 3; axis++) {
          const q = at[axis] - anchor[axis];
          sums[1 + axis] += q * area;
          addFlux(sums, axis, q, weight * normal[axis]);
        }
      }
    }
  };
}
