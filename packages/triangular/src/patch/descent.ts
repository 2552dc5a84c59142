// The nearest point of one patch: Newton's method, kept inside a triangle of parameters.
import { clamp, type Vec2, type Vec3 } from "@knotwork/math";
import { evaluateNet, makeJet } from "./net.ts";

export interface Descent {
  readonly u: number;
  readonly v: number;
  readonly distance: number;
}

/** Half the squared distance round a place, to second order. */
interface Model {
  readonly square: number;
  readonly slopeU: number;
  readonly slopeV: number;
  readonly uu: number;
  readonly uv: number;
  readonly vv: number;
}

const MAX_STEPS = 60;

/** The step after one this short would change no digit that matters. */
const SETTLED = 1e-9;

/** Near the foot, rounding hides whether a step this short comes closer. */
const TRUSTED = 1e-5;

const jet = /* @__PURE__ */ makeJet();

const product = (a: number, b: number): number => jet[a] * jet[b] + jet[a + 1] * jet[b + 1] + jet[a + 2] * jet[b + 2];

/** The local foot reached from `first`, within `corners` (u, v, u, v, u, v; anticlockwise). */
export function descend(
  nets: Float64Array,
  start: number,
  degree: number,
  corners: ArrayLike<number>,
  target: Vec3,
  first: Vec2,
): Descent {
  function modelAt(u: number, v: number): Model {
    evaluateNet(nets, start, degree, u, v, jet);
    for (let axis = 0; axis < 3; axis++) jet[axis] -= target[axis];
    const uu = product(3, 3) + product(0, 9);
    const uv = product(3, 6) + product(0, 12);
    const vv = product(6, 6) + product(0, 15);
    // Beyond a centre of curvature only the first-order model of Li, Ke and Cheng (1.2) has a least point.
    const isConvex = uu > 0 && uu * vv > uv * uv;
    return {
      square: product(0, 0),
      slopeU: product(0, 3),
      slopeV: product(0, 6),
      uu: isConvex ? uu : product(3, 3),
      uv: isConvex ? uv : product(3, 6),
      vv: isConvex ? vv : product(6, 6),
    };
  }
  let [u, v] = first;
  let model = modelAt(u, v);
  let step = bestStep(model, corners, u, v);
  for (let count = 0; count < MAX_STEPS; count++) {
    const length = Math.abs(step[0]) + Math.abs(step[1]);
    const next = modelAt(u + step[0], v + step[1]);
    if (next.square > model.square && length > TRUSTED) {
      step = [step[0] / 2, step[1] / 2];
      continue;
    }
    [u, v, model] = [u + step[0], v + step[1], next];
    if (length < SETTLED) break;
    step = bestStep(model, corners, u, v);
  }
  return { u, v, distance: Math.sqrt(model.square) };
}

/** The step to the model's least point in the triangle. */
function bestStep({ slopeU, slopeV, uu, uv, vv }: Model, corners: ArrayLike<number>, u: number, v: number): Vec2 {
  const determinant = uu * vv - uv * uv;
  const free: Vec2 = [(uv * slopeV - vv * slopeU) / determinant, (uv * slopeU - uu * slopeV) / determinant];
  let best = free;
  let least = Infinity;
  for (let at = 0; at < 6; at += 2) {
    const fromU = corners[at] - u;
    const fromV = corners[at + 1] - v;
    const alongU = corners[(at + 2) % 6] - corners[at];
    const alongV = corners[(at + 3) % 6] - corners[at + 1];
    if (determinant > 0 && alongU * (free[1] - fromV) >= alongV * (free[0] - fromU)) continue;
    const bendU = uu * alongU + uv * alongV;
    const bendV = uv * alongU + vv * alongV;
    const slope = slopeU * alongU + slopeV * alongV + bendU * fromU + bendV * fromV;
    const share = clamp(-slope / (bendU * alongU + bendV * alongV) || 0, 0, 1);
    const [x, y] = [fromU + share * alongU, fromV + share * alongV];
    const value = slopeU * x + slopeV * y + (uu * x * x + vv * y * y) / 2 + uv * x * y;
    if (value < least) [best, least] = [[x, y], value];
  }
  return best;
}
