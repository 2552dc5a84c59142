// Checks the STEP export of every solid in files of parts, one part to a line: node check.js FILE.jsonl…
import { readFileSync } from "node:fs";
import { solidsOf } from "../parts/building.ts";
import { checkReadBack } from "./read-back.ts";

for (const file of process.argv.slice(2)) {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const parts = lines.map((line) => JSON.parse(line)).filter((part) => !part.expect?.error);
  let passed = 0;
  for (const part of parts) {
    try {
      solidsOf(part).forEach(checkReadBack);
      passed++;
    } catch (error) {
      console.log(`  ${part.name}: ${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = 1;
    }
  }
  console.log(`${file}: ${passed} of ${parts.length}`);
}
