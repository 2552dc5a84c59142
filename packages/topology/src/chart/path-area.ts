// The area that loops enclose in the parameter plane: the integral of their winding count.
import { memo } from "@knotwork/math";
import { type Domain, surfaceDomain } from "@knotwork/surfaces";
import type { Loop } from "../types.ts";
import { bandStart, type LoopPath } from "./loop-path.ts";
import { integrateStep } from "./step-quadrature.ts";

/** An area known to within `doubt`. */
export interface Estimate {
  readonly area: number;
  readonly doubt: number;
}

/** Areas are kept about the height of the path's start, where they have all their digits. */
const polygonArea = /* @__PURE__ */ memo((path: LoopPath): Estimate => {
  const base = path.steps[0]?.from.v;
  let area = 0;
  let doubt = 0;
  for (const { from, to, curve } of path.steps) {
    area -= ((from.v + to.v) / 2 - base) * (to.u - from.u);
    if (curve) doubt += Math.abs(to.u - from.u) * path.slackV + Math.abs(to.v - from.v) * path.slackU;
  }
  return { area, doubt };
});

const exactArea = /* @__PURE__ */ memo((path: LoopPath): number => {
  let area = 0;
  for (const step of path.steps) {
    integrateStep(step, path.surface, path.steps[0].from.v, (_, v, base, du) => {
      area -= (v - base) * du;
    });
  }
  return area;
});

/** What a path's turns add to its area, counted from the height `base`. */
function areaOfTurns(path: LoopPath, domain: Domain, base: number): number {
  if (path.turnsU === 0 && path.turnsV === 0) return 0;
  const { u, v } = path.steps[0].from;
  const band = path.turnsV === 0 ? 0 : path.turnsV * domain.v.period * (u - bandStart(domain));
  return band - path.turnsU * domain.u.period * (v - base);
}

/**
 * The signed area of the paths above the height `base`. It is only as exact as it must be to lie on the right side
 * of every value from which `clearance` measures its distance.
 */
export function areaOfPaths(paths: readonly LoopPath[], base: number, clearance: (area: number) => number): number {
  let turns = 0;
  let rough = 0;
  let doubt = 0;
  for (const path of paths) {
    const estimate = polygonArea(path);
    turns += areaOfTurns(path, surfaceDomain(path.surface), base);
    rough += estimate.area;
    doubt += estimate.doubt;
  }
  if (doubt === 0 || clearance(turns + rough) > doubt) return turns + rough;
  return paths.reduce((sum, path) => sum + exactArea(path), turns);
}

/** Whether the loops run along each of their edges both ways, and so enclose nothing or everything. */
export function areAllSlits(loops: readonly Loop[]): boolean {
  const unmatched = new Set<unknown>();
  for (const loop of loops) for (const { edge } of loop.coedges) if (!unmatched.delete(edge)) unmatched.add(edge);
  return unmatched.size === 0;
}
