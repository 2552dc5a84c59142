import type { ComponentProps, ReactNode } from "react";
import { CommitInput } from "../ui/commit-input.tsx";
import { useUnit } from "../ui/preferences.ts";
import { parseQuantity, type Quantity, quantityText } from "../ui/quantities.ts";
import type { Rule } from "./sheet.ts";

interface Props extends Omit<ComponentProps<typeof CommitInput>, "value" | "onCommit"> {
  readonly rule: Rule;
  onValue(value: Quantity): void;
}

/** A dimension's value. It is written once, since each digit on the way would reshape the sketch. */
export function ValueInput({ rule, onValue, ...input }: Props): ReactNode {
  const unit = useUnit();
  const bare = rule.type === "angle" ? "mm" : unit;
  const shown = typeof rule.value === "number" ? Number(rule.value.toFixed(4)) : rule.value;
  return (
    <CommitInput
      {...input}
      value={quantityText(shown, bare)}
      commitsSame
      onCommit={(text) => onValue(parseQuantity(text, bare))}
    />
  );
}
