import { seedDocument } from "@knotwork/document";
import type { Part } from "@knotwork/part";
import * as Y from "yjs";
import { LIMITS } from "../limits.ts";
import { type Database, now } from "./schema.ts";
import { newId } from "./secrets.ts";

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

/** A name cut to length, less the NUL that databases refuse in text. */
export const listedName = (name: string): string => name.slice(0, LIMITS.nameLength).replaceAll("\0", "");

export function listParts(db: Database, ownerId: string): Promise<{ id: string; name: string; updatedAt: string }[]> {
  return db
    .selectFrom("parts")
    .select(["id", "name", "updated_at as updatedAt"])
    .where("owner_id", "=", ownerId)
    .orderBy("updated_at", "desc")
    .orderBy("name")
    .execute();
}

export async function ownerOf(db: Database, partId: string): Promise<string | undefined> {
  const part = await db.selectFrom("parts").select("owner_id").where("id", "=", partId).executeTakeFirst();
  return part?.owner_id;
}
