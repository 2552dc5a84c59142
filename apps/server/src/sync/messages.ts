// The y-websocket wire format. Updates are read here but never applied: y-protocols' own reader would apply
// them at once and swallow any error.
import { KnotworkError } from "@knotwork/core";
import { MESSAGE_SAVED } from "@knotwork/document";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from "y-protocols/sync";
import * as Y from "yjs";
import type { Limits } from "../limits.ts";

const MESSAGE_SYNC = 0;
const MESSAGE_AWARENESS = 1;
const MESSAGE_QUERY_AWARENESS = 3;

export interface PresenceEntry {
  readonly clientId: number;
  readonly clock: number;
  /** JSON text: an object, or `null` for someone who has left. */
  readonly state: string;
}

export type Message =
  | { readonly type: "step1"; readonly stateVector: Uint8Array }
  | { readonly type: "step2" | "update"; readonly update: Uint8Array }
  | { readonly type: "presence"; readonly entries: readonly PresenceEntry[] }
  | { readonly type: "presence-query" };

export const malformed = (): KnotworkError => new KnotworkError("malformed", "A message was malformed.");

/** Throws on anything that isn't a whole, well-formed message. */
export function decodeMessage(bytes: Uint8Array, limits: Limits): Message {
  // A copy: lib0 reads on past the end of a view, into whatever else shares its buffer.
  const decoder = decoding.createDecoder(new Uint8Array(bytes));
  const type = decoding.readVarUint(decoder);
  if (type === MESSAGE_QUERY_AWARENESS) return { type: "presence-query" };
  if (type === MESSAGE_AWARENESS) return { type: "presence", entries: decodePresence(readPayload(decoder)) };
  if (type !== MESSAGE_SYNC) throw malformed();

  const step = decoding.readVarUint(decoder);
  const payload = readPayload(decoder);
  if (step === messageYjsSyncStep1) {
    Y.decodeStateVector(payload);
    return { type: "step1", stateVector: payload };
  }
  if (step !== messageYjsSyncStep2 && step !== messageYjsUpdate) throw malformed();
  for (const struct of Y.decodeUpdate(payload).structs) {
    // Yjs reads values recursively, so one that fits this stack could still overflow a browser's.
    const values = struct instanceof Y.Item && struct.content instanceof Y.ContentAny ? struct.content.arr : [];
    if (values.some((value) => isDeeperThan(value, limits.valueDepth))) throw malformed();
  }
  return { type: step === messageYjsUpdate ? "update" : "step2", update: payload };
}

function readPayload(decoder: decoding.Decoder): Uint8Array {
  const payload = decoding.readVarUint8Array(decoder);
  if (decoding.hasContent(decoder)) throw malformed();
  return payload;
}

function decodePresence(payload: Uint8Array): PresenceEntry[] {
  const decoder = decoding.createDecoder(payload);
  const entries: PresenceEntry[] = [];
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    const clientId = decoding.readVarUint(decoder);
    const clock = decoding.readVarUint(decoder);
    entries.push({ clientId, clock, state: decoding.readVarString(decoder) });
  }
  return entries;
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1));
}

function encodeSync(step: number, payload: Uint8Array): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE_SYNC);
    encoding.writeVarUint(encoder, step);
    encoding.writeVarUint8Array(encoder, payload);
  });
}

export const encodeStep1 = (doc: Y.Doc): Uint8Array => encodeSync(messageYjsSyncStep1, Y.encodeStateVector(doc));

export const encodeStep2 = (update: Uint8Array): Uint8Array => encodeSync(messageYjsSyncStep2, update);

export const encodeUpdate = (update: Uint8Array): Uint8Array => encodeSync(messageYjsUpdate, update);

export function encodeSaved(count: number): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE_SAVED);
    encoding.writeVarUint(encoder, count);
  });
}

export function encodePresence(entries: readonly PresenceEntry[]): Uint8Array {
  const payload = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { clientId, clock, state } of entries) {
      encoding.writeVarUint(encoder, clientId);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state);
    }
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE_AWARENESS);
    encoding.writeVarUint8Array(encoder, payload);
  });
}
