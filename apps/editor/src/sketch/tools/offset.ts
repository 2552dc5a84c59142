// Copies an outline at a distance: lines and arcs as entities of their own, and anything else by a rule.
import { intersectCurves } from "@knotwork/intersection";
import type { Vec2 } from "@knotwork/math";
import { arcAbout, arcTurn, type Entity, offsetEntities } from "@knotwork/sketch";
import { newKey } from "../../forms/values.ts";
import { roundTo } from "../../ui/quantities.ts";
import {
  cross,
  dot,
  footOn,
  gap,
  leftOf,
  middle,
  minus,
  plus,
  pointAt,
  pointsOf,
  SAME,
  segmentOf,
  towards,
} from "../plane.ts";
import type { Rule, Sheet } from "../sheet.ts";
import { chainThrough, type Pool } from "./chain.ts";
import { type Outcome, sizeOf, type Tool } from "./tool.ts";

type Open = Extract<Entity, { type: "line" | "arc" }>;

/** An entity, turned round where need be to run along its chain. */
interface Link {
  readonly id: string;
  readonly entity: Open;
}

const TOO_FAR = "At that distance a part of the outline would vanish. Click nearer to it.";
/** How far past their ends lines are followed to find a corner, in millimetres. */
const FAR = 1e5;

/** To the left of its direction. */
function shifted(entity: Open, by: number): Open {
  if (entity.type === "line") {
    const left = leftOf(towards(entity.from, entity.to));
    return { type: "line", from: plus(entity.from, left, by), to: plus(entity.to, left, by) };
  }
  const { center } = pointsOf(entity);
  const radius = gap(center, entity.from) - Math.sign(arcTurn(entity)) * by;
  if (radius < SAME) throw new Error(TOO_FAR);
  const [from, to] = [entity.from, entity.to].map((end) => plus(center, towards(center, end), radius));
  return arcAbout(center, from, to, arcTurn(entity) > 0);
}

function cornerOf(a: Open, b: Open): Vec2 {
  if (gap(a.to, b.from) < SAME) return a.to;
  const [first, second] = [a, b].map((entity) => {
    const { curve } = segmentOf(entity);
    return curve.kind === "line" ? { curve, from: -FAR, to: FAR } : { curve, from: 0, to: 2 * Math.PI };
  });
  const near = middle(a.to, b.from);
  const crossings = intersectCurves(first, second, SAME).points.map(({ t }) => pointAt(first, t));
  if (crossings.length === 0) throw new Error(TOO_FAR);
  return crossings.sort((p, q) => gap(p, near) - gap(q, near))[0];
}

/** 1 to the left of the entity, −1 to its right. */
function sideOf(entity: Open, point: Vec2): number {
  if (entity.type === "line") return Math.sign(cross(minus(entity.to, entity.from), minus(point, entity.from)));
  const { center } = pointsOf(entity);
  return Math.sign(arcTurn(entity) * (gap(center, entity.from) - gap(center, point)));
}

function offsetChain(sheet: Sheet, chain: readonly Link[], by: number): Record<string, Rule> {
  const copies = chain.map(({ entity }) => shifted(entity, by));
  const closed = gap(chain[0].entity.from, chain[chain.length - 1].entity.to) < SAME;
  const joints = copies
    .slice(0, closed ? undefined : -1)
    .map((copy, at) => cornerOf(copy, copies[(at + 1) % copies.length]));
  const ids = copies.map((copy, at) => {
    const [from, to] = [(at > 0 || closed ? joints.at(at - 1) : undefined) ?? copy.from, joints[at] ?? copy.to];
    if (copy.type === "arc") return sheet.add(arcAbout(pointsOf(copy).center, from, to, arcTurn(copy) > 0));
    if (dot(minus(to, from), towards(copy.from, copy.to)) < SAME) throw new Error(TOO_FAR);
    return sheet.add({ type: "line", from, to });
  });
  const distances: Record<string, Rule> = {};
  for (const [at, id] of ids.entries()) {
    const next = (at + 1) % ids.length;
    const rule = { type: "distance", of: [chain[at].id, id], value: Math.abs(by) } as const;
    if (copies[at].type === "line") distances[sheet.impose(rule)] = rule;
    else sheet.relate("concentric", chain[at].id, id);
    if (!joints[at]) continue;
    sheet.relate("coincident", `${id}.to`, `${ids[next]}.from`);
    if (gap(copies[at].to, copies[next].from) < SAME) sheet.relate("tangent", id, ids[next]);
  }
  return distances;
}

function offsetFreeForm(
  sheet: Sheet,
  pool: Pool,
  of: readonly string[],
  side: Vec2,
  step: number,
): Outcome | undefined {
  const distanceTo = (entities: readonly Entity[]): number =>
    Math.min(...entities.map((it) => footOn(it, side).distance));
  const value = roundTo(distanceTo(of.map((id) => pool[id])), step);
  if (value === 0) return undefined;
  const id = `offset-${newKey()}`;
  for (const rule of [
    { type: "offset", of, value },
    { type: "offset", of, value, reversed: true },
  ] as const) {
    const curves = offsetEntities(pool, id, rule);
    // The copy on the other side is twice the distance from the click.
    if (distanceTo(Object.values(curves)) >= value) continue;
    sheet.rules[id] = rule;
    Object.assign(sheet.entities, curves);
    return { sizes: [{ label: "Distance", rules: { [id]: rule } }] };
  }
  throw new Error(TOO_FAR);
}

export const offset: Tool = {
  id: "offset",
  title: "Offset",
  shortcut: "o",
  picks: true,
  prompts: ["Click an outline", "Click how far its copy goes, and to which side"],
  apply(sheet, [{ hit = "" }, side], { gridStep }) {
    const id = sheet.ownerOf(hit);
    const pool = id in sheet.entities ? sheet.entities : sheet.edges;
    const entity = pool[id];
    if (!entity || !side) return undefined;
    if (entity.type === "circle") {
      const radius = roundTo(gap(entity.center, side.raw), gridStep / 10);
      if (radius === 0) return undefined;
      const copy = sheet.add({ type: "circle", center: entity.center, radius });
      sheet.relate("concentric", id, copy);
      return { sizes: [sizeOf("Diameter", "diameter", copy)] };
    }
    if (entity.follows !== undefined) throw new Error("That is an offset already. Offset its original instead.");
    const steps = chainThrough(pool, id);
    const chain = steps.flatMap(({ id, backwards }): Link[] => {
      const it = pool[id];
      if (it.type !== "line" && it.type !== "arc") return [];
      return [{ id, entity: backwards ? { ...it, from: it.to, to: it.from } : it }];
    });
    if (chain.length < steps.length)
      return offsetFreeForm(
        sheet,
        pool,
        steps.map((step) => step.id),
        side.raw,
        gridStep / 10,
      );
    const distanceTo = (link: Link): number => footOn(link.entity, side.raw).distance;
    const nearest = chain.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
    const by = sideOf(nearest.entity, side.raw) * roundTo(distanceTo(nearest), gridStep / 10);
    if (by === 0) return undefined;
    const rules = offsetChain(sheet, chain, by);
    return { sizes: Object.keys(rules).length > 0 ? [{ label: "Distance", rules }] : [] };
  },
};
