import { type ReactNode, useEffect } from "react";
import { useStore } from "zustand";
import { AnalysisCard } from "../analysis/analysis-card.tsx";
import type { Access } from "../api/access.ts";
import type { Keyring } from "../api/keyring.ts";
import { CommentsCard } from "../comments/comments-card.tsx";
import { FeatureDialog } from "../forms/feature-dialog.tsx";
import { Header } from "../header/header.tsx";
import { FollowingFrame } from "../header/people.tsx";
import { hasUnsavedEdits } from "../offline/local-copy.ts";
import { BodyList } from "../panels/body-list.tsx";
import { FeatureList } from "../panels/feature-list.tsx";
import { MassCard, MeasureCard } from "../panels/measure-card.tsx";
import { Notice } from "../panels/notice.tsx";
import { ParameterTable } from "../panels/parameter-table.tsx";
import { PlayerCard } from "../panels/player-card.tsx";
import { StatusBar } from "../panels/status-bar.tsx";
import { Toolbar } from "../toolbar/toolbar.tsx";
import { ComparisonCard } from "../versions/comparison-card.tsx";
import { SectionCard } from "../viewport/section-card.tsx";
import { Viewport } from "../viewport/viewport.tsx";
import { SessionContext, useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { openSession } from "../workspace/session.ts";
import { listenToKeys } from "../workspace/shortcuts.ts";
import { FailurePage, MessagePage } from "./message-page.tsx";
import { openStrandedPage, UnsavedEditActions } from "./unsaved-edits.tsx";

/** Nothing for someone who has no access, and no unsaved edits either. */
export async function openPartPage(partId: string, access: Access | undefined, keyring: Keyring): Promise<ReactNode> {
  const open =
    access &&
    (() => (
      <SessionContext value={openSession(access, keyring)}>
        <PartPage />
      </SessionContext>
    ));
  const mayEdit = access !== undefined && access.role !== "view";
  return !mayEdit && hasUnsavedEdits(partId) ? openStrandedPage(partId, open) : open?.();
}

function PartPage(): ReactNode {
  const { connection } = useSession();
  const loaded = useStore(connection.store, (state) => state.loaded);
  const refusal = useStore(connection.store, (state) => state.refusal);
  const failure = useKernel((state) => state.failure);
  if (refusal !== undefined) return <RefusedPage reason={refusal} />;
  if (failure) return <FailurePage title="The geometry kernel didn't start" message={failure} />;
  return loaded ? <Editor /> : <MessagePage title="Opening the part…" />;
}

function Editor(): ReactNode {
  const session = useSession();
  const name = useWorkspace((state) => state.part.name);
  useEffect(() => listenToKeys(session), [session]);
  useEffect(() => {
    document.title = `${name} · Knotwork`;
  }, [name]);
  return (
    <div className="editor">
      <Header />
      {!session.workspace.readOnly && <Toolbar />}
      <aside className="sidebar" aria-label="Part">
        <ParameterTable />
        <FeatureList />
        <BodyList />
      </aside>
      <main className="canvas-area">
        <Viewport />
        <FollowingFrame />
        <FeatureDialog />
        <div className="cards">
          <AnalysisCard />
          <CommentsCard />
          <ComparisonCard />
          <PlayerCard />
          <SectionCard />
          <MeasureCard />
          <MassCard />
        </div>
        <Notice />
      </main>
      <StatusBar />
    </div>
  );
}

function RefusedPage({ reason }: { reason: string }): ReactNode {
  const { connection, workspace } = useSession();
  const unsaved = useStore(connection.store, (state) => state.unsaved);
  return (
    <MessagePage title="Your access to this part has changed">
      <p>{reason || "The server closed the connection."}</p>
      <p>If you may still view it, try again. Otherwise ask the part's owner to share it anew.</p>
      {unsaved && <UnsavedEditActions editor={workspace.editor} copy={connection.copy} />}
      <button type="button" className="button" onClick={() => location.reload()}>
        Try again
      </button>
    </MessagePage>
  );
}
