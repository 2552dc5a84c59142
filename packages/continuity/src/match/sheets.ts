import { groupBy } from "@knotwork/math";
import type { SheetBody, SolidBody } from "@knotwork/topology";
import { findJoins } from "../joins/find.ts";
import { readJoin, reportJoin } from "../joins/measure.ts";
import { piecesOf } from "../joins/piece.ts";
import { rimsOf } from "../joins/rim.ts";
import { type MatchOptions, settingsOf } from "./options.ts";
import { type Attempt, accepted, checkJoins, farthest, levelFor, type Match, refusalOf } from "./outcome.ts";
import { Panel } from "./panel.ts";
import { rebuildSheet } from "./rebuild.ts";

/**
 * Moves the targets until every join among them, and with the references, keeps the limits of `options.level`.
 * Surfaces may gain knots and degree; faces and edges keep their names. References never move.
 * Throws `limits-not-met` or `deviation-too-large`, naming the join, rather than return less.
 */
export function matchSheets(
  targets: ReadonlyMap<string, SheetBody>,
  references: ReadonlyMap<string, SheetBody | SolidBody>,
  options: MatchOptions,
): Match<SheetBody> {
  return accepted(attemptMatch(targets, references, options));
}

/** Like `matchSheets`, but where it falls short it returns the errors that it reached, with the refusal. */
export function attemptMatch(
  targets: ReadonlyMap<string, SheetBody>,
  references: ReadonlyMap<string, SheetBody | SolidBody>,
  options: MatchOptions,
): Attempt<SheetBody> {
  const settings = settingsOf(options);
  const { limits } = settings;
  const pieces = piecesOf(targets);
  const rims = [...pieces, ...piecesOf(references)].flatMap(rimsOf);
  const goals = findJoins(rims, settings.searchDistance)
    .filter(({ a, b }) => targets.has(a.piece.body) || targets.has(b.piece.body))
    .map((join) => {
      const readings = readJoin(join);
      const before = reportJoin(join, readings, limits);
      return { join, readings, before, level: levelFor(before, settings) };
    });
  checkJoins(
    targets,
    references,
    goals.map(({ before }) => before),
    settings,
  );

  const panel = new Panel(pieces, goals, settings);
  const hopeless = panel.match();
  const reached = panel.goals.map(({ join, readings, level }) => ({
    level,
    after: reportJoin(join, readings, limits),
  }));
  const joins = goals.map(({ before }, i) => ({ ...reached[i], before }));
  const deviation = farthest(panel.deviations.values());
  const judged = hopeless ? [reached[panel.goals.indexOf(hopeless)]] : reached;
  const refusal = refusalOf(judged, deviation, settings, references.size) ?? panel.foldRefusal();

  const bodies = new Map(targets);
  const gaps = new Map(
    goals.flatMap(({ join: { a, b } }, i) => (a.edge === b.edge ? [[a.edge, joins[i].after.gap]] : [])),
  );
  const movedRims = groupBy(
    rims.filter(({ piece }) => panel.deviations.has(piece)),
    ({ piece }) => piece.body,
  );
  for (const [id, sheet] of refusal ? [] : targets) {
    const own = movedRims.get(id);
    if (own) bodies.set(id, rebuildSheet(sheet, own, gaps));
  }
  return { bodies, joins, deviation: deviation.distance, refusal };
}
