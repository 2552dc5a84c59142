import { Rainbow } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { Card } from "../ui/card.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Menu } from "../ui/menu.tsx";
import { useSession } from "../workspace/context.ts";
import { RAMPS } from "./colors.ts";
import { JoinList } from "./join-list.tsx";
import type { AnalysisStore } from "./state.ts";
import { analysisCommands } from "./state.ts";
import { CURVATURES, type CurvatureKind, type Survey, VIEWS } from "./views.ts";
import "./analysis.css";

export function AnalysisMenu(): ReactNode {
  return (
    <Menu entries={analysisCommands(useSession())} align="end">
      <IconButton icon={Rainbow} label="Surface analysis" />
    </Menu>
  );
}

/** The settings and figures of the view that is on. */
export function AnalysisCard(): ReactNode {
  const { analysis: store } = useSession();
  const { view, survey, failure, busy, curvature } = useStore(store);
  if (!view) return null;
  const current = survey?.inquiry.view === view ? survey : undefined;
  const striped = view === "zebra" || view === "reflection";
  return (
    <Card title={VIEWS[view]} onClose={() => store.setState({ view: undefined })}>
      <div className="analysis" aria-busy={busy}>
        {failure && <p role="alert">{failure}</p>}
        {(striped || view === "combs") && (
          <Slider store={store} label={striped ? "Density" : "Length"} setting="gain" min={0.2} max={3} />
        )}
        {striped && <Slider store={store} label="Direction" setting="turn" min={-90} max={90} />}
        {striped && <small>Stripes jump at a G0 join, kink at a G1 join and run through a G2 join.</small>}
        {view === "curvature" && (
          <select
            aria-label="Kind of curvature"
            value={curvature}
            onChange={({ target }) => store.setState({ curvature: target.value as CurvatureKind })}
          >
            {Object.entries(CURVATURES).map(([kind, { title }]) => (
              <option key={kind} value={kind}>
                {title}
              </option>
            ))}
          </select>
        )}
        {current?.range && <Legend survey={current} range={current.range} />}
        {current && view === "joins" && <JoinList store={store} joins={current.joins} />}
        {busy && !current && <small>Working…</small>}
      </div>
    </Card>
  );
}

interface SliderProps {
  readonly store: AnalysisStore;
  readonly label: string;
  readonly setting: "gain" | "turn";
  readonly min: number;
  readonly max: number;
}

function Slider({ store, label, setting, min, max }: SliderProps): ReactNode {
  const value = useStore(store, (state) => state[setting]);
  return (
    <label className="analysis-slider">
      {label}
      <input
        type="range"
        {...{ min, max, value }}
        step={0.1}
        onChange={({ target }) => store.setState({ [setting]: target.valueAsNumber })}
      />
    </label>
  );
}

function Legend({
  survey: { inquiry },
  range: [low, high],
}: {
  survey: Survey;
  range: readonly [number, number];
}): ReactNode {
  const isMovement = inquiry.view === "movement";
  if (isMovement && high === 0) return <small>No match has moved a surface.</small>;
  const ramp = isMovement ? RAMPS.movement : RAMPS.curvature;
  const figure = (value: number): number => Number(value.toPrecision(3));
  return (
    <figure className="analysis-legend" aria-label="Legend">
      <div style={{ background: `linear-gradient(to right, ${ramp.join()})` }} />
      <span>{figure(low)}</span>
      <span>{figure((low + high) / 2)}</span>
      <span>{figure(high)}</span>
      <small>
        {isMovement
          ? "mm that matching moved it, outwards"
          : `${CURVATURES[inquiry.curvature].unit}, positive where it bulges`}
      </small>
    </figure>
  );
}
