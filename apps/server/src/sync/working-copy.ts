// A part's document in memory: what the log holds, plus the updates accepted since the last commit.
import { readPartName } from "@knotwork/document";
import * as Y from "yjs";
import type { Limits } from "../limits.ts";
import type { UpdateLog } from "../store/update-log.ts";

export type Verdict = "accepted" | "incomplete" | "malformed" | "too-large";

/** Compacting rewrites the whole part, so it waits until the log has grown by this share: the cost stays linear. */
const COMPACTION_GROWTH = 1.25;

export class WorkingCopy {
  readonly #partId: string;
  readonly #log: UpdateLog;
  readonly #limits: Limits;
  #doc = new Y.Doc();
  #uncommitted: Uint8Array[] = [];
  #rows = 0;
  #bytes = 0;
  #compactedBytes = 0;

  constructor(partId: string, log: UpdateLog, limits: Limits) {
    this.#partId = partId;
    this.#log = log;
    this.#limits = limits;
  }

  /** For reading only. */
  get doc(): Y.Doc {
    return this.#doc;
  }

  async load(): Promise<void> {
    const { doc, rows, bytes } = await this.#log.load(this.#partId);
    this.#doc = doc;
    this.#rows = rows;
    this.#bytes = bytes;
    for (const update of this.#uncommitted) {
      Y.applyUpdate(doc, update);
      this.#bytes += update.byteLength;
    }
  }

  /** Applies an update wholly or not at all. One that holds nothing new is accepted, and not stored. */
  async offer(update: Uint8Array): Promise<Verdict> {
    if (this.#bytes + update.byteLength > this.#limits.documentBytes)
      return this.holds(update) ? "accepted" : "too-large";
    const verdict = this.#apply(update);
    // Yjs applies as much of a bad update as it can, and can't take it back.
    if (verdict !== "accepted") await this.load();
    return verdict;
  }

  holds(update: Uint8Array): boolean {
    return Y.snapshotContainsUpdate(Y.snapshot(this.#doc), update);
  }

  /** Stores the updates accepted since the last commit, and returns those that were news. */
  async commit(): Promise<Uint8Array[]> {
    const updates = this.#uncommitted.splice(0);
    if (updates.length > 0) await this.#log.append({ partId: this.#partId, name: readPartName(this.#doc), updates });
    this.#rows += updates.length;
    return updates;
  }

  get isDueForCompaction(): boolean {
    const isLong =
      this.#rows > this.#limits.logRows || (this.#rows > 1 && this.#bytes > this.#limits.documentBytes / 2);
    return isLong && this.#bytes > this.#compactedBytes * COMPACTION_GROWTH;
  }

  async compact(): Promise<void> {
    if (this.#rows <= 1) return;
    this.#compactedBytes = await this.#log.compact(this.#partId);
    this.#bytes = this.#compactedBytes;
    this.#rows = 1;
  }

  #apply(update: Uint8Array): Verdict {
    let isNews = false;
    const onUpdate = (): void => {
      isNews = true;
    };
    // Listening also makes Yjs encode what it took in, so what can't be sent on fails here.
    this.#doc.on("update", onUpdate);
    try {
      Y.applyUpdate(this.#doc, update);
    } catch {
      return "malformed";
    } finally {
      this.#doc.off("update", onUpdate);
    }
    if (this.#doc.store.pendingStructs || this.#doc.store.pendingDs) return "incomplete";
    if (isNews) {
      this.#uncommitted.push(update);
      this.#bytes += update.byteLength;
    }
    return "accepted";
  }
}
