// Opens a store. Nothing outside this file and the two engines' own knows which engine it talks to.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { KnotworkError } from "@knotwork/core";
import { causeOf } from "../log.ts";
import { migrate } from "./migrations.ts";
import type { Database } from "./schema.ts";
import { connectSqlite } from "./sqlite.ts";

export interface StoreOptions {
  /** The folder that holds the SQLite store. It is made if missing, and unused if there is a `databaseUrl`. */
  readonly data: string;
  /** A PostgreSQL database, such as `postgres://user:password@host/knotwork`. */
  readonly databaseUrl?: string;
}

const fileIn = (folder: string): string => join(folder, "knotwork.sqlite");

export async function openStore({ data, databaseUrl }: StoreOptions): Promise<Database> {
  let db: Database | undefined;
  try {
    if (databaseUrl) db = (await import("./postgres.ts")).connectPostgres(databaseUrl);
    else {
      mkdirSync(data, { recursive: true, mode: 0o700 });
      db = connectSqlite(fileIn(data));
    }
    await migrate(db);
    return db;
  } catch (error) {
    await db?.destroy();
    // The URL may hold a password, so it isn't repeated.
    const [place, flag] = databaseUrl ? ["the database", "--database-url"] : [`the data folder "${data}"`, "--data"];
    throw new KnotworkError("unusable-data", `Can't use ${place} (${causeOf(error)}). See ${flag}.`);
  }
}

/** For commands that copy from a store, where a mistyped folder must not pass for an empty one. */
export async function openExistingStore(options: StoreOptions): Promise<Database> {
  if (options.databaseUrl || existsSync(fileIn(options.data))) return openStore(options);
  throw new KnotworkError("unusable-data", `There is no store in the folder "${options.data}". See --data.`);
}

export async function using<Result>(db: Database, work: (db: Database) => Promise<Result>): Promise<Result> {
  try {
    return await work(db);
  } finally {
    await db.destroy();
  }
}

/** SQLite's codes, the network's, and PostgreSQL's classes for connections, resources and intervention. */
const OUTAGE_CODE = /^(SQLITE_(FULL|IOERR|BUSY|READONLY|CANTOPEN).*|E[A-Z_]+|(08|53|57|58)\w{3}|25006)$/;
/** The `pg` driver's own errors have no code. */
const OUTAGE_MESSAGE = /^(Connection terminated|timeout exceeded|Query read timeout|Client has encountered)/;

/** Whether an error means that the store is full or out of reach, so that trying later may work. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  // PostgreSQL has refused or ended the connection.
  if ("severity" in error && error.severity === "FATAL") return true;
  const code = "code" in error ? String(error.code) : "";
  return (OUTAGE_CODE.test(code) && !code.startsWith("ERR_")) || OUTAGE_MESSAGE.test(error.message);
}
