// How each method takes a step. All work on the same conditions, linearised afresh for every step.
import { multiplySparse, solveSparse, sparseDiagonal } from "@knotwork/math";
import { addFairness } from "./fairness.ts";
import type { Model, NormalEquations } from "./normal-equations.ts";
import type { Method } from "./options.ts";
import type { Plate } from "./plate.ts";
import { swarmStep } from "./swarm.ts";
import type { Freedom } from "./unknowns.ts";

interface Stepper {
  /** Adds the cost of moving, which chooses among the many moves that meet the conditions. */
  restrain(system: NormalEquations, plate: Plate, freedoms: readonly Freedom[], maxDeviation: number): void;
  step(model: Model, seed: number): Float64Array;
}

const directStep = ({ matrix, downhill, positions }: Model): Float64Array => solveSparse(matrix, downhill, positions);

export const STEPPERS: Readonly<Record<Method, Stepper>> = {
  "least-squares": { restrain: addFairness, step: directStep },
  newton: { restrain: addStepLength, step: directStep },
  "steepest-descent": { restrain: addFairness, step: descentStep },
  "particle-swarm": { restrain: addFairness, step: swarmStep },
};

/** Newton's J · dx = −F has no square matrix here. A slight cost on the step picks its shortest solution. */
function addStepLength(system: NormalEquations, _: Plate, freedoms: readonly Freedom[], maxDeviation: number): void {
  const cost = 0.1 / (maxDeviation * maxDeviation);
  for (const { first, directions } of freedoms) {
    for (let k = 0; k < directions.length; k++) system.addProduct(first + k, 0, first + k, 0, cost);
  }
}

const DESCENT_STEPS = 4000;
/** The descent ends when no unknown, moved alone, could gain more than this; a condition at its limit costs 1. */
const LEAST_GAIN = 1e-7;

/**
 * Steepest descent, with each unknown scaled to the same stiffness. Each step has the length that was best for
 * the one before (Barzilai and Borwein), which breaks the zigzag of an exact line search.
 */
function descentStep({ matrix, downhill }: Model): Float64Array {
  const { size } = matrix;
  const diagonal = sparseDiagonal(matrix);
  const [step, direction, pull] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const slope = downhill.slice();
  let best = { steepness: Infinity, step };
  let lastLength: number | undefined;
  for (let count = 0; count < DESCENT_STEPS; count++) {
    let steepness = 0;
    for (let i = 0; i < size; i++) {
      direction[i] = slope[i] / diagonal[i];
      steepness += direction[i] * slope[i];
    }
    // The cost doesn't fall at every step.
    if (steepness < best.steepness) best = { steepness, step: step.slice() };
    if (steepness < LEAST_GAIN * size) break;
    multiplySparse(matrix, direction, pull);
    let stiffness = 0;
    for (let i = 0; i < size; i++) stiffness += direction[i] * pull[i];
    const length = lastLength ?? steepness / stiffness;
    lastLength = steepness / stiffness;
    for (let i = 0; i < size; i++) {
      step[i] += length * direction[i];
      slope[i] -= length * pull[i];
    }
  }
  return best.step;
}
