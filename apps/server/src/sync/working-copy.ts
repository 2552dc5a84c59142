// A part's document in memory: what the log holds, plus the updates accepted since the last commit.
import { hasNewerLayout, readPartName } from "@knotwork/document";
import * as Y from "yjs";
import type { Limits } from "../limits.ts";
import { applyAll, type Rows, type UpdateLog } from "../store/update-log.ts";

export type Verdict = "accepted" | "incomplete" | "malformed" | "too-large";

/** Compacting rewrites the whole part, so it waits until the log has grown by this share: the cost stays linear. */
const COMPACTION_GROWTH = 1.25;

export class WorkingCopy {
  readonly #partId: string;
  readonly #log: UpdateLog;
  readonly #limits: Limits;
  readonly #onForeign: (update: Uint8Array) => void;
  #doc = new Y.Doc();
  /** Every row up to this one is in the document. */
  #cursor = 0;
  #isLoaded = false;
  #storedName = "";
  #uncommitted: Uint8Array[] = [];
  #rows = 0;
  #bytes = 0;
  #compactedBytes = 0;

  /** `onForeign` is given what other processes have stored, as it is found. */
  constructor(partId: string, log: UpdateLog, limits: Limits, onForeign: (update: Uint8Array) => void) {
    this.#onForeign = onForeign;
    this.#partId = partId;
    this.#log = log;
    this.#limits = limits;
  }

  /** For reading only. */
  get doc(): Y.Doc {
    return this.#doc;
  }

  /**
   * The part as one update, since a page would show each state that it was sent. A compacted log is not even decoded.
   * Only before the first catching up, which passes on whatever follows.
   */
  async peek(): Promise<Uint8Array> {
    const rows = await this.#log.read(this.#partId);
    if (rows.updates.length === 1) {
      this.#cursor = rows.lastSeq;
      return rows.updates[0];
    }
    this.#startFrom(rows);
    return Y.encodeStateAsUpdate(this.#doc);
  }

  async #load(): Promise<void> {
    this.#startFrom(await this.#log.read(this.#partId));
  }

  #startFrom({ updates, lastSeq }: Rows): void {
    const unseen = this.#cursor === 0 || lastSeq <= this.#cursor ? [] : updates.slice(this.#cursor - lastSeq);
    this.#doc = applyAll(new Y.Doc(), updates);
    this.#isLoaded = true;
    this.#cursor = lastSeq;
    this.#storedName = readPartName(this.#doc);
    this.#rows = updates.length;
    this.#bytes = [...updates, ...this.#uncommitted].reduce((sum, update) => sum + update.byteLength, 0);
    applyAll(this.#doc, this.#uncommitted);
    for (const update of unseen) this.#onForeign(update);
  }

  /** Takes in what other processes have stored. Nothing may be waiting for a commit. */
  async catchUp(): Promise<void> {
    if (!this.#isLoaded) return this.#load();
    const { updates, lastSeq } = await this.#log.read(this.#partId, this.#cursor);
    if (updates.length === 0) return;
    // The rows may be this copy's own, or the whole part after a compaction, so only the difference is passed on.
    const onUpdate = (news: Uint8Array): void => {
      this.#bytes += news.byteLength;
      this.#onForeign(news);
    };
    this.#doc.on("update", onUpdate);
    applyAll(this.#doc, updates).off("update", onUpdate);
    this.#cursor = lastSeq;
    this.#storedName = readPartName(this.#doc);
    this.#rows += updates.length;
  }

  /** Applies an update wholly or not at all. One that holds nothing new is accepted, and not stored. */
  async offer(update: Uint8Array, mayRetry = true): Promise<Verdict> {
    if (this.#bytes + update.byteLength > this.#limits.documentBytes)
      return this.holds(update) ? "accepted" : "too-large";
    const verdict = this.#apply(update);
    if (verdict === "accepted") return verdict;
    // Yjs applies as much of a bad update as it can, and can't take it back.
    const cursor = this.#cursor;
    await this.#load();
    // What it lacked may have been stored by another server.
    return verdict === "incomplete" && mayRetry && this.#cursor > cursor ? this.offer(update, false) : verdict;
  }

  holds(update: Uint8Array): boolean {
    return Y.snapshotContainsUpdate(Y.snapshot(this.#doc), update);
  }

  /** Stores the updates accepted since the last commit, and returns those that were news. */
  async commit(): Promise<Uint8Array[]> {
    const updates = this.#uncommitted.splice(0);
    if (updates.length === 0) return updates;
    const name = readPartName(this.#doc);
    const lastSeq = await this.#log.append({
      partId: this.#partId,
      updates,
      ...(name !== this.#storedName && { name }),
    });
    this.#storedName = name;
    // Otherwise another server's rows came first, and the next catching up reads these again with them.
    if (lastSeq === this.#cursor + updates.length) {
      this.#cursor = lastSeq;
      this.#rows += updates.length;
    }
    return updates;
  }

  get isDueForCompaction(): boolean {
    const isLong =
      this.#rows > this.#limits.logRows || (this.#rows > 1 && this.#bytes > this.#limits.documentBytes / 2);
    return isLong && this.#bytes > this.#compactedBytes * COMPACTION_GROWTH;
  }

  async compact(): Promise<void> {
    if (this.#rows <= 1) return;
    const data = Y.encodeStateAsUpdate(this.#doc);
    await this.#log.compact(this.#partId, this.#cursor, data);
    this.#compactedBytes = data.byteLength;
    this.#bytes = data.byteLength;
    this.#rows = 1;
  }

  #apply(update: Uint8Array): Verdict {
    const wasEditable = !hasNewerLayout(this.#doc);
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
    // That would lock everyone out for good. Only a later server may raise the layout.
    if (wasEditable && hasNewerLayout(this.#doc)) return "malformed";
    if (isNews) {
      this.#uncommitted.push(update);
      this.#bytes += update.byteLength;
    }
    return "accepted";
  }
}
