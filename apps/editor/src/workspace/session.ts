// Puts together everything that one open part needs.
import { isKnotworkError } from "@knotwork/core/errors";
import { PartEditor } from "@knotwork/document";
import { Doc } from "yjs";
import { type AnalysisStore, createAnalysisStore } from "../analysis/state.ts";
import type { Access } from "../api/access.ts";
import type { Keyring } from "../api/keyring.ts";
import { KernelClient } from "../kernel/client.ts";
import { Connection } from "../live/connection.ts";
import { Follower } from "../live/follower.ts";
import { Presence } from "../live/presence.ts";
import { Sketcher } from "../sketch/sketcher.ts";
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
  readonly analysis: AnalysisStore;
}

/** The server limits the size of a person's presence, and a box can select thousands of faces. */
const MOST_SHARED = 40;

const spawnKernel = (): Worker => new Worker(new URL("../kernel/worker.ts", import.meta.url), { type: "module" });

/** A session lasts as long as its page. */
export function openSession(access: Access, keyring: Keyring): Session {
  const doc = new Doc();
  const connection = new Connection(doc, access.partId, access.api.token);
  const kernel = new KernelClient(spawnKernel, (hash) => access.api.bytes(`parts/${access.partId}/blobs/${hash}`));
  const workspace = new Workspace(new PartEditor(doc), kernel, access.role === "view");
  const guest = access.identity.kind === "link";
  const name = guest ? (keyring.guestName ?? "Guest") : access.identity.name;
  const presence = new Presence(connection.provider.awareness, name, guest);

  connection.provider.on("sync", (synced) => synced && presence.announce());
  workspace.store.subscribe(({ selection, draft }) =>
    presence.share({ selection: selection.slice(-MOST_SHARED), editing: draft?.feature.id }),
  );
  // A write that the document refuses is thrown from whichever control made it.
  addEventListener("error", ({ error }) => isKnotworkError(error) && workspace.notify(error.message));
  addEventListener("beforeunload", (event) => {
    if (connection.store.getState().unsaved || workspace.draftIsDirty) event.preventDefault();
  });
  const camera = new Camera();
  const [sketcher, follower] = [new Sketcher(workspace), new Follower(camera, presence)];
  return {
    access,
    keyring,
    connection,
    presence,
    workspace,
    sketcher,
    camera,
    follower,
    analysis: createAnalysisStore(),
  };
}
