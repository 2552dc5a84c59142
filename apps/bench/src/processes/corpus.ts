// Totals `buildMs` for Knotwork and a peer with the same `build` command: node corpus.js PEER.mjs CASES.jsonl...
// Each file of cases gets one fresh process per kernel. Only cases whose volume both get right are counted.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Report } from "@knotwork/part";
import type { Case } from "../parts/cases.ts";

const [peer, ...families] = process.argv.slice(2);
const knotwork = fileURLToPath(new URL("../../../cli/bin/knotwork.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "knotwork-bench-"));

function reportsOf(command: string, files: readonly string[]): Report[] {
  const { stdout } = spawnSync(process.execPath, [command, "build", ...files, "--json"], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const reports = stdout.split("\n").filter((line) => line.startsWith("{"));
  if (reports.length < files.length) throw new Error(`${command} stopped at ${files[reports.length]}`);
  return reports.map((line) => JSON.parse(line));
}

const passes = ({ ok, bodies }: Report, { expect: { body, volume, tolerance } }: Case): boolean =>
  ok &&
  volume !== undefined &&
  bodies.some((it) => it.id === body && it.valid && Math.abs(it.volume - volume) <= tolerance * volume);

const totals = [0, 0];
const print = (name: string, [ours, theirs]: number[]): void =>
  console.log(
    `${name}: Knotwork ${ours.toFixed(0)} ms, peer ${theirs.toFixed(0)} ms, ratio ${(theirs / ours).toFixed(2)}`,
  );
for (const family of families) {
  const lines = readFileSync(family, "utf8").trim().split("\n");
  const files = lines.map((line, index) => {
    writeFileSync(join(folder, `${index}.json`), line);
    return join(folder, `${index}.json`);
  });
  const sides = [knotwork, peer].map((command) => reportsOf(command, files));
  const shared = [...lines.keys()].filter((i) => sides.every((reports) => passes(reports[i], JSON.parse(lines[i]))));
  const sums = sides.map((reports) => shared.reduce((sum, i) => sum + reports[i].buildMs, 0));
  for (const side of [0, 1]) totals[side] += sums[side];
  print(`${basename(family)}, ${shared.length} of ${lines.length} cases`, sums);
}
print("all", totals);
rmSync(folder, { recursive: true });
