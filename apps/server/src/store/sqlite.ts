import {
  CompiledQuery,
  type DatabaseConnection,
  Kysely,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
  type TransactionSettings,
} from "kysely";
import Sqlite from "libsql";
import { LRUCache } from "lru-cache";
import type { Database } from "./schema.ts";

/** How long a write waits for another process's, such as `knotwork token` beside a running server. */
const BUSY_MS = 10_000;
const STATEMENTS_KEPT = 200;

/** A store needs WAL, to be read and written at once. A backup needs DELETE, to be a single file. */
export function connectSqlite(file: string, journal: "WAL" | "DELETE" = "WAL"): Database {
  const sqlite = new Sqlite(file);
  // FULL, because in WAL mode anything less can lose a commit to a power cut.
  const pragmas = [`busy_timeout = ${BUSY_MS}`, `journal_mode = ${journal}`, "synchronous = FULL", "foreign_keys = ON"];
  for (const pragma of pragmas) sqlite.exec(`PRAGMA ${pragma}`);

  const statements = new LRUCache<string, SqliteStatement>({
    max: STATEMENTS_KEPT,
    memoMethod: (sql) => prepare(sqlite, sql),
  });
  const database: SqliteDatabase = { close: () => void sqlite.close(), prepare: (sql) => statements.memo(sql) };
  const dialect = new SqliteDialect({ database });
  dialect.createDriver = () => new LockingDriver({ database });
  dialect.createAdapter = () => new AtomicMigrationAdapter();
  return new Kysely({ dialect });
}

function prepare(sqlite: Sqlite.Database, sql: string): SqliteStatement {
  // After a full disk SQLite has rolled back by itself, and a second complaint would hide the first.
  if (sql === "rollback") {
    const run = () => {
      if (sqlite.inTransaction) sqlite.exec(sql);
      return { changes: 0, lastInsertRowid: 0 };
    };
    return { reader: false, run, all: () => [], iterate: () => [].values() };
  }
  const statement = sqlite.prepare(sql);
  return {
    reader: statement.reader,
    all: (values) => statement.all(bindable(values)),
    run: (values) => statement.run(bindable(values)),
    iterate: (values) => statement.iterate(bindable(values)),
  };
}

/** libsql aborts the whole process when it is handed a value of any other type. */
function bindable(values: readonly unknown[]): unknown[] {
  return values.map((value) => {
    if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    if (value === null || typeof value === "string" || typeof value === "number") return value;
    throw new TypeError(`SQLite can't store a value of type ${typeof value}.`);
  });
}

/** A transaction that reads first and asks for the write lock later fails at once, rather than wait its turn. */
class LockingDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    await connection.executeQuery(
      CompiledQuery.raw(settings?.accessMode === "read only" ? "begin" : "begin immediate"),
    );
  }
}

/** A crash, or a second process starting at the same moment, must never meet half a migration. */
class AtomicMigrationAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}
