// Polynomials in Bernstein form on [0, 1].

/** The Bernstein polynomials of a degree at `t`. */
export function bernsteinBasis(degree: number, t: number): number[] {
  const basis = [1];
  for (let order = 1; order <= degree; order++) {
    basis.push(0);
    for (let i = order; i >= 0; i--) basis[i] = basis[i] * (1 - t) + (i > 0 ? basis[i - 1] * t : 0);
  }
  return basis;
}

/** The matrix, row by row, that turns values at `nodes` into the coefficients of the polynomial through them. */
export function interpolationMatrix(nodes: readonly number[]): Float64Array {
  const count = nodes.length;
  const matrix = new Float64Array(count * count);
  for (const [column, node] of nodes.entries()) {
    // Lagrange's polynomial, multiplied out one linear factor at a time.
    let product = [1];
    for (const other of nodes) {
      if (other === node) continue;
      const [atStart, atEnd] = [-other / (node - other), (1 - other) / (node - other)];
      const degree = product.length;
      product = [...product, 0].map(
        (value, i, old) => ((degree - i) * value * atStart + (i > 0 ? i * old[i - 1] * atEnd : 0)) / degree,
      );
    }
    for (const [row, value] of product.entries()) matrix[row * count + column] = value;
  }
  return matrix;
}
