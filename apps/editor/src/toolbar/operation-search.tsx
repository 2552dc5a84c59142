import type { OperationInfo } from "@knotwork/core";
import { Search } from "lucide-react";
import { createElement, type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { iconFor } from "../ui/icons.ts";
import { Modal } from "../ui/modal.tsx";
import { useKernel, useSession } from "../workspace/context.ts";
import { isTaken } from "../workspace/shortcuts.ts";
import { searchOperations } from "./groups.ts";

export function OperationSearch(): ReactNode {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const listener = (event: globalThis.KeyboardEvent): void => {
      if (event.key !== "s" || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
      event.preventDefault();
      setOpen(true);
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
  return (
    <>
      <button type="button" className="search-button" onClick={() => setOpen(true)}>
        <Search /> Search tools <kbd>S</kbd>
      </button>
      {open && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const { workspace } = useSession();
  const [query, setQuery] = useState("");
  const [current, setCurrent] = useState(0);
  const listId = useId();
  const matches = searchOperations(
    useKernel((state) => state.operations),
    query,
  );

  const choose = (operation: OperationInfo): void => {
    onClose();
    workspace.startFeature(operation);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (matches.length === 0 || (step === 0 && event.key !== "Enter")) return;
    event.preventDefault();
    if (step === 0) {
      choose(matches[current]);
      return;
    }
    const next = (current + step + matches.length) % matches.length;
    setCurrent(next);
    document.getElementById(listId + next)?.scrollIntoView({ block: "nearest" });
  };

  return (
    <Modal label="Search tools" className="search" onClose={onClose}>
      <input
        role="combobox"
        aria-label="Search tools"
        aria-expanded
        aria-controls={listId}
        aria-activedescendant={listId + current}
        placeholder="Search tools"
        onKeyDown={onKeyDown}
        onChange={(event) => {
          setQuery(event.target.value);
          setCurrent(0);
        }}
      />
      <div id={listId} role="listbox" aria-label="Tools found">
        {matches.map((operation, index) => (
          <button
            key={operation.id}
            id={listId + index}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === current}
            onClick={() => choose(operation)}
          >
            {createElement(iconFor(operation.id))}
            <strong>{operation.title}</strong>
            <small>{operation.doc}</small>
          </button>
        ))}
      </div>
      {matches.length === 0 && <p className="muted">No tool matches that.</p>}
    </Modal>
  );
}
