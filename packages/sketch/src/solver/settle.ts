// Finds values that meet a system's equations, moving as few variables as it can.
import { appendTo } from "@knotwork/math";
import { type Equation, residual, SOLVED } from "./equations.ts";
import { minimize } from "./planegcs.ts";
import { type Reduced, reduce } from "./reduce.ts";
import { type System, ZERO } from "./system.ts";

/** How many unknowns round a broken equation may move at first, and the factor by which that grows on failure. */
const FIRST_REACH = 16;
const GROWTH = 3;

/** Where the pointer wants variables to be. A `firm` pull either gets there or fails. */
export interface Pull {
  readonly targets: ReadonlyMap<number, number>;
  readonly firm: boolean;
  /** Give up rather than move many more unknowns than this. */
  readonly reach?: number;
}

/** Changes the system's values only if it succeeds. */
export function settle(system: System, pull?: Pull): boolean {
  const reduced = reduce(system);
  if (!reduced) return false;
  const { roots, offsets, equations } = reduced;
  const bases = basesOf(system.values, reduced);
  const still = new Set([ZERO]);
  for (const [variable, target] of pull?.targets ?? []) {
    if (still.has(roots[variable])) continue;
    bases[roots[variable]] = target - offsets[variable];
    if (pull?.firm) still.add(roots[variable]);
  }
  const valueAt = (variable: number): number => bases[roots[variable]] + offsets[variable];
  const holds = ({ kind, variables }: Equation): boolean => Math.abs(residual(kind, variables.map(valueAt))) <= SOLVED;
  const unknownsOf = ({ variables }: Equation): number[] =>
    variables.map((variable) => roots[variable]).filter((root) => !still.has(root));
  const uses = new Map<number, Equation[]>();
  for (const equation of equations) for (const root of unknownsOf(equation)) appendTo(uses, root, equation);

  function mend(broken: Equation, reach: number): boolean {
    const unknowns = new Set(unknownsOf(broken));
    const touched = new Set([broken]);
    for (const root of unknowns) {
      for (const equation of uses.get(root) ?? []) {
        touched.add(equation);
        if (unknowns.size < reach) for (const other of unknownsOf(equation)) unknowns.add(other);
      }
    }
    if (unknowns.size === 0) return false;
    const before = [...unknowns].map((root) => [root, bases[root]]);
    solveFor(unknowns, touched, { roots, offsets, equations }, bases);
    if ([...touched].every(holds)) return true;
    for (const [root, base] of before) bases[root] = base;
    return unknowns.size >= reach && reach < (pull?.reach ?? Infinity) && mend(broken, GROWTH * reach);
  }

  if (!equations.every((equation) => holds(equation) || mend(equation, FIRST_REACH))) return false;
  for (const variable of roots.keys()) system.values[variable] = valueAt(variable);
  return true;
}

/** For each root, the mean of where its members would have it; exactly that place when they agree. */
function basesOf(values: readonly number[], { roots, offsets }: Reduced): number[] {
  const misses = values.map(() => 0);
  const counts = values.map(() => 0);
  for (const [variable, root] of roots.entries()) {
    misses[root] += values[variable] - offsets[variable] - values[root];
    counts[root]++;
  }
  return values.map((value, root) => (root === ZERO || counts[root] === 0 ? 0 : value + misses[root] / counts[root]));
}

/** Hands planegcs the equations in terms of roots. A variable at an offset from its root is tied to it there. */
function solveFor(
  unknowns: ReadonlySet<number>,
  touched: ReadonlySet<Equation>,
  { roots, offsets }: Reduced,
  bases: number[],
): void {
  const values = [...unknowns].map((root) => bases[root]);
  const isFree = values.map(() => true);
  const places = new Map([...unknowns].map((root, place) => [`${root} 0`, place]));
  const equations: Equation[] = [];
  const push = (value: number, free: boolean): number => Math.min(values.push(value), isFree.push(free)) - 1;
  function placeOf(variable: number): number {
    const [root, offset] = [roots[variable], offsets[variable]];
    const known = places.get(`${root} ${offset}`);
    if (known !== undefined) return known;
    const place = push(bases[root] + offset, unknowns.has(root));
    places.set(`${root} ${offset}`, place);
    if (unknowns.has(root))
      equations.push({ kind: "difference", variables: [placeOf(root), place, push(offset, false)] });
    return place;
  }
  for (const { kind, variables } of touched) equations.push({ kind, variables: variables.map(placeOf) });
  const solved = minimize(equations, values, isFree);
  for (const [place, root] of [...unknowns].entries()) bases[root] = solved[place];
}
