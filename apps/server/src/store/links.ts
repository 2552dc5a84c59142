import { type Database, type LinkRole, now } from "./schema.ts";
import { hashToken, newId, newToken } from "./secrets.ts";

export async function createLink(db: Database, partId: string, role: LinkRole): Promise<{ id: string; token: string }> {
  const link = { id: newId(), token: newToken() };
  await db
    .insertInto("links")
    .values({ id: link.id, part_id: partId, hash: hashToken(link.token), role, created_at: now() })
    .execute();
  return link;
}

export function listLinks(db: Database, partId: string): Promise<{ id: string; role: LinkRole; createdAt: string }[]> {
  return db
    .selectFrom("links")
    .select(["id", "role", "created_at as createdAt"])
    .where("part_id", "=", partId)
    .orderBy("created_at")
    .execute();
}

/** Whether the part had such a link. */
export async function deleteLink(db: Database, partId: string, id: string): Promise<boolean> {
  const result = await db.deleteFrom("links").where("id", "=", id).where("part_id", "=", partId).executeTakeFirst();
  return result.numDeletedRows > 0;
}

export function findLinkByToken(
  db: Database,
  token: string,
): Promise<{ id: string; partId: string; role: LinkRole } | undefined> {
  return db
    .selectFrom("links")
    .select(["id", "part_id as partId", "role"])
    .where("hash", "=", hashToken(token))
    .executeTakeFirst();
}
