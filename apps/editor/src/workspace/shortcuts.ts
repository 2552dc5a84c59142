// The keys that work anywhere on the part page.
import { STANDARD_VIEWS } from "../viewport/view.ts";
import type { Session } from "./session.ts";

/** Whether a key belongs to what has the focus: typing in a field, or anything in a menu or a modal dialog. */
export function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog:modal, [role=menu]")) return true;
  return key !== "Escape" && target.matches("input:not([type=checkbox], [type=color]), select, textarea");
}

function commandFor(event: KeyboardEvent, { workspace, sketcher, camera }: Session): (() => void) | undefined {
  const key = event.key.toLowerCase();
  const { draft } = workspace.store.getState();
  const canChange = !workspace.readOnly && !draft;
  if (event.ctrlKey || event.metaKey) {
    const redoes = key === "y" || (key === "z" && event.shiftKey);
    if (key === "z" && !redoes && draft) return () => sketcher.undo();
    if (!canChange) return undefined;
    if (redoes) return () => workspace.editor.redo();
    return key === "z" ? () => workspace.editor.undo() : undefined;
  }
  if (event.altKey) return undefined;
  if (key === "escape")
    return () => sketcher.escape() || (draft ? workspace.dismissDraft() : workspace.click(undefined));
  if (key === "enter" && !(event.target instanceof Element && event.target.closest("button, a, summary"))) {
    return () => workspace.commitDraft();
  }
  if (key === "delete" && canChange) return () => workspace.removeSelected();
  if (key === "f") return () => camera.fit();
  const tool = sketcher.store.getState().tools.find(({ shortcut }) => shortcut === key);
  if (tool) return () => sketcher.choose(tool);
  const view = STANDARD_VIEWS[Number(key) - 1];
  return view && (() => camera.fit(view.orientation));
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
