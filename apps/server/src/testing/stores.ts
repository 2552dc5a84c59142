// Empty stores for tests. PostgreSQL and Redis take part when .ci/services has named them.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "kysely";
import { onTestFinished, test } from "vitest";
import { openStore, using } from "../store/open.ts";
import { connectPostgres } from "../store/postgres.ts";
import { newId } from "../store/secrets.ts";

const { KNOTWORK_TEST_DATABASE_URL: postgresUrl, KNOTWORK_TEST_REDIS_URL } = process.env;
export const redisUrl = KNOTWORK_TEST_REDIS_URL;
export const hasServices = Boolean(postgresUrl && redisUrl);

let engine = "SQLite";

/** A test that runs once on each engine. */
export function storeTest(name, run) {
  test.each(postgresUrl ? ["SQLite", "PostgreSQL"] : ["SQLite"])(`${name} (%s)`, { timeout: 300_000 }, (chosen) => {
    engine = chosen;
    onTestFinished(() => {
      engine = "SQLite";
    });
    return run();
  });
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "knotwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a statement on PostgreSQL, outside any test's database. */
export const administer = (statement) => using(connectPostgres(postgresUrl), (db) => sql.raw(statement).execute(db));

export async function temporaryStore(chosen = engine) {
  if (chosen === "SQLite") return { data: temporaryFolder() };
  const name = `test_${newId()}`;
  await administer(`CREATE DATABASE ${name}`);
  onTestFinished(() => administer(`DROP DATABASE ${name} WITH (FORCE)`));
  return { data: "unused", databaseUrl: new URL(name, postgresUrl).href, name };
}

/** A second connection to a server's store. */
export async function databaseOf(store) {
  const db = await openStore(store);
  onTestFinished(() => db.destroy());
  return db;
}

/** Makes every write of an edit fail as on a full disk. Resolves with the way to undo that. */
export async function fillDisk(store) {
  const db = await databaseOf(store);
  const run = (statement) => sql.raw(statement).execute(db);
  if (!store.databaseUrl) {
    await run("CREATE TRIGGER no_space BEFORE INSERT ON updates BEGIN SELECT raise(ROLLBACK, 'disk full'); END");
    return () => run("DROP TRIGGER no_space");
  }
  await run(`CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN RAISE disk_full USING MESSAGE = 'disk full'; END $$`);
  await run("CREATE TRIGGER no_space BEFORE INSERT ON updates EXECUTE FUNCTION no_space()");
  return () => run("DROP FUNCTION no_space CASCADE");
}
