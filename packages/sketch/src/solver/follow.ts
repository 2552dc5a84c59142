// Takes a system from what its drawing measures to its dimensions' values, along a way on which nothing flips over.
import { clamp, hypot, LINEAR_RESOLUTION, log, pow } from "@knotwork/math";
import { type Equation, SOLVED } from "./equations.ts";
import { settle } from "./settle.ts";
import type { System } from "./system.ts";

/** The share of the way that shows in which direction everything sets off. No step is shorter. */
const LEAST_STEP = 1 / 1024;
/** A step stands if solving changes no span of its prediction by more than this share of the span. */
const MOST_SURPRISE = 0.1;
/** Solves, after which the way counts as blocked. */
const MAX_TRIES = 200;

/** In a fixed march a length changes by this factor at a time, and an angle by this many radians. */
const STEP_FACTOR = 1.3;
const STEP_ANGLE = 0.3;
const MAX_STEPS = 24;

/** Whether the system's values now meet its equations. */
export function follow(system: System): boolean {
  const stays = [...system.dimensions, ...system.travels].every(({ from, to }) => Math.abs(to - from) <= SOLVED);
  if (stays) return settleAt(system, 1);
  const start = [...system.values];
  const drawn = settleAt(system, 0) && [...system.values];
  if (drawn && settleAt(system, LEAST_STEP)) return trace(system, drawn);
  // Dimensions that say the same thing twice may agree only at the end, so here a step on the way may fail.
  restore(system, start);
  let solved = false;
  for (const share of marchOf(system)) solved = settleAt(system, share);
  return solved;
}

function settleAt(system: System, share: number): boolean {
  for (const { variable, from, to } of [...system.dimensions, ...system.travels]) {
    system.values[variable] = share === 1 ? to : from + share * (to - from);
  }
  return settle(system);
}

function restore({ values }: System, saved: readonly number[]): void {
  for (const [variable, value] of saved.entries()) values[variable] = value;
}

/** Predictor and corrector: each step carries on the last one's motion, so a small feature moves with what holds it. */
function trace(system: System, drawn: readonly number[]): boolean {
  let earlier = { share: 0, values: drawn };
  let last = { share: LEAST_STEP, values: [...system.values] };
  let step = 1;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const share = Math.min(1, last.share + step);
    const onwards = (share - last.share) / (last.share - earlier.share);
    const predicted = last.values.map((value, variable) => value + onwards * (value - earlier.values[variable]));
    restore(system, predicted);
    const isLeast = step <= LEAST_STEP;
    if (
      settleAt(system, share) &&
      (isLeast || system.equations.every((it) => isAsPredicted(it, predicted, system.values)))
    ) {
      if (share === 1) return true;
      [earlier, last] = [last, { share, values: [...system.values] }];
      step *= 2;
    } else if (isLeast) break;
    else step = (share - last.share) / 4;
  }
  // The way is blocked, but its end may not be.
  restore(system, last.values);
  return settleAt(system, 1);
}

/** Where in its variables each span of an equation starts. */
const SPANS: Readonly<Record<Equation["kind"], readonly number[]>> = {
  difference: [],
  distance: [0],
  onLine: [0],
  lineDistance: [0, 2],
  angle: [0, 4],
};

function isAsPredicted(
  { kind, variables }: Equation,
  predicted: readonly number[],
  solved: readonly number[],
): boolean {
  return SPANS[kind].every((at) => {
    const along = (values: readonly number[], axis: number): number =>
      values[variables[at + 2 + axis]] - values[variables[at + axis]];
    const [x, y] = [along(solved, 0), along(solved, 1)];
    return hypot(x - along(predicted, 0), y - along(predicted, 1)) <= MOST_SURPRISE * hypot(x, y) + LINEAR_RESOLUTION;
  });
}

/** Shares of the way, spaced so that the length that changes most does so by a constant factor. */
function marchOf({ dimensions, travels }: System): number[] {
  let [growth, turn] = [1, 0];
  for (const { from, to, angular } of dimensions) {
    if (angular) turn = Math.max(turn, Math.abs(to - from));
    else if (Math.min(from, to) > LINEAR_RESOLUTION && Math.abs(log(to / from)) > Math.abs(log(growth)))
      growth = to / from;
  }
  const lengthSteps = Math.abs(log(growth) / log(STEP_FACTOR));
  const count = clamp(
    Math.ceil(Math.max(lengthSteps, turn / STEP_ANGLE)),
    travels.length > 0 ? MAX_STEPS : 1,
    MAX_STEPS,
  );
  const shareAt = (part: number): number => (lengthSteps < 1 ? part : (pow(growth, part) - 1) / (growth - 1));
  return [...Array.from({ length: count - 1 }, (_, step) => shareAt((step + 1) / count)), 1];
}
