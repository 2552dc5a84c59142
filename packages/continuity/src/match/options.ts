import type { Progress } from "@knotwork/core/errors";
import type { AnalysisOptions } from "../analyze.ts";
import { DEFAULT_SEARCH_DISTANCE } from "../joins/find.ts";
import { type JoinErrors, type Level, limitsOf, positive } from "../limits.ts";

export const METHODS = ["least-squares", "newton", "steepest-descent", "particle-swarm"] as const;
export type Method = (typeof METHODS)[number];

/** The differences across the join themselves, or Kahmann's determinants. */
export const OBJECTIVES = ["differences", "kahmann"] as const;
export type Objective = (typeof OBJECTIVES)[number];

export const DEFAULT_MAX_DEVIATION = 0.3;
export const DEFAULT_CREASE_ANGLE = 45;

export interface MatchOptions extends AnalysisOptions {
  readonly level: Level;
  /** In mm: how far any point may move. By default 0.3. The search for joins reaches at least as far. */
  readonly maxDeviation?: number;
  /** In degrees: a join that is this sharp anywhere is meant to be, and is only closed. By default 45. */
  readonly creaseAngle?: number;
  /** For sheets. By default `"least-squares"`; the others are those of Tsao's thesis. */
  readonly method?: Method;
  /** For sheets. By default `"differences"`. */
  readonly objective?: Objective;
  /** Of the particle swarm. */
  readonly seed?: number;
  readonly progress?: Progress;
}

export interface Settings extends Required<MatchOptions> {
  readonly limits: JoinErrors;
}

export function settingsOf(options: MatchOptions): Settings {
  const maxDeviation = positive(options.maxDeviation ?? DEFAULT_MAX_DEVIATION, "maxDeviation");
  const searchDistance = options.searchDistance ?? Math.max(DEFAULT_SEARCH_DISTANCE, maxDeviation);
  return {
    level: options.level,
    limits: limitsOf(options.limits),
    maxDeviation,
    searchDistance: positive(searchDistance, "searchDistance"),
    creaseAngle: positive(options.creaseAngle ?? DEFAULT_CREASE_ANGLE, "creaseAngle"),
    method: options.method ?? "least-squares",
    objective: options.objective ?? "differences",
    seed: options.seed ?? 1,
    progress: options.progress ?? (() => {}),
  };
}
