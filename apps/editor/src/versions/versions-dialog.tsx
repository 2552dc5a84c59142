import { type Part, readPart } from "@knotwork/part";
import { History, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { IconButton } from "../ui/icon-button.tsx";
import { Modal } from "../ui/modal.tsx";
import { formatDate } from "../ui/text.ts";
import { useListing } from "../ui/use-listing.ts";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { backupName, LONGEST_NAME } from "./backup-name.ts";

interface Listed {
  readonly id: string;
  readonly name: string;
  readonly author: string;
  readonly createdAt: string | number;
}

export function VersionsButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={History} label="Versions" onClick={() => setOpen(true)} />
      {open && <VersionsDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function VersionsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { access, workspace, comparison, connection, losses } = useSession();
  const { api } = access;
  const path = `parts/${access.partId}/versions`;
  const { entries, problem, act } = useListing<Listed>(api, path);
  // The server keeps the part as it has it, which must be as this person sees it.
  const inStep = useStore(connection.store, ({ online, unsaved }) => online && !unsaved);
  const editing = useWorkspace(({ draft }) => draft !== undefined);
  const save = (name: string) => api.request("POST", path, JSON.stringify({ name }));
  const partOf = async (id: string): Promise<Part> => readPart(await api.request("GET", `${path}/${id}`));

  async function compare({ id, name }: Listed): Promise<void> {
    comparison.show({ name, part: await partOf(id) });
    onClose();
  }
  async function restore({ id, name }: Listed): Promise<void> {
    const part = await partOf(id);
    await save(backupName(name));
    losses.warnOfRestore(name, part);
    workspace.editor.replace(part);
    onClose();
  }

  return (
    <Modal label="Versions" className="share" onClose={onClose}>
      <header>
        <h2>Versions</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <p className="muted">A version keeps the part as it stands, to compare with or to go back to.</p>
      {!workspace.readOnly && (
        <form className="inline-form" action={(form) => act(() => save(String(form.get("name"))))}>
          <input
            name="name"
            aria-label="Name of the version"
            placeholder="Name, such as Sent for quoting"
            maxLength={LONGEST_NAME}
            autoComplete="off"
            required
          />
          <button
            type="submit"
            className="button primary"
            disabled={!inStep}
            title={inStep ? undefined : "Waits until your edits are saved"}
          >
            Save version
          </button>
        </form>
      )}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <ul className="versions">
        {entries?.map((version) => (
          <li key={version.id} className="button-row spaced">
            <span className="spacer">
              <strong>{version.name}</strong>
              <small>
                {version.author}, {formatDate(version.createdAt)}
              </small>
            </span>
            <button
              type="button"
              className="button"
              aria-label={`Compare with ${version.name}`}
              onClick={() => void act(() => compare(version))}
            >
              Compare
            </button>
            {!workspace.readOnly && (
              <button
                type="button"
                className="button"
                aria-label={`Restore ${version.name}`}
                disabled={!inStep || editing}
                onClick={() => void act(() => restore(version))}
              >
                Restore
              </button>
            )}
          </li>
        ))}
      </ul>
    </Modal>
  );
}
