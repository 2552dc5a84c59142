import type { FeatureError } from "@knotwork/part";
import { createElement, type ReactNode, useEffect, useRef } from "react";
import { errorText } from "../panels/error-text.ts";
import { SketchFields } from "../sketch/sketch-fields.tsx";
import { iconFor } from "../ui/icons.ts";
import { useUnit } from "../ui/preferences.ts";
import { useTypeAhead } from "../ui/use-type-ahead.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import type { Draft } from "../workspace/draft.ts";
import { FieldView } from "./field-view.tsx";
import { remediesFor } from "./repair.ts";
import { asRecord, firstGap } from "./values.ts";

/** The form's own number fields, as against those in a row or a group. */
const OWN = ".feature-fields > fieldset > .field > .quantity";
const MAIN_SIZES = [`${OWN}[data-unit=mm] input`, `${OWN} input`];

export function FeatureDialog(): ReactNode {
  const draft = useWorkspace((state) => state.draft);
  return draft && <FeatureForm key={draft.feature.id} draft={draft} />;
}

function FeatureForm({ draft }: { draft: Draft }): ReactNode {
  const { workspace } = useSession();
  const { operation, fields, feature, showFinal } = draft;
  const position = useWorkspace(({ part }) => part.features.findIndex(({ id }) => id === feature.id));
  const isLast = useWorkspace(({ part }) => position < 0 || position === part.features.length - 1);
  const error = useKernel(({ errors }) => errors.find((it) => it.feature === feature.id));
  const isSketch = operation.id === "sketch";
  // A sketch's own form lists the constraints at fault.
  const problem = error && !(isSketch && error.place?.argument?.startsWith("constraints.")) ? error : undefined;
  const gap = firstGap(fields, feature.args);
  const name = feature.name ?? feature.id;
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.focus(), []);
  useTypeAhead(form, MAIN_SIZES);

  return (
    <form
      ref={form}
      className="feature-dialog"
      role="dialog"
      aria-label={name}
      tabIndex={-1}
      onSubmit={(event) => {
        event.preventDefault();
        workspace.commitDraft();
      }}
    >
      <header>
        {createElement(iconFor(operation.id))}
        <h2>{name}</h2>
      </header>
      <div className="feature-fields">
        {!isSketch && <p className="feature-doc">{operation.doc}</p>}
        <fieldset disabled={workspace.readOnly}>
          {isSketch ? (
            <SketchFields draft={draft} />
          ) : (
            <FieldView
              field={fields}
              value={feature.args}
              path={[]}
              label={name}
              onChange={(args) => workspace.setArgs(asRecord(args))}
            />
          )}
        </fieldset>
      </div>
      <div aria-live="polite">
        {gap ? (
          <p className="hint">Fill in {gap.label} to go on.</p>
        ) : (
          problem && <Problem draft={draft} error={problem} />
        )}
        {draft.base && position < 0 && (
          <p className="problem">Someone has deleted this feature. Your changes will show only if they undo that.</p>
        )}
      </div>
      <footer>
        {!isLast && (
          <label className="check" title="Preview the features after this one too">
            <input
              type="checkbox"
              checked={showFinal}
              onChange={({ target }) => workspace.setShowFinal(target.checked)}
            />
            Show final
          </label>
        )}
        <span className="spacer" />
        <button type="button" className="button" onClick={() => workspace.cancelDraft()}>
          {workspace.readOnly ? "Close" : "Cancel"}
        </button>
        {!workspace.readOnly && (
          <button type="submit" className="button primary" disabled={gap !== undefined}>
            OK
          </button>
        )}
      </footer>
    </form>
  );
}

function Problem({ draft: { fields, feature }, error }: { draft: Draft; error: FeatureError }): ReactNode {
  const { workspace } = useSession();
  const inputs = useKernel((state) => state.inputs);
  const unit = useUnit();
  const remedies = inputs && !workspace.readOnly ? remediesFor(error, fields, feature.args, inputs) : [];
  return (
    <p className="problem">
      {errorText(error, workspace.editor.part().features, unit)}
      {remedies.map(({ label, args }) => (
        <button key={label} type="button" className="text-button" onClick={() => workspace.setArgs(args)}>
          {label}
        </button>
      ))}
    </p>
  );
}
