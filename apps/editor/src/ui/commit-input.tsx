import { type ComponentProps, type ReactNode, useRef, useState } from "react";

interface Props extends Omit<ComponentProps<"input">, "value"> {
  readonly value: string;
  /** Also writes text that was typed but equals the value. */
  readonly commitsSame?: boolean;
  onCommit(text: string): void;
  onDone?(): void;
}

/** Writes once, on Enter or on leaving; Esc takes the typing back. A colleague's change never interrupts typing. */
export function CommitInput({ value, commitsSame, onCommit, onDone, ...input }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const cancelled = useRef(false);
  return (
    <input
      spellCheck={false}
      autoComplete="off"
      {...input}
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      // React reports no change when the text is typed over with the same.
      onInput={(event) => setTyped(event.currentTarget.value)}
      onFocus={(event) => event.target.select()}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== "Escape") return;
        event.preventDefault();
        cancelled.current = event.key === "Escape";
        event.currentTarget.blur();
      }}
      onBlur={() => {
        const text = typed?.trim();
        if (text && (commitsSame || text !== value) && !cancelled.current) onCommit(text);
        cancelled.current = false;
        setTyped(undefined);
        onDone?.();
      }}
    />
  );
}
