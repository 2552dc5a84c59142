import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { readExamples } from "../examples.ts";
import { raceEditing } from "./editing.ts";
import { raceOpening } from "./opening.ts";

const bracket = readExamples().find(({ name }) => /bracket/i.test(name));
if (!bracket) throw new Error("The benchmark needs examples/bracket.json.");

const TABLES = {
  crowd: () =>
    raceEditing({ title: "50 clients on one part", parts: 1, clientsPerPart: 50, editsPerSecond: 50 }, bracket),
  fleet: () =>
    raceEditing({ title: "1,000 clients on 200 parts", parts: 200, clientsPerPart: 5, editsPerSecond: 200 }, bracket),
  history: () => raceOpening(bracket),
};

const { only } = parseArgs({ options: { only: { type: "string", default: "" } } }).values;
const chosen = Object.entries(TABLES).filter(([name]) => new RegExp(only).test(name));
if (chosen.length === 0) throw new Error(`No table matches "${only}". They are: ${Object.keys(TABLES).join(", ")}.`);
console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}.`);
for (const [, run] of chosen) await run();
