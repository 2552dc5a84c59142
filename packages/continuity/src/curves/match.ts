import { wholeCurve } from "@knotwork/curves";
import { appendTo, groupBy, lerp, negate, normalize, reject } from "@knotwork/math";
import { type WireBody, wireFromSegments } from "@knotwork/topology";
import { excessOf, ORDER } from "../limits.ts";
import type { Deviation } from "../match/deviation.ts";
import { type MatchOptions, settingsOf } from "../match/options.ts";
import { accepted, checkJoins, farthest, levelFor, type Match, refusalOf } from "../match/outcome.ts";
import {
  type CurveJoin,
  curveJoins,
  reportCurveJoin,
  type Strand,
  shapeOfTip,
  strandsOf,
  type TipShape,
} from "./joins.ts";
import { type Demand, reshape } from "./reshape.ts";

/**
 * Moves the target curves until the ends that meet agree to `options.level`, exactly. Two targets meet halfway.
 * It refuses as `matchSheets` does.
 */
export function matchCurves(
  targets: ReadonlyMap<string, WireBody>,
  references: ReadonlyMap<string, WireBody>,
  options: MatchOptions,
): Match<WireBody> {
  const settings = settingsOf(options);
  const { limits } = settings;
  const strands = strandsOf(targets);
  const moves = ({ body }: Strand): boolean => targets.has(body);
  const found = curveJoins([...strands, ...strandsOf(references)], settings.searchDistance).filter(([a]) =>
    moves(a.strand),
  );
  const befores = found.map((join) => reportCurveJoin(join, limits));
  checkJoins(targets, references, befores, settings);
  const levels = befores.map((before) => levelFor(before, settings));

  const troubled = new Set(
    found.flatMap((join, i) => (excessOf(befores[i], limits, levels[i]) > 1 ? join.map(({ strand }) => strand) : [])),
  );
  const bends = (strand: Strand): boolean => moves(strand) && troubled.has(strand);
  const demands = new Map<Strand, Demand[]>();
  found.forEach((join, i) => {
    const shapes = meetingShapes(join, bends);
    join.forEach(({ strand, atEnd }, side) => {
      if (bends(strand)) appendTo(demands, strand, { ...shapes[side], atEnd, order: ORDER[levels[i]] });
    });
  });
  const deviations: Deviation[] = [];
  for (const [strand, own] of demands) {
    const { curve, deviation } = reshape(strand, own, settings.maxDeviation);
    strand.curve = curve;
    deviations.push(deviation);
  }

  const joins = found.map((join, i) => ({
    level: levels[i],
    before: befores[i],
    after: reportCurveJoin(join, limits),
  }));
  const deviation = farthest(deviations);
  const bodies = new Map(targets);
  const byBody = groupBy(strands, ({ body }) => body);
  for (const [id, { names }] of targets) {
    const own = byBody.get(id) ?? [];
    const segments = own.map((strand) => (demands.has(strand) ? wholeCurve(strand.curve) : strand.edge));
    if (own.some(bends)) bodies.set(id, { ...wireFromSegments(segments, id), names });
  }
  return accepted({
    bodies,
    joins,
    deviation: deviation.distance,
    refusal: refusalOf(joins, deviation, settings, references.size),
  });
}

/** The shape that each of the two ends takes. */
function meetingShapes(join: CurveJoin, bends: (strand: Strand) => boolean): [TipShape, TipShape] {
  const [a, b] = join.map(shapeOfTip);
  const share = !bends(join[0].strand) ? 0 : bends(join[1].strand) ? 0.5 : 1;
  const point = lerp(a.point, b.point, share);
  const inward = normalize(lerp(a.inward, negate(b.inward), share));
  const bend = reject(lerp(a.bend, b.bend, share), inward);
  return [
    { point, inward, bend },
    { point, inward: negate(inward), bend },
  ];
}
