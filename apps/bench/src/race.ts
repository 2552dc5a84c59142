// Times two ways of doing one job against each other.

/** Does a job once and returns its time in milliseconds. Throws if the result is wrong. */
export type Trial = () => number;

export interface Race {
  readonly name: string;
  /** The ratio reported is the second's time over the first's. */
  readonly trials: readonly [Trial, Trial];
}

export type Outcome =
  | { readonly name: string; readonly medians: readonly [number, number]; readonly repeats: number }
  | { readonly name: string; readonly failure: string };

export interface Pace {
  readonly warmUpMs: number;
  readonly budgetMs: number;
  readonly minRepeats: number;
  readonly maxRepeats: number;
}

export const STANDARD_PACE: Pace = { warmUpMs: 1000, budgetMs: 3000, minRepeats: 5, maxRepeats: 200 };

/** Only `run` is timed. `prepare` makes its input afresh, so that no cache keyed by identity can help it. */
export function trial<Input, Result>(steps: {
  prepare(): Input;
  run(input: Input): Result;
  check(result: Result): void;
  cleanUp?(): void;
}): Trial {
  return () => {
    try {
      const input = steps.prepare();
      const start = performance.now();
      const result = steps.run(input);
      const elapsed = performance.now() - start;
      steps.check(result);
      return elapsed;
    } finally {
      steps.cleanUp?.();
    }
  };
}

export function runRace({ name, trials }: Race, sides: readonly [string, string], pace: Pace): Outcome {
  const times: [number[], number[]] = [[], []];
  let side = 0;
  try {
    for (side of [0, 1]) warmUp(trials[side], pace.warmUpMs);
    const end = performance.now() + pace.budgetMs;
    for (let i = 0; i < pace.minRepeats || (i < pace.maxRepeats && performance.now() < end); i++) {
      // Taking turns to go first shares out both a drifting clock speed and each other's garbage.
      for (side of i % 2 === 0 ? [0, 1] : [1, 0]) times[side].push(trials[side]());
    }
  } catch (error) {
    return { name, failure: `${sides[side]}: ${error instanceof Error ? error.message : String(error)}` };
  }
  return { name, medians: [median(times[0]), median(times[1])], repeats: times[0].length };
}

/** A check can take far longer than its job, so only the job's own time counts, up to this many times as long in all. */
const WARM_UP_PATIENCE = 6;

function warmUp(run: Trial, milliseconds: number): void {
  const end = performance.now() + WARM_UP_PATIENCE * milliseconds;
  let worked = 0;
  do worked += run();
  while (worked < milliseconds && performance.now() < end);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}
