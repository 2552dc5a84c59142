import { attemptMatch, formatError, MEASURES, METHODS, matchSheets, OBJECTIVES } from "@knotwork/continuity";
import { median, type Race, type Trial, trial } from "../race.ts";
import type { Listing } from "../table.ts";
import { generatedPanel, twoByTwo } from "./panels.ts";

/** Each method repeats for this long, and at least three times. The first run only warms up. */
const BUDGET_MS = 1200;
/** Or the first row alone would pay for compiling the code that all methods share. */
const WARM_UPS = 20;

export function panelGrowth(): Race {
  const matching = (count: number): Trial =>
    trial({
      prepare: () => generatedPanel(count),
      run: (panel) => matchSheets(panel, new Map(), { level: "G2" }),
      check({ joins }) {
        const smooth = joins.filter(({ after }) => after.verdict === "G2").length;
        if (smooth !== 2 * count * (count - 1)) throw new Error(`${smooth} joins are G2`);
      },
    });
  return { name: "continuity-panel-6-to-12", trials: [matching(6), matching(12)] };
}

export const matchingMethods: Listing = {
  name: "continuity-two-by-two",
  title: "Matching two by two sheets to G2",
  columns: ["method", "objective", "ms", ...MEASURES, "moved", "limits"],
  *rows() {
    for (let i = 0; i < WARM_UPS; i++) {
      attemptMatch(twoByTwo(), new Map(), { level: "G2", maxDeviation: 2.5, objective: OBJECTIVES[i % 2] });
    }
    for (const method of METHODS) {
      for (const objective of OBJECTIVES) {
        const times: number[] = [];
        const run = (): ReturnType<typeof attemptMatch> => {
          const [panel, start] = [twoByTwo(), performance.now()];
          const attempt = attemptMatch(panel, new Map(), { level: "G2", maxDeviation: 2.5, method, objective });
          times.push(performance.now() - start);
          return attempt;
        };
        const { joins, deviation, refusal } = run();
        for (const end = performance.now() + BUDGET_MS; times.length < 3 || performance.now() < end; ) run();
        const errors = MEASURES.map((key) => formatError(key, Math.max(...joins.map(({ after }) => after[key]))));
        const time = median(times.slice(1)).toFixed(0);
        yield [method, objective, time, ...errors, formatError("gap", deviation), refusal ? "missed" : "met"];
      }
    }
  },
};
