// How far a Bézier patch faces a viewer, as a polynomial whose zeros are the silhouette.
import { binomials } from "@knotwork/curves/basis";

/** A polynomial on the unit square in Bernstein form: coefficient [i][j] stands at i · (degreeV + 1) + j. */
export interface Net {
  readonly degreeU: number;
  readonly degreeV: number;
  readonly values: Float64Array;
}

export function netOf(degreeU: number, degreeV: number, valueAt: (i: number, j: number) => number): Net {
  const values = new Float64Array((degreeU + 1) * (degreeV + 1));
  for (let i = 0; i <= degreeU; i++) for (let j = 0; j <= degreeV; j++) values[i * (degreeV + 1) + j] = valueAt(i, j);
  return { degreeU, degreeV, values };
}

export const coefficient = (net: Net, i: number, j: number): number => net.values[i * (net.degreeV + 1) + j];

export const transposed = (net: Net): Net => netOf(net.degreeV, net.degreeU, (j, i) => coefficient(net, i, j));

/** A positive multiple of the derivative by u. */
export const slopeU = (net: Net): Net =>
  netOf(net.degreeU - 1, net.degreeV, (i, j) => coefficient(net, i + 1, j) - coefficient(net, i, j));

export const slopeV = (net: Net): Net =>
  netOf(net.degreeU, net.degreeV - 1, (i, j) => coefficient(net, i, j + 1) - coefficient(net, i, j));

export const sizeOf = ({ values }: Net): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function product(a: Net, b: Net): Net {
  const weighted = (net: Net): Net =>
    netOf(
      net.degreeU,
      net.degreeV,
      (i, j) => coefficient(net, i, j) * binomials(net.degreeU)[i] * binomials(net.degreeV)[j],
    );
  const [first, second] = [weighted(a), weighted(b)];
  const [degreeU, degreeV] = [a.degreeU + b.degreeU, a.degreeV + b.degreeV];
  return netOf(degreeU, degreeV, (i, j) => {
    let sum = 0;
    for (let k = Math.max(0, i - b.degreeU); k <= Math.min(i, a.degreeU); k++) {
      for (let l = Math.max(0, j - b.degreeV); l <= Math.min(j, a.degreeV); l++) {
        sum += coefficient(first, k, l) * coefficient(second, i - k, j - l);
      }
    }
    return sum / (binomials(degreeU)[i] * binomials(degreeV)[j]);
  });
}

const combined = (a: Net, b: Net, factor: number): Net => ({
  ...a,
  values: a.values.map((value, i) => value + factor * b.values[i]),
});

/**
 * Given a patch's image in homogeneous coordinates X, the determinant of X, ∂X/∂u and ∂X/∂v:
 * zero where the image folds over, which is where the line of sight grazes the patch.
 */
export function foldOf(image: readonly Net[]): Net {
  const [alongU, alongV] = [image.map(slopeU), image.map(slopeV)];
  const terms = image.map((net, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return product(net, combined(product(alongU[j], alongV[k]), product(alongU[k], alongV[j]), -1));
  });
  return terms.reduce((sum, term) => combined(sum, term, 1));
}

/** The parts below and above u = `share`, each on a unit square of its own. */
export function splitU(net: Net, share: number): [Net, Net] {
  const width = net.degreeV + 1;
  const below = new Float64Array(net.values.length);
  const above = net.values.slice();
  for (let at = 0; at < above.length; at += width) {
    below.set(above.subarray(0, width), at);
    for (let i = 0; i < above.length - at - width; i++) above[i] += (above[i + width] - above[i]) * share;
  }
  return [
    { ...net, values: below },
    { ...net, values: above },
  ];
}

/** The coefficients, in v, of the polynomial at one u. */
export const sectionAt = (net: Net, u: number): Float64Array => splitU(net, u)[1].values.subarray(0, net.degreeV + 1);

/** A polynomial that is zero all along u = 0 or u = 1, divided by u or by 1 − u. */
export function deflated(net: Net, side: 0 | 1): Net {
  const { degreeU, degreeV } = net;
  return netOf(degreeU - 1, degreeV, (i, j) =>
    side === 0 ? (coefficient(net, i + 1, j) * degreeU) / (i + 1) : (coefficient(net, i, j) * degreeU) / (degreeU - i),
  );
}
