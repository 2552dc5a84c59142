// The examples in a README, and what their comments say that they print.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

export function examplesIn(folder: string): string[] {
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  return [...readme.matchAll(/^```ts\n(.*?)^```/gms)].map(([, source]) => source);
}

/** Each `console.log(…); // figure` must print that figure. A remark may follow it, after a comma or a colon. */
export function expectOutput(source: string, printed: readonly string[]): void {
  const calls = source.split("\n").filter((line) => line.startsWith("console.log("));
  const promised = calls.map((line) => /; \/\/ (\[.*?\]|[^,:]*)/.exec(line)?.[1]);
  expect(promised).not.toEqual([]);
  expect(printed).toEqual(promised);
}
