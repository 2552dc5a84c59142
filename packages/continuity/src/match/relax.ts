// Moves plates, on the knots that they have, until the conditions of their joins vanish or stop falling.
import { dot, type Vec3 } from "@knotwork/math";
import { type Join, type Station, stationsOf } from "../joins/join.ts";
import type { Piece } from "../joins/piece.ts";
import { type Level, ORDER } from "../limits.ts";
import { type Condition, conditionsAlong, type Gradient } from "./conditions.ts";
import { STEPPERS } from "./methods.ts";
import { NormalEquations } from "./normal-equations.ts";
import type { Settings } from "./options.ts";
import type { Plate } from "./plate.ts";
import { type Freedom, freedomsOf, type Influence, influencesAt, moved } from "./unknowns.ts";

/** A join, and the level that it must reach. */
export interface Goal {
  readonly join: Join;
  readonly level: Level;
}

interface Survey extends Goal {
  readonly stations: readonly Station[];
  readonly conditions: readonly (readonly Condition[])[];
}

type Freedoms = ReadonlyMap<Piece, readonly Freedom[]>;

const MAX_STEPS = 8;
/** As a multiple of the move allowed: far enough to tell by how much a refused match exceeds it. */
const LONGEST_STEP = 100;
/** Conditions within this share of their limits leave room for the peaks between stations. */
const GOOD_ENOUGH = 0.5;
/** A step that leaves more than this share of the worst condition has met the limit of the knots. */
const STALLED = 0.7;

export function relax(plates: readonly Plate[], goals: readonly Goal[], settings: Settings, report: () => void): void {
  const stepper = STEPPERS[settings.method];
  let surveys = goals.map((goal) => survey(goal, settings));
  const positions: Vec3[] = [];
  const onEdges = controlsOnEdges(plates, surveys);
  const freedoms = new Map(plates.map((plate, i) => [plate.piece, freedomsOf(plate, onEdges[i], positions)]));
  for (let count = 0; count < MAX_STEPS; count++) {
    report();
    const system = new NormalEquations(positions);
    for (const each of surveys) addConditions(system, each, freedoms);
    for (const plate of plates) {
      stepper.restrain(system, plate, freedoms.get(plate.piece) ?? [], settings.maxDeviation);
    }
    const step = stepper.step(system.finish(), settings.seed + count);
    const before = misfitOf(surveys, surveys);
    const next = advance(freedoms, step, surveys, settings);
    if (!next || misfitOf(next, next).worst <= GOOD_ENOUGH) return;
    if (count > 0 && misfitOf(next, surveys).worst > STALLED * before.worst) return;
    surveys = next;
  }
}

/** Takes as much of the step as does good, and returns the new surveys; nothing if no part of it does. */
function advance(
  freedoms: Freedoms,
  step: Float64Array,
  surveys: readonly Survey[],
  settings: Settings,
): Survey[] | undefined {
  const starts = [...freedoms].map(([piece, own]) => ({ piece, own, surface: piece.surface }));
  const allowed = misfitOf(surveys, surveys).squares + surveys.length;
  const longest = step.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const first = Math.min(1, (LONGEST_STEP * settings.maxDeviation) / longest);
  for (let share = first; share > first / 20; share /= 4) {
    const part = step.map((value) => share * value);
    for (const { piece, own, surface } of starts) piece.surface = moved(surface, own, part);
    const next = surveys.map((goal) => survey(goal, settings));
    if (misfitOf(next, surveys).squares <= allowed) return next;
  }
  for (const { piece, surface } of starts) piece.surface = surface;
  return undefined;
}

function survey(goal: Goal, settings: Settings): Survey {
  const { a, b } = goal.join;
  const degree = Math.max(...[a, b].flatMap(({ piece }) => [piece.surface.degreeU, piece.surface.degreeV]));
  const stations = stationsOf(goal.join, degree + 2);
  return { ...goal, stations, conditions: conditionsAlong(stations, goal.level, settings) };
}

/** The limit of curvature shrinks with the curvature, so progress shows only under the weights of `judges`. */
function misfitOf(surveys: readonly Survey[], judges: readonly Survey[]): { worst: number; squares: number } {
  let [worst, squares] = [0, 0];
  surveys.forEach(({ conditions }, i) => {
    const weights = judges[i].conditions.length === conditions.length ? judges[i].conditions : conditions;
    conditions.forEach((some, station) => {
      some.forEach((condition, k) => {
        const size = Math.abs(condition.value * (weights[station][k] ?? condition).weight);
        worst = Math.max(worst, size);
        squares += size * size;
      });
    });
  });
  return { worst, squares };
}

function controlsOnEdges(plates: readonly Plate[], surveys: readonly Survey[]): Set<number>[] {
  const found = new Map(plates.map(({ piece }) => [piece, new Set<number>()]));
  for (const { join, stations } of surveys) {
    if (join.a.piece === join.b.piece) continue;
    for (const side of ["a", "b"] as const) {
      const controls = found.get(join[side].piece);
      if (!controls) continue;
      for (const station of stations) {
        for (const { control } of influencesAt(join[side], station[side], 0)) controls.add(control);
      }
    }
  }
  return [...found.values()];
}

function addConditions(system: NormalEquations, { join, level, stations, conditions }: Survey, all: Freedoms): void {
  const [freedomsA, freedomsB] = [all.get(join.a.piece) ?? [], all.get(join.b.piece) ?? []];
  stations.forEach((station, i) => {
    const onA = freedomsA.length > 0 ? influencesAt(join.a, station.a, ORDER[level]) : [];
    const onB = freedomsB.length > 0 ? influencesAt(join.b, station.b, ORDER[level]) : [];
    const unknowns: number[] = [];
    pushUnknowns(unknowns, onA, freedomsA);
    pushUnknowns(unknowns, onB, freedomsB);
    system.focus(unknowns);
    for (const { value, weight, byA, byB } of conditions[i]) {
      const slopes: number[] = [];
      pushSlopes(slopes, onA, freedomsA, byA, weight);
      pushSlopes(slopes, onB, freedomsB, byB, weight);
      system.addSquare(weight * value, slopes);
    }
  });
}

function pushUnknowns(unknowns: number[], influences: readonly Influence[], freedoms: readonly Freedom[]): void {
  for (const { control } of influences) {
    const { first, directions } = freedoms[control];
    for (let k = 0; k < directions.length; k++) unknowns.push(first + k);
  }
}

function pushSlopes(
  slopes: number[],
  influences: readonly Influence[],
  freedoms: readonly Freedom[],
  gradient: Gradient,
  weight: number,
): void {
  for (const { control, shares } of influences) {
    for (const direction of freedoms[control].directions) {
      let slope = 0;
      for (let rank = 0; rank < gradient.length; rank++) slope += shares[rank] * dot(gradient[rank], direction);
      slopes.push(weight * slope);
    }
  }
}
