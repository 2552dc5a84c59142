export { type AnalysisOptions, analyzeContinuity } from "./analyze.ts";
export { type Bank, type BridgeOptions, bridgeEdges } from "./bridge.ts";
export { matchCurves } from "./curves/match.ts";
export type { JoinReport, JoinSample } from "./joins/measure.ts";
export {
  DEFAULT_LIMITS,
  formatError,
  type JoinErrors,
  type Level,
  MEASURES,
  type Measure,
  type Verdict,
} from "./limits.ts";
export { type MatchOptions, METHODS, type Method, OBJECTIVES, type Objective } from "./match/options.ts";
export type { Attempt, Match, MatchedJoin } from "./match/outcome.ts";
export { attemptMatch, matchSheets } from "./match/sheets.ts";
