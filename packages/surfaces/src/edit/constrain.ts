// Editing a surface by where it must pass.

import { KnotworkError } from "@knotwork/core/errors";
import { controlPoints } from "@knotwork/curves";
import { BandedMatrix } from "@knotwork/curves/basis";
import { add, addScaled, distance, LINEAR_RESOLUTION, norm, sub, type Vec3, vectorAt } from "@knotwork/math";
import { basisAt } from "../analysis/measure.ts";
import { surfaceDomain } from "../domain.ts";
import { evaluateSurface } from "../evaluate.ts";
import { countOf, mapControls } from "../nurbs/net.ts";
import type { Extent, NurbsSurface } from "../types.ts";

/** What the surface must do at (u, v). With no values given, that point stays where it is. */
export interface SurfaceConstraint {
  readonly u: number;
  readonly v: number;
  readonly point?: Vec3;
  /** Su. */
  readonly alongU?: Vec3;
  /** Sv. */
  readonly alongV?: Vec3;
}

/** One linear condition: the moves of some control points, each times its share, add up to `change`. */
interface Condition {
  readonly shares: ReadonlyMap<number, number>;
  readonly change: Vec3;
}

/** Meets every constraint with the least movement of control points. Knots and weights stay; seams and poles stay shut. */
export function constrainSurface(surface: NurbsSurface, constraints: readonly SurfaceConstraint[]): NurbsSurface {
  if (constraints.length === 0) return surface;
  const ownerOf = controlOwners(surface);
  const conditions = constraints.flatMap((constraint) => conditionsOf(surface, constraint, ownerOf));
  const gram = new BandedMatrix(conditions.length, conditions.length - 1);
  for (const [row, a] of conditions.entries()) {
    for (const [column, b] of conditions.entries()) {
      for (const [index, share] of a.shares) gram.add(row, column, share * (b.shares.get(index) ?? 0));
    }
  }
  const multipliers =
    gram.solve(
      conditions.flatMap(({ change }) => change),
      3,
    ) ?? [];
  const moves = controlPoints(surface).map((): Vec3 => [0, 0, 0]);
  for (const [row, { shares }] of conditions.entries()) {
    for (const [index, share] of shares) moves[index] = addScaled(moves[index], vectorAt(multipliers, 3 * row), share);
  }
  for (const { shares, change } of conditions) {
    const made = [...shares].reduce((sum: Vec3, [index, share]) => addScaled(sum, moves[index], share), [0, 0, 0]);
    if (distance(made, change) <= LINEAR_RESOLUTION * (1 + norm(change))) continue;
    const message =
      "The constraints ask more than the control points there can do. Insert knots, or drop a constraint.";
    throw new KnotworkError("unsolvable", message, { argument: "constraints" });
  }
  return { ...surface, controls: mapControls(surface.controls, (point, index) => add(point, moves[ownerOf(index)])) };
}

/** Control points that coincide on a seam or a pole move as one, which stands for them all. */
function controlOwners(net: NurbsSurface): (index: number) => number {
  const { u, v } = surfaceDomain(net);
  const [countU, countV] = [countOf(net, "u"), countOf(net, "v")];
  const atPole = ({ poleFrom, poleTo }: Extent, i: number, count: number) =>
    i === 0 ? poleFrom : i === count - 1 && poleTo;
  return (index) => {
    const [i, j] = [Math.floor(index / countV), index % countV];
    const row = atPole(v, j, countV) || (net.closedU && i === countU - 1) ? 0 : i;
    const column = atPole(u, i, countU) || (net.closedV && j === countV - 1) ? 0 : j;
    return row * countV + column;
  };
}

function conditionsOf(
  net: NurbsSurface,
  constraint: SurfaceConstraint,
  ownerOf: (index: number) => number,
): Condition[] {
  const { u, v, point, alongU, alongV } = constraint;
  const [byU, byV] = [basisAt(net, "u", u, 1), basisAt(net, "v", v, 1)];
  // Each control point's weighted basis function, with its derivatives by u and by v.
  const terms = Array.from({ length: byU.width * byV.width }, (_, k) => {
    const [i, j] = [Math.floor(k / byV.width), k % byV.width];
    const index = (byU.first + i) * countOf(net, "v") + byV.first + j;
    const [a, b] = [byU.values, byV.values];
    const values = [a[i] * b[j], a[byU.width + i] * b[j], a[i] * b[byV.width + j]];
    return { index: ownerOf(index), values: values.map((value) => value * net.controls[4 * index + 3]) };
  });
  const weight = [0, 1, 2].map((rank) => terms.reduce((sum, { values }) => sum + values[rank], 0));
  const jet = new Float64Array(9);
  evaluateSurface(net, u, v, 1, jet);
  return [point ?? vectorAt(jet, 0), alongU, alongV].flatMap((wanted, rank) => {
    if (!wanted) return [];
    const shares = new Map<number, number>();
    for (const { index, values } of terms) {
      const share = rank === 0 ? values[0] : values[rank] - (values[0] * weight[rank]) / weight[0];
      shares.set(index, (shares.get(index) ?? 0) + share / weight[0]);
    }
    return [{ shares, change: sub(wanted, vectorAt(jet, 3 * rank)) }];
  });
}
