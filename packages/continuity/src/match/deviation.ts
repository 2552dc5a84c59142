import { clamp, dot, norm, type Vec3 } from "@knotwork/math";
import { type NurbsSurface, surfaceNormal, surfacePoint } from "@knotwork/surfaces";
import { breaksOf, subdivide } from "../joins/piece.ts";

/** The farthest that a point moved, in mm, and where it is now. */
export interface Deviation {
  readonly distance: number;
  readonly point: Vec3;
}

/** Samples miss a few per cent of a peak, so every peak of this share of the highest is climbed. */
const RIVAL_PEAK = 0.85;

/** Between points of equal parameters, which is never less than between the shapes. Knots and weights must agree. */
export function deviationOf(before: NurbsSurface, after: NurbsSurface): Deviation {
  const controls = after.controls.map((value, at) => (at % 4 === 3 ? value : value - before.controls[at]));
  const move: NurbsSurface = { ...after, controls };
  const moveAt = (u: number, v: number): number => norm(surfacePoint(move, u, v));
  const us = subdivide(breaksOf(after, "u"), after.degreeU);
  const vs = subdivide(breaksOf(after, "v"), after.degreeV);
  const grid = us.map((u) => vs.map((v) => moveAt(u, v)));
  const highest = grid.reduce((most, row) => Math.max(most, ...row), 0);

  function climb(i: number, j: number): { distance: number; u: number; v: number } {
    const within = (values: number[], at: number, share: number): number => {
      const next = values[clamp(at + Math.sign(share), 0, values.length - 1)];
      return values[at] + Math.abs(share) * (next - values[at]);
    };
    let top = { distance: grid[i][j], x: 0, y: 0 };
    for (let reach = 0.5; reach > 0.01; reach /= 2) {
      for (const [dx, dy] of COMPASS) {
        const [x, y] = [top.x + reach * dx, top.y + reach * dy];
        const distance = moveAt(within(us, i, x), within(vs, j, y));
        if (distance > top.distance) top = { distance, x, y };
      }
    }
    return { distance: top.distance, u: within(us, i, top.x), v: within(vs, j, top.y) };
  }

  let best = { distance: 0, u: us[0], v: vs[0] };
  grid.forEach((row, i) => {
    row.forEach((height, j) => {
      if (height <= RIVAL_PEAK * highest || COMPASS.some(([dx, dy]) => grid[i + dx]?.[j + dy] > height)) return;
      const peak = climb(i, j);
      if (peak.distance > best.distance) best = peak;
    });
  });
  return { distance: best.distance, point: surfacePoint(after, best.u, best.v) };
}

/** A point at which the move has turned the surface over, if there is one. */
export function foldOf(before: NurbsSurface, after: NurbsSurface): Vec3 | undefined {
  const [us, vs] = [subdivide(breaksOf(after, "u"), 2), subdivide(breaksOf(after, "v"), 2)];
  for (const u of us) {
    const v = vs.find((each) => dot(surfaceNormal(before, u, each), surfaceNormal(after, u, each)) < 0);
    if (v !== undefined) return surfacePoint(after, u, v);
  }
  return undefined;
}

const COMPASS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
