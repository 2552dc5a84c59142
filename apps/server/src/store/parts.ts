import { seedDocument } from "@knotwork/document";
import type { Part } from "@knotwork/part";
import { type ExpressionBuilder, sql } from "kysely";
import * as Y from "yjs";
import { type Database, now, type Role, type Tables } from "./schema.ts";
import { newId } from "./secrets.ts";
import { listedName } from "./text.ts";

export interface PartSummary {
  readonly id: string;
  readonly name: string;
  readonly updatedAt: string;
  readonly role: Role;
  readonly owner: string;
}

/** Stores a new part and returns its id. Call it inside a transaction. */
export async function insertPart(transaction: Database, ownerId: string, part: Part): Promise<string> {
  const doc = new Y.Doc();
  seedDocument(doc, part);
  const id = newId();
  const time = now();
  await transaction
    .insertInto("parts")
    .values({ id, owner_id: ownerId, name: listedName(part.name), last_seq: 1, created_at: time, updated_at: time })
    .execute();
  await transaction
    .insertInto("updates")
    .values({ part_id: id, seq: 1, data: Y.encodeStateAsUpdate(doc) })
    .execute();
  return id;
}

/** The parts that a user owns or has a role in, newest first. */
export function listParts(db: Database, userId: string): Promise<PartSummary[]> {
  const parts = db
    .selectFrom("parts")
    .innerJoin("users", "users.id", "parts.owner_id")
    .select(["parts.id as id", "parts.name as name", "updated_at as updatedAt", "users.name as owner"])
    .where("deleted_at", "is", null);
  const shared = parts.innerJoin("people", "people.part_id", "parts.id").select("role").where("user_id", "=", userId);
  return parts
    .select(sql.lit<Role>("owner").as("role"))
    .where("owner_id", "=", userId)
    .unionAll(shared)
    .orderBy("updatedAt", "desc")
    .orderBy("name")
    .execute();
}

export function listBin(
  db: Database,
  ownerId: string,
): Promise<{ id: string; name: string; deletedAt: string | null }[]> {
  return db
    .selectFrom("parts")
    .select(["id", "name", "deleted_at as deletedAt"])
    .where("owner_id", "=", ownerId)
    .where("deleted_at", "is not", null)
    .orderBy("deleted_at", "desc")
    .execute();
}

export async function moveToBin(db: Database, id: string): Promise<void> {
  await db.updateTable("parts").set({ deleted_at: now() }).where("id", "=", id).execute();
}

/** Takes a part out of its owner's bin, back to the list or for good, and says whether it was there. */
export async function takeFromBin(
  db: Database,
  ownerId: string,
  id: string,
  fate: "restore" | "erase",
): Promise<boolean> {
  const isInBin = (it: ExpressionBuilder<Tables, "parts">) =>
    it.and([it("id", "=", id), it("owner_id", "=", ownerId), it("deleted_at", "is not", null)]);
  const rows = await (fate === "restore"
    ? db.updateTable("parts").set({ deleted_at: null }).where(isInBin).returning("id").execute()
    : db.deleteFrom("parts").where(isInBin).returning("id").execute());
  return rows.length > 0;
}
