import { MEASURES, type Measure } from "@knotwork/continuity/limits";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { VERDICT_COLORS } from "./colors.ts";
import { JoinPlot, MEASURE_TITLES } from "./join-plot.tsx";
import type { AnalysisStore } from "./state.ts";
import type { JoinHistory } from "./views.ts";

const UNITS: Readonly<Record<Measure, { unit: string; factor: number }>> = {
  gap: { unit: "mm", factor: 1 },
  angle: { unit: "°", factor: 1 },
  curvature: { unit: "%", factor: 100 },
};

/** The joins with their verdicts, the plots of one of them, and the limits. */
export function JoinList({ store, joins }: { store: AnalysisStore; joins: readonly JoinHistory[] }): ReactNode {
  const { chosen, limits } = useStore(store);
  if (joins.length === 0) return <small>No two faces or curves meet within 1 mm.</small>;
  const setLimit = (measure: Measure, value: number): void => {
    if (value > 0) store.setState({ limits: { ...limits, [measure]: value / UNITS[measure].factor } });
  };
  return (
    <>
      <ul className="join-list">
        {[...joins.entries()].map(([position, { title, now }]) => (
          <li key={position}>
            <button
              type="button"
              aria-pressed={position === chosen}
              title={title}
              onClick={() => store.setState({ chosen: position })}
            >
              <i style={{ background: VERDICT_COLORS[now.verdict] }} />
              <span>{title}</span>
              <strong>{now.verdict}</strong>
            </button>
          </li>
        ))}
      </ul>
      {joins[chosen] &&
        MEASURES.map((measure) => (
          <JoinPlot key={measure} join={joins[chosen]} measure={measure} limit={limits[measure]} />
        ))}
      <small>Log scales. {joins[chosen]?.before && "Dashed: before matching. "}Green: within these limits.</small>
      <div className="join-limits">
        {MEASURES.map((measure) => (
          <label key={measure}>
            <small>
              {MEASURE_TITLES[measure]}, {UNITS[measure].unit}
            </small>
            <input
              type="number"
              min={0}
              step="any"
              defaultValue={Number((limits[measure] * UNITS[measure].factor).toPrecision(12))}
              onChange={({ target }) => setLimit(measure, target.valueAsNumber)}
            />
          </label>
        ))}
      </div>
    </>
  );
}
