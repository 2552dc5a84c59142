// Remembers the runs that the latest builds used.
import { type Run, stillHolds } from "./run.ts";
import type { Workspace } from "./workspace.ts";

/** The present build and the one before, so that an undo costs nothing. */
const KEPT_BUILDS = 2;
/** One more than that per feature leaves room for builds that are dropped halfway, as during a drag. */
const RUNS_PER_FEATURE = KEPT_BUILDS + 1;

interface Entry {
  /** The operation and its evaluated arguments. */
  readonly signature: string;
  readonly run: Run;
  lastBuild: number;
}

export class RunCache {
  /** By feature id, the latest used first. */
  readonly #entries = new Map<string, Entry[]>();
  #build = 0;

  find(featureId: string, signature: string, workspace: Workspace): Run | undefined {
    const entries = this.#entries.get(featureId) ?? [];
    const index = entries.findIndex((entry) => entry.signature === signature && stillHolds(entry.run, workspace));
    if (index < 0) return undefined;
    entries.unshift(...entries.splice(index, 1));
    entries[0].lastBuild = this.#build;
    return entries[0].run;
  }

  store(featureId: string, signature: string, run: Run): void {
    const older = this.#entries.get(featureId)?.slice(0, RUNS_PER_FEATURE - 1) ?? [];
    this.#entries.set(featureId, [{ signature, run, lastBuild: this.#build }, ...older]);
  }

  finishBuild(): void {
    for (const [featureId, entries] of this.#entries) {
      const kept = entries.filter((entry) => this.#build - entry.lastBuild < KEPT_BUILDS);
      if (kept.length > 0) this.#entries.set(featureId, kept);
      else this.#entries.delete(featureId);
    }
    this.#build++;
  }
}
