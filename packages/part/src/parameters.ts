// Parameters, which may name each other in any order.
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import { type Expression, namesIn, parseExpression, runExpression } from "./expression.ts";
import type { Part } from "./part.ts";
import { didYouMean, quote } from "./wording.ts";

const MAX_LISTED_MEMBERS = 12;

interface Visit {
  readonly name: string;
  readonly expression: Expression;
  readonly unvisited: string[];
}

/** Every parameter ends up in one of the two maps. Never throws. */
export function evaluateParameters(parameters: Readonly<Record<string, number | string>>): {
  values: Map<string, number>;
  errors: Map<string, KnotworkError>;
} {
  const values = new Map<string, number>();
  const errors = new Map<string, KnotworkError>();
  // An explicit stack, because a chain of parameters may be longer than the call stack is deep.
  const trail: Visit[] = [];
  const depths = new Map<string, number>();

  function attempt(name: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!isKnotworkError(error)) throw error;
      errors.set(name, error);
    }
  }

  function enter(name: string): void {
    if (!Object.hasOwn(parameters, name) || values.has(name) || errors.has(name)) return;
    const depth = depths.get(name);
    const source = parameters[name];
    if (depth !== undefined) {
      const members = trail.splice(depth).map((visit) => visit.name);
      const error = cycleError(members);
      for (const member of members) errors.set(member, error);
    } else if (typeof source === "string") {
      attempt(name, () => {
        const expression = parseExpression(source);
        depths.set(name, trail.length);
        trail.push({ name, expression, unvisited: namesIn(expression).reverse() });
      });
    } else if (Number.isFinite(source)) values.set(name, source);
    else errors.set(name, new KnotworkError("bad-expression", `${quote(source)} isn't a finite number.`));
  }

  const names = Object.keys(parameters);
  // Plain numbers first, so that a misspelt name can be matched against them.
  for (const name of names) if (typeof parameters[name] !== "string") enter(name);
  for (const name of names) {
    enter(name);
    while (trail.length > 0) {
      const visit = trail[trail.length - 1];
      const needed = visit.unvisited.pop();
      if (needed !== undefined) enter(needed);
      else {
        trail.pop();
        attempt(visit.name, () => values.set(visit.name, runExpression(visit.expression, { values, errors })));
      }
    }
  }
  return { values, errors };
}

function cycleError(members: readonly string[]): KnotworkError {
  const listed = members.length > MAX_LISTED_MEMBERS ? [...members.slice(0, MAX_LISTED_MEMBERS), "…"] : members;
  const cycle = [...listed, members[0]].join(" → ");
  return new KnotworkError("parameter-cycle", `The parameters form a cycle: ${cycle}. Give one of them a number.`);
}

/** A copy of a part with new values for some of its parameters. Throws `unknown-parameter`. */
export function withParameters(part: Part, changes: ReadonlyMap<string, number | string>): Part {
  for (const name of changes.keys()) {
    if (Object.hasOwn(part.parameters, name)) continue;
    const advice = didYouMean(name, Object.keys(part.parameters));
    throw new KnotworkError("unknown-parameter", `The part has no parameter ${quote(name)} to set.${advice}`);
  }
  return { ...part, parameters: { ...part.parameters, ...Object.fromEntries(changes) } };
}
