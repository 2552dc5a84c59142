// Nets for surfaces that are no heights over a plane. Those may fold, so each is checked.
import type { Progress } from "@knotwork/core/errors";
import { add, addScaled, cross, distance, dot, normalize, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { evaluateNet, makeJet, netSize, normalOfJet } from "../patch/net.ts";
import { DEGREE, type Knot, writeNets } from "./nets.ts";
import type { Fans } from "./normals.ts";
import { pointOf } from "./scan.ts";

export interface Network {
  readonly points: Float64Array;
  readonly triangles: Uint32Array;
  readonly normals: Float64Array;
}

/** How often the edges round a folded patch are drawn tighter, each time to a third. */
const TIGHTENINGS = 8;

export const PROGRESS_STEP = 4096;

export function knotsOf({ points, triangles, normals }: Network, triangle: number, slacks?: Float64Array): Knot[] {
  return [0, 1, 2].map((corner) => {
    const vertex = triangles[3 * triangle + corner];
    return { point: pointOf(points, vertex), normal: pointOf(normals, vertex), slack: slacks?.[vertex] ?? Infinity };
  });
}

/** Writes nets whose edges follow circles, tighter where they would fold. Returns a place where they still do. */
export function writeRound(
  given: Network,
  fans: Fans,
  mayLean: boolean,
  nets: Float64Array,
  progress?: Progress,
): Vec3 | undefined {
  const network = { ...given, normals: given.normals.slice() };
  const { points, triangles, normals } = network;
  for (let at = 0; mayLean && at < normals.length; at += 3) normals.set(fans.leant(at / 3, vectorAt(normals, at)), at);
  const slacks = new Float64Array(points.length / 3).fill(Infinity);
  let changed: ReadonlyMap<number, number> | undefined;
  for (let round = 0; ; round++) {
    const folded = new Map<number, number>();
    for (let at = 0; at < triangles.length; at += 3) {
      if (at % PROGRESS_STEP === 0 && round === 0) progress?.(0.6 + (0.4 * at) / triangles.length);
      const vertices = triangles.subarray(at, at + 3);
      if (changed && !vertices.some((vertex) => changed?.has(vertex))) continue;
      const knots = knotsOf(network, at / 3, slacks);
      writeNets(knots, undefined, nets, at * netSize(DEGREE));
      if (!folds(knots, nets, at)) continue;
      const size = Math.max(...knots.map(({ point }, i) => distance(point, knots[(i + 1) % 3].point)));
      for (const vertex of vertices) folded.set(vertex, Math.min(folded.get(vertex) ?? slacks[vertex], size / 3));
    }
    if (folded.size === 0) return undefined;
    if (round === TIGHTENINGS) return pointOf(points, [...folded.keys()][0]);
    for (const [vertex, slack] of folded) slacks[vertex] = slack / 3;
    changed = folded;
  }
}

const FOLD_PROBES = [
  [1, 0],
  [0.75, 0.25],
  [0.5, 0.5],
  [0.25, 0.75],
  [0.5, 0],
  [0.35, 0.35],
  [0, 0],
];

const jet = /* @__PURE__ */ makeJet();

/** Whether a probe finds one of a triangle's three patches facing away from the triangle and the normals at its corners. */
function folds(knots: readonly Knot[], nets: Float64Array, firstNet: number): boolean {
  const sum = add(add(knots[0].normal, knots[1].normal), knots[2].normal);
  const own = normalize(cross(sub(knots[1].point, knots[0].point), sub(knots[2].point, knots[0].point)));
  if (!knots.every(({ normal }) => dot(normal, own) > 0)) return true;
  return knots.some(({ normal }, i) =>
    FOLD_PROBES.some(([u, v]) => {
      evaluateNet(nets, (firstNet + i) * netSize(DEGREE), DEGREE, u, v, jet);
      const expected = addScaled(addScaled(scale(sum, (1 - u - v) / 3), normal, u), knots[(i + 1) % 3].normal, v);
      return !(dot(normalOfJet(jet), add(expected, own)) > 0);
    }),
  );
}
