// The ratios of a table as bars, for the README.
import type { Outcome } from "./race.ts";

const [WIDTH, LABELS, ROW, TOP] = [720, 190, 24, 44];
const LONGEST_BAR = WIDTH - LABELS - 60;

/** An SVG picture. Its grey and blue read on light and dark pages alike. */
export function chartOf(outcomes: readonly Outcome[]): string {
  const bars = outcomes
    .flatMap((it) => ("medians" in it ? { name: it.name, ratio: it.medians[1] / it.medians[0] } : []))
    .sort((a, b) => b.ratio - a.ratio);
  const unit = LONGEST_BAR / Math.max(1, ...bars.map(({ ratio }) => ratio));
  const bottom = TOP + ROW * bars.length;
  const rows = bars.flatMap(({ name, ratio }, index) => {
    const [y, length] = [TOP + ROW * index, Math.round(unit * ratio)];
    return [
      `<text x="${LABELS - 8}" y="${y + 13}" text-anchor="end">${name}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${length}" height="17" rx="2" fill="#3b76e0"/>`,
      `<text x="${LABELS + length + 6}" y="${y + 13}">${ratio.toPrecision(2)}×</text>`,
    ];
  });
  const level = Math.round(LABELS + unit);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#77808c">`,
    "<title>Building parts: how many times as fast as OpenCascade</title>",
    `<text x="${LABELS}" y="24" font-size="15" font-weight="bold">How many times as fast as OpenCascade's WebAssembly build</text>`,
    ...rows,
    `<path d="M${level} ${TOP - 6}V${bottom + 4}" stroke="#e08a1e" stroke-width="1.5"/>`,
    `<text x="${level}" y="${bottom + 19}" text-anchor="middle">level</text>`,
    "</svg>\n",
  ].join("\n");
}
