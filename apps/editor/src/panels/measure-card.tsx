// Exact figures of the selection: sizes and distances of faces and edges, and mass properties of bodies.
import type { Measures } from "@knotwork/core";
import { Fragment, type ReactNode, useCallback, useState } from "react";
import { Card } from "../ui/card.tsx";
import { useUnit } from "../ui/preferences.ts";
import { formatSize } from "../ui/quantities.ts";
import { formatNumber } from "../ui/text.ts";
import { useLoaded } from "../ui/use-loaded.ts";
import { useScreen } from "../viewport/use-screen.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";

/** Typical, in grams per cubic centimetre. */
const DENSITIES = {
  Steel: 7.85,
  Aluminium: 2.7,
  Brass: 8.5,
  Titanium: 4.5,
  ABS: 1.05,
  PLA: 1.24,
  Nylon: 1.14,
  Water: 1,
};
const GRAMS_PER_POUND = 453.59237;

function Figures({ rows }: { rows: readonly (readonly [string, string])[] }): ReactNode {
  return (
    <dl className="figures">
      {rows.map(([label, text]) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>
            <output aria-label={label} aria-live="off">
              {text}
            </output>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function MeasureCard(): ReactNode {
  const { workspace } = useSession();
  const selection = useWorkspace((state) => state.selection);
  const items = useKernel((state) => state.items);
  const unit = useUnit();
  const { path, at } = useScreen();
  const gauged = useLoaded(
    useCallback(async () => {
      const pieces = selection.filter(({ name, id }) => name !== undefined && items.some((item) => item.id === id));
      return pieces.length === 1 || pieces.length === 2 ? workspace.kernel.ask("gauge", pieces) : [];
    }, [workspace, selection, items]),
  );
  const readings = gauged.state === "done" ? gauged.value : [];
  if (readings.length === 0) return null;
  const ends = readings.find((reading) => reading.ends)?.ends;
  return (
    <>
      {ends && (
        <svg className="overlay gauge" aria-hidden>
          <path d={path(ends)} />
          {ends.map(at).map(({ left, top }, index) => (
            <circle key={index} cx={left} cy={top} r={3.5} />
          ))}
        </svg>
      )}
      <Card title="Measure" onClose={() => workspace.select([])}>
        <Figures
          rows={readings.map((it) => [
            it.label,
            it.unit === "mm" ? formatSize(it.value, unit) : `${formatNumber(it.value)}°`,
          ])}
        />
      </Card>
    </>
  );
}

export function MassCard(): ReactNode {
  const { workspace } = useSession();
  const selection = useWorkspace((state) => state.selection);
  const items = useKernel((state) => state.items);
  const figures = useKernel((state) => state.figures);
  const unit = useUnit();
  const [density, setDensity] = useState(DENSITIES.Steel);
  const bodies = items
    .filter((item) => selection.some(({ type, id }) => type === "item" && id === item.id))
    .flatMap(({ revision }) => figures.get(revision)?.measures ?? [])
    .filter(({ volume }) => volume > 0);
  if (bodies.length === 0) return null;
  const total = (figure: (body: Measures) => number): number => bodies.reduce((sum, body) => sum + figure(body), 0);
  const volume = total((body) => body.volume);
  const center = [0, 1, 2].map((axis) => total((body) => body.volume * body.centroid[axis]) / volume);
  const grams = (density * volume) / 1000;
  return (
    <Card title="Mass properties" onClose={() => workspace.select([])}>
      <select aria-label="Material" value={density} onChange={({ target }) => setDensity(Number(target.value))}>
        {Object.entries(DENSITIES).map(([name, value]) => (
          <option key={name} value={value}>
            {name}, {value} g/cm³
          </option>
        ))}
      </select>
      <Figures
        rows={[
          ["Mass", unit === "mm" ? `${formatNumber(grams)} g` : `${formatNumber(grams / GRAMS_PER_POUND)} lb`],
          ["Volume", formatSize(volume, unit, 3)],
          [
            "Surface area",
            formatSize(
              total((body) => body.area),
              unit,
              2,
            ),
          ],
          ...center.map((value, axis) => [`Centre of mass ${"XYZ"[axis]}`, formatSize(value, unit)] as const),
        ]}
      />
    </Card>
  );
}
