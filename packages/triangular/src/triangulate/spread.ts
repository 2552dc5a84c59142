// The principal axes of a set of points.
import { add, scale, type Vec3 } from "@knotwork/math";
import { pointOf } from "../fit/scan.ts";

export interface Spread {
  readonly centre: Vec3;
  /** The unit direction in which the points spread least. */
  readonly normal: Vec3;
  /** The sums of squares along the axes, least first. */
  readonly sizes: readonly number[];
}

/** Jacobi's method doubles its digits with each round of three turns. */
const TURNS = 18;

export function spreadOf(points: Float64Array, members: readonly number[]): Spread {
  const centre = scale(
    members.reduce<Vec3>((sum, index) => add(sum, pointOf(points, index)), [0, 0, 0]),
    1 / members.length,
  );
  const moments = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const index of members) {
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++)
        moments[3 * i + j] += (points[3 * index + i] - centre[i]) * (points[3 * index + j] - centre[j]);
    }
  }
  const axes = [1, 0, 0, 0, 1, 0, 0, 0, 1];
  for (let turn = 0; turn < TURNS; turn++) {
    const [p, q] = [turn % 3, (turn + 1) % 3];
    if (Math.abs(moments[3 * p + q]) <= Number.EPSILON * (moments[4 * p] + moments[4 * q])) continue;
    const ratio = (moments[4 * q] - moments[4 * p]) / (2 * moments[3 * p + q]);
    const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
    const cosine = 1 / Math.sqrt(tangent * tangent + 1);
    for (let k = 0; k < 3; k++) rotate(moments, 3 * k + p, 3 * k + q, cosine, tangent);
    for (let k = 0; k < 3; k++) rotate(moments, 3 * p + k, 3 * q + k, cosine, tangent);
    for (let k = 0; k < 3; k++) rotate(axes, 3 * p + k, 3 * q + k, cosine, tangent);
  }
  const order = [0, 1, 2].sort((a, b) => moments[4 * a] - moments[4 * b]);
  const at = 3 * order[0];
  return { centre, normal: [axes[at], axes[at + 1], axes[at + 2]], sizes: order.map((axis) => moments[4 * axis]) };
}

function rotate(values: number[], a: number, b: number, cosine: number, tangent: number): void {
  const first = values[a];
  values[a] = cosine * (first - tangent * values[b]);
  values[b] = cosine * (tangent * first + values[b]);
}
