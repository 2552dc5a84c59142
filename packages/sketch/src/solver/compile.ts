// Turns a drawing into a system of equations.
import { KnotworkError } from "@knotwork/core/errors";
import { appendTo, DisjointSets } from "@knotwork/math";
import type { Constraint, Drawing } from "../constraints.ts";
import { rulesOf, type Scope } from "./rules.ts";
import { type Pair, System, type Thing } from "./system.ts";

const KINDS = ["point", "line", "round", "ellipse", "curve"];

function badConstraint(id: string, { type }: Constraint, reason: string): KnotworkError {
  const message = `The ${type} constraint "${id}" ${reason}`;
  return new KnotworkError("bad-constraint", message, { argument: `constraints.${id}` });
}

function thingsOf(system: System, id: string, constraint: Constraint): Thing[] {
  const things = constraint.of.map((name, index) => {
    const thing = system.things.get(name);
    if (!thing)
      throw badConstraint(id, constraint, `names "${name}", which isn't in the sketch. Remove the constraint.`);
    if (constraint.of.indexOf(name) < index) throw badConstraint(id, constraint, `names "${name}" twice.`);
    return thing;
  });
  return things.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

function contactsOf(coincidences: readonly (readonly Thing[])[]): Scope["endOn"] {
  const joints = new DisjointSets<Pair>();
  const carried = new Map<Thing, Pair[]>();
  for (const [a, b] of coincidences) {
    if (a?.kind !== "point" || !b) continue;
    if (b.kind === "point") joints.join(a.points.at, b.points.at);
    else appendTo(carried, b, a.points.at);
  }
  const endsOf = ({ points }: Thing): Pair[] => (points.from ? [points.from, points.to] : []);
  return (a, b) => {
    const onB = [...endsOf(b), ...(carried.get(b) ?? [])].map((point) => joints.find(point));
    return endsOf(a).find((end) => onB.includes(joints.find(end)));
  };
}

/** Throws `bad-constraint` for one that names something missing, or things that it can't join. */
export function compile(drawing: Drawing): System {
  const system = new System(drawing);
  const rules = rulesOf();
  const entries = Object.entries(drawing.constraints)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([id, constraint]) =>
      // An offset adds curves and a reference shows a size, but neither adds equations.
      constraint.type === "offset" || constraint.reference
        ? []
        : { id, constraint, choices: rules[constraint.type], things: thingsOf(system, id, constraint) },
    );
  const endOn = contactsOf(entries.filter((it) => it.constraint.type === "coincident").map((it) => it.things));
  for (const { id, constraint, choices, things } of entries) {
    const given = things.map(({ kind }) => kind).join(" ");
    if (!choices[given]) {
      const words = (kinds: string): string => kinds.replaceAll(" ", " + ").replaceAll("round", "circle or arc");
      const allowed = Object.keys(choices).map(words).join("; ");
      throw badConstraint(id, constraint, `can't take ${words(given) || "nothing"}. It takes one of: ${allowed}.`);
    }
    choices[given]({ system, constraint, endOn }, ...things);
  }
  return system;
}
