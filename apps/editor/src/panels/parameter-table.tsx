import { Play, Plus, Trash2 } from "lucide-react";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { CommitInput } from "../ui/commit-input.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { useUnit } from "../ui/preferences.ts";
import { parseQuantity, quantityText } from "../ui/quantities.ts";
import { formatNumber } from "../ui/text.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { Panel } from "./panel.tsx";
import { faultOfName } from "./parameter-name.ts";

/** A parameter is just a number, unless it is written with a unit. */
const IS_A_LENGTH = /^[\d\s.+\-*/()]+(um|mm|cm|m|in|ft)$/;

export function ParameterTable(): ReactNode {
  const { readOnly } = useSession().workspace;
  const parameters = Object.entries(useWorkspace((state) => state.part.parameters));
  return (
    <Panel title="Parameters" count={parameters.length} footer={!readOnly && <NewParameter />}>
      <ul>
        {parameters.map(([name, expression]) => (
          <ParameterRow key={name} name={name} expression={expression} />
        ))}
      </ul>
    </Panel>
  );
}

function ParameterRow({ name, expression }: { name: string; expression: number | string }): ReactNode {
  const { player, workspace } = useSession();
  const { editor, readOnly } = workspace;
  const value = useWorkspace(({ parameters }) => parameters.values.get(name));
  const error = useWorkspace(({ parameters }) => parameters.errors.get(name)?.message);
  return (
    <li>
      <div className="row parameter">
        <span title={name}>{name}</span>
        <CommitInput
          aria-label={name}
          aria-invalid={error !== undefined}
          title={String(expression)}
          readOnly={readOnly}
          value={quantityText(expression)}
          onCommit={(text) => editor.setParameter(name, parseQuantity(text))}
        />
        <output className="figure" aria-label={`Value of ${name}`} aria-live="off">
          {typeof expression === "string" &&
            value !== undefined &&
            `= ${formatNumber(value)}${IS_A_LENGTH.test(expression) ? " mm" : ""}`}
        </output>
        <IconButton icon={Play} label={`Play ${name}`} data-on-hover onClick={() => player.open(name)} />
        {!readOnly && (
          <IconButton
            icon={Trash2}
            label={`Delete ${name}`}
            data-on-hover
            onClick={() => editor.removeParameter(name)}
          />
        )}
      </div>
      {error && <p className="row-error">{error}</p>}
    </li>
  );
}

function NewParameter(): ReactNode {
  const { editor } = useSession().workspace;
  const unit = useUnit();
  const [problem, setProblem] = useState<string>();

  const add = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    const [name, text] = [...new FormData(form).values()].map((entry) => String(entry).trim());
    const fault = faultOfName(name, editor.part());
    setProblem(fault);
    if (fault) return;
    editor.setParameter(name, parseQuantity(text));
    form.reset();
    form.querySelector("input")?.focus();
  };

  return (
    <form className="new-parameter" onSubmit={add} autoComplete="off" spellCheck={false}>
      <div className="row parameter new">
        <input name="name" aria-label="New parameter's name" placeholder="New name" required />
        <input
          name="value"
          aria-label="New parameter's value"
          placeholder={unit === "mm" ? "Value or expression" : "Such as 6, or 2 in"}
          required
        />
        <IconButton icon={Plus} label="Add parameter" type="submit" />
      </div>
      {problem && (
        <p className="row-error" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}
