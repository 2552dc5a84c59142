// A sketch's form: its plane, how far it is constrained, and its constraints and entities as lists.
import { CircleCheck, Move, TriangleAlert, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { FieldView } from "../forms/field-view.tsx";
import { asRecord } from "../forms/values.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { useSession } from "../workspace/context.ts";
import type { Draft } from "../workspace/draft.ts";
import type { SolvedSketch } from "./open-sketch.ts";
import { ruleText } from "./rule-words.ts";
import { isDimension } from "./sheet.ts";
import { ValueInput } from "./value-input.tsx";

export function SketchFields({ draft: { fields, feature } }: { draft: Draft }): ReactNode {
  const { workspace, sketcher } = useSession();
  const sketch = useStore(sketcher.open.store, (state) => state.sketch);
  const only = (wanted: string): ReactNode =>
    fields.type === "group" && (
      <FieldView
        field={{ ...fields, properties: fields.properties.filter(({ key }) => key === wanted) }}
        value={feature.args}
        path={[]}
        label={wanted}
        onChange={(args) => workspace.setArgs(asRecord(args))}
      />
    );
  const ruleIds = Object.keys(sketch?.sheet.rules ?? {});
  return (
    <>
      {only("plane")}
      {sketch && <Status sketch={sketch} />}
      {sketch && (
        <Folded title="Constraints" count={ruleIds.length}>
          <Rules sketch={sketch} ids={ruleIds} />
        </Folded>
      )}
      <Folded title="By numbers" count={Object.keys(asRecord(feature.args.entities)).length}>
        {only("entities")}
      </Folded>
    </>
  );
}

function Folded({ title, count, children }: { title: string; count: number; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className="folded" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <small>{count}</small>
      </summary>
      {open && children}
    </details>
  );
}

function Status({ sketch }: { sketch: SolvedSketch }): ReactNode {
  const { conflict, faults, freedom, sheet } = sketch;
  if (conflict.length + faults.size > 0) {
    // The joints that carry a conflict from one entity to the next are seldom what is wrong.
    const named = conflict.filter((id) => sheet.rules[id].type !== "coincident");
    return (
      <section className="sketch-conflict" aria-label="Conflict">
        <p className="fault">
          <TriangleAlert />{" "}
          {conflict.length > 0 ? "These can't all hold. Change or remove one." : [...faults.values()][0]}
        </p>
        <Rules sketch={sketch} ids={conflict.length === 0 ? [...faults.keys()] : named.length > 1 ? named : conflict} />
      </section>
    );
  }
  if (Object.keys(sheet.entities).length === 0) return <p className="muted">Choose a tool above, and draw.</p>;
  const { degrees } = freedom;
  return (
    <output className="sketch-status" aria-label="Sketch status" data-done={degrees === 0}>
      {degrees === 0 ? <CircleCheck /> : <Move />}
      {degrees === 0 ? "Fully constrained" : `${degrees} ${degrees === 1 ? "degree" : "degrees"} of freedom`}
    </output>
  );
}

function Rules({ sketch: { sheet }, ids }: { sketch: SolvedSketch; ids: readonly string[] }): ReactNode {
  const { sketcher } = useSession();
  const selection = useStore(sketcher.store, (state) => state.selection);
  return (
    <ul className="rules">
      {ids.map((id) => {
        const rule = sheet.rules[id];
        const text = ruleText(sheet, { ...rule, value: undefined });
        return (
          <li key={id} className="row">
            <button
              type="button"
              className="row-main"
              title={text}
              aria-pressed={selection.includes(id)}
              onClick={() => sketcher.toggle(id)}
            >
              <span>{text}</span>
            </button>
            {isDimension(rule) && (
              <ValueInput
                aria-label={`Value of ${text}`}
                rule={sheet.asShown(rule)}
                onValue={(value) => sketcher.open.setValue(id, value)}
              />
            )}
            <IconButton
              icon={X}
              label={`Remove ${text}`}
              onClick={() => sketcher.open.change((copy) => copy.remove(id) ?? true)}
            />
          </li>
        );
      })}
    </ul>
  );
}
