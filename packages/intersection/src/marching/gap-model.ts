// The gap over one cell as a polynomial of degree 4 each way. Its Bernstein coefficients bound it and its derivatives;
// its highest Chebyshev coefficients say how far to trust it. Both scale with the gap itself, so surfaces that nearly
// coincide need no more cells than others.
import { cos } from "@knotwork/math";
import { interpolationMatrix } from "./bernstein.ts";
import { GRID, SAMPLES, SHARES } from "./cell.ts";

const DEGREE = GRID - 1;
const TO_BERNSTEIN = /* @__PURE__ */ interpolationMatrix(SHARES);
const TO_CHEBYSHEV = /* @__PURE__ */ Float64Array.from({ length: SAMPLES }, (_, index) => {
  const [order, node] = [Math.floor(index / GRID), index % GRID];
  const halving = (order % DEGREE === 0 ? 0.5 : 1) * (node % DEGREE === 0 ? 0.5 : 1);
  return (2 / DEGREE) * halving * cos((Math.PI * order * node) / DEGREE);
});
/** How much of a term of each degree is taken as error. Degree 3 counts since an odd function has no degree 4. */
const DOUBT = [0, 0, 0, 0.1, 1];
/** Bounds on the derivatives of Chebyshev's polynomials; the second is doubled, to cover the next degree's. */
const STEEPEST = [0, 1, 4, 9, 16];
const SHARPEST = [0, 0, 8, 48, 160];

/** Derivatives are by parameters that run from −1 to 1 across the cell. */
export class GapModel {
  /** Fill these, then call `fit`. */
  readonly values = new Float64Array(SAMPLES);
  private readonly bernstein = new Float64Array(SAMPLES);
  private readonly chebyshev = new Float64Array(SAMPLES);
  private readonly halfway = new Float64Array(SAMPLES);
  private noise = 0;
  low = 0;
  high = 0;

  fit(noise: number): void {
    this.noise = noise;
    this.transform(TO_BERNSTEIN, this.bernstein);
    this.transform(TO_CHEBYSHEV, this.chebyshev);
    let low = Infinity;
    let high = -Infinity;
    let error = noise;
    for (let i = 0; i < GRID; i++) {
      for (let j = 0; j < GRID; j++) {
        low = Math.min(low, this.bernstein[GRID * i + j]);
        high = Math.max(high, this.bernstein[GRID * i + j]);
        error += this.doubt(i, j);
      }
    }
    this.low = low - error;
    this.high = high + error;
  }

  /** The least slope along a parameter: above 0 if the gap only rises or only falls. Rows at a pole are left out. */
  leastSlope(alongU: boolean, firstRow: number, lastRow: number): number {
    const { bernstein } = this;
    const stride = alongU ? GRID : 1;
    let low = Infinity;
    let high = -Infinity;
    let error = 2 * STEEPEST[DEGREE] * this.noise;
    for (let row = 0; row < GRID; row++) {
      for (let i = 1; i < GRID; i++) {
        error += STEEPEST[i] * (alongU ? this.doubt(i, row) : this.doubt(row, i));
        if (row < firstRow || row > lastRow) continue;
        const at = i * stride + row * (GRID + 1 - stride);
        const slope = (DEGREE / 2) * (bernstein[at] - bernstein[at - stride]);
        low = Math.min(low, slope);
        high = Math.max(high, slope);
      }
    }
    return Math.max(low, -high) - error;
  }

  /** Bounds on the second derivative along a parameter. */
  bend(alongU: boolean): [low: number, high: number] {
    const { bernstein } = this;
    const stride = alongU ? GRID : 1;
    const bends: number[] = [];
    let error = SHARPEST[DEGREE] * this.noise;
    for (let row = 0; row < GRID; row++) {
      for (let i = 2; i < GRID; i++) {
        error += SHARPEST[i] * (alongU ? this.doubt(i, row) : this.doubt(row, i));
        const at = i * stride + row * (GRID + 1 - stride);
        bends.push(
          ((DEGREE * (DEGREE - 1)) / 4) * (bernstein[at] - 2 * bernstein[at - stride] + bernstein[at - 2 * stride]),
        );
      }
    }
    return [Math.min(...bends) - error, Math.max(...bends) + error];
  }

  /** Bounds on the mixed second derivative. */
  twist(): [low: number, high: number] {
    const { bernstein } = this;
    const twists: number[] = [];
    let error = STEEPEST[DEGREE] * STEEPEST[DEGREE] * this.noise;
    for (let i = 1; i < GRID; i++) {
      for (let j = 1; j < GRID; j++) {
        error += STEEPEST[i] * STEEPEST[j] * this.doubt(i, j);
        const at = GRID * i + j;
        const difference = bernstein[at] - bernstein[at - 1] - bernstein[at - GRID] + bernstein[at - GRID - 1];
        twists.push(((DEGREE * DEGREE) / 4) * difference);
      }
    }
    return [Math.min(...twists) - error, Math.max(...twists) + error];
  }

  /** How much the gap's slope changes along a parameter: the one to split is the one where it changes most. */
  unrest(alongU: boolean): number {
    let sum = 0;
    for (let i = 1; i < GRID; i++) {
      for (let row = i === 1 ? 1 : 0; row < GRID; row++) {
        sum += STEEPEST[i] * Math.abs(this.chebyshev[alongU ? GRID * i + row : GRID * row + i]);
      }
    }
    return sum;
  }

  /** The coefficients along the side of the cell that starts at sample `first`. */
  side(first: number, stride: number): number[] {
    return SHARES.map((_, i) => this.bernstein[first + i * stride]);
  }

  private doubt(i: number, j: number): number {
    return DOUBT[Math.max(i, j)] * Math.abs(this.chebyshev[GRID * i + j]);
  }

  private transform(matrix: Float64Array, out: Float64Array): void {
    applyAndTranspose(matrix, this.values, this.halfway);
    applyAndTranspose(matrix, this.halfway, out);
  }
}

function applyAndTranspose(matrix: Float64Array, grid: Float64Array, out: Float64Array): void {
  for (let row = 0; row < GRID; row++) {
    for (let order = 0; order < GRID; order++) {
      let sum = 0;
      for (let i = 0; i < GRID; i++) sum += matrix[GRID * order + i] * grid[GRID * row + i];
      out[GRID * order + row] = sum;
    }
  }
}
