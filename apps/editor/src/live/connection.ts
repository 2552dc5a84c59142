// The socket to one part, and what can truthfully be said about it.
import { MESSAGE_SAVED } from "@knotwork/document";
import { readVarUint } from "lib0/decoding";
import { messageQueryAwareness, WebsocketProvider } from "y-websocket";
import type { Doc } from "yjs";
import { createStore } from "zustand/vanilla";
import type { LocalCopy } from "../offline/local-copy.ts";
import { Collisions } from "./collisions.ts";
import { SaveTracker } from "./save-tracker.ts";
import { Watchdog } from "./watchdog.ts";

export interface ConnectionState {
  /** The part has arrived, at least once. */
  readonly loaded: boolean;
  /** In step with a server that hasn't fallen silent. */
  readonly online: boolean;
  readonly unsaved: boolean;
  /** Edits are also stored in this browser. */
  readonly kept?: boolean;
  /** Why the server closed the socket for good. */
  readonly refusal?: string;
}

/** How long the socket waits for a local copy that doesn't open. */
const COPY_PATIENCE_MS = 3000;

export class Connection {
  readonly store = createStore<ConnectionState>(() => ({ loaded: false, online: false, unsaved: false }));
  readonly provider: WebsocketProvider;
  readonly copy: LocalCopy | undefined;
  readonly collisions: Collisions;
  readonly #watchdog = new Watchdog({
    ask: () => this.provider.wsconnected && this.provider.ws?.send(Uint8Array.of(messageQueryAwareness)),
    // A long upload is silent too, and would never end if it were begun anew.
    redial: () => (this.provider.ws?.bufferedAmount ? this.#watchdog.expect() : this.#redial()),
    onSilence: (isSilent) => this.store.setState({ online: this.provider.synced && !isSilent }),
  });

  constructor(doc: Doc, partId: string, token: string, copy: LocalCopy | undefined) {
    this.copy = copy;
    this.collisions = new Collisions(doc, copy?.unsavedClocks);
    const tracker = new SaveTracker();
    const watchdog = this.#watchdog;
    // While the part is on its way, a long silence is only a long download.
    const awaitAnswer = (): void => {
      if (tracker.hasUnsavedEdits && this.provider.synced) watchdog.expect();
    };
    const publish = (): void => {
      const unsaved = tracker.hasUnsavedEdits;
      if (!unsaved) this.collisions.confirmed();
      if (copy?.persistence.synced) {
        copy.unsaved = unsaved;
        if (unsaved) copy.noteUnsaved(this.collisions.unconfirmed);
      }
      this.store.setState({ unsaved });
    };

    // Registered before the provider's own listener, so that an edit is counted before it is sent.
    doc.on("update", (_update, origin) => {
      if (origin === this.provider || (origin === copy?.persistence && !copy?.unsaved)) return;
      tracker.edited();
      awaitAnswer();
      publish();
    });

    class TrackedSocket extends WebSocket {
      constructor(url: string | URL, protocols?: string | string[]) {
        super(url, protocols);
        // A handshake that went into a dead network may hang for minutes.
        watchdog.rest();
        watchdog.expect();
        this.addEventListener("open", () => watchdog.heard());
        this.addEventListener("message", () => {
          watchdog.heard();
          awaitAnswer();
        });
      }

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
      connect: !copy?.unsaved,
    });
    // Unsaved edits go into the document first, so that it shows which of them the server's news override.
    if (copy?.unsaved) {
      const patience = new Promise((resolve) => setTimeout(resolve, COPY_PATIENCE_MS));
      void Promise.race([copy.persistence.whenSynced, patience]).then(() => this.provider.connect());
    }
    addEventListener("offline", () => watchdog.suspect());
    addEventListener("online", () => this.store.getState().online || this.#redial());
    this.provider.messageHandlers[MESSAGE_SAVED] = (_encoder, decoder) => {
      tracker.acknowledged(readVarUint(decoder));
      if (!tracker.hasUnsavedEdits) watchdog.rest();
      publish();
    };
    this.provider.on("status", ({ status }) => status === "connected" && tracker.connected());
    this.provider.on("sync", (online) => this.store.setState(({ loaded }) => ({ online, loaded: loaded || online })));
    this.provider.on("sync", awaitAnswer);
    this.provider.on("closed", ({ reason }) => {
      this.store.setState({ refusal: reason });
      if (!copy?.unsaved) void copy?.discard();
    });
    copy?.persistence.on("synced", () =>
      this.store.setState(({ loaded }) => ({ kept: true, loaded: loaded || doc.store.clients.size > 0 })),
    );
  }

  #redial(): void {
    // It is false once the server has refused for good.
    if (!this.provider.shouldConnect) return;
    this.provider.disconnect();
    this.provider.connect();
  }
}
