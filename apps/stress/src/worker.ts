import { parentPort } from "node:worker_threads";
import { runTrial } from "./trial.ts";

parentPort?.on("message", (seed: number) => parentPort?.postMessage(runTrial(seed)));
