// npm run stress -- [--suite booleans|blends] [--from SEED] [--count N] [--jobs N] [--out DIR]
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { extname, join } from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { groupBy } from "@knotwork/math";
import { stringifyPart } from "@knotwork/part";
import { SUITES } from "./suites.ts";
import type { Outcome } from "./trial.ts";

const HANG_MS = 120_000;
const MAX_SEED = 2 ** 26;

const { values: options } = parseArgs({
  options: {
    suite: { type: "string", default: "booleans" },
    from: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    jobs: { type: "string", default: String(availableParallelism()) },
    out: { type: "string", default: "stress-failures" },
  },
});
const [from, count, jobs] = [options.from, options.count, options.jobs].map(Number);
const areWhole = [from, count, jobs].every((value) => Number.isInteger(value) && value > 0 && value < MAX_SEED);
if (!areWhole || !Object.hasOwn(SUITES, options.suite)) {
  const suites = Object.keys(SUITES).join(" or ");
  console.error(`--suite takes ${suites}; --from, --count and --jobs take whole numbers from 1 to ${MAX_SEED}.`);
  process.exit(2);
}

const outcomes: Outcome[] = [];
let nextSeed = from;

function ask(worker: Worker, seed: number): Promise<Outcome> {
  return new Promise((resolve) => {
    let latest: Outcome = { seed, group: "", verdict: "hang" };
    const watchdog = setTimeout(() => resolve(latest), HANG_MS);
    worker.removeAllListeners("message").on("message", (outcome: Outcome) => {
      latest = outcome;
      if (outcome.verdict === "hang") return;
      clearTimeout(watchdog);
      resolve(outcome);
    });
    worker.postMessage(seed);
  });
}

function record(outcome: Outcome): void {
  const { seed, group, verdict, why, part } = outcome;
  outcomes.push(outcome);
  if (!part) return;
  console.log(`${verdict} ${seed} (${group}): ${why}`);
  mkdirSync(options.out, { recursive: true });
  writeFileSync(join(options.out, `${options.suite}-${seed}.json`), stringifyPart(part));
}

async function work(): Promise<void> {
  const script = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
  const start = (): Worker => new Worker(script, { workerData: options.suite });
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

function tally(members: readonly Outcome[]): Record<Outcome["verdict"], number> {
  const counts = { pass: 0, refused: 0, wrong: 0, hang: 0 };
  for (const { verdict } of members) counts[verdict]++;
  return counts;
}

await Promise.all(Array.from({ length: jobs }, work));

const groups = [...groupBy(outcomes, ({ group }) => group)].sort(([a], [b]) => a.localeCompare(b));
const total = tally(outcomes);
console.table(Object.fromEntries([...groups.map(([group, members]) => [group, tally(members)]), ["all", total]]));
const { counts, maxRefused } = SUITES[options.suite];
const counted = outcomes.filter(({ group }) => counts(group));
process.exitCode = total.wrong + total.hang === 0 && tally(counted).refused <= maxRefused * counted.length ? 0 : 1;
