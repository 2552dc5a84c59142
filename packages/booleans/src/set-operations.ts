// Regularised set operations. Each returns a valid body, which may hold several solids or none, or throws a
// `KnotworkError`. Faces keep their names and colours, and neighbours on one surface are merged.
import { type Progress, stageOf } from "@knotwork/core/errors";
import type { SolidBody } from "@knotwork/topology";
import { batchesOf } from "./batches.ts";
import { combine, DIFFERENCE, INTERSECTION, type Rule, UNION } from "./combine.ts";

export interface BooleanOptions {
  /** Throw from it to cancel. */
  readonly progress?: Progress;
}

/** What lies in the target or in any tool. */
export function unite(target: SolidBody, tools: readonly SolidBody[], options: BooleanOptions = {}): SolidBody {
  const [first, ...others] = batchesOf([target, ...tools]);
  return applyInTurn(first, others, UNION, options);
}

/** What lies in the target and in no tool. */
export function subtract(target: SolidBody, tools: readonly SolidBody[], options: BooleanOptions = {}): SolidBody {
  return applyInTurn(target, batchesOf(tools), DIFFERENCE, options);
}

/** What lies in the target and in every tool. */
export function intersect(target: SolidBody, tools: readonly SolidBody[], options: BooleanOptions = {}): SolidBody {
  return applyInTurn(target, tools, INTERSECTION, options);
}

function applyInTurn(
  target: SolidBody,
  tools: readonly SolidBody[],
  rule: Rule,
  { progress }: BooleanOptions,
): SolidBody {
  return tools.reduce(
    (body, tool, done) => combine(body, tool, rule, stageOf(progress, done / tools.length, (done + 1) / tools.length)),
    target,
  );
}
