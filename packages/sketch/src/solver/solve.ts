// Solving and dragging a drawing, and naming the constraints that can't all hold.
import { isKnotworkError } from "@knotwork/core/errors";
import type { Vec2 } from "@knotwork/math";
import { arcTurn, type Constraint, type Drawing, entityPoints, gap } from "../constraints.ts";
import type { Entity } from "../entities.ts";
import { offsetEntities } from "../offsets.ts";
import { compile } from "./compile.ts";
import { SOLVED } from "./equations.ts";
import { follow } from "./follow.ts";
import type { System } from "./system.ts";

/** `conflict` holds the ids of constraints that can't all hold, though they can once any one is left out. */
export type Solution = { readonly entities: Drawing["entities"] } | { readonly conflict: readonly string[] };

/**
 * Moves the entities until every constraint holds to 1e-9 mm. Dimensions go from what the drawing measures to their
 * values in small steps, so that nothing flips over. Await `loadSolver` first.
 */
export function solveDrawing(drawing: Drawing): Solution {
  const rules = Object.entries(drawing.constraints);
  const offsets = rules.filter(([, { type }]) => type === "offset");
  const drawn = Object.fromEntries(Object.entries(drawing.entities).filter(([, it]) => it.follows === undefined));
  if (offsets.length === 0) return solveEquations({ ...drawing, entities: drawn });

  // First the originals, then their offsets, and last whatever is tied to those.
  const isOffset = (name: string): boolean => offsets.some(([id]) => name.startsWith(`${id}/`));
  const early = rules.filter(([, { of }]) => !of.some(isOffset));
  const first = solveEquations({ ...drawing, entities: drawn, constraints: Object.fromEntries(early) });
  if ("conflict" in first) return first;
  const entities = { ...first.entities };
  for (const [id, offset] of offsets) Object.assign(entities, offsetEntities(first.entities, id, offset));
  if (early.length === rules.length) return { entities };
  const still = [...Object.keys(drawing.locked ?? {}), ...offsets.flatMap(([, { of }]) => of)];
  const locked = [...still.map((id) => [id, []]), ...offsets.flatMap(([id, offset]) => whereSeen(drawn, id, offset))];
  return solveEquations({ ...drawing, entities, locked: Object.fromEntries(locked) });
}

/** The points of an offset's curves as they were drawn. With rough coordinates there may be no such curves. */
function whereSeen(drawn: Drawing["entities"], id: string, offset: Constraint): [string, Vec2[]][] {
  try {
    const curves = offsetEntities(drawn, id, { ...offset, value: offset.seen ?? offset.value });
    return Object.entries(curves).map(([name, curve]) => [name, Object.values(entityPoints(curve))]);
  } catch (error) {
    if (isKnotworkError(error)) return [];
    throw error;
  }
}

function solveEquations(drawing: Drawing): Solution {
  const entities = attempt(drawing);
  if (entities) return { entities };
  const solves = (ids: readonly string[]): boolean =>
    attempt({ ...drawing, constraints: Object.fromEntries(ids.map((id) => [id, drawing.constraints[id]])) }) !==
    undefined;
  return { conflict: leastConflict([], Object.keys(drawing.constraints).sort(), solves) };
}

function attempt(drawing: Drawing): Drawing["entities"] | undefined {
  const system = compile(drawing);
  return follow(system) ? entitiesOf(system, drawing) : undefined;
}

/** Nothing if an entity has shrunk to a point, which meets many constraints but is never what was meant. */
export function entitiesOf(system: System, { entities, locked = {} }: Drawing): Drawing["entities"] | undefined {
  const solved = { ...entities };
  for (const [id, entity] of Object.entries(entities)) {
    if (Object.hasOwn(locked, id) || entity.follows !== undefined) continue;
    solved[id] = system.read(id, entity);
    if (hasSize(entity) && !hasSize(solved[id])) return undefined;
  }
  return solved;
}

function hasSize(entity: Entity): boolean {
  const least = 1000 * SOLVED;
  if (entity.type === "line") return gap(entity.from, entity.to) > least;
  if (entity.type === "arc") return gap(entity.from, entity.to) > least && Math.abs(arcTurn(entity)) > 0;
  if (entity.type === "circle") return entity.radius > least;
  return entity.type !== "ellipse" || Math.min(...entity.radii) > least;
}

/** Junker's QuickXplain: `kept` solves, and doesn't with all of `suspects`. */
function leastConflict(
  kept: readonly string[],
  suspects: readonly string[],
  solves: (ids: readonly string[]) => boolean,
): string[] {
  if (suspects.length <= 1) return [...suspects];
  const [early, late] = [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)];
  if (!solves([...kept, ...early])) return leastConflict(kept, early, solves);
  const needed = leastConflict([...kept, ...early], late, solves);
  return solves([...kept, ...needed]) ? [...leastConflict([...kept, ...needed], early, solves), ...needed] : needed;
}

/** What a dimension measures on these entities, 0 for another constraint, and nothing if it can't join its things. */
export function measureConstraint(entities: Drawing["entities"], constraint: Constraint): number | undefined {
  const ids = constraint.of.flatMap((name) => [name, name.replace(/\.\w+$/, "")]);
  const named = Object.fromEntries(ids.filter((id) => Object.hasOwn(entities, id)).map((id) => [id, entities[id]]));
  try {
    const [dimension] = compile({ entities: named, constraints: { constraint } }).dimensions;
    return (dimension?.from ?? 0) * (constraint.type === "diameter" ? 2 : 1);
  } catch (error) {
    if (isKnotworkError(error)) return undefined;
    throw error;
  }
}
