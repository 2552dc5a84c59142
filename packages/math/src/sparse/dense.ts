// The dense kernel of the sparse Cholesky. Its loops take four rows at a time, to load each entry less often.

/** The numbers in a square matrix with the spare rows that those loops run into. */
export const roomFor = (width: number): number => (width + 3) * width;

/**
 * Factorises as many leading columns of a lower triangle as there are `leastPivots`, and spoils it.
 * Returns those columns and the triangle that is left, both row by row. A pivot that is too small becomes infinite.
 */
export function eliminate(
  dense: Float64Array,
  width: number,
  leastPivots: readonly number[],
): { factor: Float64Array; triangle: Float64Array } {
  const own = leastPivots.length;
  for (let i = 0; i < width; i += 4) factoriseRows(dense, width, i, leastPivots);
  for (let i = own; i < width; i += 4) {
    for (let j = own; j < Math.min(i + 4, width); j += 2) subtractProducts(dense, width, i, j, own);
  }
  const factor = new Float64Array(width * own);
  const triangle = new Float64Array(((width - own) * (width - own + 1)) / 2);
  for (let i = 0, at = 0; i < width; i++) {
    for (let j = 0; j < own; j++) factor[i * own + j] = dense[i * width + j];
    for (let j = own; j <= i; j++) triangle[at++] = dense[i * width + j];
  }
  return { factor, triangle };
}

function factoriseRows(dense: Float64Array, width: number, i: number, leastPivots: readonly number[]): void {
  const end = Math.min(i + 4, leastPivots.length);
  for (let j = 0; j < end; j++) {
    // Each even column brings the next up to date too, but for its own share in it.
    if (j % 2 === 0) subtractProducts(dense, width, i, j, j, j + 1 < end);
    else
      for (let row = i; row < i + 4; row++)
        dense[row * width + j] -= dense[row * width + j - 1] * dense[j * width + j - 1];
    const pivot = j * width + j;
    if (j >= i) dense[pivot] = dense[pivot] > leastPivots[j] ? Math.sqrt(dense[pivot]) : Infinity;
    for (let row = Math.max(i, j + 1); row < i + 4; row++) dense[row * width + j] /= dense[pivot];
  }
}

/** From rows i to i + 3, in column j and perhaps the next, subtracts the products over the first `count` columns. */
function subtractProducts(
  dense: Float64Array,
  width: number,
  i: number,
  j: number,
  count: number,
  andNext = j + 1 < width,
): void {
  const row0 = i * width;
  const row1 = row0 + width;
  const row2 = row1 + width;
  const row3 = row2 + width;
  const first = j * width;
  const second = first + width;
  let [first0, first1, first2, first3] = [0, 0, 0, 0];
  let [second0, second1, second2, second3] = [0, 0, 0, 0];
  for (let k = 0; k < count; k++) {
    const ofFirst = dense[first + k];
    const ofSecond = dense[second + k];
    const entry0 = dense[row0 + k];
    const entry1 = dense[row1 + k];
    const entry2 = dense[row2 + k];
    const entry3 = dense[row3 + k];
    first0 += ofFirst * entry0;
    first1 += ofFirst * entry1;
    first2 += ofFirst * entry2;
    first3 += ofFirst * entry3;
    second0 += ofSecond * entry0;
    second1 += ofSecond * entry1;
    second2 += ofSecond * entry2;
    second3 += ofSecond * entry3;
  }
  dense[row0 + j] -= first0;
  dense[row1 + j] -= first1;
  dense[row2 + j] -= first2;
  dense[row3 + j] -= first3;
  if (!andNext) return;
  dense[row0 + j + 1] -= second0;
  dense[row1 + j + 1] -= second1;
  dense[row2 + j + 1] -= second2;
  dense[row3 + j + 1] -= second3;
}
