// Control nets of triangular Bézier patches, in flat arrays.
// The point that multiplies uⁱ vʲ wᵏ, with w = 1 − u − v, is number j of row k. Rows follow each other from k = 0.
// So the corners (u, v) = (1, 0), (0, 1) and (0, 0) run anticlockwise about the normal Ru × Rv.
import { MAX_DEGREE } from "@knotwork/curves/basis";
import { cross, normalize, type Vec3, vectorAt } from "@knotwork/math";

/** How many numbers a net holds. */
export const netSize = (degree: number): number => (3 * (degree + 1) * (degree + 2)) / 2;

export const controlIndex = (degree: number, j: number, k: number): number => k * (degree + 1) - (k * (k - 1)) / 2 + j;

/** The u and v of a whole patch's three corners. */
export const WHOLE: readonly number[] = [1, 0, 0, 1, 0, 0];

/** Room for R, Ru, Rv, Ruu, Ruv and Rvv. */
export const makeJet = (): Float64Array => new Float64Array(18);

export const normalOfJet = (jet: Float64Array): Vec3 => normalize(cross(vectorAt(jet, 3), vectorAt(jet, 6)));

const work = /* @__PURE__ */ new Float64Array(netSize(MAX_DEGREE));

/**
 * One step of de Casteljau's algorithm: writes a net of one degree less to the start of `out`, which may be `net`.
 * Weights that sum to 0 give a derivative, but for the factor `degree`.
 */
export function reduce(net: Float64Array, start: number, degree: number, [u, v, w]: Vec3, out: Float64Array): void {
  let to = 0;
  let from = start;
  for (let length = degree; length > 0; length--) {
    const above = 3 * length + 3;
    for (const end = from + 3 * length; from < end; from++) {
      out[to++] = u * net[from] + v * net[from + 3] + w * net[from + above];
    }
    from += 3;
  }
}

/** Writes the point and its first and second derivatives into `jet`. */
export function evaluateNet(
  nets: Float64Array,
  start: number,
  degree: number,
  u: number,
  v: number,
  jet: Float64Array,
): void {
  const weights: Vec3 = [u, v, 1 - u - v];
  let net = nets;
  let at = start;
  if (degree === 1) jet.fill(0, 9);
  for (let level = degree; level > 0; level--) {
    for (let axis = 0; axis < 3 && level <= 2; axis++) {
      const x = at + axis;
      if (level === 2) {
        const factor = degree * (degree - 1);
        jet[9 + axis] = factor * (net[x] - 2 * net[x + 9] + net[x + 15]);
        jet[12 + axis] = factor * (net[x + 3] - net[x + 9] - net[x + 12] + net[x + 15]);
        jet[15 + axis] = factor * (net[x + 6] - 2 * net[x + 12] + net[x + 15]);
      } else {
        jet[3 + axis] = degree * (net[x] - net[x + 6]);
        jet[6 + axis] = degree * (net[x + 3] - net[x + 6]);
      }
    }
    reduce(net, at, level, weights, level === 1 ? jet : work);
    net = work;
    at = 0;
  }
}

/** The polar form: the point that one step for each of the `weights` leaves. */
export function blossom(nets: Float64Array, start: number, weights: readonly Vec3[]): Vec3 {
  weights.forEach((step, i) => {
    reduce(i === 0 ? nets : work, i === 0 ? start : 0, weights.length - i, step, work);
  });
  return vectorAt(work, 0);
}

/** The net of the part inside three `corners`, given as u, v, u, v, u, v (Li, Ke and Cheng, 1.1). */
export function subNet(nets: Float64Array, start: number, degree: number, corners: ArrayLike<number>): Float64Array {
  const [a, b, c] = [0, 2, 4].map((at): Vec3 => [corners[at], corners[at + 1], 1 - corners[at] - corners[at + 1]]);
  const net = new Float64Array(netSize(degree));
  const weights = new Array<Vec3>(degree);
  for (let k = 0; k <= degree; k++) {
    for (let j = 0; j + k <= degree; j++) {
      weights
        .fill(a)
        .fill(b, 0, j)
        .fill(c, j, j + k);
      net.set(blossom(nets, start, weights), 3 * controlIndex(degree, j, k));
    }
  }
  return net;
}
