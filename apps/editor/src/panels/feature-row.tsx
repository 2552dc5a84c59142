import type { Feature } from "@knotwork/part";
import { Ellipsis, Wrench } from "lucide-react";
import { type ComponentProps, createElement, type KeyboardEvent, memo, type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/shallow";
import { Avatar } from "../header/people.tsx";
import { CommitInput } from "../ui/commit-input.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { iconFor } from "../ui/icons.ts";
import { Menu } from "../ui/menu.tsx";
import { useUnit } from "../ui/preferences.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { errorText } from "./error-text.ts";
import { featureActions, indexOf, moveTo } from "./feature-actions.ts";
import { useSelectingButton } from "./use-selecting-button.ts";

const DRAG_TYPE = "application/x-knotwork-feature";
/** Stands in a drag for the rollback bar, which no feature's id can be. */
const BAR = "";

function useDragToReorder(id: string): ComponentProps<"li"> & { "data-drop": boolean } {
  const { workspace } = useSession();
  const { editor } = workspace;
  const [isOver, setOver] = useState(false);
  return {
    draggable: true,
    "data-drop": isOver,
    onDragStart: (event) => event.dataTransfer.setData(DRAG_TYPE, id),
    onDragLeave: () => setOver(false),
    onDragOver(event) {
      if (!event.dataTransfer.types.includes(DRAG_TYPE)) return;
      event.preventDefault();
      setOver(true);
    },
    onDrop(event) {
      setOver(false);
      const dragged = event.dataTransfer.getData(DRAG_TYPE);
      if (dragged === BAR) workspace.rollBackTo(editor.part().features[indexOf(editor, id) + 1]?.id);
      else moveTo(editor, dragged, indexOf(editor, id));
    },
  };
}

function Colleagues({ id }: { id: string }): ReactNode {
  const here = useStore(
    useSession().presence.store,
    useShallow(({ others }) =>
      others.filter((it) => it.editing === id || it.selection.some((one) => one.type === "feature" && one.id === id)),
    ),
  );
  return here.map((person) => (
    <Avatar key={person.clientId} person={person} note={person.editing === id ? "editing" : "selected"} />
  ));
}

export const FeatureRow = memo(function FeatureRow({
  feature,
  rolledBack,
}: {
  feature: Feature;
  rolledBack: boolean;
}): ReactNode {
  const unit = useUnit();
  const { workspace } = useSession();
  const { editor, readOnly } = workspace;
  const { id, op, name = id, suppressed } = feature;
  const [renaming, setRenaming] = useState(false);
  const [menuOpen, setMenuOpen] = useState(false);
  const editing = useWorkspace(({ draft }) => draft?.feature.id === id);
  const error = useKernel(({ errors }) => errors.find((it) => it.feature === id));
  const selecting = useSelectingButton({ type: "feature", id });
  const dragging = useDragToReorder(id);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (event.key === "Enter") workspace.editFeature(id);
    else if (event.key === "F2" && !readOnly) setRenaming(true);
    else if (event.altKey && step !== 0 && !readOnly) moveTo(editor, id, indexOf(editor, id) + step);
    else return;
    event.preventDefault();
  };

  return (
    <li {...(!readOnly && !renaming && dragging)}>
      <div
        className="row"
        data-editing={editing}
        data-dim={rolledBack}
        data-suppressed={suppressed}
        data-failed={Boolean(error)}
      >
        {renaming ? (
          <CommitInput
            aria-label="Feature name"
            autoFocus
            value={name}
            onCommit={(text) => editor.updateFeature(id, { name: text })}
            onDone={() => setRenaming(false)}
          />
        ) : (
          <button
            type="button"
            {...selecting}
            title={name}
            onDoubleClick={() => workspace.editFeature(id)}
            onKeyDown={onKeyDown}
            onContextMenu={(event) => {
              event.preventDefault();
              setMenuOpen(true);
            }}
          >
            {createElement(iconFor(op))} <span>{name}</span>
          </button>
        )}
        <Colleagues id={id} />
        {!readOnly && (
          <Menu
            open={menuOpen}
            onOpenChange={setMenuOpen}
            entries={menuOpen ? featureActions(workspace, feature, () => setRenaming(true)) : []}
          >
            <IconButton icon={Ellipsis} label={`Actions for ${name}`} data-on-hover />
          </Menu>
        )}
      </div>
      {error && !editing && (
        <p className="row-error">
          {errorText(error, editor.part().features, unit)}
          {!readOnly && (
            <button
              type="button"
              className="text-button"
              aria-label={`Repair ${name}`}
              onClick={() => workspace.editFeature(id)}
            >
              <Wrench /> Repair
            </button>
          )}
        </p>
      )}
    </li>
  );
});

/** Dropped on a feature, it makes that the last one built. */
export function RollbackBar({ atEnd }: { atEnd: boolean }): ReactNode {
  const { workspace } = useSession();
  return (
    <li
      className="rollback-bar"
      title="Drag onto a feature to see the part as it stood there"
      draggable
      onDragStart={(event) => event.dataTransfer.setData(DRAG_TYPE, BAR)}
    >
      {!atEnd && (
        <button type="button" className="text-button" onClick={() => workspace.rollBackTo(undefined)}>
          Roll to the end
        </button>
      )}
    </li>
  );
}
