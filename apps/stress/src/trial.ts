// Running one case through the same operations as a part file, and judging it.
import { createRegistry, isKnotworkError } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { scale } from "@knotwork/math";
import { Builder, type Feature, type Part } from "@knotwork/part";
import type { SolidBody } from "@knotwork/topology";
import { equalVolumes, membership, meshing, validity, volumeOf } from "./laws.ts";
import { drawScene, motionFeatures, type Operand, type Scene, type SetOperation } from "./scene.ts";
import type { Field } from "./shapes.ts";

export interface Outcome {
  readonly seed: number;
  /** `refused` is a typed error; `wrong` is a bad result handed over as good, or any other exception. */
  readonly verdict: "pass" | "refused" | "wrong" | "hang";
  readonly why?: string;
  /** Builds the step that failed. */
  readonly part?: Part;
}

const registry = createRegistry(builtInPlugins);

export const partOf = (seed: number, features: readonly Feature[]): Part => ({
  format: "knotwork-part",
  version: 1,
  name: `stress-${seed}`,
  parameters: {},
  features: [...features],
});

class Failure extends Error {
  readonly verdict: "refused" | "wrong";

  constructor(verdict: "refused" | "wrong", why: string) {
    super(why);
    this.verdict = verdict;
  }
}

function demand(fault: string | undefined): void {
  if (fault) throw new Failure("wrong", fault);
}

const FIELD_RULES: Record<SetOperation, (a: number, b: number) => number> = {
  union: (a, b) => Math.min(a, b),
  subtract: (a, b) => Math.max(a, -b),
  intersect: (a, b) => Math.max(a, b),
};

export function combined(operation: SetOperation, target: Operand, tool: Operand): Operand {
  const step: Feature = {
    id: `${operation}-${tool.id}`,
    op: `boolean.${operation}`,
    args: { target: target.id, tools: [tool.id] },
  };
  const field: Field = (point) => FIELD_RULES[operation](target.field(point), tool.field(point));
  return { id: target.id, features: [...target.features, ...tool.features, step], field };
}

class Trial {
  last: Part | undefined;
  private readonly scene: Scene;
  private readonly builder = new Builder(registry);

  constructor(scene: Scene) {
    this.scene = scene;
  }

  private build({ id, features }: Pick<Operand, "id" | "features">, builder: Builder = this.builder): SolidBody {
    this.last = partOf(this.scene.seed, features);
    const { bodies, errors } = builder.build(this.last);
    const [error] = errors;
    if (error)
      throw new Failure(error.code === "internal-error" ? "wrong" : "refused", `${error.code}: ${error.message}`);
    return bodies.find((body) => body.id === id)?.item as SolidBody;
  }

  private check(result: Operand, operands: readonly SolidBody[]): SolidBody {
    const body = this.build(result);
    demand(validity(body));
    demand(membership(body, operands, result.field, this.scene.dice));
    return body;
  }

  runPair(): void {
    const { dice, operands, unit } = this.scene;
    const [a, b] = operands;
    const bodies = operands.map((operand) => this.build(operand));
    const results = (["union", "subtract", "intersect"] as const).map((operation) => combined(operation, a, b));
    const [union, difference, common] = results.map((result) => this.check(result, bodies));
    demand(equalVolumes("A∪B + A∩B = A + B", [union, common], bodies));
    demand(equalVolumes("A−B + A∩B = A", [difference, common], [bodies[0]]));
    // The dearer laws take turns.
    const law = dice.pick(["swap", "motion", "again", "mesh"] as const);
    if (law === "swap") demand(equalVolumes("B∪A = A∪B", [this.check(combined("union", b, a), bodies)], [union]));
    if (law === "again")
      demand(equalVolumes("(A∪B)∪B = A∪B", [this.check(combined("union", results[0], twinOf(b)), bodies)], [union]));
    if (law === "mesh") demand(meshing(this.build(dice.pick(results))));
    if (law === "motion") {
      const motion = { axis: dice.direction(), angle: dice.between(0, 180), by: scale(dice.direction(), unit) };
      const [movedA, movedB] = operands.map((it) => ({
        ...it,
        features: [...it.features, ...motionFeatures(it.id, `${it.id}Again`, motion)],
      }));
      demand(
        equalVolumes("A−B after a rigid motion", [this.build(combined("subtract", movedA, movedB))], [difference]),
      );
    }
  }

  runChain(): void {
    const { operands, chain, dice } = this.scene;
    let result = operands[0];
    let body = this.build(result);
    chain.forEach((operation, step) => {
      const tool = operands[step + 1];
      const [before, toolBody] = [body, this.build(tool, new Builder(registry))];
      result = combined(operation, result, tool);
      body = this.build(result);
      const change = volumeOf(body) - volumeOf(before);
      if (operation === "union" ? change < 0 : change > 0)
        demand(equalVolumes(`${operation} goes one way`, [body], [before]));
      if (step < chain.length - 2) return;
      demand(validity(body));
      demand(membership(body, [toolBody], result.field, dice));
    });
    demand(meshing(body));
  }
}

/** The same solid under other ids. */
function twinOf({ id, features, field }: Operand): Operand {
  return {
    id: `twin-${id}`,
    features: JSON.parse(JSON.stringify(features).replaceAll(`"${id}`, `"twin-${id}`)),
    field,
  };
}

export function runTrial(seed: number): Outcome {
  const scene = drawScene(seed);
  const trial = new Trial(scene);
  try {
    if (scene.chain.length > 0) trial.runChain();
    else trial.runPair();
    return { seed, verdict: "pass" };
  } catch (error) {
    if (error instanceof Failure) return { seed, verdict: error.verdict, why: error.message, part: trial.last };
    const why = isKnotworkError(error)
      ? `${error.code} while judging: ${error.message}`
      : String((error as Error).stack);
    return { seed, verdict: "wrong", why, part: trial.last };
  }
}
