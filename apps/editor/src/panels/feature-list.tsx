import { createElement, type ReactNode } from "react";
import { iconFor } from "../ui/icons.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { FeatureRow, RollbackBar } from "./feature-row.tsx";
import { Panel } from "./panel.tsx";

export function FeatureList(): ReactNode {
  const { readOnly } = useSession().workspace;
  const features = useWorkspace((state) => state.part.features);
  const edited = useWorkspace(({ draft }) => draft?.feature.id);
  const showFinal = useWorkspace(({ draft }) => draft?.showFinal);
  const added = useWorkspace(({ draft }) => (draft?.base ? undefined : draft?.feature));
  const rollback = useWorkspace((state) => state.rollback);
  const editedAt = features.findIndex(({ id }) => id === edited);
  const barAt = features.findIndex(({ id }) => id === rollback);
  const bar = barAt < 0 ? features.length : barAt;
  const built = editedAt >= 0 && !showFinal ? editedAt + 1 : editedAt >= bar ? features.length : bar;
  const rows = features.map((feature, index) => (
    <FeatureRow key={feature.id} feature={feature} rolledBack={index >= built} />
  ));
  const inserted = added && (
    <li key={added.id} className="row" data-editing>
      <span className="row-main">
        {createElement(iconFor(added.op))} <span>{added.name}</span>
      </span>
    </li>
  );
  return (
    <Panel title="Features" count={features.length}>
      {features.length === 0 && !added && (
        <p className="empty">{readOnly ? "No features yet." : "Start with a sketch or a solid from the toolbar."}</p>
      )}
      <ol>
        {rows.toSpliced(
          bar,
          0,
          ...(inserted ? [inserted] : []),
          ...(rows.length > 0 ? [<RollbackBar key="" atEnd={barAt < 0} />] : []),
        )}
      </ol>
    </Panel>
  );
}
