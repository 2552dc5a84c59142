import { type RefObject, useEffect } from "react";
import { isTaken } from "../workspace/shortcuts.ts";

/** While nothing else takes the keys, typing a number starts in the first input of `box` that matches `selector`. */
export function useTypeAhead(box: RefObject<HTMLElement | null>, selector: string): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const input = box.current?.querySelector<HTMLInputElement>(selector);
      if (!input || !/^[\d.-]$/.test(event.key) || event.ctrlKey || event.metaKey || isTaken(event)) return;
      event.stopPropagation(); // Otherwise a digit chooses a view.
      input.focus();
    };
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, [box, selector]);
}
