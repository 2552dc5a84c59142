// What an operator does to a store. Servers may be running on it meanwhile.
import { chmodSync, copyFileSync, existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { KnotworkError } from "@knotwork/core";
import { sql } from "kysely";
import { causeOf } from "./log.ts";
import { type Copied, copyStore } from "./store/copy.ts";
import { migrate } from "./store/migrations.ts";
import { openExistingStore, openStore, type StoreOptions, using } from "./store/open.ts";
import type { Database } from "./store/schema.ts";
import { connectSqlite } from "./store/sqlite.ts";
import { userName } from "./store/text.ts";
import { createToken } from "./store/tokens.ts";
import { ensureUser } from "./store/users.ts";

/** A new API token for the user of that name, who is made if new. */
export async function issueToken(options: StoreOptions, name: string): Promise<string> {
  const checkedName = userName(name);
  return using(await openStore(options), async (db) => {
    const user = await ensureUser(db, checkedName);
    if (user.disabled)
      throw new KnotworkError("forbidden", `"${user.name}" has been shut out. An administrator can let them in.`);
    return (await createToken(db, user.id, "api", { label: "knotwork token" })).token;
  });
}

/** Writes the store, as it stands at one moment, to a new SQLite file. The file appears only once it is whole. */
export async function backUpStore(options: StoreOptions, file: string): Promise<Copied> {
  if (existsSync(file)) throw new KnotworkError("unusable-backup", `"${file}" exists already. Choose a new name.`);
  if (!existsSync(dirname(file))) throw new KnotworkError("unusable-backup", `There is no folder "${dirname(file)}".`);
  return withDraftIn(dirname(file), async (draft) => {
    const copied = await using(await openExistingStore(options), (source) =>
      using(connectSqlite(draft, "DELETE"), async (backup) => {
        await migrate(backup);
        return copyStore(source, backup);
      }),
    );
    chmodSync(draft, 0o600);
    renameSync(draft, file);
    return copied;
  });
}

/** Brings back what a backup holds. Parts that have changed since are reverted, and their later state kept as a version. */
export function restoreStore(options: StoreOptions, file: string): Promise<Copied> {
  // From a copy, because an old backup has to be migrated.
  return withDraftIn(tmpdir(), async (draft) =>
    using(await openBackup(file, draft), async (backup) =>
      using(await openStore(options), (db) => copyStore(backup, db)),
    ),
  );
}

/** Copies the SQLite store in `data` into the PostgreSQL database, and leaves the former as it is. */
export async function moveStore({ data, databaseUrl }: Required<StoreOptions>): Promise<Copied> {
  return using(await openExistingStore({ data }), async (source) =>
    using(await openStore({ data, databaseUrl }), (target) => copyStore(source, target)),
  );
}

async function openBackup(file: string, draft: string): Promise<Database> {
  let backup: Database | undefined;
  try {
    copyFileSync(file, draft);
    chmodSync(draft, 0o600);
    backup = connectSqlite(draft, "DELETE");
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check`.execute(backup);
    if (rows[0]?.quick_check !== "ok") throw new Error("it is damaged");
    const tables = await backup.introspection.getTables();
    if (!tables.some(({ name }) => name === "milestones")) throw new Error("it isn't a Knotwork backup");
    await migrate(backup);
    return backup;
  } catch (error) {
    await backup?.destroy();
    throw new KnotworkError("unusable-backup", `Can't restore "${file}" (${causeOf(error)}). Nothing was changed.`);
  }
}

async function withDraftIn<Result>(parent: string, work: (draft: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(parent, ".knotwork-"));
  try {
    return await work(join(folder, "draft.sqlite"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
