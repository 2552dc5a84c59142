import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, readPart, reportOf } from "@knotwork/part";
import { openCascadeTrial } from "../opencascade/trial.ts";
import { type Race, type Trial, trial } from "../race.ts";
import { allCases, type Case, checkFigures, patternedPlate } from "./cases.ts";

const registry = createRegistry(builtInPlugins);

export function partRaces(): Race[] {
  return allCases().map((it) => {
    const missing = new Set(it.features.map(({ op }) => op).filter((op) => !registry.operations.has(op)));
    const lacks = missing.size > 0 ? `${[...missing].join(" and ")}, which Knotwork lacks` : undefined;
    return { name: it.name, trials: [knotworkTrial(it), openCascadeTrial(it)], lacks };
  });
}

export const holeGrowth = (): Race => ({
  name: "plate-100-to-1000-holes",
  trials: [knotworkTrial(patternedPlate(10, 10)), knotworkTrial(patternedPlate(40, 25))],
});

function knotworkTrial(part: Case): Trial {
  return trial({
    prepare: () => readPart({ format: "knotwork-part", version: 1, features: structuredClone(part.features) }),
    run: (input) => new Builder(registry).build(input),
    check(build) {
      const { errors, bodies } = reportOf(build);
      const body = bodies.find(({ id }) => id === part.expect.body);
      if (errors.length > 0 || !body) throw new Error(errors[0]?.message ?? "the body is missing");
      checkFigures(body, part);
    },
  });
}
