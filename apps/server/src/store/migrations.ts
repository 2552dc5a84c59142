// How the tables came to be. Only SQL that SQLite and PostgreSQL share belongs here.
import { type ColumnDefinitionBuilder, type Migration, Migrator } from "kysely";
import type { Database } from "./schema.ts";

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

  "002-accounts-blobs-versions": {
    async up({ schema }) {
      const belongsToPart = (it: ColumnDefinitionBuilder) => it.notNull().references("parts.id").onDelete("cascade");
      await schema.alterTable("users").addColumn("password", "text").execute();
      for (const flag of ["admin", "disabled"]) {
        await schema
          .alterTable("users")
          .addColumn(flag, "integer", (it) => it.notNull().defaultTo(0))
          .execute();
      }
      await schema
        .alterTable("tokens")
        .addColumn("label", "text", (it) => it.notNull().defaultTo(""))
        .execute();
      await schema.alterTable("tokens").addColumn("expires_at", "text").execute();
      await schema.createIndex("tokens_by_user").on("tokens").column("user_id").execute();
      await schema.alterTable("links").addColumn("expires_at", "text").execute();
      await schema.alterTable("parts").addColumn("deleted_at", "text").execute();
      await schema
        .createTable("invitations")
        .addColumn("id", "text", (it) => it.primaryKey())
        .addColumn("hash", "text", (it) => it.notNull().unique())
        .addColumn("name", "text", (it) => it.notNull().unique())
        .addColumn("created_at", "text", (it) => it.notNull())
        .addColumn("expires_at", "text", (it) => it.notNull())
        .execute();
      await schema
        .createTable("people")
        .addColumn("part_id", "text", belongsToPart)
        .addColumn("user_id", "text", (it) => it.notNull().references("users.id").onDelete("cascade"))
        .addColumn("role", "text", (it) => it.notNull())
        .addPrimaryKeyConstraint("people_key", ["part_id", "user_id"])
        .execute();
      await schema.createIndex("people_by_user").on("people").column("user_id").execute();
      await schema
        .createTable("blobs")
        .addColumn("part_id", "text", belongsToPart)
        .addColumn("hash", "text", (it) => it.notNull())
        .addColumn("upload_id", "text", (it) => it.notNull())
        .addColumn("size", "integer", (it) => it.notNull())
        .addPrimaryKeyConstraint("blobs_key", ["part_id", "hash"])
        .execute();
      await schema
        .createTable("chunks")
        .addColumn("part_id", "text", belongsToPart)
        .addColumn("upload_id", "text", (it) => it.notNull())
        .addColumn("start", "integer", (it) => it.notNull())
        .addColumn("created_at", "text", (it) => it.notNull())
        .addColumn("data", "bytea", (it) => it.notNull())
        .addPrimaryKeyConstraint("chunks_key", ["part_id", "upload_id", "start"])
        .execute();
      await schema
        .createTable("versions")
        .addColumn("id", "text", (it) => it.primaryKey())
        .addColumn("part_id", "text", belongsToPart)
        .addColumn("name", "text", (it) => it.notNull())
        .addColumn("author", "text", (it) => it.notNull())
        .addColumn("created_at", "text", (it) => it.notNull())
        .addColumn("size", "integer", (it) => it.notNull())
        .addColumn("part", "text", (it) => it.notNull())
        .execute();
      await schema.createIndex("versions_by_part").on("versions").column("part_id").execute();
      await schema
        .createTable("thumbnails")
        .addColumn("part_id", "text", (it) => belongsToPart(it).primaryKey())
        .addColumn("stamp", "text", (it) => it.notNull())
        .addColumn("data", "bytea", (it) => it.notNull())
        .execute();
    },
  },
};

/** Brings a store up to date, wholly or not at all. Processes that start together take turns. */
export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } });
  const { error } = await migrator.migrateToLatest();
  if (error === undefined) return;
  const isNewer = error instanceof Error && /previously executed migration .* is missing/.test(error.message);
  throw isNewer ? new Error("a newer Knotwork has written to it: upgrade this one") : error;
}
