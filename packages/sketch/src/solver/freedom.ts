// Which entities and points of a solved drawing can still move: those with a share in the Jacobian's null space.
import { sin } from "@knotwork/math";
import type { Drawing } from "../constraints.ts";
import { compile } from "./compile.ts";
import { type Equation, residual } from "./equations.ts";
import { type Reduced, reduce } from "./reduce.ts";
import { variablesOf, ZERO } from "./system.ts";

export interface Freedom {
  /** How many more dimensions would fix the drawing. */
  readonly degrees: number;
  /** The entities and points that can move, as constraints name them. */
  readonly free: ReadonlySet<string>;
}

/** A sparse row: slopes by root. */
type Row = Map<number, number>;

/** The step of the central differences, in mm, and the slope below which they are noise. */
const STEP = 1e-5;
const NOISE = 1e-6;

export function freedomOf(drawing: Drawing): Freedom {
  const system = compile(drawing);
  const reduced = reduce(system);
  if (!reduced) return { degrees: 0, free: new Set() };
  const pivots = eliminate(reduced.equations.map((equation) => slopesOf(equation, system.values, reduced)));
  // One motion with unrelated speeds for the free unknowns moves all that any motion does.
  const speeds = new Map<number, number>();
  for (const root of reduced.roots) if (root !== ZERO && !pivots.has(root)) speeds.set(root, 2 + sin(root));
  const degrees = speeds.size;
  for (const [pivot, row] of [...pivots].reverse()) {
    speeds.set(
      pivot,
      [...row].reduce((sum, [root, slope]) => sum - slope * (speeds.get(root) ?? 0), 0),
    );
  }
  const moves = (variable: number): boolean => Math.abs(speeds.get(reduced.roots[variable]) ?? 0) > NOISE;
  const free = [...system.things].filter(([, thing]) => variablesOf(thing).some(moves));
  return { degrees, free: new Set(free.map(([name]) => name)) };
}

function slopesOf({ kind, variables }: Equation, values: readonly number[], { roots }: Reduced): Row {
  const row: Row = new Map();
  for (const root of new Set(variables.map((variable) => roots[variable]))) {
    const at = (step: number): number =>
      residual(
        kind,
        variables.map((variable) => values[variable] + (roots[variable] === root ? step : 0)),
      );
    if (root !== ZERO) row.set(root, (at(STEP) - at(-STEP)) / (2 * STEP));
  }
  return row;
}

/** Gaussian elimination. Each pivot's row is scaled by it and leaves it out, and holds no earlier pivot. */
function eliminate(rows: readonly Row[]): Map<number, Row> {
  const pivots = new Map<number, Row>();
  for (const row of rows) {
    for (const [pivot, known] of pivots) {
      const factor = row.get(pivot);
      if (factor === undefined) continue;
      row.delete(pivot);
      for (const [root, slope] of known) row.set(root, (row.get(root) ?? 0) - factor * slope);
    }
    const [largest, ...rest] = [...row]
      .filter(([, slope]) => Math.abs(slope) > NOISE * NOISE)
      .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
    if (!largest || Math.abs(largest[1]) <= NOISE) continue;
    pivots.set(largest[0], new Map(rest.map(([root, slope]) => [root, slope / largest[1]])));
  }
  return pivots;
}
