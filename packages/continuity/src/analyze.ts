import type { Body } from "@knotwork/topology";
import { curveJoins, reportCurveJoin, strandsOf } from "./curves/joins.ts";
import { DEFAULT_SEARCH_DISTANCE, findJoins } from "./joins/find.ts";
import { type JoinReport, readJoin, reportJoin } from "./joins/measure.ts";
import { piecesOf } from "./joins/piece.ts";
import { rimsOf } from "./joins/rim.ts";
import { type JoinErrors, limitsOf, positive } from "./limits.ts";

export interface AnalysisOptions {
  /** By default 0.001 mm, 0.05° and 0.01. */
  readonly limits?: Partial<JoinErrors>;
  /** In mm: how far apart edges may lie and still be a join. By default 1. */
  readonly searchDistance?: number;
}

/** Finds the joins among the faces of sheets and solids and among the curves of wires, and measures each. */
export function analyzeContinuity(bodies: ReadonlyMap<string, Body>, options: AnalysisOptions = {}): JoinReport[] {
  const limits = limitsOf(options.limits);
  const reach = positive(options.searchDistance ?? DEFAULT_SEARCH_DISTANCE, "searchDistance");
  return [
    ...findJoins(piecesOf(bodies).flatMap(rimsOf), reach).map((join) => reportJoin(join, readJoin(join), limits)),
    ...curveJoins(strandsOf(bodies), reach).map((join) => reportCurveJoin(join, limits)),
  ];
}
