import { KnotworkError } from "@knotwork/core/errors";
import { distance, type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { descend } from "../patch/descent.ts";
import { makeJet, normalOfJet } from "../patch/net.ts";
import { cornersOf, evaluate, netStart, placeIn, startOf, type TriangularSurface } from "./surface.ts";
import { treeOf } from "./tree.ts";

export interface TriangularFoot {
  readonly point: Vec3;
  /** Unit. */
  readonly normal: Vec3;
  readonly distance: number;
  readonly patch: number;
  /** The parameters in the patch as it was before any trimming. */
  readonly place: Vec2;
}

const jet = /* @__PURE__ */ makeJet();

/**
 * The nearest point of the whole surface; beyond a border, a point of that border. Every patch that could hold it is
 * searched from its middle, and again from its nearest corner if that is nearer than the result.
 */
export function nearestOnTriangular(surface: TriangularSurface, target: Vec3): TriangularFoot {
  if (!target.every(Number.isFinite)) {
    throw new KnotworkError("invalid-argument", "The point must be three finite numbers.", { argument: "point" });
  }
  let best = { u: 0, v: 0, distance: Infinity };
  let patch = 0;
  treeOf(surface).approach(target, (candidate) => {
    const corners = cornersOf(surface, candidate);
    function tryFrom(place: Vec2): void {
      const found = descend(surface.nets, netStart(surface, candidate), surface.degree, corners, target, place);
      if (found.distance < best.distance) [best, patch] = [found, candidate];
    }
    tryFrom(placeIn(surface, candidate, 1 / 3, 1 / 3));
    for (let i = 0; i < 3; i++) {
      if (distance(startOf(surface, 3 * candidate + i), target) < best.distance)
        tryFrom([corners[2 * i], corners[2 * i + 1]]);
    }
    return best.distance;
  });
  const place: Vec2 = [best.u, best.v];
  evaluate(surface, patch, place, jet);
  return { point: vectorAt(jet, 0), normal: normalOfJet(jet), distance: best.distance, patch, place };
}
