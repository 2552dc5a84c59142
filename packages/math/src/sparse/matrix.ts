/** A symmetric matrix with both triangles stored: row i is `starts[i]` up to `starts[i + 1]`, in no order. */
export interface SparseMatrix {
  readonly size: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** Sums entries into a symmetric matrix. */
export class SparseBuilder {
  private readonly size: number;
  private count = 0;
  /** The row and then the column of each entry, in the lower triangle. */
  private places = new Int32Array(2048);
  private values = new Float64Array(1024);

  constructor(size: number) {
    this.size = size;
  }

  /** Adds to the entry and to its mirror image; on the diagonal, once. */
  add(row: number, column: number, value: number): void {
    if (this.count === this.values.length) this.grow();
    this.places[2 * this.count] = Math.max(row, column);
    this.places[2 * this.count + 1] = Math.min(row, column);
    this.values[this.count++] = value;
  }

  build(): SparseMatrix {
    return mirrored(merged(this.lowerRows()));
  }

  private grow(): void {
    const { places, values } = this;
    this.places = new Int32Array(2 * places.length);
    this.values = new Float64Array(2 * values.length);
    this.places.set(places);
    this.values.set(values);
  }

  private lowerRows(): SparseMatrix {
    const { size, count, places } = this;
    const starts = new Int32Array(size + 1);
    for (let k = 0; k < count; k++) starts[places[2 * k] + 1]++;
    const { columns, values, next } = allocate(starts);
    for (let k = 0; k < count; k++) {
      const at = next[places[2 * k]]++;
      columns[at] = places[2 * k + 1];
      values[at] = this.values[k];
    }
    return { size, starts, columns, values };
  }
}

/** Turns the rows' lengths, each stored one place late, into their starts, and makes room for the entries. */
function allocate(starts: Int32Array): { columns: Int32Array; values: Float64Array; next: Int32Array } {
  for (let row = 1; row < starts.length; row++) starts[row] += starts[row - 1];
  const count = starts[starts.length - 1];
  return { columns: new Int32Array(count), values: new Float64Array(count), next: starts.slice() };
}

/** Sums repeated entries, in place. */
function merged({ size, starts, columns, values }: SparseMatrix): SparseMatrix {
  const newStarts = new Int32Array(size + 1);
  const lastPlace = new Int32Array(size).fill(-1);
  let count = 0;
  for (let row = 0; row < size; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const column = columns[at];
      if (lastPlace[column] >= newStarts[row]) values[lastPlace[column]] += values[at];
      else {
        lastPlace[column] = count;
        columns[count] = column;
        values[count++] = values[at];
      }
    }
    newStarts[row + 1] = count;
  }
  return { size, starts: newStarts, columns, values };
}

function mirrored(lower: SparseMatrix): SparseMatrix {
  const { size } = lower;
  const starts = new Int32Array(size + 1);
  for (let row = 0; row < size; row++) {
    for (let at = lower.starts[row]; at < lower.starts[row + 1]; at++) {
      starts[row + 1]++;
      if (lower.columns[at] !== row) starts[lower.columns[at] + 1]++;
    }
  }
  const { columns, values, next } = allocate(starts);
  for (let row = 0; row < size; row++) {
    for (let at = lower.starts[row]; at < lower.starts[row + 1]; at++) {
      const column = lower.columns[at];
      columns[next[row]] = column;
      values[next[row]++] = lower.values[at];
      if (column === row) continue;
      columns[next[column]] = row;
      values[next[column]++] = lower.values[at];
    }
  }
  return { size, starts, columns, values };
}

/** Writes matrix · vector. */
export function multiplySparse(matrix: SparseMatrix, vector: Float64Array, out: Float64Array): void {
  const { size, starts, columns, values } = matrix;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) sum += values[at] * vector[columns[at]];
    out[row] = sum;
  }
}

export function sparseDiagonal({ size, starts, columns, values }: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) if (columns[at] === row) diagonal[row] = values[at];
  }
  return diagonal;
}
