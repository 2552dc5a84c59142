// Follows a pointer, frame by frame, as far as the constraints allow.
import { DisjointSets, type Vec2 } from "@knotwork/math";
import { type Drawing, gap } from "../constraints.ts";
import { compile } from "./compile.ts";
import { settle } from "./settle.ts";
import { entitiesOf } from "./solve.ts";
import type { System } from "./system.ts";

/** Takes points to places, and returns the entities as they then stand. Naming a circle or arc takes its rim there. */
export type Drag = (places: Readonly<Record<string, Vec2>>) => Drawing["entities"];

/** As many unknowns as solve well within a frame. */
const QUICK_REACH = 40;
/** A point that can't follow the pointer is drawn towards it this many times, a part of the way each. */
const PULLS = 4;

/** The drawing must be solved. Each frame starts from the one before, so the shape moves without jumps. */
export function startDrag(drawing: Drawing): Drag {
  const system = compile(drawing);
  let entities = drawing.entities;
  return (places) => {
    const targets = new Map<number, number>();
    for (const [name, place] of Object.entries(places)) {
      const { points, radius } = system.things.get(name) ?? {};
      if (points?.at) for (const axis of [0, 1]) targets.set(points.at[axis], place[axis]);
      else if (points && radius !== undefined) targets.set(radius, gap(system.at(points.center), place));
    }
    const follows =
      settle(system, { targets, firm: true, reach: QUICK_REACH }) ||
      carry(system, Object.entries(places)[0]) ||
      settle(system, { targets, firm: true });
    if (!follows) approach(system, targets);
    entities = entitiesOf(system, drawing) ?? entities;
    return entities;
  };
}

/** Tries moving all that hangs together with a point, as one piece. A large rigid shape is slow to solve otherwise. */
function carry(system: System, [name, place]: [string, Vec2]): boolean {
  const held = system.things.get(name)?.points.at;
  if (!held) return false;
  const constants = new Set(system.constants);
  const pairs = [...system.things.values()].flatMap(({ points }) => (points.at ? [points.at] : []));
  const pieces = new DisjointSets<number>();
  for (const variables of [...pairs, ...system.equations.map((equation) => equation.variables)]) {
    const [first, ...rest] = variables.filter((variable) => !constants.has(variable));
    for (const other of rest) pieces.join(first, other);
  }
  const targets = new Map<number, number>();
  for (const pair of pairs.filter(([x]) => pieces.find(x) === pieces.find(held[0]))) {
    for (const axis of [0, 1]) targets.set(pair[axis], system.at(pair)[axis] + place[axis] - system.at(held)[axis]);
  }
  return settle(system, { targets, firm: true, reach: QUICK_REACH });
}

/** A stride longer than the shortest dimension could throw a point over to another solution. */
function approach(system: System, targets: ReadonlyMap<number, number>): void {
  const stride = Math.min(...system.dimensions.filter(({ angular, to }) => !angular && to > 0).map(({ to }) => to)) / 2;
  for (let pull = 0; pull < PULLS; pull++) {
    const misses = [...targets].map(([variable, target]) => [variable, target - system.values[variable]]);
    const share = Math.min(1, stride / Math.max(...misses.map(([, miss]) => Math.abs(miss))));
    const near = misses.map(([variable, miss]) => [variable, system.values[variable] + share * miss] as const);
    if (!settle(system, { targets: new Map(near), firm: false })) return;
  }
}
