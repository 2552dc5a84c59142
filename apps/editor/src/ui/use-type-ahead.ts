import { type RefObject, useEffect } from "react";
import { isTaken } from "../workspace/shortcuts.ts";

/**
 * While nothing else takes the keys, typing a number starts in the input of `box` that the earliest of `selectors`
 * finds. Letters are shortcuts, so `=` goes there too, for an expression.
 */
export function useTypeAhead(box: RefObject<HTMLElement | null>, selectors: readonly string[]): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (!/^[\d.=-]$/.test(event.key) || event.ctrlKey || event.metaKey || isTaken(event)) return;
      const [input] = selectors.flatMap((selector) => box.current?.querySelector<HTMLInputElement>(selector) ?? []);
      if (!input) return;
      event.stopPropagation(); // Otherwise a digit chooses a view.
      if (event.key === "=") event.preventDefault();
      input.focus();
    };
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, [box, selectors]);
}
