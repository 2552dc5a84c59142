import { basisDerivatives, controlCount } from "@knotwork/curves/basis";
import { gaussRule } from "@knotwork/math";

/** For the values, slopes and bends of a basis: the integral of function i times function j, at `bandIndex`. */
export type GramBands = readonly [Float64Array, Float64Array, Float64Array];

export const bandIndex = (degree: number, i: number, j: number): number => i * (2 * degree + 1) + degree + j - i;

/** The integrals over a clamped domain that is stretched to `length`. */
export function gramBands(degree: number, knots: Float64Array, length: number): GramBands {
  const count = controlCount({ degree, knots });
  const band = (): Float64Array => new Float64Array(count * (2 * degree + 1));
  const bands: GramBands = [band(), band(), band()];
  const speed = length / (knots[count] - knots[0]);
  const { nodes, weights } = gaussRule(degree + 1);
  const basis = new Float64Array(3 * (degree + 1));
  for (let span = degree; span < count; span++) {
    const width = knots[span + 1] - knots[span];
    for (let node = 0; node < nodes.length && width > 0; node++) {
      basisDerivatives(degree, knots, span, knots[span] + width * nodes[node], 2, basis);
      let weight = weights[node] * width * speed;
      for (let rank = 0; rank < 3; rank++, weight /= speed * speed) {
        const row = rank * (degree + 1);
        for (let i = 0; i <= degree; i++) {
          const first = bandIndex(degree, span - degree + i, span - degree);
          for (let j = 0; j <= degree; j++) bands[rank][first + j] += weight * basis[row + i] * basis[row + j];
        }
      }
    }
  }
  return bands;
}
