// Pairs and chains of solids, judged by the laws of set operations.
import { scale } from "@knotwork/math";
import type { SolidBody } from "@knotwork/topology";
import { equalVolumes, membership, meshing, validity, volumeOf } from "./laws.ts";
import { combined, drawScene, motionFeatures, type Operand, type Scene } from "./scene.ts";
import { demand, type Suite, type Trial } from "./trial.ts";

export const booleans: Suite = {
  maxRefused: 0.005,
  counts: () => true,
  run(trial) {
    const scene = drawScene(trial.seed);
    const isChain = scene.chain.length > 0;
    trial.group = `${scene.layout} ${isChain ? "chains" : "pairs"}`;
    (isChain ? runChain : runPair)(trial, scene);
  },
};

function runPair(trial: Trial, { dice, operands, unit }: Scene): void {
  const [a, b] = operands;
  const bodies = operands.map((operand) => trial.build(operand));
  const check = (result: Operand): SolidBody => {
    const body = trial.build(result);
    demand(validity(body));
    demand(membership(body, bodies, result.field, dice));
    return body;
  };
  const results = (["union", "subtract", "intersect"] as const).map((operation) => combined(operation, a, b));
  const [union, difference, common] = results.map(check);
  demand(equalVolumes("A∪B + A∩B = A + B", [union, common], bodies));
  demand(equalVolumes("A−B + A∩B = A", [difference, common], [bodies[0]]));
  // The dearer laws take turns.
  const law = dice.pick(["swap", "motion", "again", "mesh"] as const);
  if (law === "swap") demand(equalVolumes("B∪A = A∪B", [check(combined("union", b, a))], [union]));
  if (law === "again")
    demand(equalVolumes("(A∪B)∪B = A∪B", [check(combined("union", results[0], twinOf(b)))], [union]));
  if (law === "mesh") demand(meshing(trial.build(dice.pick(results))));
  if (law === "motion") {
    const motion = { axis: dice.direction(), angle: dice.between(0, 180), by: scale(dice.direction(), unit) };
    const [movedA, movedB] = operands.map((it) => ({
      ...it,
      features: [...it.features, ...motionFeatures(it.id, `${it.id}Again`, motion)],
    }));
    demand(equalVolumes("A−B after a rigid motion", [trial.build(combined("subtract", movedA, movedB))], [difference]));
  }
}

function runChain(trial: Trial, { operands, chain, dice }: Scene): void {
  let result = operands[0];
  let body = trial.build(result);
  chain.forEach((operation, step) => {
    const tool = operands[step + 1];
    const [before, toolBody] = [body, trial.build(tool, true)];
    result = combined(operation, result, tool);
    body = trial.build(result);
    const change = volumeOf(body) - volumeOf(before);
    if (operation === "union" ? change < 0 : change > 0)
      demand(equalVolumes(`${operation} goes one way`, [body], [before]));
    if (step < chain.length - 2) return;
    demand(validity(body));
    demand(membership(body, [toolBody], result.field, dice));
  });
  demand(meshing(body));
}

/** The same solid under other ids. */
function twinOf({ id, features, field }: Operand): Operand {
  return {
    id: `twin-${id}`,
    features: JSON.parse(JSON.stringify(features).replaceAll(`"${id}`, `"twin-${id}`)),
    field,
  };
}
