// Everything that a key or the command search can do at the moment.
import { RELATIONS } from "@knotwork/sketch";
import { Axis3d, Box, Maximize, Monitor, Moon, Redo2, Ruler, Slice, SquareDashed, Sun, Undo2 } from "lucide-react";
import { analysisCommands } from "../analysis/state.ts";
import { RELATION_ICONS, RELATION_KEYS } from "../sketch/rule-words.ts";
import { TOOLS } from "../sketch/tools/index.ts";
import { groupsOf } from "../toolbar/groups.ts";
import { iconFor } from "../ui/icons.ts";
import type { MenuEntry } from "../ui/menu.tsx";
import { type Preferences, preferences } from "../ui/preferences.ts";
import { humanize } from "../ui/text.ts";
import { toggleSection } from "../viewport/section-plane.ts";
import { orientationOf, STANDARD_VIEWS } from "../viewport/view.ts";
import type { Session } from "./session.ts";
import { historyOf } from "./state.ts";

/** Its `detail` is its key, such as "F", "Shift+E" or "Ctrl+Z", and its `tooltip` is searched too. */
export type Command = MenuEntry;

export const OPERATION_KEYS: Readonly<Record<string, string>> = {
  sketch: "Shift+S",
  "solid.extrude": "Shift+E",
  "solid.revolve": "Shift+W",
  "solid.hole": "Shift+H",
  "blend.fillet": "Shift+F",
  "blend.chamfer": "Shift+C",
};

function operationCommands({ workspace }: Session): Command[] {
  const operations = workspace.readOnly
    ? []
    : groupsOf(workspace.kernel.store.getState().operations).flatMap((it) => it.operations);
  return operations.map((operation) => ({
    label: operation.title,
    icon: iconFor(operation.id),
    detail: OPERATION_KEYS[operation.id],
    tooltip: operation.doc,
    keywords: operation.id,
    run: () => workspace.startFeature(operation),
  }));
}

function sketchCommands({ sketcher, camera, workspace }: Session): Command[] {
  const plane = sketcher.open.sketch?.backdrop.placement;
  if (!plane || workspace.readOnly) return [];
  return [
    ...TOOLS.map((tool) => ({
      label: tool.title,
      icon: iconFor(tool.id),
      detail: tool.shortcut?.toUpperCase(),
      run: () => sketcher.choose(tool),
    })),
    ...RELATIONS.map((type) => ({
      label: humanize(type),
      icon: RELATION_ICONS[type],
      detail: RELATION_KEYS[type]?.toUpperCase(),
      run: () => sketcher.relate(type),
    })),
    { label: "Construction", icon: SquareDashed, detail: "Q", run: () => sketcher.toggleConstruction() },
    {
      label: "Face the sketch",
      icon: Axis3d,
      detail: "N",
      run: () => camera.glideTo({ ...camera.view, orientation: orientationOf(plane) }),
    },
  ];
}

export const standardViews = ({ camera }: Session): Command[] =>
  STANDARD_VIEWS.map(({ title, orientation }, index) => ({
    label: title,
    keywords: "view",
    detail: String(index + 1),
    run: () => camera.fit(orientation),
  }));

export function preferenceCommands(now: Preferences): Command[] {
  const choice = (label: string, icon: Command["icon"], change: Partial<Preferences>): Command => ({
    label,
    icon,
    checked: Object.entries(change).every(([key, value]) => now[key as keyof Preferences] === value),
    run: () => preferences.setState(change),
  });
  return [
    choice("Millimetres", Ruler, { unit: "mm" }),
    choice("Inches", Ruler, { unit: "in" }),
    choice("Light theme", Sun, { theme: "light" }),
    choice("Dark theme", Moon, { theme: "dark" }),
    choice("The system's theme", Monitor, { theme: "system" }),
    {
      ...choice("Perspective", Box, { perspective: !now.perspective }),
      checked: now.perspective,
      keywords: "orthographic",
      detail: "P",
    },
  ];
}

export function commandsOf(session: Session): Command[] {
  const { workspace, camera } = session;
  const { undoes, redoes } = historyOf(workspace.store.getState());
  return [
    ...sketchCommands(session),
    ...operationCommands(session),
    { label: "Fit", icon: Maximize, detail: "F", run: () => camera.fit() },
    { label: "Section view", icon: Slice, detail: "X", run: () => toggleSection(session) },
    ...standardViews(session),
    ...analysisCommands(session),
    ...preferenceCommands(preferences.getState()),
    { label: "Undo", icon: Undo2, detail: "Ctrl+Z", disabled: !undoes, run: () => workspace.editor.undo() },
    { label: "Redo", icon: Redo2, detail: "Ctrl+Y", disabled: !redoes, run: () => workspace.editor.redo() },
  ].filter((command: Command) => !command.disabled);
}
