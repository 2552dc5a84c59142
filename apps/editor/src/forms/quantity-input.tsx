import { evaluateExpression } from "@knotwork/part";
import { type ReactNode, useState } from "react";
import { formatNumber, messageOf } from "../ui/text.ts";
import { useWorkspace } from "../workspace/context.ts";
import { parseQuantity } from "./values.ts";

interface Props {
  readonly label: string;
  readonly value: unknown;
  /** Shown inside the box, before the text. */
  readonly prefix?: string;
  readonly unit?: string;
  readonly placeholder?: string;
  onChange(value: number | string): void;
}

function outcomeOf(value: unknown, parameters: ReadonlyMap<string, number>): { result?: string; problem?: string } {
  if (typeof value !== "string" || value === "") return {};
  try {
    return { result: `= ${formatNumber(evaluateExpression(value, parameters))}` };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** Takes a number or an expression, and shows what the expression comes to. */
export function QuantityInput({ label, value, prefix, unit, placeholder, onChange }: Props): ReactNode {
  // The text as typed, since "1." and "1,0" are both stored as 1.
  const [typed, setTyped] = useState<string>();
  const { result, problem } = outcomeOf(
    value,
    useWorkspace((state) => state.parameters.values),
  );
  return (
    <label className="quantity" title={problem ?? (result && `${value} ${result}`)} data-expression={Boolean(result)}>
      {prefix && <small>{prefix}</small>}
      <input
        aria-label={label}
        aria-invalid={problem !== undefined}
        spellCheck={false}
        autoComplete="off"
        placeholder={placeholder}
        value={typed ?? String(value ?? "")}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyped(undefined)}
        onChange={(event) => {
          setTyped(event.target.value);
          onChange(parseQuantity(event.target.value));
        }}
      />
      {unit !== undefined && <small>{[result, unit === "deg" ? "°" : unit].join(" ")}</small>}
    </label>
  );
}
