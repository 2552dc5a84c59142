import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import type { Database } from "./schema.ts";

const CONNECTIONS = 10;
const CONNECT_MS = 10_000;
/** A database that has gone silent must fail a write, and not hold it for ever. */
const QUERY_MS = 60_000;

export function connectPostgres(url: string): Database {
  if (!/^postgres(ql)?:\/\//.test(url)) throw new Error("its URL must start with postgres://");
  const pool = new pg.Pool({
    connectionString: url,
    application_name: "knotwork",
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_MS,
    query_timeout: QUERY_MS,
    keepAlive: true,
  });
  // A lost connection fails the query that needs it. Unheard, its event would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}
