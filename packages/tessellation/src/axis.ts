// One direction of a chart: a rising map from a surface's parameter to whole-numbered ticks.
import { wrap } from "@knotwork/math";

/** Ticks across a face. With the margins, sums of them still fit a double's 53 bits exactly. */
export const TICKS = 0x1000_0000_0000;

export class Axis {
  /** The face's extent in cells: steps that just meet the tolerances. Whole if above 1. */
  readonly cells: number;
  /** Whether the face goes all the way round, so that tick `TICKS` is tick 0. */
  readonly wraps: boolean;
  readonly #period: number;
  readonly #breaks: readonly number[];
  readonly #ticks: number[] = [0];

  /** Each stretch between two `breaks` gets ticks in proportion to its share. */
  constructor(breaks: readonly number[], shares: readonly number[], cells: number, period: number, wraps: boolean) {
    const total = shares.reduce((sum, share) => sum + share, 0);
    let sum = 0;
    for (const share of shares) {
      sum += share;
      this.#ticks.push((sum / total) * TICKS);
    }
    this.#breaks = breaks;
    this.#period = period;
    this.cells = cells;
    this.wraps = wraps;
  }

  tickAt(parameter: number): number {
    const breaks = this.#breaks;
    const middle = (breaks[0] + breaks[breaks.length - 1]) / 2;
    const near = this.#period > 0 ? wrap(parameter, middle - this.#period / 2, this.#period) : parameter;
    return Math.round(interpolate(breaks, this.#ticks, near));
  }

  parameterAt(tick: number): number {
    return interpolate(this.#ticks, this.#breaks, this.wraps ? wrap(tick, 0, TICKS) : tick);
  }

  /** The shortest way from one tick to another. */
  offset(from: number, to: number): number {
    return this.wraps ? to - from - TICKS * Math.round((to - from) / TICKS) : to - from;
  }
}

function interpolate(inputs: readonly number[], outputs: readonly number[], input: number): number {
  let low = 0;
  for (let high = inputs.length - 1; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (inputs[middle] <= input) low = middle;
    else high = middle;
  }
  return outputs[low] + ((input - inputs[low]) / (inputs[low + 1] - inputs[low])) * (outputs[low + 1] - outputs[low]);
}
