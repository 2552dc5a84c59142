import { SparseBuilder, type SparseMatrix, type Vec3 } from "@knotwork/math";

/** The cost of a step x is x · matrix · x − 2 · downhill · x, plus a constant. */
export interface Model {
  readonly matrix: SparseMatrix;
  readonly downhill: Float64Array;
  /** Where each unknown acts. */
  readonly positions: readonly Vec3[];
}

/** Beside a tiny knot span, rounding in the conditions would outweigh the fairness. This share outweighs the rounding. */
const DAMPING = 1e-12;

/** Sums quadratic costs into a `Model`. */
export class NormalEquations {
  private readonly builder: SparseBuilder;
  private readonly downhill: Float64Array;
  private readonly positions: readonly Vec3[];
  /** Squares in the same unknowns are summed in this dense lower triangle first. */
  private block = new Float64Array(0);
  private unknowns: readonly number[] = [];

  constructor(positions: readonly Vec3[]) {
    this.positions = positions;
    this.builder = new SparseBuilder(positions.length);
    this.downhill = new Float64Array(positions.length);
  }

  /** Adds cost · (x[i] + offsetI) · (x[j] + offsetJ). */
  addProduct(i: number, offsetI: number, j: number, offsetJ: number, cost: number): void {
    this.builder.add(i, j, i === j ? cost : cost / 2);
    this.downhill[i] -= (cost / 2) * offsetJ;
    this.downhill[j] -= (cost / 2) * offsetI;
  }

  /** Names the unknowns of the squares that follow. One may occur twice. */
  focus(unknowns: readonly number[]): void {
    if (unknowns.length === this.unknowns.length && unknowns.every((unknown, i) => unknown === this.unknowns[i]))
      return;
    this.flush();
    this.unknowns = unknowns;
    const size = (unknowns.length * (unknowns.length + 1)) / 2;
    if (this.block.length < size) this.block = new Float64Array(size);
  }

  /** Adds (value + slopes · x)², with a slope for each unknown in focus. */
  addSquare(value: number, slopes: readonly number[]): void {
    const { block, unknowns, downhill } = this;
    for (let i = 0, row = 0; i < unknowns.length; row += ++i) {
      const slope = slopes[i];
      if (slope === 0) continue;
      downhill[unknowns[i]] -= slope * value;
      for (let j = 0; j <= i; j++) block[row + j] += slope * slopes[j];
    }
  }

  finish(): Model {
    this.focus([]);
    const matrix = this.builder.build();
    const { size, starts, columns, values } = matrix;
    for (let row = 0; row < size; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) if (columns[at] === row) values[at] *= 1 + DAMPING;
    }
    return { matrix, downhill: this.downhill, positions: this.positions };
  }

  private flush(): void {
    const { block, unknowns, builder } = this;
    for (let i = 0, at = 0; i < unknowns.length; i++) {
      for (let j = 0; j <= i; j++, at++) {
        const folds = j < i && unknowns[i] === unknowns[j];
        if (block[at] !== 0) builder.add(unknowns[i], unknowns[j], folds ? 2 * block[at] : block[at]);
        block[at] = 0;
      }
    }
  }
}
