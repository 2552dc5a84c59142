// Puts together everything that one open part needs.
import { isKnotworkError } from "@knotwork/core/errors";
import { PartEditor } from "@knotwork/document";
import { Doc } from "yjs";
import { type AnalysisStore, createAnalysisStore } from "../analysis/state.ts";
import type { Access } from "../api/access.ts";
import { fetchBlob } from "../api/blobs.ts";
import type { Keyring } from "../api/keyring.ts";
import { Comments } from "../comments/comments.ts";
import { KernelClient } from "../kernel/client.ts";
import { Connection } from "../live/connection.ts";
import { Follower } from "../live/follower.ts";
import { Losses } from "../live/losses.ts";
import { Presence } from "../live/presence.ts";
import { LocalCopy } from "../offline/local-copy.ts";
import { Player } from "../panels/player.ts";
import { Sketcher } from "../sketch/sketcher.ts";
import { Comparison } from "../versions/comparison.ts";
import { Camera } from "../viewport/camera.ts";
import { Workspace } from "./workspace.ts";

export interface Session {
  readonly access: Access;
  readonly keyring: Keyring;
  readonly connection: Connection;
  readonly presence: Presence;
  readonly workspace: Workspace;
  readonly sketcher: Sketcher;
  readonly camera: Camera;
  readonly follower: Follower;
  readonly losses: Losses;
  readonly analysis: AnalysisStore;
  readonly comments: Comments;
  readonly comparison: Comparison;
  readonly player: Player;
}

/** A box can select thousands of faces, and a person's whole presence is sent again whenever their pointer moves. */
const MOST_SHARED = 200;

const spawnKernel = (): Worker => new Worker(new URL("../kernel/worker.ts", import.meta.url), { type: "module" });

/** A session lasts as long as its page. */
export function openSession(access: Access, keyring: Keyring): Session {
  const doc = new Doc();
  const connection = new Connection(
    doc,
    access.partId,
    access.api.token,
    access.role === "view" ? undefined : new LocalCopy(doc, access.partId),
  );
  const kernel = new KernelClient(spawnKernel, (hash) => fetchBlob(access.api, access.partId, hash));
  const workspace = new Workspace(new PartEditor(doc), kernel, access.role === "view");
  const guest = access.identity.kind === "link";
  const name = guest ? (keyring.guestName ?? "Guest") : access.identity.name;
  const presence = new Presence(connection.provider.awareness, name, guest);

  connection.provider.on("sync", (synced) => synced && presence.announce());
  // The server reconnects a viewer who has been made an editor, and an editor's page is put together differently.
  connection.provider.on("status", async ({ status }) => {
    if (status !== "connected" || access.role !== "view") return;
    const now = await access.api.access(access.partId).catch(() => undefined);
    if (now && now.role !== "view") location.reload();
  });
  workspace.store.subscribe(({ selection, draft }) =>
    presence.share({ selection: selection.slice(-MOST_SHARED), editing: draft?.feature.id }),
  );
  // A write that the document refuses is thrown from whichever control made it.
  addEventListener("error", ({ error }) => isKnotworkError(error) && workspace.notify(error.message));
  addEventListener("beforeunload", (event) => {
    const { unsaved, refusal } = connection.store.getState();
    if ((unsaved && refusal === undefined) || workspace.draftIsDirty) event.preventDefault();
  });
  const camera = new Camera();
  const follower = new Follower(camera, presence);
  // A form needs the view for its picks, and a sketch needs it square on.
  workspace.store.subscribe(({ draft }, before) => {
    if (draft && draft.feature.id !== before.draft?.feature.id) follower.follow(undefined);
  });
  // Browsers allow one only on pages served with TLS or from this machine. Elsewhere a reload needs the server.
  navigator.serviceWorker?.register("/sw.js").catch(() => {});
  return {
    ...{ access, keyring, connection, presence, workspace, camera, follower },
    sketcher: new Sketcher(workspace),
    losses: new Losses(connection.collisions, connection.provider.awareness, workspace),
    comments: new Comments(doc, () => presence.store.getState().me.name),
    comparison: new Comparison(workspace),
    analysis: createAnalysisStore(),
    player: new Player(workspace),
  };
}
