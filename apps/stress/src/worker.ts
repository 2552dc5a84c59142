import { parentPort, workerData } from "node:worker_threads";
import { SUITES } from "./suites.ts";
import { type Outcome, Trial } from "./trial.ts";

const tell = (outcome: Outcome): void => parentPort?.postMessage(outcome);

// An outcome of `hang` is what holds until the next message replaces it.
parentPort?.on("message", (seed: number) => tell(new Trial(seed, tell).judge(SUITES[workerData])));
