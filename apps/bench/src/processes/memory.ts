// Memory: its peak beside OpenCascade's, its growth with the job, and its level over many rebuilds.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { GROWTH } from "../parts/cases.ts";
import { type Listing, rounded } from "../table.ts";

const measure = (kind: "knotwork" | "held" | "peer" | "rebuilds", name: string): number[] =>
  JSON.parse(
    execFileSync(process.execPath, [fileURLToPath(new URL("job.js", import.meta.url)), kind, name], {
      encoding: "utf8",
    }),
  );

const withRatio = (name: string, first: number, second: number): string[] => [
  name,
  ...[first, second, second / first].map(rounded),
];

export const memoryListings: Listing[] = [
  {
    name: "memory-peak",
    title: "Peak memory of a process that builds and meshes",
    columns: ["case", "Knotwork, MB", "OpenCascade, MB", "ratio"],
    *rows() {
      for (const name of ["bracket", "manifold-block", "plate-1000-holes"])
        yield withRatio(name, measure("knotwork", name)[0], measure("peer", name)[0]);
      yield ["plate-10000-holes", measure("knotwork", "plate-10000-holes")[0].toFixed(0), "not run", ""];
    },
  },
  {
    name: "memory-growth",
    title: "Memory held by ten times the job",
    columns: ["case", "small, MB", "large, MB", "ratio"],
    *rows() {
      for (const [name, parts] of Object.entries(GROWTH)) {
        const [small, large] = parts.map((part) => measure("held", part().name)[0]);
        yield withRatio(name, small, large);
      }
    },
  },
  {
    name: "memory-rebuilds",
    title: "Memory held after rebuilding and meshing",
    columns: ["case", "100 times, MB", "1,000 times, MB", "ratio"],
    *rows() {
      const [early, late] = measure("rebuilds", "plate-16-holes");
      yield withRatio("plate-16-holes", early, late);
    },
  },
];
