import { type ReactNode, useEffect, useRef } from "react";

interface Props {
  readonly label: string;
  readonly color: string;
  readonly disabled: boolean;
  onCommit(color: string): void;
}

/** Writes when the choice is made. React's `onChange` would write on every move through the picker. */
export function ColorInput({ label, color, disabled, onCommit }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current) input.current.onchange = () => onCommit(input.current?.value ?? color);
  });
  return (
    <input
      key={color}
      ref={input}
      type="color"
      aria-label={label}
      title={label}
      defaultValue={color}
      disabled={disabled}
    />
  );
}
