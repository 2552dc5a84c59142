import { createElement, type ReactNode } from "react";
import { iconFor } from "../ui/icons.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { FeatureRow } from "./feature-row.tsx";
import { Panel } from "./panel.tsx";

export function FeatureList(): ReactNode {
  const { readOnly } = useSession().workspace;
  const features = useWorkspace((state) => state.part.features);
  const edited = useWorkspace(({ draft }) => draft?.feature.id);
  const showFinal = useWorkspace(({ draft }) => draft?.showFinal);
  const added = useWorkspace(({ draft }) => (draft?.base ? undefined : draft?.feature));
  const lastBuilt = showFinal ? -1 : features.findIndex(({ id }) => id === edited);
  return (
    <Panel title="Features" count={features.length}>
      {features.length === 0 && !added && (
        <p className="empty">{readOnly ? "No features yet." : "Start with a sketch or a solid from the toolbar."}</p>
      )}
      <ol>
        {features.map((feature, index) => (
          <FeatureRow key={feature.id} feature={feature} rolledBack={lastBuilt >= 0 && index > lastBuilt} />
        ))}
      </ol>
      {added && (
        <div className="row" data-editing>
          <span className="row-main">
            {createElement(iconFor(added.op))} <span>{added.name}</span>
          </span>
        </div>
      )}
    </Panel>
  );
}
