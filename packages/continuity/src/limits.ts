// What is measured across a join, and how much of it is allowed.
import { KnotworkError } from "@knotwork/core/errors";

export type Level = "G0" | "G1" | "G2";

/** The highest level whose limits a join keeps; `"open"` if its gap is too wide. */
export type Verdict = Level | "open";

export interface JoinErrors {
  /** In mm. */
  readonly gap: number;
  /** In degrees, between the tangent planes or the tangents. */
  readonly angle: number;
  /** The difference of the curvatures across the join, as a share of their mean size. */
  readonly curvature: number;
}

export type Measure = keyof JoinErrors;

/** The limits of car-body work, after Tsao (2010), table 2.1. */
export const DEFAULT_LIMITS: JoinErrors = { gap: 0.001, angle: 0.05, curvature: 0.01 };

/** In 1/mm. Flatter curvatures, beyond a radius of 10 m, are compared with this instead of with their mean. */
export const FLAT_CURVATURE = 1e-4;

export const MEASURES: readonly Measure[] = ["gap", "angle", "curvature"];

/** The highest derivative that a level constrains. */
export const ORDER: Readonly<Record<Level, number>> = { G0: 0, G1: 1, G2: 2 };

export const curvatureScale = (first: number, second: number): number =>
  Math.max((Math.abs(first) + Math.abs(second)) / 2, FLAT_CURVATURE);

export function positive(value: number, argument: string): number {
  if (value > 0 && Number.isFinite(value)) return value;
  throw new KnotworkError("invalid-argument", `${argument} is ${value}, but must be a positive number.`, { argument });
}

export function limitsOf(given: Partial<JoinErrors> = {}): JoinErrors {
  const limit = (measure: Measure): number => positive(given[measure] ?? DEFAULT_LIMITS[measure], `limits.${measure}`);
  return { gap: limit("gap"), angle: limit("angle"), curvature: limit("curvature") };
}

/** The greatest of the errors that count at `level`, as a multiple of its limit. */
export function excessOf(errors: JoinErrors, limits: JoinErrors, level: Level): number {
  const angle = level === "G0" ? 0 : errors.angle / limits.angle;
  const excess = Math.max(errors.gap / limits.gap, angle, level === "G2" ? errors.curvature / limits.curvature : 0);
  return Number.isNaN(excess) ? Infinity : excess;
}

export function verdictOf(errors: JoinErrors, limits: JoinErrors): Verdict {
  return (["G2", "G1", "G0"] as const).find((level) => excessOf(errors, limits, level) <= 1) ?? "open";
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

/** An error with its unit, such as `0.05°`. */
export function formatError(measure: Measure, value: number): string {
  if (measure === "curvature") return `${rounded(100 * value)} %`;
  return measure === "gap" ? `${rounded(value)} mm` : `${rounded(value)}°`;
}

/** Such as `its angle is 0.3° (limit 0.05°)`. */
export function describeExcess(errors: JoinErrors, limits: JoinErrors, level: Level): string {
  return MEASURES.slice(0, ORDER[level] + 1)
    .filter((measure) => !(errors[measure] <= limits[measure]))
    .map((measure) => {
      const name = measure === "curvature" ? "difference in curvature" : measure;
      return `its ${name} is ${formatError(measure, errors[measure])} (limit ${formatError(measure, limits[measure])})`;
    })
    .join(" and ");
}
