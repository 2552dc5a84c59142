/** A square matrix whose entries lie near its diagonal. Solving takes time linear in its size. */
export class BandedMatrix {
  private readonly size: number;
  private readonly cyclic: boolean;
  private readonly reach: number;
  /** Each row holds the columns from `reach` before the diagonal to twice that after it, as room for pivoting. */
  private readonly entries: Float64Array;

  /** Entries lie at most `reach` columns from the diagonal; if `cyclic`, that is counted round the ends. */
  constructor(size: number, reach: number, cyclic = false) {
    this.size = size;
    this.cyclic = cyclic;
    this.reach = Math.min(size - 1, cyclic ? 2 * reach : reach);
    this.entries = new Float64Array(size * (3 * this.reach + 1));
  }

  add(row: number, column: number, value: number): void {
    this.entries[this.rowStart(this.place(row)) + this.place(column)] += value;
  }

  /** Solves for `dimension` right-hand sides, stored row by row, and uses the matrix up. Undefined if it is singular. */
  solve(values: ArrayLike<number>, dimension: number): Float64Array | undefined {
    const { size, reach, entries } = this;
    const sides = new Float64Array(size * dimension);
    for (let row = 0; row < size; row++) {
      const at = this.place(row) * dimension;
      for (let axis = 0; axis < dimension; axis++) sides[at + axis] = values[row * dimension + axis];
    }
    if (!this.eliminate(sides, dimension)) return undefined;
    for (let row = size - 1; row >= 0; row--) {
      const start = this.rowStart(row);
      const last = Math.min(size - 1, row + 2 * reach);
      for (let axis = 0; axis < dimension; axis++) {
        let rest = sides[row * dimension + axis];
        for (let column = row + 1; column <= last; column++) {
          rest -= entries[start + column] * sides[column * dimension + axis];
        }
        sides[row * dimension + axis] = rest / entries[start + row];
        if (!Number.isFinite(sides[row * dimension + axis])) return undefined;
      }
    }
    if (!this.cyclic) return sides;
    const solution = new Float64Array(sides.length);
    for (let row = 0; row < size; row++) {
      const at = this.place(row) * dimension;
      for (let axis = 0; axis < dimension; axis++) solution[row * dimension + axis] = sides[at + axis];
    }
    return solution;
  }

  /** Gauss's elimination with partial pivoting. */
  private eliminate(sides: Float64Array, dimension: number): boolean {
    const { size, reach, entries } = this;
    for (let step = 0; step < size; step++) {
      const lastRow = Math.min(size - 1, step + reach);
      const width = Math.min(size - step, 2 * reach + 1);
      let best = step;
      for (let row = step + 1; row <= lastRow; row++) {
        if (Math.abs(entries[this.rowStart(row) + step]) > Math.abs(entries[this.rowStart(best) + step])) best = row;
      }
      const pivot = this.rowStart(step) + step;
      if (best !== step) {
        swap(entries, pivot, this.rowStart(best) + step, width);
        swap(sides, step * dimension, best * dimension, dimension);
      }
      if (!(Math.abs(entries[pivot]) > 0)) return false;
      for (let row = step + 1; row <= lastRow; row++) {
        const at = this.rowStart(row) + step;
        const factor = entries[at] / entries[pivot];
        if (factor === 0) continue;
        for (let i = 1; i < width; i++) entries[at + i] -= factor * entries[pivot + i];
        for (let i = 0; i < dimension; i++) sides[row * dimension + i] -= factor * sides[step * dimension + i];
      }
    }
    return true;
  }

  private rowStart(row: number): number {
    return 3 * this.reach * row + this.reach;
  }

  /** Dealing a ring's members alternately from both ends turns a cyclic band into a plain one, twice as wide. */
  private place(index: number): number {
    if (!this.cyclic) return index;
    return 2 * index < this.size ? 2 * index : 2 * (this.size - 1 - index) + 1;
  }
}

function swap(values: Float64Array, first: number, second: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const held = values[first + i];
    values[first + i] = values[second + i];
    values[second + i] = held;
  }
}
