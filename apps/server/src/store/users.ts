import type { Selectable, Updateable } from "kysely";
import { type Database, now, type Tables } from "./schema.ts";
import { newId } from "./secrets.ts";

export type User = Selectable<Tables["users"]>;

/** The first user, and always an administrator. */
export const OWNER = "owner";

/** The user with this name, who is made if new. */
export function ensureUser(db: Database, name: string): Promise<User> {
  return db
    .insertInto("users")
    .values({ id: newId(), name, admin: Number(name === OWNER), created_at: now() })
    .onConflict((conflict) => conflict.column("name").doUpdateSet(name === OWNER ? { admin: 1 } : { name }))
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function findUser(db: Database, by: "id" | "name", value: string): Promise<User | undefined> {
  return db.selectFrom("users").selectAll().where(by, "=", value).executeTakeFirst();
}

export async function listUsers(
  db: Database,
): Promise<{ id: string; name: string; admin: boolean; disabled: boolean }[]> {
  const users = await db.selectFrom("users").select(["id", "name", "admin", "disabled"]).orderBy("name").execute();
  return users.map((user) => ({ ...user, admin: user.admin === 1, disabled: user.disabled === 1 }));
}

export async function updateUser(db: Database, id: string, change: Updateable<Tables["users"]>): Promise<void> {
  await db.updateTable("users").set(change).where("id", "=", id).execute();
}

/** Sets a password's hash, and ends every session but the one given. Call it inside a transaction. */
export async function setPassword(transaction: Database, id: string, password: string, keptHash = ""): Promise<void> {
  await updateUser(transaction, id, { password });
  await transaction
    .deleteFrom("tokens")
    .where("user_id", "=", id)
    .where("purpose", "=", "sign-in")
    .where("hash", "!=", keptHash)
    .execute();
}
