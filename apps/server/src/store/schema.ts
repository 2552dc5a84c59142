// The tables, and the migrations that make them. Only SQL that SQLite and PostgreSQL share belongs here.
import type { Kysely, Migration } from "kysely";

export type LinkRole = "edit" | "view";

/** Times are ISO 8601 text in UTC, which sorts correctly. */
interface Tables {
  users: { id: string; name: string; created_at: string };
  tokens: { hash: string; user_id: string; purpose: "api" | "sign-in"; created_at: string };
  /** `name` is a copy of the document's, for lists. `last_seq` numbers the part's log. */
  parts: { id: string; owner_id: string; name: string; last_seq: number; created_at: string; updated_at: string };
  updates: { part_id: string; seq: number; data: Uint8Array };
  links: { id: string; part_id: string; hash: string; role: LinkRole; created_at: string };
  /** Things that are done once per store. */
  milestones: { name: string };
}

export type Database = Kysely<Tables>;

export const now = (): string => new Date().toISOString();

/** Run in the order of their names. Never change one that has been released: add the next. */
export const migrations: Record<string, Migration> = {
  "001-users-parts-links": {
    async up({ schema }) {
      await schema
        .createTable("users")
        .addColumn("id", "text", (it) => it.primaryKey())
        .addColumn("name", "text", (it) => it.notNull().unique())
        .addColumn("created_at", "text", (it) => it.notNull())
        .execute();
      await schema
        .createTable("tokens")
        .addColumn("hash", "text", (it) => it.primaryKey())
        .addColumn("user_id", "text", (it) => it.notNull().references("users.id").onDelete("cascade"))
        .addColumn("purpose", "text", (it) => it.notNull())
        .addColumn("created_at", "text", (it) => it.notNull())
        .execute();
      await schema
        .createTable("parts")
        .addColumn("id", "text", (it) => it.primaryKey())
        .addColumn("owner_id", "text", (it) => it.notNull().references("users.id"))
        .addColumn("name", "text", (it) => it.notNull())
        .addColumn("last_seq", "integer", (it) => it.notNull())
        .addColumn("created_at", "text", (it) => it.notNull())
        .addColumn("updated_at", "text", (it) => it.notNull())
        .execute();
      await schema.createIndex("parts_by_owner").on("parts").column("owner_id").execute();
      await schema
        .createTable("updates")
        .addColumn("part_id", "text", (it) => it.notNull().references("parts.id").onDelete("cascade"))
        .addColumn("seq", "integer", (it) => it.notNull())
        .addColumn("data", "bytea", (it) => it.notNull())
        .addPrimaryKeyConstraint("updates_key", ["part_id", "seq"])
        .execute();
      await schema
        .createTable("links")
        .addColumn("id", "text", (it) => it.primaryKey())
        .addColumn("part_id", "text", (it) => it.notNull().references("parts.id").onDelete("cascade"))
        .addColumn("hash", "text", (it) => it.notNull().unique())
        .addColumn("role", "text", (it) => it.notNull())
        .addColumn("created_at", "text", (it) => it.notNull())
        .execute();
      await schema.createIndex("links_by_part").on("links").column("part_id").execute();
      await schema
        .createTable("milestones")
        .addColumn("name", "text", (it) => it.primaryKey())
        .execute();
    },
  },
};
