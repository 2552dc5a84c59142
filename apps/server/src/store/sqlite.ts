// Opens the SQLite store in a data folder. Nothing outside this file knows which engine it talks to.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { KnotworkError } from "@knotwork/core";
import {
  CompiledQuery,
  type DatabaseConnection,
  Kysely,
  Migrator,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
} from "kysely";
import Sqlite from "libsql";
import { type Database, migrations } from "./schema.ts";

/** How long a write waits for another process's, such as `knotwork token` beside a running server. */
const BUSY_MS = 10_000;

export async function openSqlite(folder: string): Promise<Database> {
  let db: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    db = new Kysely({ dialect: dialectFor(connect(join(folder, "knotwork.sqlite"))) });
    await migrate(db);
    return db;
  } catch (error) {
    await db?.destroy();
    const cause = error instanceof Error ? error.message : String(error);
    throw new KnotworkError("unusable-data", `Can't use the data folder "${folder}" (${cause}). See --data.`);
  }
}

async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } });
  const { error } = await migrator.migrateToLatest();
  if (error === undefined) return;
  const isNewer = error instanceof Error && /previously executed migration .* is missing/.test(error.message);
  throw isNewer ? new Error("a newer Knotwork has written to it: upgrade this one") : error;
}

function connect(file: string): SqliteDatabase {
  const sqlite = new Sqlite(file);
  // FULL, because in WAL mode anything less can lose a commit to a power cut.
  for (const pragma of [`busy_timeout = ${BUSY_MS}`, "journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"]) {
    sqlite.exec(`PRAGMA ${pragma}`);
  }
  return {
    close: () => void sqlite.close(),
    prepare(sql) {
      const statement = sqlite.prepare(sql);
      return {
        reader: statement.reader,
        all: (values) => statement.all(bindable(values)),
        run: (values) => statement.run(bindable(values)),
        iterate: (values) => statement.iterate(bindable(values)),
      };
    },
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

function dialectFor(database: SqliteDatabase): SqliteDialect {
  const dialect = new SqliteDialect({ database });
  dialect.createDriver = () => new LockingDriver({ database });
  dialect.createAdapter = () => new AtomicMigrationAdapter();
  return dialect;
}

/** A transaction that reads first and asks for the write lock later fails at once, rather than wait its turn. */
class LockingDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw("begin immediate"));
  }
}

/** A crash, or a second process starting at the same moment, must never meet half a migration. */
class AtomicMigrationAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}
