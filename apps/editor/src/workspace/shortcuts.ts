// The keys that work anywhere on the part page.
import { commandsOf } from "./commands.ts";
import type { Session } from "./session.ts";

/** Whether a key belongs to what has the focus: typing in a field, or anything in a menu or a modal dialog. */
export function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog:modal, [role=menu]")) return true;
  return key !== "Escape" && target.matches("input:not([type=checkbox], [type=color], [type=range]), select, textarea");
}

/** As commands write it. Digits go by their place, since some keyboards need Shift for them. */
export function keyOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  const held = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && !digit && "Shift"].filter(Boolean);
  const name = [...held, digit ?? (key.length === 1 ? key.toUpperCase() : key)].join("+");
  return name === "Ctrl+Shift+Z" ? "Ctrl+Y" : name;
}

function commandFor(event: KeyboardEvent, session: Session): (() => void) | undefined {
  const { workspace, sketcher } = session;
  const key = keyOf(event);
  const { draft } = workspace.store.getState();
  if (key === "Escape")
    return () => sketcher.escape() || (draft ? workspace.dismissDraft() : workspace.click(undefined));
  if (key === "Enter" && !(event.target instanceof Element && event.target.closest("button, a, summary"))) {
    return () => workspace.commitDraft();
  }
  if ((key === "Delete" || key === "Backspace") && !workspace.readOnly) {
    return () => (draft ? sketcher.removeSelected() : workspace.removeSelected());
  }
  return commandsOf(session).find(({ detail }) => detail === key)?.run;
}

/** Returns the way to stop. */
export function listenToKeys(session: Session): () => void {
  const listener = (event: KeyboardEvent): void => {
    const command = isTaken(event) ? undefined : commandFor(event, session);
    if (!command) return;
    event.preventDefault();
    command();
  };
  addEventListener("keydown", listener);
  return () => removeEventListener("keydown", listener);
}
