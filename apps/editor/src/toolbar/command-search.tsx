import { Eye, Search } from "lucide-react";
import { createElement, type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { Modal } from "../ui/modal.tsx";
import { type Command, commandsOf } from "../workspace/commands.ts";
import { useSession } from "../workspace/context.ts";
import { isTaken, keyOf } from "../workspace/shortcuts.ts";
import { searchCommands } from "./groups.ts";

export function CommandSearch(): ReactNode {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const listener = (event: globalThis.KeyboardEvent): void => {
      if (!["S", "Ctrl+K"].includes(keyOf(event)) || isTaken(event)) return;
      event.preventDefault();
      setOpen(true);
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
  return (
    <>
      <button type="button" className="search-button" aria-label="Search tools" onClick={() => setOpen(true)}>
        <Search /> <span>Search tools</span> <kbd>S</kbd>
      </button>
      {open && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const session = useSession();
  const [query, setQuery] = useState("");
  const [current, setCurrent] = useState(0);
  const listId = useId();
  const matches = searchCommands(commandsOf(session), query);

  const choose = (command: Command): void => {
    onClose();
    command.run();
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
        {matches.map((command, index) => (
          <button
            key={command.label + command.keywords}
            id={listId + index}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === current}
            onClick={() => choose(command)}
          >
            {createElement(command.icon ?? Eye)}
            <strong>{command.label}</strong>
            {command.detail && <kbd>{command.detail}</kbd>}
            <small>{command.tooltip}</small>
          </button>
        ))}
      </div>
      {matches.length === 0 && <p className="muted">No tool matches that.</p>}
    </Modal>
  );
}
