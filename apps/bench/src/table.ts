// Results as Markdown, a row at a time, because a whole run takes minutes.
import type { Outcome, Race } from "./race.ts";

export interface Table {
  readonly title: string;
  readonly sides: readonly [string, string];
  readonly races: readonly Race[];
  /** Whether a mean of the ratios says anything. */
  readonly hasMean: boolean;
}

/** A table of its own shape, which runs as a whole. */
export interface Listing {
  readonly name: string;
  readonly title: string;
  readonly columns: readonly string[];
  rows(): Iterable<readonly string[]>;
}

const NAME_WIDTH = 30;
const FIGURE_WIDTH = 16;

const line = (name: string, figures: readonly string[]): string =>
  `| ${[name.padEnd(NAME_WIDTH), ...figures.map((it) => it.padStart(FIGURE_WIDTH))].join(" | ")} |`;

export const rounded = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

export function heading({ title, sides }: Table): string {
  return headingOf(title, "case", [...sides.map((side) => `${side}, ms`), "ratio", "repeats"]);
}

function headingOf(title: string, first: string, columns: readonly string[]): string {
  const rule = columns.map(() => ":".padStart(FIGURE_WIDTH, "-"));
  return [`\n## ${title}\n`, line(first, columns), line("-".repeat(NAME_WIDTH), rule)].join("\n");
}

export function* listingLines({ title, columns, rows }: Listing): Generator<string> {
  const [first, ...others] = columns;
  yield headingOf(title, first, others);
  for (const [name, ...figures] of rows()) yield line(name, figures);
}

export function row(outcome: Outcome): string {
  if (!("medians" in outcome)) return line(outcome.name, ["", "", "FAILED", ""]);
  const [first, second] = outcome.medians;
  return line(outcome.name, [rounded(first), rounded(second), rounded(second / first), String(outcome.repeats)]);
}

export function summary({ hasMean }: Table, outcomes: readonly Outcome[]): string {
  const logs = outcomes.flatMap((it) => ("medians" in it ? Math.log(it.medians[1] / it.medians[0]) : []));
  const mean = Math.exp(logs.reduce((sum, it) => sum + it, 0) / logs.length);
  const lines = outcomes.flatMap((it) => ("failure" in it ? `- ${it.name} failed in ${it.failure}` : []));
  if (hasMean && logs.length > 0) {
    lines.unshift(`Geometric mean of the ratios, over ${logs.length} of ${outcomes.length} cases: ${rounded(mean)}`);
  }
  return lines.length > 0 ? `\n${lines.join("\n")}` : "";
}
