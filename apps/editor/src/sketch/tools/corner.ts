// Rounds the corner between two lines.
import { arcAbout } from "@knotwork/sketch";
import { cross, dot, gap, leftOf, plus, SAME, towards } from "../plane.ts";
import { type Rule, renamed, type Sheet } from "../sheet.ts";
import type { Tool } from "./tool.ts";
import { dependsOnLength } from "./trim.ts";

/** The share of the shorter line that a new fillet takes at most. */
const ROOM = 0.4;

/**
 * What referred to the sharp corner goes on doing so, through guides that run from the lines' new ends to it.
 * So a dimensioned outline keeps its size.
 */
function keepCorner(sheet: Sheet, ends: readonly string[], corner: readonly [number, number]): void {
  const joins = (rule: Rule): boolean => rule.type === "coincident" && rule.of.every((name) => ends.includes(name));
  for (const end of ends) sheet.revise(sheet.ownerOf(end), (rule) => (joins(rule) ? undefined : rule));
  const needs = (rule: Rule, end: string): boolean =>
    rule.of.includes(end) || dependsOnLength(rule, sheet.ownerOf(end));
  if (!Object.values(sheet.rules).some((rule) => ends.some((end) => needs(rule, end)))) return;
  const tips = ends.map((end) => {
    const line = sheet.ownerOf(end);
    const guide = sheet.add({ type: "line", from: sheet.point(end) ?? corner, to: corner, construction: true });
    const far = `${line}.${end.endsWith(".to") ? "from" : "to"}`;
    sheet.revise(line, (rule) => {
      if (!dependsOnLength(rule, line)) return renamed(rule, end, `${guide}.to`);
      return rule.of.length === 1 ? { ...rule, of: [far, `${guide}.to`] } : undefined;
    });
    sheet.relate("coincident", `${guide}.from`, end);
    sheet.relate("coincident", `${guide}.to`, line);
    return `${guide}.to`;
  });
  sheet.relate("coincident", ...tips);
}

export const corner: Tool = {
  id: "corner",
  title: "Corner fillet",
  picks: true,
  prompts: ["Click a corner between two lines"],
  apply(sheet, [{ hit = "" }], { gridStep }) {
    const at = sheet.point(hit);
    if (!at) return undefined;
    const legs = sheet.points().flatMap(([end, point]) => {
      const line = sheet.entities[sheet.ownerOf(end)];
      if (line.type !== "line" || line.construction || gap(point, at) > SAME) return [];
      const key = end.endsWith(".to") ? "to" : "from";
      const far = key === "to" ? line.from : line.to;
      return [{ end, key, line, along: towards(at, far), length: gap(at, far) }];
    });
    const turn = legs.length === 2 ? cross(legs[0].along, legs[1].along) : 0;
    if (Math.abs(turn) < SAME) throw new Error("A corner fillet needs just two lines that meet at an angle.");
    const setBackPerRadius = (1 + dot(legs[0].along, legs[1].along)) / Math.abs(turn);
    const most = (ROOM * Math.min(legs[0].length, legs[1].length)) / setBackPerRadius;
    // Corners are mostly alike, so the last radius is used again if it leaves something of both lines.
    const last = Object.values(sheet.rules).findLast(({ type, reference }) => type === "radius" && !reference);
    const again = (last && sheet.measure(last)) ?? Infinity;
    const repeats = again < most / ROOM - SAME;
    const radius = repeats ? again : Math.min(gridStep, Number(most.toPrecision(1)));
    const [from, to] = legs.map(({ end, key, line, along }) => {
      const point = plus(at, along, radius * setBackPerRadius);
      sheet.entities[sheet.ownerOf(end)] = { ...line, [key]: point };
      return point;
    });
    keepCorner(sheet, [legs[0].end, legs[1].end], at);
    const id = sheet.add(arcAbout(plus(from, leftOf(legs[0].along), Math.sign(turn) * radius), from, to, turn < 0));
    for (const [index, { end }] of legs.entries()) {
      sheet.relate("coincident", `${id}.${["from", "to"][index]}`, end);
      sheet.relate("tangent", id, sheet.ownerOf(end));
    }
    const [first, second] = legs.map(({ end }) => sheet.ownerOf(end));
    sheet.revise(first, (it) => (it.type === "offset" && it.of.includes(second) ? { ...it, of: [...it.of, id] } : it));
    const rule = { type: "radius", of: [id], value: repeats ? last?.value : radius } as const;
    return { sizes: [{ label: "Radius", rules: { [sheet.impose(rule)]: rule } }] };
  },
};
