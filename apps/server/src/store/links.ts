import { type Database, now, type SharedRole } from "./schema.ts";
import { hashToken, newId, newToken } from "./secrets.ts";

interface Link {
  readonly id: string;
  readonly role: SharedRole;
  readonly expiresAt: string | null;
}

export interface FoundLink extends Link {
  readonly partId: string;
  readonly ownerId: string;
}

export async function createLink(
  db: Database,
  partId: string,
  { role, expiresAt }: { role: SharedRole; expiresAt?: string },
): Promise<{ id: string; token: string }> {
  const [id, token] = [newId(), newToken()];
  await db
    .insertInto("links")
    .values({ id, part_id: partId, hash: hashToken(token), role, created_at: now(), expires_at: expiresAt })
    .execute();
  return { id, token };
}

export function listLinks(db: Database, partId: string): Promise<(Link & { createdAt: string })[]> {
  return db
    .selectFrom("links")
    .select(["id", "role", "created_at as createdAt", "expires_at as expiresAt"])
    .where("part_id", "=", partId)
    .where((it) => it.or([it("expires_at", "is", null), it("expires_at", ">", now())]))
    .orderBy("created_at")
    .execute();
}

/** Whether the part had such a link. */
export async function deleteLink(db: Database, partId: string, id: string): Promise<boolean> {
  const result = await db.deleteFrom("links").where("id", "=", id).where("part_id", "=", partId).executeTakeFirst();
  return result.numDeletedRows > 0;
}

/** A link stands on the word of its part's owner, so it is not found while they are shut out. */
export function findLink(db: Database, hash: string): Promise<FoundLink | undefined> {
  return db
    .selectFrom("links")
    .innerJoin("parts", "parts.id", "links.part_id")
    .innerJoin("users", "users.id", "parts.owner_id")
    .select(["links.id", "part_id as partId", "owner_id as ownerId", "role", "expires_at as expiresAt"])
    .where("hash", "=", hash)
    .where("users.disabled", "=", 0)
    .executeTakeFirst();
}
