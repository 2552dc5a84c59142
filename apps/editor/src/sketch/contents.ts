// From a sketch's arguments to a solved sheet, and back.
import { isRecord } from "@knotwork/core";
import type { Vec2 } from "@knotwork/math";
import { evaluateExpression } from "@knotwork/part";
import { type Drawing, type Entity, RELATIONS } from "@knotwork/sketch";
import { type Args, asList, asRecord } from "../forms/values.ts";
import type { Backdrop } from "../kernel/protocol.ts";
import { tidy } from "../ui/quantities.ts";
import { messageOf } from "../ui/text.ts";
import { solveWithOffsets, withOffsets } from "./offsets.ts";
import { outlineOf, pointsOf } from "./plane.ts";
import { isDimension, type Rule, Sheet } from "./sheet.ts";

/** What a sketch is read with. */
export interface Setting {
  readonly args: Args;
  readonly parameters: ReadonlyMap<string, number>;
  readonly backdrop: Backdrop;
}

export interface Contents {
  readonly sheet: Sheet;
  /** The sheet as the solver takes it. */
  readonly drawing: Drawing;
  /** Why each of these rules is left out of the solving. */
  readonly faults: ReadonlyMap<string, string>;
  /** The rules that contradict each other. The entities then stay as they were written. */
  readonly conflict: readonly string[];
}

const RADIANS = Math.PI / 180;
/** An entity that solving moves by less than this isn't written again. */
const UNMOVED = 1e-10;

/** The same for everyone, so that two people who both refer to an edge project it once. */
export function projectionId(body: string, edge: string): string {
  let hash = 0n;
  for (const letter of `${body} ${edge}`) hash = BigInt.asUintN(52, hash * 1_000_003n + BigInt(letter.charCodeAt(0)));
  return `p${hash.toString(36)}`;
}

const mapNumbers = (value: unknown, map: (number: unknown) => unknown): unknown =>
  Array.isArray(value) ? value.map((it) => mapNumbers(it, map)) : typeof value === "boolean" ? value : map(value);

const mapFields = ({ type, ...fields }: Args, map: (number: unknown) => unknown): Args => ({
  type,
  ...Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, mapNumbers(value, map)])),
});

const numbersOf = ({ type: _, ...fields }: Args): unknown[] => Object.values(fields).flat(2);

/** A projection follows its edge, and an entity written with expressions follows those: neither can be moved. */
const isLocked = (written: Args): boolean =>
  written.type === "projection" || numbersOf(written).some((it) => typeof it === "string");

const isPoint = (value: unknown): value is Vec2 => asList(value).length === 2 && asList(value).every(Number.isFinite);

function isRule(value: unknown): value is Rule {
  if (!isRecord(value) || !Array.isArray(value.of) || value.of.some((name) => typeof name !== "string")) return false;
  const known = RELATIONS.some((type) => type === value.type) || isDimension(value as Pick<Rule, "type">);
  return known && (value.label === undefined || isPoint(value.label));
}

/** Nothing for what can't be drawn. Any colleague can write anything, and the build says what is wrong with it. */
function readEntity(written: Args, parameters: Setting["parameters"]): Entity | undefined {
  try {
    const read = mapFields(written, (it) => (typeof it === "number" ? it : evaluateExpression(String(it), parameters)));
    const entity = { ...read, ...(read.type === "ellipse" && { angle: Number(read.angle ?? 0) * RADIANS }) } as Entity;
    const points = [...outlineOf(entity), ...Object.values(pointsOf(entity))];
    return outlineOf(entity).length > 0 && points.every(isPoint) ? entity : undefined;
  } catch {
    return undefined;
  }
}

export function readContents(setting: Setting): Contents {
  const { args, parameters, backdrop } = setting;
  const edges = Object.fromEntries(backdrop.edges.map(({ body, name, entity }) => [projectionId(body, name), entity]));
  const entities: Record<string, Entity> = {};
  const seen: Record<string, Vec2[]> = {};
  for (const [id, value] of Object.entries(asRecord(args.entities))) {
    const written = asRecord(value);
    const projects = written.type === "projection";
    const entity = projects ? (backdrop.projections[id] ?? edges[id]) : readEntity(written, parameters);
    if (!entity) continue;
    entities[id] = { ...entity, construction: written.construction === true };
    if (projects) seen[id] = asList(written.seen).filter(isPoint);
  }
  const rules = Object.entries(asRecord(args.constraints)).filter((entry): entry is [string, Rule] => isRule(entry[1]));
  return solveSheet(new Sheet({ entities, rules: Object.fromEntries(rules), edges }), setting, seen);
}

