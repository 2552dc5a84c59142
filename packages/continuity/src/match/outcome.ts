// What a match of sheets or of curves returns, and how it refuses.
import { KnotworkError } from "@knotwork/core/errors";
import { distance, type Vec3 } from "@knotwork/math";
import type { JoinReport } from "../joins/measure.ts";
import { describeExcess, excessOf, type JoinErrors, type Level, rounded } from "../limits.ts";
import type { Deviation } from "./deviation.ts";
import type { Settings } from "./options.ts";

export interface MatchedJoin {
  /** What it was held to: G0 for a crease, and otherwise the level asked for. */
  readonly level: Level;
  readonly before: JoinReport;
  readonly after: JoinReport;
}

export interface Match<Kind> {
  /** Every target, by its id. One that didn't need to move is the same object. */
  readonly bodies: ReadonlyMap<string, Kind>;
  /** The joins that have a target on at least one side. */
  readonly joins: readonly MatchedJoin[];
  /** In mm: the farthest that a point moved. */
  readonly deviation: number;
}

/** A match that may have fallen short. Then `refusal` says how, and `bodies` are the targets as they came. */
export interface Attempt<Kind> extends Match<Kind> {
  readonly refusal: KnotworkError | undefined;
}

export function accepted<Kind>({ refusal, ...match }: Attempt<Kind>): Match<Kind> {
  if (refusal) throw refusal;
  return match;
}

export function nameJoin({ between: [a, b] }: JoinReport): string {
  return a === b ? `a knot line inside "${a}"` : `the join of "${a}" and "${b}"`;
}

export function worstPlace({ samples }: JoinReport, limits: JoinErrors, level: Level): Vec3 {
  return samples.reduce((worst, next) =>
    excessOf(next, limits, level) > excessOf(worst, limits, level) ? next : worst,
  ).point;
}

/** A 45° chamfer measures a hair more or less than 45°, and must be a crease either way. */
const NEARLY = 0.999;

export const levelFor = (
  { angle }: JoinReport,
  { level, creaseAngle }: Pick<Settings, "level" | "creaseAngle">,
): Level => (angle > NEARLY * creaseAngle ? "G0" : level);

/** Throws unless the targets and references are apart, and every target has a join. */
export function checkJoins(
  targets: ReadonlyMap<string, unknown>,
  references: ReadonlyMap<string, unknown>,
  joins: readonly JoinReport[],
  settings: Settings,
): void {
  const both = [...targets.keys()].find((id) => references.has(id));
  if (both !== undefined) {
    const message = `"${both}" is both a target and a reference. Take it out of one of the lists.`;
    throw new KnotworkError("invalid-argument", message, { argument: "references" });
  }
  const joined = new Set(joins.flatMap(({ bodies }) => bodies));
  const alone = [...targets.keys()].find((id) => !joined.has(id));
  if (alone !== undefined) {
    const message = `"${alone}" meets none of the others within ${settings.searchDistance} mm. Move it closer, raise searchDistance, or leave it out.`;
    throw new KnotworkError("no-join", message, { argument: "targets" });
  }
  if (joins.length > 0 && joins.every((join) => levelFor(join, settings) !== settings.level)) {
    const message = `There are only creases: ${nameJoin(joins[0])} turns by ${rounded(joins[0].angle)}°. Raise creaseAngle above that to smooth it, or match to G0.`;
    throw new KnotworkError("only-creases", message, { argument: "creaseAngle", point: joins[0].worst.angle.point });
  }
}

/** In degrees: a join that stays sharper than this may be a crease. */
const VISIBLE_CREASE = 5;

/** Why the result can't be handed over, if it can't. */
export function refusalOf(
  joins: readonly Pick<MatchedJoin, "level" | "after">[],
  deviation: Deviation,
  { limits, maxDeviation }: Settings,
  referenceCount: number,
): KnotworkError | undefined {
  const excess = ({ after, level }: (typeof joins)[number]): number => excessOf(after, limits, level);
  const [worst] = joins.filter((join) => excess(join) > 1).sort((first, second) => excess(second) - excess(first));
  if (worst) {
    const { after, level } = worst;
    const advice = [
      deviation.distance > maxDeviation && `raise maxDeviation above ${rounded(deviation.distance)} mm`,
      referenceCount > 1 && "make a reference a target if two disagree there",
      level !== "G0" && after.angle > VISIBLE_CREASE && "lower creaseAngle if it is meant to be sharp",
      level !== "G0" && "lower the level",
      "widen the limits",
    ].filter(Boolean);
    const message = `Can't bring ${nameJoin(after)} to ${level}: ${describeExcess(after, limits, level)}. You could ${advice.join(", or ")}.`;
    return new KnotworkError("limits-not-met", message, { point: worstPlace(after, limits, level) });
  }
  if (deviation.distance <= maxDeviation) return undefined;
  const { after, level } = nearestJoin(joins, deviation.point);
  const message = `Bringing ${nameJoin(after)} to ${level} takes a move of ${rounded(deviation.distance)} mm, which is ${rounded(deviation.distance - maxDeviation)} mm more than the ${maxDeviation} mm allowed. Raise maxDeviation${level === "G0" ? "" : ", or lower the level"}.`;
  return new KnotworkError("deviation-too-large", message, { argument: "maxDeviation", point: deviation.point });
}

function nearestJoin<Join extends Pick<MatchedJoin, "after">>(joins: readonly Join[], point: Vec3): Join {
  const away = ({ after }: Join): number =>
    after.samples.reduce((least, sample) => Math.min(least, distance(sample.point, point)), Infinity);
  return joins.reduce((best, join) => (away(join) < away(best) ? join : best));
}

export const farthest = (deviations: Iterable<Deviation>): Deviation =>
  [...deviations].reduce((most, next) => (next.distance > most.distance ? next : most), {
    distance: 0,
    point: [0, 0, 0],
  });
