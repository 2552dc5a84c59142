// The socket to one part, and what can truthfully be said about it.
import { MESSAGE_SAVED } from "@knotwork/document";
import { readVarUint } from "lib0/decoding";
import { WebsocketProvider } from "y-websocket";
import type { Doc } from "yjs";
import { createStore } from "zustand/vanilla";
import type { LocalCopy } from "../offline/local-copy.ts";
import { SaveTracker } from "./save-tracker.ts";

export interface ConnectionState {
  /** The part has arrived, at least once. */
  readonly loaded: boolean;
  readonly online: boolean;
  readonly unsaved: boolean;
  /** Edits are also stored in this browser. */
  readonly kept?: boolean;
  /** Why the server closed the socket for good. */
  readonly refusal?: string;
}

export class Connection {
  readonly store = createStore<ConnectionState>(() => ({ loaded: false, online: false, unsaved: false }));
  readonly provider: WebsocketProvider;
  readonly copy: LocalCopy | undefined;

  constructor(doc: Doc, partId: string, token: string, copy: LocalCopy | undefined) {
    this.copy = copy;
    const tracker = new SaveTracker();
    const publish = (): void => {
      if (copy?.persistence.synced) copy.unsaved = tracker.hasUnsavedEdits;
      this.store.setState({ unsaved: tracker.hasUnsavedEdits });
    };

    // Registered before the provider's own listener, so that an edit is counted before it is sent.
    doc.on("update", (_update, origin) => {
      if (origin === this.provider || (origin === copy?.persistence && !copy?.unsaved)) return;
      tracker.edited();
      publish();
    });

    class TrackedSocket extends WebSocket {
      override send(message: Uint8Array<ArrayBuffer>): void {
        super.send(message);
        tracker.sent(message);
      }
    }

    this.provider = new WebsocketProvider(`${location.origin.replace(/^http/, "ws")}/sync`, partId, doc, {
      params: { token, ack: "1" },
      WebSocketPolyfill: TrackedSocket,
      // Tabs may hold different rights, so they talk only through the server.
      disableBc: true,
    });
    this.provider.messageHandlers[MESSAGE_SAVED] = (_encoder, decoder) => {
      tracker.acknowledged(readVarUint(decoder));
      publish();
    };
    this.provider.on("status", ({ status }) => status === "connected" && tracker.connected());
    this.provider.on("sync", (online) => this.store.setState(({ loaded }) => ({ online, loaded: loaded || online })));
    this.provider.on("closed", ({ reason }) => {
      this.store.setState({ refusal: reason });
      if (!copy?.unsaved) void copy?.discard();
    });
    copy?.persistence.on("synced", () =>
      this.store.setState(({ loaded }) => ({ kept: true, loaded: loaded || doc.store.clients.size > 0 })),
    );
  }
}
