import { openCascadeTrial } from "../opencascade/trial.ts";
import { type Race, type Trial, trial } from "../race.ts";
import { checkBuild, newBuilder, partOf } from "./building.ts";
import { allCases, type Case, GROWTH } from "./cases.ts";

const knotworkTrial = (part: Case): Trial =>
  trial({
    prepare: () => partOf(part),
    run: (input) => newBuilder().build(input),
    check: (build) => checkBuild(build, part),
  });

export const partRaces = (): Race[] =>
  allCases().map((part) => ({ name: part.name, trials: [knotworkTrial(part), openCascadeTrial(part)] }));

export const partGrowth = (): Race[] =>
  Object.entries(GROWTH).map(([name, [small, large]]) => ({
    name,
    trials: [knotworkTrial(small()), knotworkTrial(large())],
  }));
