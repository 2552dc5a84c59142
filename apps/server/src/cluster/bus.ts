// What servers tell each other. A notice is only a hint to look in the store, and may be lost.
import type { PresenceEntry } from "../sync/messages.ts";

export type Notice =
  /** The subscription has begun, or notices may have been missed. */
  | { readonly type: "gap" }
  | { readonly type: "edited" }
  | { readonly type: "presence"; readonly callerId: string; readonly entry: PresenceEntry }
  /** Asks who is in a part. */
  | { readonly type: "roll-call" }
  /** The rights of this user or link, or to this part, have changed. */
  | { readonly type: "rights"; readonly subject: string }
  | { readonly type: "built" };

export interface Bus {
  /** One listener for each channel, which hears other processes only. Returns the way to stop. */
  subscribe(channel: string, listener: (notice: Notice) => void): () => void;
  publish(channel: string, notice: Notice): void;
}

/** For a server that is alone. */
export const SILENT_BUS: Bus = { subscribe: () => () => {}, publish() {} };
