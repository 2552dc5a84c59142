// Manifold takes and gives single precision. This carries coordinates there and back with the least loss.
import { type Box, boxCenter, boxDiagonal, type Vec3 } from "@knotwork/math";

export class Precision {
  readonly #centre: Vec3;
  /** Every coordinate of the operands, sorted, for each axis. */
  readonly #known: Float64Array[];

  /** Digits are spent on the neighbourhood of `focus`. */
  constructor(positions: Float64Array, focus: Box) {
    const centre = boxCenter(focus);
    const isFar = centre.some((coordinate) => Math.abs(coordinate) > boxDiagonal(focus));
    this.#centre = isFar ? centre : [0, 0, 0];
    this.#known = [0, 1, 2].map((axis) => positions.filter((_, index) => index % 3 === axis).sort());
  }

  narrow(positions: Float64Array): Float32Array {
    return new Float32Array(positions.map((coordinate, index) => coordinate - this.#centre[index % 3]));
  }

  /**
   * A coordinate that an operand's rounds to gets that one's digits back. So a face at z = 0.1 stays exactly there,
   * and a later tool that is flush with it leaves no skin.
   */
  widen(positions: Float32Array): Float64Array {
    return new Float64Array(positions).map((rounded, index) => {
      const [known, centre] = [this.#known[index % 3], this.#centre[index % 3]];
      let [low, high] = [0, known.length - 1];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (Math.fround(known[middle] - centre) < rounded) low = middle + 1;
        else high = middle;
      }
      return Math.fround(known[low] - centre) === rounded ? known[low] : rounded + centre;
    });
  }
}
