import { Eye, Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { CommentsButton } from "../comments/comments-card.tsx";
import { CommitInput } from "../ui/commit-input.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import logo from "../ui/logo.svg";
import { VersionsButton } from "../versions/versions-dialog.tsx";
import { useSession, useWorkspace } from "../workspace/context.ts";
import { historyOf } from "../workspace/state.ts";
import { ExportMenu } from "./export-menu.tsx";
import { ImportButton } from "./import-button.tsx";
import { LossNotice } from "./loss-notice.tsx";
import { People } from "./people.tsx";
import { SaveStatus } from "./save-status.tsx";
import { ShareButton } from "./share-dialog.tsx";

export function Header(): ReactNode {
  const { access, workspace } = useSession();
  const { editor, readOnly } = workspace;
  const name = useWorkspace((state) => state.part.name);
  const canUndo = useWorkspace((state) => historyOf(state).undoes);
  const canRedo = useWorkspace((state) => historyOf(state).redoes);
  return (
    <header className="header">
      <a href="/" className="home-link" title="All parts">
        <img src={logo} alt="All parts" width={28} height={28} />
      </a>
      <CommitInput
        className="part-name"
        aria-label="Part name"
        value={name}
        readOnly={readOnly}
        onCommit={(text) => editor.rename(text)}
      />
      {readOnly ? (
        <span className="badge">
          <Eye /> View only
        </span>
      ) : (
        <span className="button-row">
          <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={!canUndo} onClick={() => editor.undo()} />
          <IconButton icon={Redo2} label="Redo" shortcut="Ctrl+Y" disabled={!canRedo} onClick={() => editor.redo()} />
        </span>
      )}
      <SaveStatus />
      <LossNotice />
      <span className="spacer" />
      <People />
      <span className="button-row">
        <CommentsButton />
        <VersionsButton />
      </span>
      {!readOnly && <ImportButton />}
      <ExportMenu />
      {access.role === "owner" && <ShareButton />}
    </header>
  );
}
