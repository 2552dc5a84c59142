import { distance, LINEAR_RESOLUTION, type Vec3, vectorAt } from "@knotwork/math";
import { makeJet, normalOfJet } from "../patch/net.ts";
import { triangleOf } from "./half-edges.ts";
import { cornersOf, evaluate, patchCount, placeOn, type TriangularSurface } from "./surface.ts";

/** 0.01°, as the distance between two unit normals. */
const CREASE = 1.745e-4;

/** Off the middle of an edge, where symmetry could hide a crease. */
const SHARE = 0.37;

/** The share of its net's parameters that a patch covers. */
export function shareOfNet(surface: TriangularSurface, patch: number): number {
  const [u0, v0, u1, v1, u2, v2] = cornersOf(surface, patch);
  return (u0 - u2) * (v1 - v2) - (u1 - u2) * (v0 - v2);
}

/** Whether every patch covers some of its net, and meets its neighbours without a gap or a crease. */
export function isSound(surface: TriangularSurface): boolean {
  const jet = makeJet();
  function at(edge: number, share: number): [point: Vec3, normal: Vec3] {
    evaluate(surface, triangleOf(edge), placeOn(surface, edge, share), jet);
    return [vectorAt(jet, 0), normalOfJet(jet)];
  }
  for (let patch = 0; patch < patchCount(surface); patch++) if (!(shareOfNet(surface, patch) > 0)) return false;
  return surface.twins.every((twin, edge) => {
    if (twin < edge) return true;
    const [own, other] = [at(edge, SHARE), at(twin, 1 - SHARE)];
    return distance(own[0], other[0]) <= LINEAR_RESOLUTION && distance(own[1], other[1]) <= CREASE;
  });
}