export function solveSheet(given: Sheet, { args, parameters }: Setting, seen: Drawing["locked"] = {}): Contents {
  const sheet = withOffsets(given, parameters);
  const entities = { ...sheet.entities };
  const constraints: Record<string, Drawing["constraints"][string]> = {};
  const faults = new Map<string, string>();
  for (const [id, rule] of Object.entries(sheet.rules)) {
    try {
      if (sheet.measure(rule) === undefined) throw new Error("What it refers to is gone. Remove it.");
      const value = isDimension(rule) ? evaluateExpression(String(rule.value), parameters) : 0;
      if (value < 0) throw new Error("A dimension can't be negative. Drag the shape over to the other side instead.");
      if (rule.type === "angle" && value > 180) throw new Error("An angle between two lines is at most 180°.");
      constraints[id] = { ...rule, value: rule.type === "angle" ? (value / 180) * Math.PI : value };
    } catch (error) {
      faults.set(id, messageOf(error));
    }
    for (const owner of rule.of.map((name) => sheet.ownerOf(name))) {
      if (Object.hasOwn(sheet.edges, owner)) entities[owner] ??= { ...sheet.edges[owner], construction: true };
    }
  }
  const isStill = (id: string): boolean =>
    id in sheet.edges || entities[id].follows !== undefined || isLocked(asRecord(asRecord(args.entities)[id]));
  const locked = Object.fromEntries(Object.keys(entities).flatMap((id) => (isStill(id) ? [[id, []]] : [])));
  const solution = solveWithOffsets({ entities, constraints, locked: { ...locked, ...seen } }, faults);
  const solved = "entities" in solution ? solution.entities : entities;
  const rules = { ...sheet.rules };
  for (const [id, { type, value }] of Object.entries(solution.constraints))
    if (type === "offset" && "entities" in solution) rules[id] = { ...rules[id], seen: value };
  return {
    sheet: new Sheet({ ...sheet, entities: solved, rules }),
    drawing: { entities: solved, constraints: solution.constraints, locked },
    faults,
    conflict: "conflict" in solution ? solution.conflict : [],
  };
}

/** The arguments after a gesture took the sheet `before` to `after`. What couldn't be read stays as it was. */
export function writeContents(before: Sheet, after: Sheet, { args, backdrop }: Setting): Args {
  const entities = { ...asRecord(args.entities) };
  const constraints = { ...asRecord(args.constraints), ...after.rules };
  for (const id of Object.keys(before.entities)) if (!(id in after.entities)) delete entities[id];
  for (const id of Object.keys(before.rules)) if (!(id in after.rules)) delete constraints[id];
  for (const [id, { construction, ...entity }] of Object.entries(after.entities)) {
    if (entity.follows !== undefined) continue;
    const isNewEdge = !(id in entities) && id in after.edges;
    const edge = isNewEdge && backdrop.edges.find(({ body, name }) => projectionId(body, name) === id);
    const known = edge
      ? { type: "projection", body: edge.body, edge: { name: edge.name, hint: edge.hint.map(tidy) } }
      : asRecord(entities[id]);
    const { construction: _, ...written } = known as Args;
    entities[id] = { ...shapeToWrite(written, entity), ...(construction && { construction }) };
  }
  // An edge that only rules brought in goes with the last of them. It may be lost, and then can't be seen or clicked.
  const namedIn = ({ rules }: Sheet) =>
    new Set(Object.values(rules).flatMap(({ of }) => of.map((name) => after.ownerOf(name))));
  const needed = namedIn(after);
  for (const id of namedIn(before)) {
    const { type, construction } = asRecord(entities[id]);
    const cameWithRule = id in after.edges || !(id in after.entities);
    if (type === "projection" && construction && cameWithRule && !needed.has(id)) delete entities[id];
  }
  return { ...args, entities, constraints };
}

function shapeToWrite(written: Args, entity: Entity): Args {
  const tidied = (value: unknown): number => tidy(Number(value));
  if (written.type === "projection") return { ...written, seen: mapNumbers(Object.values(pointsOf(entity)), tidied) };
  if (isLocked(written)) return written;
  const inDegrees = entity.type === "ellipse" ? { ...entity, angle: (entity.angle ?? 0) / RADIANS } : entity;
  const fresh = mapFields(inDegrees, tidied);
  const [now, then] = [numbersOf(fresh), numbersOf(written)];
  const unmoved =
    now.length === then.length && now.every((it, at) => Math.abs(Number(it) - Number(then[at])) < UNMOVED);
  return unmoved && written.type === fresh.type ? written : fresh;
}
