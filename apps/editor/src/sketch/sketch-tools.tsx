import { RELATIONS } from "@knotwork/sketch";
import { SquareDashed } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { useStore } from "zustand";
import { IconButton } from "../ui/icon-button.tsx";
import { iconFor } from "../ui/icons.ts";
import { humanize } from "../ui/text.ts";
import { useTypeAhead } from "../ui/use-type-ahead.ts";
import { useSession } from "../workspace/context.ts";
import { relationsFor } from "./edits.ts";
import { RELATION_ICONS, RELATION_KEYS } from "./rule-words.ts";
import type { Sheet } from "./sheet.ts";
import { TOOL_GROUPS } from "./tools/index.ts";
import type { Outcome } from "./tools/tool.ts";
import { ValueInput } from "./value-input.tsx";

const ANY_INPUT = ["input"];
const SIDES = { least: 3, most: 64 };

export function SketchTools(): ReactNode {
  const { sketcher } = useSession();
  const sheet = useStore(sketcher.open.store, ({ sketch }) => sketch?.sheet);
  const active = useStore(sketcher.store, (state) => state.tool);
  const drawn = useStore(sketcher.store, (state) => state.drawn);
  const selection = useStore(sketcher.store, (state) => state.selection);
  const construction = useStore(sketcher.store, (state) => state.construction);
  return (
    <>
      {TOOL_GROUPS.map((tools, group) => (
        <span key={tools[0].id} className="tool-group">
          {tools.map((tool) => (
            <IconButton
              key={tool.id}
              icon={iconFor(tool.id)}
              label={tool.title}
              shortcut={tool.shortcut?.toUpperCase()}
              aria-pressed={tool === active}
              disabled={!sheet}
              onClick={() => sketcher.choose(tool === active ? undefined : tool)}
            />
          ))}
          {group === 0 && (
            <IconButton
              icon={SquareDashed}
              label="Construction"
              shortcut="Q"
              aria-pressed={construction}
              onClick={() => sketcher.toggleConstruction()}
            />
          )}
        </span>
      ))}
      <span className="tool-group" title={selection.length === 0 ? "Select what to constrain first" : undefined}>
        {RELATIONS.map((type) => (
          <IconButton
            key={type}
            icon={RELATION_ICONS[type]}
            label={humanize(type)}
            shortcut={RELATION_KEYS[type]?.toUpperCase()}
            disabled={!sheet || relationsFor(sheet, type, selection).length === 0}
            onClick={() => sketcher.relate(type)}
          />
        ))}
      </span>
      {active?.id === "polygon" && <Sides />}
      {sheet && drawn?.sizes && <Sizes key={Object.keys(drawn.sizes[0]?.rules ?? {})[0]} drawn={drawn} sheet={sheet} />}
    </>
  );
}

function Sides(): ReactNode {
  const { store } = useSession().sketcher;
  const choose = (count: number): void =>
    store.setState({ sides: Math.min(Math.max(Math.round(count) || 0, SIDES.least), SIDES.most) });
  return (
    <label className="quantity sides">
      <small>Sides</small>
      <input
        type="number"
        min={SIDES.least}
        max={SIDES.most}
        defaultValue={store.getState().sides}
        onChange={({ target }) => choose(target.valueAsNumber)}
      />
    </label>
  );
}

/** Typing a digit right after drawing starts on the first size, and Enter goes on to the next. */
function Sizes({ drawn: { sizes = [], anchor }, sheet }: { drawn: Outcome; sheet: Sheet }): ReactNode {
  const { sketcher } = useSession();
  const box = useRef<HTMLFieldSetElement>(null);
  useTypeAhead(box, ANY_INPUT);

  const onKeyDown = ({ key, target, currentTarget }: KeyboardEvent): void => {
    const inputs = [...currentTarget.querySelectorAll("input")];
    if (key === "Enter") inputs[inputs.indexOf(target as HTMLInputElement) + 1]?.focus();
  };

  return (
    <fieldset ref={box} className="shape-sizes" aria-label="Size of the shape" onKeyDown={onKeyDown}>
      {sizes.map((size) => {
        const [[id, rule]] = Object.entries(size.rules);
        return (
          <span
            key={size.label}
            className="quantity"
            title="Type a size, or = and an expression, and it becomes a dimension"
          >
            <small>{size.label}</small>
            <ValueInput
              aria-label={size.label}
              rule={sheet.rules[id] ?? { ...rule, value: sheet.measure(rule) }}
              onValue={(value) => sketcher.open.setSize(size, value, anchor)}
            />
          </span>
        );
      })}
    </fieldset>
  );
}
