import { Fragment, type ReactNode } from "react";
import { useStore } from "zustand";
import { Card } from "../ui/card.tsx";
import { useUnit } from "../ui/preferences.ts";
import { formatSize } from "../ui/quantities.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { changesBetween } from "./changes.ts";

export function ComparisonCard(): ReactNode {
  const { comparison } = useSession();
  const { version, differences } = useStore(comparison.store);
  const part = useWorkspace((state) => state.part);
  const unit = useUnit();
  if (!version) return null;
  const changes = changesBetween(version.part, part);
  const unknown = new Set(differences?.filter(({ volume }) => volume === undefined).map(({ body }) => body));
  const total = (wanted: string): string =>
    differences
      ? formatSize(
          differences.reduce((sum, { change, volume = 0 }) => sum + (change === wanted ? volume : 0), 0),
          unit,
          3,
        )
      : "…";
  return (
    <Card title={`Since ${version.name}`} onClose={() => comparison.show(undefined)}>
      <dl className="figures">
        {["Added", "Removed"].map((label) => (
          <Fragment key={label}>
            <dt className="swatch" data-change={label}>
              {label}
            </dt>
            <dd>
              <output aria-label={`${label} material`}>{total(label.toLowerCase())}</output>
            </dd>
          </Fragment>
        ))}
      </dl>
      {unknown.size > 0 && (
        <p className="muted">
          Shown whole and not counted, since they couldn't be subtracted: {[...unknown].join(", ")}.
        </p>
      )}
      <ul className="changes" aria-label="Changes">
        {changes.map(({ what, how }, index) => (
          <li key={index}>
            <span className="muted">{what}</span> <span>{how}</span>
          </li>
        ))}
        {changes.length === 0 && <li className="muted">No value has changed.</li>}
      </ul>
    </Card>
  );
}
