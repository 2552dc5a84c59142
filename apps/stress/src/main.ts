// npm run stress -- [--from SEED] [--count N] [--jobs N] [--out DIR]
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { extname, join } from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { stringifyPart } from "@knotwork/part";
import { drawScene, LAYOUTS } from "./scene.ts";
import { combined, type Outcome, partOf } from "./trial.ts";

const HANG_MS = 120_000;
const MAX_REFUSED = 0.005;

const { values: options } = parseArgs({
  options: {
    from: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    jobs: { type: "string", default: String(availableParallelism()) },
    out: { type: "string", default: "stress-failures" },
  },
});
const [from, count, jobs] = [options.from, options.count, options.jobs].map(Number);
if (![from, count, jobs].every((value) => Number.isInteger(value) && value > 0 && value < 2 ** 30)) {
  console.error("--from, --count and --jobs take whole numbers above 0.");
  process.exit(2);
}

const outcomes: Outcome[] = [];
let nextSeed = from;

function hangOf(seed: number): Outcome {
  const { operands, chain } = drawScene(seed);
  const whole = operands.reduce((result, tool, index) => combined(chain[index - 1] ?? "union", result, tool));
  return { seed, verdict: "hang", why: `no answer in ${HANG_MS / 1000} s`, part: partOf(seed, whole.features) };
}

function ask(worker: Worker, seed: number): Promise<Outcome> {
  return new Promise((resolve) => {
    const watchdog = setTimeout(() => resolve(hangOf(seed)), HANG_MS);
    worker.once("message", (outcome: Outcome) => {
      clearTimeout(watchdog);
      resolve(outcome);
    });
    worker.postMessage(seed);
  });
}

function record(outcome: Outcome): void {
  outcomes.push(outcome);
  if (!outcome.part) return;
  console.log(`${outcome.verdict} ${outcome.seed} (${drawScene(outcome.seed).layout}): ${outcome.why}`);
  mkdirSync(options.out, { recursive: true });
  writeFileSync(join(options.out, `${outcome.seed}.json`), stringifyPart(outcome.part));
}

async function work(): Promise<void> {
  const start = (): Worker => new Worker(new URL(`./worker${extname(import.meta.url)}`, import.meta.url));
  let worker = start();
  while (nextSeed < from + count) {
    const outcome = await ask(worker, nextSeed++);
    record(outcome);
    if (outcome.verdict !== "hang") continue;
    await worker.terminate();
    worker = start();
  }
  await worker.terminate();
}

await Promise.all(Array.from({ length: jobs }, work));

const tally = (members: readonly Outcome[]): Record<Outcome["verdict"], number> => {
  const counts = { pass: 0, refused: 0, wrong: 0, hang: 0 };
  for (const { verdict } of members) counts[verdict]++;
  return counts;
};
const scenes = outcomes.map(({ seed }) => drawScene(seed));
const rows = LAYOUTS.flatMap((layout) =>
  [false, true].map((isChain) => {
    const members = outcomes.filter((_, i) => scenes[i].layout === layout && scenes[i].chain.length > 0 === isChain);
    return [`${layout} ${isChain ? "chains" : "pairs"}`, tally(members)];
  }),
);
const total = tally(outcomes);
console.table(Object.fromEntries([...rows, ["all", total]]));
process.exitCode = total.wrong + total.hang === 0 && total.refused <= MAX_REFUSED * count ? 0 : 1;
