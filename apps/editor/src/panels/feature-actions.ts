// What can be done to a feature from the list.
import type { PartEditor } from "@knotwork/document";
import type { Feature } from "@knotwork/part";
import { ArrowDown, ArrowUp, CircleOff, Eye, EyeOff, History, Pencil, TextCursorInput, Trash2 } from "lucide-react";
import type { MenuEntry } from "../ui/menu.tsx";
import type { Workspace } from "../workspace/workspace.ts";

/** Moves a feature so that it takes the place of the one now at `index`. */
export function moveTo(editor: PartEditor, id: string, index: number): void {
  const { features } = editor.part();
  if (features[index] && features[index].id !== id && features.some((feature) => feature.id === id)) {
    editor.moveFeature(id, features.filter((feature) => feature.id !== id)[index]?.id);
  }
}

export const indexOf = (editor: PartEditor, id: string): number =>
  editor.part().features.findIndex((feature) => feature.id === id);

export function featureActions(workspace: Workspace, feature: Feature, rename: () => void): MenuEntry[] {
  const { editor, kernel } = workspace;
  const { id, suppressed, hidden } = feature;
  const index = indexOf(editor, id);
  const isLast = index === editor.part().features.length - 1;
  const makesItem = kernel.store.getState().items.some((item) => item.id === id);
  return [
    { label: "Edit", icon: Pencil, detail: "Enter", run: () => workspace.editFeature(id) },
    { label: "Rename", icon: TextCursorInput, detail: "F2", run: rename },
    {
      label: suppressed ? "Unsuppress" : "Suppress",
      icon: CircleOff,
      run: () => editor.updateFeature(id, { suppressed: suppressed ? undefined : true }),
    },
    {
      label: hidden ? "Show" : "Hide",
      icon: hidden ? Eye : EyeOff,
      disabled: !makesItem,
      run: () => editor.updateFeature(id, { hidden: hidden ? undefined : true }),
    },
    { label: "Roll back to before", icon: History, run: () => workspace.rollBackTo(id) },
    {
      label: "Move up",
      icon: ArrowUp,
      detail: "Alt+↑",
      disabled: index === 0,
      run: () => moveTo(editor, id, index - 1),
    },
    {
      label: "Move down",
      icon: ArrowDown,
      detail: "Alt+↓",
      disabled: isLast,
      run: () => moveTo(editor, id, index + 1),
    },
    { label: "Delete", icon: Trash2, detail: "Del", run: () => editor.removeFeature(id) },
  ];
}
