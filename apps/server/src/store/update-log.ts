// The truth about a part: an append-only log of Yjs updates. Any number of processes may share it.
import { setImmediate } from "node:timers/promises";
import * as Y from "yjs";
import { type Database, now } from "./schema.ts";
import { listedName } from "./text.ts";

interface Entry {
  readonly partId: string;
  /** If the updates change it. */
  readonly name?: string;
  readonly updates: readonly Uint8Array[];
}

export interface Rows {
  readonly updates: readonly Uint8Array[];
  readonly lastSeq: number;
}

interface Group {
  readonly entries: Entry[];
  /** The number of each entry's last row. An entry whose part has been erased has none. */
  readonly committed: Promise<Map<Entry, number>>;
}

/** Three values each, which stays well within what either engine binds in one statement. */
const ROWS_PER_INSERT = 1000;

export function applyAll(doc: Y.Doc, updates: readonly Uint8Array[]): Y.Doc {
  doc.transact(() => {
    for (const update of updates) Y.applyUpdate(doc, update);
  });
  return doc;
}

export class UpdateLog {
  readonly #db: Database;
  readonly #onCommit: (updates: number, seconds: number) => void;
  #group: Group | undefined;
  #lastCommit: Promise<unknown> = Promise.resolve();

  constructor(db: Database, onCommit: (updates: number, seconds: number) => void = () => {}) {
    this.#db = db;
    this.#onCommit = onCommit;
  }

  /**
   * Resolves, with the number of the last row, once the updates are on disk.
   * All that arrives during one commit, or one turn of the event loop, shares the next commit.
   */
  async append(entry: Entry): Promise<number> {
    if (!this.#group) {
      const committed = this.#lastCommit.then(() => setImmediate()).then(() => this.#commit());
      this.#group = { entries: [], committed };
      this.#lastCommit = committed.catch(() => {});
    }
    this.#group.entries.push(entry);
    const lastSeq = (await this.#group.committed).get(entry);
    if (lastSeq === undefined) throw new Error("The part has been erased.");
    return lastSeq;
  }

  /** The rows after one. If those that followed it have been compacted, the first row holds the whole part. */
  async read(partId: string, after = 0): Promise<Rows> {
    const rows = await this.#db
      .selectFrom("updates")
      .select(["seq", "data"])
      .where("part_id", "=", partId)
      .where("seq", ">", after)
      .orderBy("seq")
      .execute();
    // libsql hands back an ArrayBuffer.
    return { updates: rows.map(({ data }) => new Uint8Array(data)), lastSeq: rows.at(-1)?.seq ?? after };
  }

  async load(partId: string): Promise<Y.Doc> {
    return applyAll(new Y.Doc(), (await this.read(partId)).updates);
  }

  /** Replaces the rows up to `lastSeq` by `data`, which must hold their sum. Later rows stay. */
  async compact(partId: string, lastSeq: number, data: Uint8Array): Promise<void> {
    await this.#db.transaction().execute(async (transaction) => {
      // This locks the part's row, so that two servers compact in turn.
      await raiseCounter(transaction, partId, 0, {});
      const { numUpdatedRows } = await transaction
        .updateTable("updates")
        .set({ data })
        .where("part_id", "=", partId)
        .where("seq", "=", lastSeq)
        .executeTakeFirst();
      // Another server has compacted further.
      if (numUpdatedRows === 0n) return;
      await transaction.deleteFrom("updates").where("part_id", "=", partId).where("seq", "<", lastSeq).execute();
    });
  }

  async #commit(): Promise<Map<Entry, number>> {
    const started = performance.now();
    // Every server locks parts in the same order, so no two wait for each other.
    const entries = (this.#group?.entries ?? []).sort(
      (a, b) => Number(a.partId > b.partId) - Number(a.partId < b.partId),
    );
    this.#group = undefined;
    const lastSeqs = new Map<Entry, number>();
    const rows: { part_id: string; seq: number; data: Uint8Array }[] = [];
    await this.#db.transaction().execute(async (transaction) => {
      for (const entry of entries) {
        const { partId, name, updates } = entry;
        const last = await raiseCounter(transaction, partId, updates.length, {
          name: name && listedName(name),
          updated_at: now(),
        });
        if (last === undefined) continue;
        lastSeqs.set(entry, last);
        for (const [i, data] of updates.entries())
          rows.push({ part_id: partId, seq: last - updates.length + 1 + i, data });
      }
      for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
        await transaction
          .insertInto("updates")
          .values(rows.slice(start, start + ROWS_PER_INSERT))
          .execute();
      }
    });
    this.#onCommit(rows.length, (performance.now() - started) / 1000);
    return lastSeqs;
  }
}

/** A counter in the part's row, unlike a sequence, can't commit out of order. */
async function raiseCounter(
  transaction: Database,
  partId: string,
  by: number,
  also: { name?: string; updated_at?: string },
): Promise<number | undefined> {
  const part = await transaction
    .updateTable("parts")
    .set((it) => ({ last_seq: it("last_seq", "+", by), ...also }))
    .where("id", "=", partId)
    .returning("last_seq")
    .executeTakeFirst();
  return part?.last_seq;
}
