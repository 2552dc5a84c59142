// Whether two gently curved tiles of one surface share a point.
import { addScaled, clamp, dot, LINEAR_RESOLUTION, norm, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { evaluateNurbs } from "../nurbs/evaluate.ts";
import type { NurbsSurface, ParameterBox } from "../types.ts";

const MAX_STEPS = 40;

/** A step that leaves more than this share of the gap makes no headway. */
const HEADWAY = 0.98;

/** Steps in a row without headway, after which the tiles count as apart. */
const PATIENCE = 2;

/** Keeps the equations solvable where the tiles are parallel, as a share of their size. */
const DAMPING = 1e-10;

const jet = /* @__PURE__ */ new Float64Array(9);

/** u and v in each box of a common point, by the shortest Gauss–Newton steps that stay in the boxes. */
export function touchingParameters(net: NurbsSurface, a: ParameterBox, b: ParameterBox): number[] | undefined {
  const lows = [a.uFrom, a.vFrom, b.uFrom, b.vFrom];
  const highs = [a.uTo, a.vTo, b.uTo, b.vTo];
  const widths = highs.map((high, k) => high - lows[k]);
  let shares = [0.5, 0.5, 0.5, 0.5];
  let least = Infinity;
  for (let step = 0, idle = 0; step < MAX_STEPS && idle < PATIENCE; step++) {
    const at = shares.map((share, k) => lows[k] + share * widths[k]);
    const [first, firstU, firstV] = tangentsAt(net, at[0], at[1]);
    const [second, secondU, secondV] = tangentsAt(net, at[2], at[3]);
    const gap = sub(second, first);
    if (norm(gap) <= LINEAR_RESOLUTION) return at;
    idle = norm(gap) < HEADWAY * least ? 0 : idle + 1;
    least = Math.min(least, norm(gap));
    const moves = [firstU, firstV, secondU, secondV].map((move, k) => scale(move, k < 2 ? widths[k] : -widths[k]));
    shares = closeGap(shares, moves, gap);
  }
  return undefined;
}

function tangentsAt(net: NurbsSurface, u: number, v: number): Vec3[] {
  evaluateNurbs(net, u, v, 1, jet);
  return [vectorAt(jet, 0), vectorAt(jet, 3), vectorAt(jet, 6)];
}

/** Walks towards the least change that closes the gap. A share that reaches 0 or 1 stays there, and the rest go on. */
function closeGap(start: readonly number[], moves: readonly Vec3[], gap: Vec3): number[] {
  const shares = [...start];
  let rest = gap;
  for (let free = [0, 1, 2, 3]; free.length > 0; ) {
    const pull = solveNormal(
      free.map((k) => moves[k]),
      rest,
    );
    const changes = free.map((k) => dot(moves[k], pull));
    const room = free.map((k, i) =>
      changes[i] === 0 ? Infinity : ((changes[i] > 0 ? 1 : 0) - shares[k]) / changes[i],
    );
    const reach = Math.min(1, ...room);
    for (const [i, k] of free.entries()) {
      shares[k] = clamp(shares[k] + reach * changes[i], 0, 1);
      rest = addScaled(rest, moves[k], -reach * changes[i]);
    }
    if (!(reach < 1)) break;
    free = free.filter((_, i) => room[i] > reach);
  }
  return shares;
}

/** Solves (Σ move · moveᵀ + damping) x = gap by Gaussian elimination, which is stable for such a matrix. */
function solveNormal(moves: readonly Vec3[], gap: Vec3): Vec3 {
  const damping = DAMPING * moves.reduce((sum, move) => sum + dot(move, move), 0);
  if (damping === 0) return [0, 0, 0];
  const entry = (i: number, j: number) => moves.reduce((sum, move) => sum + move[i] * move[j], i === j ? damping : 0);
  const [xx, xy, xz] = [entry(0, 0), entry(0, 1), entry(0, 2)];
  const [yy, yz] = [entry(1, 1) - (xy * xy) / xx, entry(1, 2) - (xy * xz) / xx];
  const zz = entry(2, 2) - (xz * xz) / xx - (yz * yz) / yy;
  const restY = gap[1] - (xy * gap[0]) / xx;
  const z = (gap[2] - (xz * gap[0]) / xx - (yz * restY) / yy) / zz;
  const y = (restY - yz * z) / yy;
  return [(gap[0] - xy * y - xz * z) / xx, y, z];
}
