import { normalize, type Vec3 } from "@knotwork/math";
import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";

const STEPS = 2 ** 31;

/** Seeded draws. */
export class Dice {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds start alike.
    this.generator.unsafeJump?.();
  }

  /** Both ends included. */
  integer(low: number, high: number): number {
    return unsafeUniformIntDistribution(low, high, this.generator);
  }

  between(low: number, high: number): number {
    return low + ((high - low) * this.integer(0, STEPS - 1)) / STEPS;
  }

  /** Each decade is as likely as the next. */
  magnitude(low: number, high: number): number {
    return low * (high / low) ** this.between(0, 1);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[this.integer(0, values.length - 1)];
  }

  vector(draw: () => number): Vec3 {
    return [draw(), draw(), draw()];
  }

  direction(): Vec3 {
    return normalize(this.vector(() => this.between(-1, 1)));
  }
}
