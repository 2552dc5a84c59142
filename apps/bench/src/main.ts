import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { bundleSizes } from "./bundles.ts";
import { chartOf } from "./chart.ts";
import { matchingMethods, panelGrowth } from "./continuity/races.ts";
import { editing } from "./editing/listing.ts";
import { interpolationGrowth, nurbsRaces } from "./nurbs/races.ts";
import { massRaces } from "./parts/mass.ts";
import { meshingRaces } from "./parts/meshing.ts";
import { partGrowth, partRaces } from "./parts/races.ts";
import { coldStarts } from "./processes/cold-start.ts";
import { memoryListings } from "./processes/memory.ts";
import { runRace, STANDARD_PACE } from "./race.ts";
import { stepGrowth, stepMemory, stepReadingRaces, stepWritingRaces } from "./step/races.ts";
import { heading, type Listing, listingLines, row, summary, type Table } from "./table.ts";
import { scanGrowth } from "./triangular/scans.ts";

const TABLES: readonly Table[] = [
  { title: "Building parts", sides: ["Knotwork", "OpenCascade"], races: partRaces(), hasMean: true },
  { title: "Meshing", sides: ["Knotwork", "OpenCascade"], races: meshingRaces(), hasMean: true },
  { title: "Mass properties", sides: ["Knotwork", "OpenCascade"], races: massRaces(), hasMean: true },
  { title: "Cold start", sides: ["Knotwork", "OpenCascade"], races: coldStarts(), hasMean: false },
  { title: "NURBS", sides: ["Knotwork", "verb"], races: nurbsRaces(), hasMean: true },
  { title: "Reading STEP", sides: ["Knotwork", "OpenCascade"], races: stepReadingRaces(), hasMean: true },
  { title: "Writing STEP", sides: ["Knotwork", "OpenCascade"], races: stepWritingRaces(), hasMean: true },
  {
    title: "Ten times the job",
    sides: ["small", "large"],
    races: [...partGrowth(), interpolationGrowth(), ...stepGrowth()],
    hasMean: false,
  },
  { title: "Four times the panel", sides: ["6 × 6", "12 × 12"], races: [panelGrowth()], hasMean: false },
];

/** Drawn whenever all of the first table runs. */
const CHART = new URL("../../../docs/images/speed.svg", import.meta.url);

const LISTINGS: readonly Listing[] = [...memoryListings, editing, stepMemory, scanGrowth, matchingMethods, bundleSizes];

function chosenTables(): { tables: Table[]; listings: Listing[] } {
  const { values } = parseArgs({ options: { only: { type: "string", default: "" } } });
  const only = new RegExp(values.only);
  const tables = TABLES.map((table) => ({ ...table, races: table.races.filter(({ name }) => only.test(name)) }));
  const chosen = tables.filter(({ races }) => races.length > 0);
  const listings = LISTINGS.filter(({ name }) => only.test(name));
  if (chosen.length + listings.length > 0) return { tables: chosen, listings };
  const names = [...TABLES.flatMap(({ races }) => races), ...LISTINGS].map(({ name }) => name);
  throw new Error(`No case matches ${only}. The cases are: ${names.join(", ")}.`);
}

function runTable(table: Table): void {
  console.log(heading(table));
  const outcomes = table.races.map((race) => {
    const outcome = runRace(race, table.sides, STANDARD_PACE);
    console.log(row(outcome));
    return outcome;
  });
  console.log(summary(table, outcomes));
  if (table.title === TABLES[0].title && outcomes.length === TABLES[0].races.length)
    writeFileSync(CHART, chartOf(outcomes));
  if (outcomes.some((outcome) => "failure" in outcome)) process.exitCode = 1;
}

try {
  const { tables, listings } = chosenTables();
  console.log(
    `Node ${process.version} on ${cpus()[0]?.model}. Times are medians; a ratio is the second over the first.`,
  );
  tables.forEach(runTable);
  for (const listing of listings) for (const text of listingLines(listing)) console.log(text);
} catch (error) {
  console.error(`${(error as Error).message}\nUsage: npm run bench -- [--only REGEX]`);
  process.exitCode = 2;
}
