import { evaluateExpression } from "@knotwork/part";
import { type ReactNode, useState } from "react";
import { useUnit } from "../ui/preferences.ts";
import { MILLIMETRES, parseQuantity, quantityText, type Unit } from "../ui/quantities.ts";
import { formatNumber, messageOf } from "../ui/text.ts";
import { useWorkspace } from "../workspace/context.ts";

interface Props {
  readonly label: string;
  readonly value: unknown;
  /** Shown inside the box, before the text. */
  readonly prefix?: string;
  /** Of the schema. A length is shown and typed in the person's own unit. */
  readonly unit?: string;
  /** Leaves the unit to the label of the row. */
  readonly compact?: boolean;
  readonly placeholder?: string;
  onChange(value: number | string): void;
}

function outcomeOf(
  value: unknown,
  parameters: ReadonlyMap<string, number>,
  bare: Unit,
): { result?: string; problem?: string } {
  if (typeof value !== "string" || value === "") return {};
  try {
    return { result: `= ${formatNumber(evaluateExpression(value, parameters) / MILLIMETRES[bare])}` };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** Takes a number or an expression, and shows what the expression comes to. */
export function QuantityInput({ label, value, prefix, unit, compact, placeholder, onChange }: Props): ReactNode {
  // The text as typed, since "1." and "1,0" are both stored as 1.
  const [typed, setTyped] = useState<string>();
  const preferred = useUnit();
  const bare = unit === "mm" ? preferred : "mm";
  const { result, problem } = outcomeOf(
    value,
    useWorkspace((state) => state.parameters.values),
    bare,
  );
  return (
    <label
      className="quantity"
      data-unit={unit}
      title={problem ?? (result && `${value} ${result}`)}
      data-expression={Boolean(result)}
    >
      {prefix && <small>{prefix}</small>}
      <input
        aria-label={label}
        aria-invalid={problem !== undefined}
        spellCheck={false}
        autoComplete="off"
        placeholder={placeholder}
        value={typed ?? quantityText(value, bare)}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyped(undefined)}
        onChange={(event) => {
          setTyped(event.target.value);
          onChange(parseQuantity(event.target.value, bare));
        }}
      />
      {!compact && <small>{[result, unit === "deg" ? "°" : unit === "mm" ? bare : unit].join(" ")}</small>}
    </label>
  );
}
