// Cuts away the stretch of an entity between the two crossings on either side of the pointer.
import { bezierPieces, curveDefinition, curvePeriod, nurbsCurve, type Segment, wholeCurve } from "@knotwork/curves";
import { intersectCurves } from "@knotwork/intersection";
import { type Entity, entityOfSegment } from "@knotwork/sketch";
import { footOn, gap, pointAt, pointsOf, SAME, segmentOf } from "../plane.ts";
import { type Rule, renamed, type Sheet } from "../sheet.ts";
import type { Tool } from "./tool.ts";

interface Cut {
  readonly t: number;
  readonly by: string;
}

/** Whether a rule would no longer mean the same for a line of another length. */
export function dependsOnLength({ type, of }: Rule, line: string): boolean {
  const measures = of.length === 1 && /distance/i.test(type);
  return of.includes(line) && (measures || type === "equal" || type === "midpoint");
}

function isClosed(entity: Entity): boolean {
  const { curve, from, to } = segmentOf(entity);
  return curvePeriod(curve) > 0 && to - from > (1 - SAME) * curvePeriod(curve);
}

function cutsOf(sheet: Sheet, id: string): Cut[] {
  const segment = segmentOf(sheet.entities[id]);
  const ends = isClosed(sheet.entities[id]) ? [] : [segment.from, segment.to];
  return Object.entries(sheet.entities)
    .flatMap(([by, other]) =>
      by === id ? [] : intersectCurves(segment, segmentOf(other), SAME).points.map(({ t }) => ({ t, by })),
    )
    .filter(({ t }) => ends.every((end) => gap(pointAt(segment, t), pointAt(segment, end)) > 2 * SAME))
    .sort((a, b) => a.t - b.t);
}

/** Holds a new end on what cut it: at that entity's own end if it has one there. */
function hold(sheet: Sheet, end: string, { by }: Cut): void {
  const [here, ...tips] = [end, `${by}.from`, `${by}.to`].map((name) => sheet.point(name));
  const tip = tips.findIndex((point) => here && point && gap(point, here) < 2 * SAME);
  sheet.relate("coincident", end, tip < 0 ? by : `${by}.${["from", "to"][tip]}`);
}

/** No entity is a piece of a spline or of an ellipse, so that becomes a chain of Bézier curves of the same shape. */
function addStretch(
  sheet: Sheet,
  stretch: Segment,
  construction: boolean | undefined,
  ends: readonly (Cut | undefined)[],
): string[] {
  const ids = bezierPieces(nurbsCurve(curveDefinition(stretch))).map((piece) => {
    const { points, weights } = curveDefinition(wholeCurve(piece));
    const flat = points.map(([x, y]) => [x, y] as const);
    return sheet.add({ type: "bezier", points: flat, ...(weights && { weights }), construction });
  });
  const tips = ids.map((id) => Object.keys(pointsOf(sheet.entities[id])).map((key) => `${id}.${key}`));
  const [starts, finishes] = [tips.map((names) => names[0]), tips.map((names) => names[names.length - 1])];
  for (let at = 1; at < ids.length; at++) sheet.relate("coincident", finishes[at - 1], starts[at]);
  if (ends[0]) hold(sheet, starts[0], ends[0]);
  if (ends[1]) hold(sheet, finishes[ids.length - 1], ends[1]);
  return ids;
}

function trimFreeForm(
  sheet: Sheet,
  id: string,
  cuts: readonly Cut[],
  [before, after]: readonly (Cut | undefined)[],
): void {
  const { construction } = sheet.entities[id];
  const { curve, from, to } = segmentOf(sheet.entities[id]);
  const heirs: string[] = [];
  if (isClosed(sheet.entities[id])) {
    const [start, end] = [after ?? cuts[0], before ?? cuts[cuts.length - 1]];
    const stretch = { curve, from: start.t, to: end.t > start.t ? end.t : end.t + to - from };
    if (start !== end) heirs.push(...addStretch(sheet, stretch, construction, [start, end]));
  } else {
    if (before) heirs.push(...addStretch(sheet, { curve, from, to: before.t }, construction, [undefined, before]));
    if (after) heirs.push(...addStretch(sheet, { curve, from: after.t, to }, construction, [after, undefined]));
  }
  sheet.handOver(id, heirs);
  sheet.remove(id);
}

export const trim: Tool = {
  id: "trim",
  title: "Trim",
  shortcut: "t",
  picks: true,
  prompts: ["Click the piece to cut away"],
  apply(sheet, [{ hit = "", raw }]) {
    const id = sheet.ownerOf(hit);
    const entity = sheet.entities[id];
    if (!entity) return undefined;
    const segment = segmentOf(entity);
    const { t } = footOn(entity, raw);
    const cuts = cutsOf(sheet, id);
    const piece = (from: number, to: number) => ({
      ...entityOfSegment({ curve: segment.curve, from, to }),
      construction: entity.construction,
    });
    const [before, after] = [cuts.findLast((cut) => cut.t < t), cuts.find((cut) => cut.t >= t)];
    if (cuts.length === 0 || (entity.type === "circle" && cuts[cuts.length - 1].t - cuts[0].t < SAME)) {
      sheet.remove(id);
      return {};
    }
    if (entity.type === "circle") {
      const [start, end] = [after ?? cuts[0], before ?? cuts[cuts.length - 1]];
      sheet.entities[id] = piece(start.t, end.t > start.t ? end.t : end.t + 2 * Math.PI);
      hold(sheet, `${id}.from`, start);
      hold(sheet, `${id}.to`, end);
      return {};
    }
    if (entity.type === "spline" || entity.type === "bezier" || entity.type === "ellipse") {
      trimFreeForm(sheet, id, cuts, [before, after]);
      return {};
    }
    if (entity.type !== "line" && entity.type !== "arc")
      throw new Error("A projected or offset curve can't be trimmed. Draw over the part that you need.");
    const tail = before && after ? sheet.add(piece(after.t, segment.to)) : id;
    sheet.revise(id, (rule) => {
      const lostEnd = (!before && rule.of.includes(`${id}.from`)) || (!after && rule.of.includes(`${id}.to`));
      if (lostEnd || (entity.type === "line" && dependsOnLength(rule, id))) return undefined;
      return renamed(rule, `${id}.to`, `${tail}.to`);
    });
    sheet.entities[id] = before ? piece(segment.from, before.t) : piece(after?.t ?? t, segment.to);
    if (before) hold(sheet, `${id}.to`, before);
    if (after) hold(sheet, `${tail}.from`, after);
    if (tail === id) return {};
    sheet.handOver(id, [id, tail]);
    for (const type of entity.type === "line" ? (["coincident"] as const) : (["concentric", "equal"] as const)) {
      sheet.relate(type, id, tail);
    }
    return {};
  },
};
