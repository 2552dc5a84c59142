// The truth about a part: an append-only log of Yjs updates.
import { setImmediate } from "node:timers/promises";
import * as Y from "yjs";
import { listedName } from "./parts.ts";
import { type Database, now } from "./schema.ts";

interface Entry {
  readonly partId: string;
  readonly name: string;
  readonly updates: readonly Uint8Array[];
}

export interface LoadedPart {
  readonly doc: Y.Doc;
  readonly rows: number;
  readonly bytes: number;
  readonly lastSeq: number;
}

/** Three values each, which stays well within what either engine binds in one statement. */
const ROWS_PER_INSERT = 1000;

export class UpdateLog {
  readonly #db: Database;
  #group: { entries: Entry[]; committed: Promise<void> } | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Resolves once the updates are on disk. All that arrives in one turn of the event loop shares a commit. */
  append(entry: Entry): Promise<void> {
    this.#group ??= { entries: [], committed: setImmediate().then(() => this.#commit()) };
    this.#group.entries.push(entry);
    return this.#group.committed;
  }

  async load(partId: string): Promise<LoadedPart> {
    const rows = await this.#db
      .selectFrom("updates")
      .select(["seq", "data"])
      .where("part_id", "=", partId)
      .orderBy("seq")
      .execute();
    const doc = new Y.Doc();
    let bytes = 0;
    doc.transact(() => {
      for (const { data } of rows) {
        // libsql hands back an ArrayBuffer.
        Y.applyUpdate(doc, new Uint8Array(data));
        bytes += data.byteLength;
      }
    });
    return { doc, rows: rows.length, bytes, lastSeq: rows.at(-1)?.seq ?? 0 };
  }

  /** Replaces the rows there are by one that holds their sum, and returns its size. Later rows stay. */
  async compact(partId: string): Promise<number> {
    const { doc, lastSeq } = await this.load(partId);
    const data = Y.encodeStateAsUpdate(doc);
    await this.#db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom("updates").where("part_id", "=", partId).where("seq", "<=", lastSeq).execute();
      await transaction.insertInto("updates").values({ part_id: partId, seq: lastSeq, data }).execute();
    });
    return data.byteLength;
  }

  async #commit(): Promise<void> {
    const entries = this.#group?.entries ?? [];
    this.#group = undefined;
    await this.#db.transaction().execute(async (transaction) => {
      for (const entry of entries) await insertEntry(transaction, entry);
    });
  }
}

async function insertEntry(transaction: Database, { partId, name, updates }: Entry): Promise<void> {
  // A counter in the part's row, unlike a sequence, can't commit out of order.
  const { last_seq: last } = await transaction
    .updateTable("parts")
    .set((it) => ({ last_seq: it("last_seq", "+", updates.length), name: listedName(name), updated_at: now() }))
    .where("id", "=", partId)
    .returning("last_seq")
    .executeTakeFirstOrThrow();
  const rows = updates.map((data, i) => ({ part_id: partId, seq: last - updates.length + 1 + i, data }));
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    await transaction
      .insertInto("updates")
      .values(rows.slice(start, start + ROWS_PER_INSERT))
      .execute();
  }
}
