// Three quartic patches over each triangle, meeting at its middle: the split of Clough and Tocher, with the cross-edge
// tangents of Chiyokura and Kimura, as Shirman and Séquin combined them.
// An edge's cubic, and the plane that touches the surface along it, depend on its two ends alone. So neighbours are G1.
import {
  add,
  addScaled,
  cross,
  dot,
  lerp,
  negate,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Vec3,
} from "@knotwork/math";
import { netSize } from "../patch/net.ts";

export const DEGREE = 4;

export interface Knot {
  readonly point: Vec3;
  readonly normal: Vec3;
  /** The longest handle that an edge may have here. A short one draws the edge towards its chord. */
  readonly slack: number;
}

/** One end of an edge: the step to the cubic's next control point, and a tangent to the left of that. */
interface End {
  readonly handle: Vec3;
  readonly left: Vec3;
}

/** With `up`, the surface is a cubic height over the plane square to it, which can never fold. Without, edges follow circles. */
function endOf({ point, normal, slack }: Knot, other: Vec3, up: Vec3 | undefined): End {
  const chord = sub(other, point);
  if (up) {
    const lift = (vector: Vec3): Vec3 => addScaled(vector, up, -dot(vector, normal) / dot(up, normal));
    return { handle: scale(lift(chord), 1 / 3), left: lift(cross(up, chord)) };
  }
  const tangent = normalize(reject(chord, normal));
  const length = norm(chord);
  return {
    handle: scale(tangent, Math.min(slack, (2 * length * length) / (3 * (length + dot(tangent, chord))))),
    left: cross(normal, tangent),
  };
}

/** Writes the nets (a, b, middle), (b, c, middle) and (c, a, middle) of the triangle a, b, c, from `start` on. */
export function writeNets(knots: readonly Knot[], up: Vec3 | undefined, nets: Float64Array, start: number): void {
  const leaving = knots.map((knot, i) => endOf(knot, knots[(i + 1) % 3].point, up));
  const returning = knots.map((knot, i) => endOf(knot, knots[(i + 2) % 3].point, up));
  // The spoke from each corner to the middle has the points: corner, first, second, third, middle.
  const first = knots.map(({ point }, i) => addScaled(point, add(leaving[i].handle, returning[i].handle), 1 / 4));
  const rims = knots.map(({ point }, i) => {
    const j = (i + 1) % 3;
    return rimRows(point, knots[j].point, leaving[i], returning[j], first[i], first[j]);
  });
  const second = first.map((point, i) => mean(point, rims[i].inner[0], rims[(i + 2) % 3].inner[1]));
  // What is still free makes each spoke a cubic, whose last inner point this is.
  const cubic = knots.map(({ point }, i) => sub(scale(second[i], 2), lerp(point, first[i], 4 / 3)));
  const middle = mean(cubic[0], cubic[1], cubic[2]);
  const third = cubic.map((point) => lerp(point, middle, 1 / 4));
  // Across a spoke the patches are C1: each of its points is the mean of the one before and the two beside that.
  const sums = third.map((point, i) => sub(scale(point, 3), second[i]));
  rims.forEach(({ outer, inner }, i) => {
    const j = (i + 1) % 3;
    const centre = scale(sub(add(sums[i], sums[j]), sums[(i + 2) % 3]), 1 / 2);
    let at = start + i * netSize(DEGREE);
    for (const row of [
      outer,
      [first[i], inner[0], inner[1], first[j]],
      [second[i], centre, second[j]],
      [third[i], third[j]],
      [middle],
    ]) {
      for (const point of row) for (let axis = 0; axis < 3; axis++) nets[at++] = point[axis];
    }
  });
}

const mean = (a: Vec3, b: Vec3, c: Vec3): Vec3 => scale(add(add(a, b), c), 1 / 3);

/** The row on an edge, and the two inner points of the next row, whose ends `afterFrom` and `afterTo` are given. */
function rimRows(from: Vec3, to: Vec3, leaving: End, returning: End, afterFrom: Vec3, afterTo: Vec3) {
  const [b, c] = [add(from, leaving.handle), add(to, returning.handle)];
  const outer = [from, lerp(from, b, 3 / 4), lerp(b, c, 1 / 2), lerp(to, c, 3 / 4), to];
  const tangents = [leaving.handle, sub(c, b), negate(returning.handle)];
  const lefts = [leaving.left, negate(returning.left)];
  const between = (i: number): Vec3 => lerp(outer[i], outer[i + 1], 1 / 2);
  // The derivative across the edge is along(t) · tangent(t) + across(t) · left(t), with both factors linear.
  const [along0, across0] = resolve(sub(afterFrom, between(0)), tangents[0], lefts[0]);
  const [along1, across1] = resolve(sub(afterTo, between(3)), tangents[2], lefts[1]);
  const mixed = addScaled(scale(lefts[1], across0), lefts[0], across1);
  const near = addScaled(addScaled(addScaled(mixed, lefts[0], across0), tangents[1], 2 * along0), tangents[0], along1);
  const far = addScaled(addScaled(addScaled(mixed, lefts[1], across1), tangents[1], 2 * along1), tangents[2], along0);
  return { outer, inner: [addScaled(between(1), near, 1 / 3), addScaled(between(2), far, 1 / 3)] };
}

/** The factors by which `a` and `b` add up to `vector`, which lies in their plane. */
function resolve(vector: Vec3, a: Vec3, b: Vec3): [number, number] {
  const [aa, ab, bb, va, vb] = [dot(a, a), dot(a, b), dot(b, b), dot(vector, a), dot(vector, b)];
  const determinant = aa * bb - ab * ab;
  return [(va * bb - vb * ab) / determinant, (vb * aa - va * ab) / determinant];
}
