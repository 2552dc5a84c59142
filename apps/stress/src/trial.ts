// Building one case through the same operations as a part file, and giving the verdict.
import { createRegistry, isKnotworkError } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, type Feature, type Part } from "@knotwork/part";
import type { SolidBody } from "@knotwork/topology";

export interface Outcome {
  readonly seed: number;
  /** The row of the table that it counts in. */
  readonly group: string;
  /** `refused` is a typed error; `wrong` is a bad result handed over as good, or any other exception. */
  readonly verdict: "pass" | "refused" | "wrong" | "hang";
  readonly why?: string;
  /** Builds the step that failed. */
  readonly part?: Part;
}

/** A kind of case. */
export interface Suite {
  /** Throws through `trial` when a law is broken. */
  run(trial: Trial): void;
  /** The share of refusals allowed among the groups that `counts` accepts. */
  readonly maxRefused: number;
  counts(group: string): boolean;
}

const registry = createRegistry(builtInPlugins);

class Failure extends Error {
  readonly verdict: "refused" | "wrong";

  constructor(verdict: "refused" | "wrong", why: string) {
    super(why);
    this.verdict = verdict;
  }
}

export const isRefusal = (error: unknown): boolean => error instanceof Failure && error.verdict === "refused";

/** Takes what a law returned. */
export function demand(fault: string | undefined): void {
  if (fault) throw new Failure("wrong", fault);
}

export class Trial {
  readonly seed: number;
  group = "";
  private last: Part | undefined;
  private readonly builder = new Builder(registry);
  private readonly beforeBuild: ((pending: Outcome) => void) | undefined;

  /** `beforeBuild` is told what the outcome would be if that build never ended. */
  constructor(seed: number, beforeBuild?: (pending: Outcome) => void) {
    this.seed = seed;
    this.beforeBuild = beforeBuild;
  }

  /** With `apart`, the build leaves the cache of the one before it alone. */
  build({ id, features }: { id: string; features: readonly Feature[] }, apart = false): SolidBody {
    this.last = {
      format: "knotwork-part",
      version: 1,
      name: `stress-${this.seed}`,
      parameters: {},
      features: [...features],
    };
    this.beforeBuild?.(this.outcome("hang", "no answer in time"));
    const { bodies, errors } = (apart ? new Builder(registry) : this.builder).build(this.last);
    const [error] = errors;
    if (error)
      throw new Failure(error.code === "internal-error" ? "wrong" : "refused", `${error.code}: ${error.message}`);
    return bodies.find((body) => body.id === id)?.item as SolidBody;
  }

  judge(suite: Suite): Outcome {
    try {
      suite.run(this);
      return { seed: this.seed, group: this.group, verdict: "pass" };
    } catch (error) {
      if (error instanceof Failure) return this.outcome(error.verdict, error.message);
      if (isKnotworkError(error)) return this.outcome("wrong", `${error.code} while judging: ${error.message}`);
      return this.outcome("wrong", String((error as Error).stack));
    }
  }

  private outcome(verdict: Outcome["verdict"], why: string): Outcome {
    return { seed: this.seed, group: this.group, verdict, why, part: this.last };
  }
}
