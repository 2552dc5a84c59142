// Exported files, judged by the command rather than by the page that wrote them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Feature, Report } from "@knotwork/part";
import { COMMAND } from "./server.ts";

export const partFile = (...features: Feature[]): Buffer =>
  Buffer.from(JSON.stringify({ format: "knotwork-part", version: 1, name: "Test part", features }));

/** Builds the first of the files, in a folder that holds them all. `written` is the file `out`, if one is named. */
export function build(files: Record<string, Buffer>, out?: string): Report & { written?: Buffer } {
  const cwd = mkdtempSync(join(tmpdir(), "knotwork-files-"));
  try {
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
    const args = [COMMAND, "build", Object.keys(files)[0], "--json", ...(out ? ["--out", out] : [])];
    const report = JSON.parse(String(execFileSync(process.execPath, args, { cwd })));
    return { ...report, written: out && readFileSync(join(cwd, out)) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Of a binary STL: how many sides of triangles lack a side that runs the other way, and the volume enclosed. */
export function inspectStl(stl: Buffer): { loose: number; volume: number } {
  const balance = new Map<string, number>();
  let volume = 0;
  for (let start = 96; start < stl.length; start += 50) {
    const corners = [0, 12, 24].map((corner) => [0, 4, 8].map((axis) => stl.readFloatLE(start + corner + axis)));
    for (const [at, from] of corners.entries()) {
      const to = corners[(at + 1) % 3];
      balance.set(`${from} ${to}`, (balance.get(`${from} ${to}`) ?? 0) + 1);
      balance.set(`${to} ${from}`, (balance.get(`${to} ${from}`) ?? 0) - 1);
      volume += (corners[(at + 2) % 3][0] * (from[1] * to[2] - from[2] * to[1])) / 6;
    }
  }
  return { loose: [...balance.values()].filter((count) => count !== 0).length, volume };
}
