// Taking wrinkles out of a surface.
import { controlPoints } from "@knotwork/curves";
import { addScaled, distance, norm, sub, type Vec3 } from "@knotwork/math";
import { surfaceDomain } from "../domain.ts";
import { checkTolerance } from "../fit/follow.ts";
import { countOf, mapControls, otherParameter, strideOf } from "../nurbs/net.ts";
import { sitesOf, spaceOf } from "../nurbs/splines.ts";
import type { NurbsSurface, Parameter } from "../types.ts";

/** Enough to flatten waves up to about ten control points long. Longer ones are the shape itself. */
const SWEEPS = 100;

/** A second difference: the weighted sum of three control points in a row, which is zero where they run straight. */
interface Bend {
  readonly indices: readonly number[];
  readonly factors: readonly number[];
}

/**
 * Lowers the bending of the control net, moving no point of the surface by more than `maxDeviation`.
 * Borders stay, and so do the tangent planes at seams, poles and knots where only the control points make it smooth.
 */
export function smoothSurface(surface: NurbsSurface, maxDeviation: number): NurbsSurface {
  checkTolerance(maxDeviation, "maxDeviation");
  const start = controlPoints(surface);
  const points = [...start];
  const bendsAt: Bend[][] = points.map(() => []);
  for (const bend of [...bendsAlong(surface, "u", start), ...bendsAlong(surface, "v", start)]) {
    for (const index of bend.indices) bendsAt[index].push(bend);
  }
  const [pinnedU, pinnedV, countV] = [pinnedRows(surface, "u"), pinnedRows(surface, "v"), countOf(surface, "v")];
  const free = [...points.keys()].filter(
    (index) => !pinnedU.has(Math.floor(index / countV)) && !pinnedV.has(index % countV),
  );
  // Each point in turn goes to its best place within reach, so the energy never rises.
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const index of free) {
      const move = sub(relaxed(points, index, bendsAt[index]), start[index]);
      points[index] = addScaled(start[index], move, Math.min(1, maxDeviation / norm(move)));
    }
  }
  return { ...surface, controls: mapControls(surface.controls, (_, index) => points[index]) };
}

function relaxed(points: readonly Vec3[], index: number, bends: readonly Bend[]): Vec3 {
  let pull: Vec3 = [0, 0, 0];
  let stiffness = 0;
  for (const { indices, factors } of bends) {
    const own = factors[indices.indexOf(index)];
    for (let k = 0; k < 3; k++) pull = addScaled(pull, points[indices[k]], own * factors[k]);
    stiffness += own * own;
  }
  return addScaled(points[index], pull, -1 / stiffness);
}

function bendsAlong(net: NurbsSurface, parameter: Parameter, points: readonly Vec3[]): Bend[] {
  const across = otherParameter(parameter);
  const [stride, sideStride] = [strideOf(net, parameter), strideOf(net, across)];
  const sites = sitesOf(spaceOf(net, parameter));
  const starts = Array.from({ length: countOf(net, across) }, (_, j) => j * sideStride);
  // Parameters are scaled to the mean length of the rows, so that both directions weigh by true curvature.
  let total = 0;
  for (const first of starts) {
    for (let i = 1; i < sites.length; i++)
      total += distance(points[first + i * stride], points[first + (i - 1) * stride]);
  }
  const speed = total / starts.length / (sites[sites.length - 1] - sites[0]);
  return sites.slice(1, -1).flatMap((site, i) => {
    const [before, after] = [speed * (site - sites[i]), speed * (sites[i + 2] - site)];
    const factors = [1 / before, -1 / before - 1 / after, 1 / after].map((factor) => factor / (before + after));
    return starts.map((first) => ({ indices: [0, 1, 2].map((k) => first + (i + k) * stride), factors }));
  });
}

function pinnedRows(net: NurbsSurface, parameter: Parameter): Set<number> {
  const { degree, knots } = spaceOf(net, parameter);
  const { period, poleFrom, poleTo } = surfaceDomain(net)[parameter];
  const last = countOf(net, parameter) - 1;
  const rows = new Set([0, last]);
  if (period > 0 || poleFrom) rows.add(1);
  if (period > 0 || poleTo) rows.add(last - 1);
  for (let i = 1; i < last && degree > 1; i++) {
    if (knots[i + 1] === knots[i + degree]) for (const row of [i - 1, i, i + 1]) rows.add(row);
  }
  return rows;
}
