// B-spline basis functions. Nothing here allocates.

/** The last index from `low` to `high` whose value is at most `t`; `low` if there is none. */
export function lastAtMost(sorted: ArrayLike<number>, t: number, low: number, high: number): number {
  // Arithmetic in place of a branch, which scattered parameters would mispredict half the time.
  for (let count = high - low + 1; count > 1; count -= count >> 1) {
    low += (count >> 1) * +(sorted[low + (count >> 1)] <= t);
  }
  return low;
}

/**
 * The span with knots[span] ≤ t < knots[span + 1], or the nearest span for a `t` at or beyond the domain's ends.
 * The control points `span − degree` to `span` act on it.
 */
export function findSpan(degree: number, knots: ArrayLike<number>, t: number): number {
  let span = lastAtMost(knots, Math.max(t, knots[degree]), degree, knots.length - degree - 2);
  while (span > degree && knots[span] === knots[span + 1]) span--;
  return span;
}

/** Turns the basis of `degree − 1` at `out[at]` into that of `degree`: one step of Cox and de Boor's recurrence. */
export function raiseBasis(
  degree: number,
  knots: ArrayLike<number>,
  span: number,
  t: number,
  out: Float64Array,
  at = 0,
): void {
  let carried = 0;
  for (let i = 0; i < degree; i++) {
    const low = knots[span + 1 + i - degree];
    const rising = out[at + i] * ((t - low) / (knots[span + 1 + i] - low));
    out[at + i] = carried + (out[at + i] - rising);
    carried = rising;
  }
  out[at + degree] = carried;
}

/** Writes the `degree + 1` basis functions that act on `span`. */
export function basisFunctions(
  degree: number,
  knots: ArrayLike<number>,
  span: number,
  t: number,
  out: Float64Array,
): void {
  out[0] = 1;
  for (let level = 1; level <= degree; level++) raiseBasis(level, knots, span, t, out);
}

/** Writes `order + 1` rows of `degree + 1` numbers: the basis functions that act on `span`, then their derivatives. */
export function basisDerivatives(
  degree: number,
  knots: ArrayLike<number>,
  span: number,
  t: number,
  order: number,
  out: Float64Array,
): void {
  const width = degree + 1;
  for (let i = width * width; i < (order + 1) * width; i++) out[i] = 0;
  out[0] = 1;
  for (let level = 1; level <= degree; level++) {
    // The k-th derivative starts from the basis of k degrees lower.
    const row = degree - level + 1;
    if (row <= order) for (let i = 0; i < level; i++) out[row * width + i] = out[i];
    raiseBasis(level, knots, span, t, out);
  }
  for (let row = Math.min(order, degree); row >= 1; row--) {
    const at = row * width;
    for (let level = degree - row + 1; level <= degree; level++) {
      let carried = 0;
      for (let i = 0; i < level; i++) {
        const slope = (level * out[at + i]) / (knots[span + 1 + i] - knots[span + 1 + i - level]);
        out[at + i] = carried - slope;
        carried = slope;
      }
      out[at + level] = carried;
    }
  }
}
