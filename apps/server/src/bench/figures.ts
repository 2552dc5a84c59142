import { setTimeout } from "node:timers/promises";

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

export function printTable(
  title: string,
  columns: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const cell = (it: string | number): string =>
    typeof it === "string" ? it : it >= 100 ? it.toFixed(0) : it.toPrecision(3);
  const lines = [columns, columns.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  console.log([`\n## ${title}\n`, ...lines].join("\n"));
}

const PATIENCE_MS = 120_000;

export async function waitUntil(what: string, isDone: () => boolean): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!isDone()) {
    if (performance.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
    await setTimeout(5);
  }
}
