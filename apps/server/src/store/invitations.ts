// An invitation lets its holder set the password of one name, once. For a name in use, that is a password reset.
import { type Database, now } from "./schema.ts";
import { hashToken, newId, newToken } from "./secrets.ts";

/** Replaces any earlier invitation of that name. */
export async function createInvitation(
  db: Database,
  name: string,
  expiresAt: string,
): Promise<{ id: string; token: string }> {
  const [id, token] = [newId(), newToken()];
  const row = { id, hash: hashToken(token), name, created_at: now(), expires_at: expiresAt };
  await db
    .insertInto("invitations")
    .values(row)
    .onConflict((conflict) => conflict.column("name").doUpdateSet(row))
    .execute();
  return { id, token };
}

const pending = (db: Database) =>
  db.selectFrom("invitations").select(["id", "name", "expires_at as expiresAt"]).where("expires_at", ">", now());

export interface Invitation {
  readonly id: string;
  readonly name: string;
  readonly expiresAt: string;
}

export const listInvitations = (db: Database): Promise<Invitation[]> => pending(db).orderBy("created_at").execute();

export const findInvitation = (db: Database, token: string): Promise<Invitation | undefined> =>
  pending(db).where("hash", "=", hashToken(token)).executeTakeFirst();

/** Whether there was such an invitation. */
export async function deleteInvitation(db: Database, id: string): Promise<boolean> {
  const result = await db.deleteFrom("invitations").where("id", "=", id).executeTakeFirst();
  return result.numDeletedRows > 0;
}
