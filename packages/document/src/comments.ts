// Comments on a part. They live in its document, but are no part of its file, its versions or anyone's undo.
import { isRecord, KnotworkError } from "@knotwork/core";
import type * as Y from "yjs";
import { newFeatureId } from "./feature-id.ts";
import { compareText, decode, encode } from "./json.ts";
import type { Fields } from "./layout.ts";

export interface Remark {
  readonly author: string;
  readonly text: string;
  /** Milliseconds since 1970, by the author's clock. */
  readonly at: number;
}

/** A face by its persistent name, and where on it the comment was made. */
export interface Pin {
  readonly body: string;
  readonly face: string;
  readonly point: readonly [number, number, number];
}

export interface Thread {
  readonly id: string;
  readonly pin: Pin;
  readonly resolved: boolean;
  /** The comment, then its replies. */
  readonly remarks: readonly (Remark & { readonly id: string })[];
}

export const MAX_COMMENT_LENGTH = 10_000;

const commentsOf = (doc: Y.Doc): Fields => doc.getMap("comments");
const resolvedOf = (doc: Y.Doc): Fields => doc.getMap("resolvedComments");

function isPin(value: unknown): value is Pin {
  if (!isRecord(value) || typeof value.body !== "string" || typeof value.face !== "string") return false;
  return Array.isArray(value.point) && value.point.length === 3 && value.point.every(Number.isFinite);
}

/** Oldest first. Skips whatever makes no sense. */
export function readThreads(doc: Y.Doc): Thread[] {
  const entries = [...commentsOf(doc)]
    .flatMap(([id, stored]) => {
      const value = decode(stored);
      if (!isRecord(value)) return [];
      const { author, text, at, pin, thread } = value;
      const isSound = typeof author === "string" && typeof text === "string" && typeof at === "number";
      return isSound ? [{ remark: { id, author, text, at }, pin, thread }] : [];
    })
    .sort((a, b) => a.remark.at - b.remark.at || compareText(a.remark.id, b.remark.id));
  const threads = new Map<unknown, Thread & { remarks: Thread["remarks"][number][] }>();
  for (const { remark, pin } of entries) {
    const { id } = remark;
    if (isPin(pin)) threads.set(id, { id, pin, resolved: resolvedOf(doc).get(id) === true, remarks: [remark] });
  }
  for (const { remark, pin, thread } of entries) if (!isPin(pin)) threads.get(thread)?.remarks.push(remark);
  return [...threads.values()];
}

/** Starts a thread at a pin, or replies to the thread with an id. Returns the new remark's id. */
export function addComment(doc: Y.Doc, to: Pin | string, remark: Remark): string {
  if (remark.text.length > MAX_COMMENT_LENGTH) {
    throw new KnotworkError("too-large", `A comment has at most ${MAX_COMMENT_LENGTH} characters. Split it in two.`);
  }
  const id = newFeatureId("comment");
  commentsOf(doc).set(id, encode({ ...remark, ...(typeof to === "string" ? { thread: to } : { pin: to }) }));
  return id;
}

export function resolveThread(doc: Y.Doc, id: string, resolved: boolean): void {
  resolvedOf(doc).set(id, resolved);
}

/** Calls `listener` after any change to the comments. */
export function watchComments(doc: Y.Doc, listener: () => void): void {
  for (const map of [commentsOf(doc), resolvedOf(doc)]) map.observe(listener);
}
